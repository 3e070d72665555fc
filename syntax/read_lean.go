//go:build lean

package syntax

import (
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

func (d *Document) readOWL(Options) {
	d.refuse("this build does not read " + d.Format.Title())
}

func (*Document) owlTokens(owl.Span) []Token { return nil }

func (origin) triples() *rdf.Graph { return &rdf.Graph{} }

func (*Document) readSPARQL(string, int) (*query.Query, []Diagnostic) {
	return nil, []Diagnostic{{Message: "This build does not read SPARQL."}}
}
