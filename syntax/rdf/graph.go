// Package rdf holds RDF terms, triples and graphs. It knows no notation.
package rdf

import "github.com/alcove-dl/alcove/syntax/owl"

// Kind tells the three sorts of term apart.
type Kind uint8

// The kinds of term.
const (
	IRI Kind = iota
	Blank
	Literal
)

// Term is an IRI, a blank node or a literal. Terms compare with ==.
type Term struct {
	Kind Kind
	// Value is the IRI, the blank node's label without "_:", or the lexical form.
	Value string
	// Datatype is set for every literal: owl.XSDString for a plain one, and owl.RDFLangString for
	// one with a Language.
	Datatype owl.IRI
	Language string
}

// ID stands for a term within one graph. IDs count from 0 in order of first use.
type ID int32

// Triple is a statement.
type Triple struct {
	Subject, Predicate, Object ID
	// Span is where the text says it: from the predicate to the end of the object, or only the
	// object where that shares its predicate with an earlier one. It is zero if there is no text.
	Span owl.Span
}

// Graph is a list of triples over interned terms. The zero value is an empty graph.
type Graph struct {
	// Triples are in the order of the text, and may repeat.
	Triples []Triple

	terms    []Term
	iris     map[string]ID
	blanks   map[string]ID
	literals map[Term]ID
}

// Term returns the term that an ID stands for.
func (g *Graph) Term(id ID) Term { return g.terms[id] }

// TermCount returns the number of terms, which is one more than the greatest ID.
func (g *Graph) TermCount() int { return len(g.terms) }

// Lookup returns a term's ID, if the graph has the term.
func (g *Graph) Lookup(term Term) (id ID, found bool) {
	switch term.Kind {
	case IRI:
		id, found = g.iris[term.Value]
	case Blank:
		id, found = g.blanks[term.Value]
	default:
		id, found = g.literals[term]
	}
	return id, found
}

// Intern returns a term's ID, giving it one if it has none.
func (g *Graph) Intern(term Term) ID {
	if id, found := g.Lookup(term); found {
		return id
	}
	if g.iris == nil {
		g.iris, g.blanks, g.literals = map[string]ID{}, map[string]ID{}, map[Term]ID{}
	}
	id := ID(len(g.terms))
	if len(g.terms) == cap(g.terms) {
		// Doubling copies far less than append's own growth does.
		g.terms = append(make([]Term, 0, 2*len(g.terms)+16), g.terms...)
	}
	g.terms = append(g.terms, term)
	switch term.Kind {
	case IRI:
		g.iris[term.Value] = id
	case Blank:
		g.blanks[term.Value] = id
	default:
		g.literals[term] = id
	}
	return id
}

// Add appends a triple that stands in no text.
func (g *Graph) Add(subject, predicate, object ID) {
	g.Triples = append(g.Triples, Triple{Subject: subject, Predicate: predicate, Object: object})
}
