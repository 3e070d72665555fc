package reasoner

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
)

// Table is the result of a query.
type Table struct {
	Columns []string
	// Rows are the answers. An ASK that holds has one row, without values.
	Rows []Row
	// Ask is set for an ASK, whose answer is Truth.
	Ask, Truth bool
}

// Row is one answer to a query.
type Row struct {
	// Values has a *Resource, an *AnonymousIndividual or a *Literal for each column, or nil if it is unbound.
	Values []owl.AnnotationValue
	// Atoms are the matched atoms with this row's values, each entailed. Existential parts are rolled up into concepts.
	Atoms []owl.Axiom
	// Told is set when every atom stands in the ontology as it is.
	Told bool
}

// Query returns the certain answers.
func (r *Reasoner) Query(_ context.Context, _ *query.Query) (*Table, error) {
	return nil, &UnknownError{Reason: errors.New("queries are not answered yet")}
}
