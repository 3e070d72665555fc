package protocol

// WorldRequest asks for an interpretation that the user edits.
type WorldRequest struct{}

// World is an interpretation that the user edits.
type World struct{}
