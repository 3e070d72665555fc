package protocol

// WhyRequest asks for the justifications of an answer.
type WhyRequest struct{}

// Why is the justifications of an answer.
type Why struct{}
