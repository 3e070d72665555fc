package protocol

// SlipsRequest asks for notes on likely slips.
type SlipsRequest struct{}

// Slips is notes on likely slips.
type Slips struct {
	Notes []Slip `json:"notes"`
}

// Slip is a remark on an axiom that may not say what was meant.
type Slip struct {
	// Kind is one of intersection, type, merge and everything.
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Axiom   Axiom  `json:"axiom"`
}
