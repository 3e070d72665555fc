// Package source holds what every reader says about a text: diagnostics, tokens and positions.
package source

import (
	"sort"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// MaxNesting is how deep any reader lets expressions nest.
const MaxNesting = 500

// Severity tells how much a diagnostic matters.
type Severity int

// The severities.
const (
	Error Severity = iota
	Warning
	Note
)

// String returns "error", "warning" or "note".
func (s Severity) String() string { return [...]string{"error", "warning", "note"}[s] }

// Diagnostic is a remark on a place in a text.
type Diagnostic struct {
	Span        owl.Span
	Severity    Severity
	Message     string
	Suggestions []Suggestion
}

// Suggestion is a likely fix: put Text in the place of Span.
type Suggestion struct {
	Label string
	Span  owl.Span
	Text  string
}

// TokenKind tells how to colour a token.
type TokenKind int

// The kinds of token.
const (
	ClassToken TokenKind = iota
	PropertyToken
	IndividualToken
	DatatypeToken
	LiteralToken
	OperatorToken
	CommentToken
)

// String returns the kind's name in lower case, such as "class".
func (k TokenKind) String() string {
	return [...]string{"class", "property", "individual", "datatype", "literal", "operator", "comment"}[k]
}

// Token is a stretch of text to colour.
type Token struct {
	Span owl.Span
	Kind TokenKind
}

// Positions turns byte offsets into lines and columns.
type Positions struct {
	text  string
	marks []mark
}

// A mark stands at the start of each line and every markGap bytes within a long one.
type mark struct{ offset, line, column int }

const markGap = 512

// NewPositions indexes a text whose lines end in LF, CRLF or CR.
func NewPositions(text string) *Positions {
	marks := []mark{{0, 1, 1}}
	line, column := 1, 1
	for i, r := range text {
		if i-marks[len(marks)-1].offset >= markGap {
			marks = append(marks, mark{i, line, column})
		}
		column++
		if r == '\n' || r == '\r' && (i+1 == len(text) || text[i+1] != '\n') {
			line, column = line+1, 1
			marks = append(marks, mark{i + 1, line, column})
		}
	}
	return &Positions{text, marks}
}

// At returns the line and column of an offset, both from 1. Columns count characters.
func (p *Positions) At(offset int) (line, column int) {
	offset = min(max(offset, 0), len(p.text))
	m := p.marks[sort.Search(len(p.marks), func(i int) bool { return p.marks[i].offset > offset })-1]
	return m.line, m.column + utf8.RuneCountInString(p.text[m.offset:offset])
}
