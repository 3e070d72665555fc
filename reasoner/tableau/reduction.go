package tableau

import "github.com/alcove-dl/alcove/syntax/owl"

// Test is one consistency test: what is assumed beside the knowledge base.
type Test struct {
	// Member, unless nil, is a concept that a fresh individual is assumed to belong to.
	Member owl.ClassExpression
	// Assertion, unless nil, is assumed: a class, role or negative role assertion.
	Assertion owl.Axiom
	// Goal, unless nil, is the inclusion or assertion that follows exactly if the test closes.
	Goal owl.Axiom
}

// ConsistencyTest assumes nothing. It closes exactly if the knowledge base is inconsistent.
func ConsistencyTest() Test { return Test{} }

// SatisfiabilityTest assumes a member of c. It closes exactly if c is unsatisfiable.
func SatisfiabilityTest(c owl.ClassExpression) Test { return Test{Member: c} }

// EntailmentTests returns tests that all close exactly if the axiom is entailed. An equivalence
// gives two, and an axiom with no logical meaning none. The error is an *UnsupportedError.
func EntailmentTests(axiom owl.Axiom) ([]Test, error) {
	if owl.BoxOf(axiom) == owl.NoBox {
		return nil, nil
	}
	if construct := beyondALC(axiom); construct != "" {
		return nil, &UnsupportedError{Axiom: axiom, Construct: construct}
	}
	for _, operand := range owl.Operands(axiom) {
		// In a question a blank node means "something", so its denial is not an assertion.
		if _, anonymous := operand.(*owl.AnonymousIndividual); anonymous {
			return nil, &UnsupportedError{Axiom: axiom, Construct: "a question about an anonymous individual"}
		}
	}
	if denial := deny(axiom); denial != nil {
		return []Test{{Assertion: denial, Goal: axiom}}, nil
	}
	var tests []Test
	for _, goal := range inclusionsOf(axiom) {
		tests = append(tests, Test{Member: counterexample(goal), Goal: goal})
	}
	return tests, nil
}

// deny returns the opposite of an assertion, and nil for any other axiom.
func deny(axiom owl.Axiom) owl.Axiom {
	switch a := axiom.(type) {
	case *owl.ClassAssertion:
		return &owl.ClassAssertion{Class: not(a.Class), Individual: a.Individual}
	case *owl.ObjectPropertyAssertion:
		return &owl.NegativeObjectPropertyAssertion{Property: a.Property, Subject: a.Subject, Object: a.Object}
	case *owl.NegativeObjectPropertyAssertion:
		return &owl.ObjectPropertyAssertion{Property: a.Property, Subject: a.Subject, Object: a.Object}
	}
	return nil
}

// counterexample returns C ⊓ ¬D for C ⊑ D, without a part that says nothing.
func counterexample(goal *owl.SubClassOf) owl.ClassExpression {
	switch {
	case isClass(goal.Super, owl.Nothing):
		return goal.Sub
	case isClass(goal.Sub, owl.Thing):
		return not(goal.Super)
	}
	return &owl.ObjectIntersectionOf{Operands: []owl.ClassExpression{goal.Sub, not(goal.Super)}}
}

// inclusionsOf spells out a TBox axiom of ALC as concept inclusions.
func inclusionsOf(axiom owl.Axiom) []*owl.SubClassOf {
	switch a := axiom.(type) {
	case *owl.SubClassOf:
		return []*owl.SubClassOf{a}
	case *owl.EquivalentClasses:
		return mutualInclusions(a.Classes...)
	case *owl.DisjointClasses:
		return exclusions(a.Classes)
	case *owl.DisjointUnion:
		return append(mutualInclusions(a.Class, &owl.ObjectUnionOf{Operands: a.Parts}), exclusions(a.Parts)...)
	case *owl.ObjectPropertyDomain:
		return []*owl.SubClassOf{{Sub: &owl.ObjectSomeValuesFrom{Property: a.Property, Filler: thing()}, Super: a.Domain}}
	case *owl.ObjectPropertyRange:
		return []*owl.SubClassOf{{Sub: thing(), Super: &owl.ObjectAllValuesFrom{Property: a.Property, Filler: a.Range}}}
	}
	return nil
}

func mutualInclusions(classes ...owl.ClassExpression) (inclusions []*owl.SubClassOf) {
	for i := 1; i < len(classes); i++ {
		inclusions = append(inclusions,
			&owl.SubClassOf{Sub: classes[0], Super: classes[i]}, &owl.SubClassOf{Sub: classes[i], Super: classes[0]})
	}
	return inclusions
}

func exclusions(classes []owl.ClassExpression) (inclusions []*owl.SubClassOf) {
	for i, first := range classes {
		for _, second := range classes[i+1:] {
			both := &owl.ObjectIntersectionOf{Operands: []owl.ClassExpression{first, second}}
			inclusions = append(inclusions, &owl.SubClassOf{Sub: both, Super: nothing()})
		}
	}
	return inclusions
}

func thing() owl.ClassExpression   { return &owl.Class{IRI: owl.Thing} }
func nothing() owl.ClassExpression { return &owl.Class{IRI: owl.Nothing} }

func not(c owl.ClassExpression) owl.ClassExpression { return &owl.ObjectComplementOf{Operand: c} }

func isClass(c owl.ClassExpression, name owl.IRI) bool {
	class, ok := c.(*owl.Class)
	return ok && class.IRI == name
}
