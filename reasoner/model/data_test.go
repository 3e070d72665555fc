package model_test

import (
	"fmt"
	"testing"

	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func valued(from model.Element, lexical string, datatype owl.IRI) model.DataPair {
	return model.DataPair{From: from, Value: &owl.Literal{Lexical: lexical, Datatype: owl.NamespaceXSD + datatype}}
}

// p has the age 7, spelt three ways, and q is 40. Both have the code "x", and q has two more.
var dataWorld = &model.Interpretation{
	Domain:      []string{"p", "q", "w"},
	Individuals: map[owl.IRI]model.Element{ns + "a": 0, ns + "b": 1},
	DataProperties: map[owl.IRI][]model.DataPair{
		ns + "age":  {valued(0, "7", "integer"), valued(0, "7.0", "decimal"), valued(0, "07", "byte"), valued(1, "40", "integer")},
		ns + "code": {valued(0, "x", "string"), valued(1, "x", "string"), valued(1, "0", "float"), valued(1, "-0", "float")},
		ns + "size": {valued(0, "7", "integer")},
	},
}

var dataVocabulary = syntax.Parse(`age(a, 7)
code(b, "x")
size(a, 7)
Grown ≡ xsd:integer[≥ 18]
Young ≡ xsd:integer ⊓ ¬Grown`, syntax.Options{})

func TestDataRestrictionsCountValuesAndNotSpellings(t *testing.T) {
	evaluator := model.NewEvaluator(dataWorld, dataVocabulary.Ontology.Axioms...)
	for concept, want := range map[string]string{
		"∃age.xsd:integer": "p q", "∃age.xsd:double": "", "∃age.xsd:integer[> 7]": "q", "∀age.xsd:integer[≤ 7]": "p w",
		"age value 7.0": "p", "age value 7.0e0": "", "≥2 age": "", "=1 age": "p q", "≤0 age": "w", "=2 code.xsd:float": "q",
		"∃age.Grown": "q", "∃age.Young": "p", "∃code.¬xsd:string": "q", `∀code.({"x"} ⊔ xsd:double)`: "p w",
		"∃owl:bottomDataProperty.rdfs:Literal": "", "∃owl:topDataProperty.Grown": "p q w", "≥3 owl:topDataProperty.xsd:boolean": "",
	} {
		question := dataVocabulary.AskConcept(concept)
		if err := question.Err(); err != nil {
			t.Fatalf("%s: %v", concept, err)
		}
		if got := labels(evaluator.Extension(question.Class)); got != want {
			t.Errorf("%s is {%s}, want {%s}", concept, got, want)
		}
	}
}

func TestDataAxiomsHoldOrFailAtTheRightPlace(t *testing.T) {
	evaluator := model.NewEvaluator(dataWorld, dataVocabulary.Ontology.Axioms...)
	for _, c := range []struct{ holds, fails, at string }{
		{"age(a, 7.00)", "age(a, 8)", "p"},
		{"¬age(a, 8)", "¬age(b, 40)", "q"},
		{"Func(age)", "Func(code)", "q"},
		{"size ⊑ age", "age ⊑ size", "q"},
		{"age ⊑ owl:topDataProperty", "owl:topDataProperty ⊑ age", "p"},
		{"age ≡ age", "age ≡ size", "q"},
		{"Disj(age, code)", "Disj(age, size)", "p"},
		{"Domain(size, {a})", "Domain(age, {a})", "q"},
		{"Range(size, Young)", "Range(age, Young)", "q"},
		{"HasKey(⊤, code, age)", "HasKey(⊤, code)", "p q"},
		{"Grown ≡ xsd:integer[> 17]", "Grown ≡ xsd:integer[> 18]", ""},
	} {
		holds, fails := dataVocabulary.AskAxiom(c.holds), dataVocabulary.AskAxiom(c.fails)
		if holds.Err() != nil || fails.Err() != nil {
			t.Fatalf("%v: %v, %v", c, holds.Err(), fails.Err())
		}
		if !evaluator.Holds(holds.Axiom) {
			t.Errorf("%s should hold", c.holds)
		}
		if found := evaluator.Check(fails.Axiom); found == nil || labels(found.Elements) != c.at {
			t.Errorf("%s should fail at %q, got %+v", c.fails, c.at, found)
		}
	}
}

// The world has 20,000 elements, each in a class of its own, and there are 100,000 axioms.
func BenchmarkLargeWorld(b *testing.B) {
	const size = 20_000
	large := &model.Interpretation{
		Individuals: map[owl.IRI]model.Element{}, Classes: map[owl.IRI][]model.Element{},
		ObjectProperties: map[owl.IRI][]model.Pair{}, DataProperties: map[owl.IRI][]model.DataPair{},
	}
	name := func(kind string, n int) owl.IRI { return owl.IRI(fmt.Sprint(ns, kind, n%size)) }
	var axioms []owl.Axiom
	for n := range size {
		x, value := model.Element(n), valued(model.Element(n), fmt.Sprint(n), "integer")
		own, next := &owl.Class{IRI: name("C", n)}, &owl.Class{IRI: name("C", n+1)}
		r, who := &owl.ObjectProperty{IRI: name("r", n%20)}, &owl.NamedIndividual{IRI: name("i", n)}
		large.Domain, large.Individuals[who.IRI], large.Classes[own.IRI] = append(large.Domain, who.IRI.Short()), x, []model.Element{x}
		large.ObjectProperties[r.IRI] = append(large.ObjectProperties[r.IRI], model.Pair{From: x, To: (x + 1) % size})
		large.DataProperties[ns+"d"] = append(large.DataProperties[ns+"d"], value)
		some := &owl.ObjectSomeValuesFrom{Property: r, Filler: next}
		axioms = append(axioms, &owl.SubClassOf{Sub: own, Super: some}, &owl.SubClassOf{Sub: some, Super: own},
			&owl.ClassAssertion{Class: own, Individual: who},
			&owl.ObjectPropertyAssertion{Property: r, Subject: who, Object: &owl.NamedIndividual{IRI: name("i", n+1)}},
			&owl.DataPropertyAssertion{Property: &owl.DataProperty{IRI: ns + "d"}, Subject: who, Value: value.Value})
	}
	for b.Loop() {
		evaluator := model.NewEvaluator(large, axioms...)
		for _, axiom := range axioms {
			if !evaluator.Holds(axiom) {
				b.Fatalf("%s fails", owl.Key(axiom))
			}
		}
	}
}
