package protocol

// HintsRequest asks for what would make a question follow.
type HintsRequest struct{}

// Hints is what would make a question follow.
type Hints struct{}
