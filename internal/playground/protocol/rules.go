package protocol

// RulesRequest asks for a run of the RDFS or OWL 2 RL rules.
type RulesRequest struct{}

// Rules is a run of the RDFS or OWL 2 RL rules.
type Rules struct{}
