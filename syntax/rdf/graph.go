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

	terms  []Term
	iris   map[string]ID
	others map[Term]ID
}

// Term returns the term that an ID stands for.
func (g *Graph) Term(id ID) Term { return g.terms[id] }

// TermCount returns the number of terms, which is one more than the greatest ID.
func (g *Graph) TermCount() int { return len(g.terms) }

// Lookup returns a term's ID, if the graph has the term.
func (g *Graph) Lookup(term Term) (ID, bool) {
	if term.Kind == IRI {
		id, found := g.iris[term.Value]
		return id, found
	}
	id, found := g.others[term]
	return id, found
}

// Intern returns a term's ID, giving it one if it has none.
func (g *Graph) Intern(term Term) ID {
	if id, found := g.Lookup(term); found {
		return id
	}
	if g.iris == nil {
		g.iris, g.others = map[string]ID{}, map[Term]ID{}
	}
	id := ID(len(g.terms))
	g.terms = append(g.terms, term)
	if term.Kind == IRI {
		g.iris[term.Value] = id
	} else {
		g.others[term] = id
	}
	return id
}

// Add appends a triple that stands in no text.
func (g *Graph) Add(subject, predicate, object ID) {
	g.Triples = append(g.Triples, Triple{Subject: subject, Predicate: predicate, Object: object})
}
