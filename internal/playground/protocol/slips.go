package protocol

// SlipsRequest asks for notes on likely slips.
type SlipsRequest struct{}

// Slips is notes on likely slips.
type Slips struct{}
