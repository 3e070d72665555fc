package protocol

// HandRequest asks for a tableau built by hand.
type HandRequest struct{}

// Hand is a tableau built by hand.
type Hand struct{}
