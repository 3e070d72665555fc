package model_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const ns = "http://example.org/ontology#"

// p → q → w along r, p → w along s and t, and a loop on w along l. Both a and a2 name p.
var world = &model.Interpretation{
	Domain:      []string{"p", "q", "w"},
	Individuals: map[owl.IRI]model.Element{ns + "a": 0, ns + "a2": 0, ns + "b": 1, ns + "c": 2},
	Classes:     map[owl.IRI][]model.Element{ns + "A": {0, 1}, ns + "B": {1}, ns + "C": {2}},
	ObjectProperties: map[owl.IRI][]model.Pair{
		ns + "r": {{From: 0, To: 1}, {From: 1, To: 2}},
		ns + "s": {{From: 0, To: 2}},
		ns + "t": {{From: 0, To: 2}, {From: 0, To: 1}, {From: 1, To: 2}, {From: 0, To: 2}},
		ns + "l": {{From: 2, To: 2}},
	},
}

var vocabulary = syntax.Parse("A ⊔ B ⊔ C ⊑ ∃r.∃s.∃t.∃l.{a, a2, b, c}", syntax.Options{})

func labels(elements []model.Element) string {
	var names []string
	for _, x := range elements {
		names = append(names, world.Domain[x])
	}
	return strings.Join(names, " ")
}

func TestExtensions(t *testing.T) {
	for concept, want := range map[string]string{
		"⊤": "p q w", "⊥": "", "Unknown": "", "¬A": "w", "A ⊓ ¬B": "p", "B ⊔ C": "q w",
		"∃r.B": "p", "∀r.B": "p w", "∀r.⊥": "w", "∃r⁻.A": "q w", "{a, c}": "p w", "r value c": "q",
		"∃l.Self": "w", "≥2 t": "p", "≥3 t": "", "≤1 t": "q w", "=1 t.A": "p", "=2 t⁻.A": "w",
		"∃owl:topObjectProperty.C": "p q w", "∃owl:bottomObjectProperty.⊤": "",
	} {
		question := vocabulary.AskConcept(concept)
		if err := question.Err(); err != nil {
			t.Fatalf("%s: %v", concept, err)
		}
		if got := labels(model.NewEvaluator(world).Extension(question.Class)); got != want {
			t.Errorf("%s is {%s}, want {%s}", concept, got, want)
		}
	}
}

func TestAxiomsHoldOrFailAtTheRightPlace(t *testing.T) {
	for _, c := range []struct{ holds, fails, at string }{
		{"B ⊑ A", "A ⊑ B", "p"},
		{"C ≡ ¬A", "B ≡ A", "p"},
		{"Disj(A, C)", "Disj(A, C, B)", "q"},
		{"Domain(r, A)", "Domain(r, B)", "p"},
		{"Range(s, C)", "Range(r, C)", "p q"},
		{"A(b)", "A(c)", "w"},
		{"r(a, b)", "r(b, a)", "q p"},
		{"¬r(a, c)", "¬s(a, c)", "p w"},
		{"a = a2", "a = b", "p q"},
		{"a ≠ b", "a ≠ a2", "p"},
		{"r ⊑ t", "t ⊑ r", "p w"},
		{"r ∘ r ⊑ s", "r ∘ r ⊑ r", "p w"},
		{"l ≡ l⁻", "r ≡ t", "p w"},
		{"Trans(t)", "Trans(r)", "p w"},
		{"Sym(l)", "Sym(s)", "p w"},
		{"Asym(t)", "Asym(l)", "w w"},
		{"Func(r)", "Func(t)", "p q w"},
		{"InvFunc(r)", "InvFunc(t)", "w p q"},
		{"Irrefl(r)", "Irrefl(l)", "w"},
		{"Refl(owl:topObjectProperty)", "Refl(l)", "p"},
		{"Disj(r, s)", "Disj(s, t)", "p w"},
		{"⊤(a)", "⊤(stranger)", ""},
	} {
		evaluator := model.NewEvaluator(world)
		holds, fails := vocabulary.AskAxiom(c.holds), vocabulary.AskAxiom(c.fails)
		if i := slices.IndexFunc([]error{holds.Err(), fails.Err()}, func(err error) bool { return err != nil }); i >= 0 {
			t.Fatalf("%v: %v, %v", c, holds.Err(), fails.Err())
		}
		if !evaluator.Holds(holds.Axiom) {
			t.Errorf("%s should hold", c.holds)
		}
		if violation := evaluator.Check(fails.Axiom); violation == nil || labels(violation.Elements) != c.at {
			t.Errorf("%s should fail at %q, got %v", c.fails, c.at, violation)
		}
	}
}
