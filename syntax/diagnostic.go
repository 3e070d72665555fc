package syntax

import "github.com/alcove-dl/alcove/syntax/internal/source"

type (
	// Diagnostic is a remark on a place in a text: a Span, a Severity, a Message and Suggestions.
	Diagnostic = source.Diagnostic
	// Suggestion is a likely fix, with a Label: put Text in the place of Span.
	Suggestion = source.Suggestion
	// Severity tells how much a diagnostic matters.
	Severity = source.Severity
	// Token is a Span of text to colour, and its Kind.
	Token = source.Token
	// TokenKind tells how to colour a token.
	TokenKind = source.TokenKind
)

// The severities. A line with an Error gives no axiom.
const (
	Error   = source.Error
	Warning = source.Warning
	Note    = source.Note
)

// The kinds of token.
const (
	ClassToken      = source.ClassToken
	PropertyToken   = source.PropertyToken
	IndividualToken = source.IndividualToken
	DatatypeToken   = source.DatatypeToken
	LiteralToken    = source.LiteralToken
	OperatorToken   = source.OperatorToken
	CommentToken    = source.CommentToken
)

// FirstError returns the first diagnostic whose severity is Error, or nil if there is none.
func FirstError(diagnostics []Diagnostic) *Diagnostic {
	for i := range diagnostics {
		if diagnostics[i].Severity == Error {
			return &diagnostics[i]
		}
	}
	return nil
}
