package protocol

// ReadingsRequest asks for the answers under other assumptions.
type ReadingsRequest struct{}

// Readings is the answers under other assumptions.
type Readings struct{}
