// Package syntax reads knowledge bases and questions into the OWL 2 structural model, and prints
// them back. Faults come back as data, each with its place and, where one is likely, a fix.
package syntax

import (
	"fmt"
	"sync"

	"github.com/alcove-dl/alcove/syntax/internal/dl"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Format names a syntax.
type Format string

// DL is Alcove's own notation: DL symbols, Manchester words, ASCII and LaTeX, freely mixed.
const DL Format = "dl"

// Options adjusts Parse. The zero value is the default.
type Options struct{}

// Document is a parsed text. It is not changed after Parse and is safe for concurrent use.
type Document struct {
	Text   string
	Format Format
	// Ontology holds the axioms of every line that has no error.
	Ontology  *owl.Ontology
	Questions []WrittenQuestion
	// Diagnostics are in the order of the text.
	Diagnostics []Diagnostic

	file      *dl.File
	positions func() *source.Positions
}

// WrittenQuestion is a "?" line, without the "?". Its faults are reported by Ask.
type WrittenQuestion struct {
	Span owl.Span
	Text string
}

// Parse reads a text. It never returns nil: good lines are kept beside faulty ones.
func Parse(text string, _ Options) *Document {
	file := dl.Read(text)
	document := &Document{
		Text: text, Format: DL, Ontology: file.Ontology, Diagnostics: file.Diagnostics, file: file,
		positions: sync.OnceValue(func() *source.Positions { return source.NewPositions(text) }),
	}
	for _, span := range file.Questions {
		document.Questions = append(document.Questions, WrittenQuestion{span, text[span.Start:span.End]})
	}
	return document
}

// Err returns the first error as "line:column: message", or nil if there is none.
func (d *Document) Err() error {
	fault, found := firstError(d.Diagnostics)
	if !found {
		return nil
	}
	line, column := d.Position(fault.Span.Start)
	return fmt.Errorf("%d:%d: %s", line, column, fault.Message)
}

// Position returns the line and column of a byte offset, both from 1. Columns count characters.
func (d *Document) Position(offset int) (line, column int) { return d.positions().At(offset) }

// Tokens returns, in order, the tokens that overlap a span. Faulty lines have tokens too.
func (d *Document) Tokens(within owl.Span) []Token { return d.file.Tokens(within) }

// Label returns a name for display, unquoted. Distinct IRIs have distinct labels.
func (d *Document) Label(name owl.IRI) string { return d.file.Names.Label(name) }
