// Package reduction turns "does this axiom follow?" into satisfiability tests.
package reduction

import (
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Test asks whether Member can have a member, given the ontology and the Extra axioms. A model in
// which it does refutes the axiom that the test came from.
type Test struct {
	Member owl.ClassExpression
	Extra  []owl.Axiom
}

type (
	class = owl.ClassExpression
	role  = owl.ObjectPropertyExpression
)

// Names that no ontology has, for "some set", "some element" and "some value".
var (
	// Marker is a concept name about which nothing is known.
	Marker   = &owl.Class{IRI: "alcove:marker"}
	someone  = &owl.AnonymousIndividual{ID: "alcove:someone"}
	anything = &owl.Class{IRI: owl.Thing}
)

func not(c class) class           { return &owl.ObjectComplementOf{Operand: c} }
func and(operands ...class) class { return &owl.ObjectIntersectionOf{Operands: operands} }
func some(r role, c class) class  { return &owl.ObjectSomeValuesFrom{Property: r, Filler: c} }
func only(r role, c class) class  { return &owl.ObjectAllValuesFrom{Property: r, Filler: c} }
func just(a owl.Individual) class { return &owl.ObjectOneOf{Individuals: []owl.Individual{a}} }
func members(classes ...class) []Test {
	tests := make([]Test, len(classes))
	for i, c := range classes {
		tests[i].Member = c
	}
	return tests
}

func inverse(r role) role {
	if inverted, ok := r.(*owl.ObjectInverseOf); ok {
		return inverted.Property
	}
	return &owl.ObjectInverseOf{Property: r.(*owl.ObjectProperty)}
}

// around gives the tests for each item with the next, and the last with the first.
func around[T any](items []T, test func(a, b T) Test) []Test {
	tests := make([]Test, len(items))
	for i, item := range items {
		tests[i] = test(item, items[(i+1)%len(items)])
	}
	return tests
}

func pairwise[T any](items []T, test func(a, b T) Test) []Test {
	var tests []Test
	for i, b := range items {
		for _, a := range items[:i] {
			tests = append(tests, test(a, b))
		}
	}
	return tests
}

// Tests returns tests that all fail exactly if the axiom is entailed. It takes an anonymous
// individual for a name; see Existential.
func Tests(axiom owl.Axiom) []Test {
	switch owl.BoxOf(axiom) {
	case owl.TBox:
		return classTests(axiom)
	case owl.RBox:
		return roleTests(axiom)
	case owl.ABox:
		return assertionTests(axiom)
	case owl.NoBox:
	}
	return nil
}

func inclusion(sub, super class) Test { return Test{Member: and(sub, not(super))} }

func overlap(a, b class) Test { return Test{Member: and(a, b)} }

func classTests(axiom owl.Axiom) []Test {
	switch a := axiom.(type) {
	case *owl.SubClassOf:
		return []Test{inclusion(a.Sub, a.Super)}
	case *owl.EquivalentClasses:
		return around(a.Classes, inclusion)
	case *owl.DisjointClasses:
		return pairwise(a.Classes, overlap)
	case *owl.DisjointUnion:
		return append(around([]class{a.Class, &owl.ObjectUnionOf{Operands: a.Parts}}, inclusion), pairwise(a.Parts, overlap)...)
	case *owl.ObjectPropertyDomain:
		return []Test{inclusion(some(a.Property, anything), a.Domain)}
	case *owl.ObjectPropertyRange:
		return members(some(a.Property, not(a.Range)))
	}
	return dataTests(axiom)
}

func assertionTests(axiom owl.Axiom) []Test {
	switch a := axiom.(type) {
	case *owl.ClassAssertion:
		return []Test{inclusion(just(a.Individual), a.Class)}
	case *owl.ObjectPropertyAssertion:
		return []Test{inclusion(just(a.Subject), some(a.Property, just(a.Object)))}
	case *owl.NegativeObjectPropertyAssertion:
		return []Test{overlap(just(a.Subject), some(a.Property, just(a.Object)))}
	case *owl.SameIndividual:
		return around(a.Individuals, func(a, b owl.Individual) Test { return inclusion(just(a), just(b)) })
	case *owl.DifferentIndividuals:
		return pairwise(a.Individuals, func(a, b owl.Individual) Test { return overlap(just(a), just(b)) })
	}
	return dataTests(axiom)
}

func subRole(sub, super role) Test {
	return Test{Member: and(some(sub, Marker), only(super, not(Marker)))}
}

func chain(steps []role, super role) []Test {
	var path class = Marker
	for i := len(steps) - 1; i >= 0; i-- {
		path = some(steps[i], path)
	}
	return members(and(path, only(super, not(Marker))))
}

// roleTests use neither counting nor Self, so they serve for roles that are not simple too.
func roleTests(axiom owl.Axiom) []Test {
	self := just(someone)
	switch a := axiom.(type) {
	case *owl.SubObjectPropertyOf:
		return chain(a.Chain, a.Super)
	case *owl.TransitiveObjectProperty:
		return chain([]role{a.Property, a.Property}, a.Property)
	case *owl.EquivalentObjectProperties:
		return around(a.Properties, subRole)
	case *owl.InverseObjectProperties:
		return around([]role{a.First, inverse(a.Second)}, subRole)
	case *owl.SymmetricObjectProperty:
		return []Test{subRole(a.Property, inverse(a.Property))}
	case *owl.DisjointObjectProperties:
		return pairwise(a.Properties, func(r, s role) Test { return overlap(some(r, self), some(s, self)) })
	case *owl.FunctionalObjectProperty:
		return members(and(some(a.Property, Marker), some(a.Property, not(Marker))))
	case *owl.InverseFunctionalObjectProperty:
		return roleTests(&owl.FunctionalObjectProperty{Property: inverse(a.Property)})
	case *owl.ReflexiveObjectProperty:
		return members(and(Marker, only(a.Property, not(Marker))))
	case *owl.IrreflexiveObjectProperty:
		return members(and(self, some(a.Property, self)))
	case *owl.AsymmetricObjectProperty:
		return members(and(self, some(a.Property, some(a.Property, self))))
	}
	return dataTests(axiom)
}
