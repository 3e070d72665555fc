// Package kbtest draws random knowledge bases for property tests, and searches tiny domains for
// their models. The vocabulary is small, so that axioms interact.
package kbtest

import (
	"pgregory.net/rapid"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Vocabulary is the names that a generator draws from. No list may be empty.
type Vocabulary struct{ Classes, Roles, Individuals []owl.IRI }

// Tiny is small enough for SmallModel to try every interpretation.
var Tiny = Vocabulary{Classes: []owl.IRI{"A", "B"}, Roles: []owl.IRI{"r"}, Individuals: []owl.IRI{"a", "b"}}

// Small gives knowledge bases of the size of a hard exercise.
var Small = Vocabulary{Classes: []owl.IRI{"A", "B", "C", "D"}, Roles: []owl.IRI{"r", "s"}, Individuals: []owl.IRI{"a", "b", "c"}}

// KnowledgeBase draws between one and size ALC axioms.
func (v Vocabulary) KnowledgeBase(t *rapid.T, size int) []owl.Axiom {
	axioms := make([]owl.Axiom, 1+pick(t, size))
	for i := range axioms {
		axioms[i] = v.Axiom(t)
	}
	return axioms
}

// Axiom draws an ALC axiom of any kind, favouring those that lazy unfolding treats specially.
func (v Vocabulary) Axiom(t *rapid.T) owl.Axiom {
	switch pick(t, 16) {
	case 0, 1, 2:
		return &owl.SubClassOf{Sub: v.class(t), Super: v.Concept(t, 3)}
	case 3, 4, 5:
		return &owl.SubClassOf{Sub: v.Concept(t, 2), Super: v.Concept(t, 2)}
	case 6, 7:
		return &owl.EquivalentClasses{Classes: []owl.ClassExpression{v.class(t), v.Concept(t, 2)}}
	case 8:
		return &owl.EquivalentClasses{Classes: v.concepts(t, 2)}
	case 9:
		return &owl.DisjointClasses{Classes: v.concepts(t, 1)}
	case 10:
		return &owl.DisjointUnion{Class: v.class(t), Parts: v.concepts(t, 1)}
	case 11:
		if pick(t, 2) == 0 {
			return &owl.ObjectPropertyDomain{Property: v.role(t), Domain: v.Concept(t, 1)}
		}
		return &owl.ObjectPropertyRange{Property: v.role(t), Range: v.Concept(t, 1)}
	case 12, 13:
		return &owl.ClassAssertion{Class: v.Concept(t, 3), Individual: v.individual(t)}
	case 14:
		return &owl.ObjectPropertyAssertion{Property: v.role(t), Subject: v.individual(t), Object: v.individual(t)}
	}
	return &owl.NegativeObjectPropertyAssertion{Property: v.role(t), Subject: v.individual(t), Object: v.individual(t)}
}

// Concept draws an ALC concept nested at most depth deep.
func (v Vocabulary) Concept(t *rapid.T, depth int) owl.ClassExpression {
	if depth == 0 {
		return v.literal(t)
	}
	switch pick(t, 7) {
	case 0, 1:
		return v.literal(t)
	case 2:
		return &owl.ObjectComplementOf{Operand: v.Concept(t, depth-1)}
	case 3:
		return &owl.ObjectIntersectionOf{Operands: v.concepts(t, depth-1)}
	case 4:
		return &owl.ObjectUnionOf{Operands: v.concepts(t, depth-1)}
	case 5:
		return &owl.ObjectSomeValuesFrom{Property: v.role(t), Filler: v.Concept(t, depth-1)}
	}
	return &owl.ObjectAllValuesFrom{Property: v.role(t), Filler: v.Concept(t, depth-1)}
}

func (v Vocabulary) concepts(t *rapid.T, depth int) []owl.ClassExpression {
	concepts := make([]owl.ClassExpression, 2+pick(t, 4)/3)
	for i := range concepts {
		concepts[i] = v.Concept(t, depth)
	}
	return concepts
}

func (v Vocabulary) literal(t *rapid.T) owl.ClassExpression {
	switch n := pick(t, 20); {
	case n < 12:
		return v.class(t)
	case n < 18:
		return &owl.ObjectComplementOf{Operand: v.class(t)}
	case n == 18:
		return &owl.Class{IRI: owl.Thing}
	}
	return &owl.Class{IRI: owl.Nothing}
}

func (v Vocabulary) class(t *rapid.T) *owl.Class {
	return &owl.Class{IRI: v.Classes[pick(t, len(v.Classes))]}
}

func (v Vocabulary) role(t *rapid.T) *owl.ObjectProperty {
	return &owl.ObjectProperty{IRI: v.Roles[pick(t, len(v.Roles))]}
}

func (v Vocabulary) individual(t *rapid.T) *owl.NamedIndividual {
	return &owl.NamedIndividual{IRI: v.Individuals[pick(t, len(v.Individuals))]}
}

// pick draws a number below n from fair bits. The integers of rapid lean towards zero, which would
// make most concepts bare names.
func pick(t *rapid.T, n int) int {
	value := 0
	for span := 1; span < 4*n; span *= 2 {
		if bit.Draw(t, "bit") {
			value += span
		}
	}
	return value % n
}

var bit = rapid.Bool()
