package protocol

// LaTeXRequest asks for LaTeX source.
type LaTeXRequest struct{}

// LaTeX is LaTeX source.
type LaTeX struct{}
