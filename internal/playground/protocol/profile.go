package protocol

// Profile says which logic a knowledge base is in.
type Profile struct{}
