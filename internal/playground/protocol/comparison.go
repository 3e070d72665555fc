package protocol

// ComparisonRequest asks for what RDFS, OWL 2 RL and the DL reasoner each find.
type ComparisonRequest struct{}

// Comparison is what RDFS, OWL 2 RL and the DL reasoner each find.
type Comparison struct{}
