package protocol

// ProofRequest asks for a readable proof.
type ProofRequest struct{}

// Proof is a readable proof.
type Proof struct{}
