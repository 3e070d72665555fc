package syntax

import "github.com/alcove-dl/alcove/syntax/query"

// Query reads a query.
func (d *Document) Query(string) (*query.Query, []Diagnostic) {
	return nil, []Diagnostic{{Message: "Queries are not read yet."}}
}

// IsQuery reports whether a question is a query.
func IsQuery(string) bool { return false }
