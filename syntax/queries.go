package syntax

import (
	"github.com/alcove-dl/alcove/syntax/internal/dl"
	"github.com/alcove-dl/alcove/syntax/query"
)

// Query reads a SPARQL query, or a conjunctive query in the DL notation. The document's prefixes
// are in scope, and spans refer to text. The query is nil if a diagnostic is an error.
func (d *Document) Query(text string) (*query.Query, []Diagnostic) {
	if start, isSPARQL := dl.SPARQLStart(text); isSPARQL {
		return d.readSPARQL(text, start)
	}
	return d.file.Query(text)
}

// IsQuery reports whether a question is for Query and not for Ask: it is SPARQL, or it has
// variables and is more than the plain retrieval C(?x) or ?x : C.
func IsQuery(text string) bool { return dl.IsQuery(text) }
