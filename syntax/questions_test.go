package syntax_test

import (
	"testing"

	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func TestFormOfAQuestionGivesItsTask(t *testing.T) {
	document := parse("Horse ⊑ ∃eats.Hay\nHorse(mary)")
	for text, want := range map[string]syntax.Task{
		"": syntax.Consistency, "?": syntax.Consistency, "? Consistent": syntax.Consistency, "consistent?": syntax.Consistency,
		"Horse": syntax.Satisfiability, "sat ¬Horse": syntax.Satisfiability, "sat Horse and Hay": syntax.Satisfiability,
		"?Horse ⊑ Hay": syntax.Entailment, "mary : Horse?": syntax.Entailment, "?mary : Horse": syntax.Entailment,
		"Horse(?x)": syntax.Retrieval, "?x : Horse": syntax.Retrieval, "? ?who : ∃eats.Hay": syntax.Retrieval,
		"?who : Horse": syntax.Retrieval,
	} {
		q := document.Ask(text)
		if q.Task != want || len(q.Diagnostics) > 0 || q.Ontology != document.Ontology {
			t.Errorf("%q: task %d, want %d; %v", text, q.Task, want, q.Diagnostics)
		}
	}
}

func TestQuestionOfTheWrongFormIsRefused(t *testing.T) {
	document := parse("A ⊑ ∃r.B")
	for i, q := range []*syntax.Question{
		document.AskAxiom("A"), document.AskAxiom(""), document.AskAxiom("A(?x)"), document.AskConcept("A ⊑ B"),
		document.AskConcept(""), document.AskConcept("r"), document.Ask("A ⊑ B, B ⊑ A"), document.Ask("∃B.r"), document.Ask("A u B"),
	} {
		if q.Err() == nil {
			t.Errorf("question %d was accepted", i)
		}
	}
}

func TestQuestionSettlesAnOpenKind(t *testing.T) {
	document := parse("r ⊑ s\ns ⊑ t\nA = B")
	for text, want := range map[string][2]string{
		"∃r.C ⊑ ∃t.C": {"SubObjectPropertyOf", "SameIndividual"},
		"r ⊑ t":       {"SubClassOf", "SameIndividual"},
		"A ⊑ B":       {"SubClassOf", "EquivalentClasses"},
		"t(a, 5)":     {"SubDataPropertyOf", "SameIndividual"},
	} {
		axioms := document.Ask(text).Ontology.Axioms
		if got := [2]string{owl.KindOf(axioms[1]), owl.KindOf(axioms[2])}; got != want {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
	if document.Ask("∃r.t").Err() == nil {
		t.Error("r ⊑ t was allowed to relate a role and a concept")
	}
}

func TestUnknownNameGetsASuggestion(t *testing.T) {
	q := parse("Horse ⊑ Animal").Ask("Hrose ⊑ Zebra")
	if q.Err() != nil || len(q.Diagnostics) != 2 {
		t.Fatal(q.Diagnostics)
	}
	if near := q.Diagnostics[0].Suggestions; len(near) != 1 || near[0].Text != "Horse" || len(q.Diagnostics[1].Suggestions) != 0 {
		t.Error(q.Diagnostics)
	}
}

func TestWrittenRetrievalKeepsItsVariable(t *testing.T) {
	q := parse("A(a)\n?x : A\n?a : A").Questions
	if len(q) != 2 || q[0].Text != "?x : A" || q[1].Text != "a : A" {
		t.Error(q)
	}
}

func TestWrittenQuestionsAreKeptApart(t *testing.T) {
	document := parse("A ⊑ B\n? A ⊑\n  B # why\n? ∃r C\n?")
	if q := document.Questions; document.Err() != nil || len(q) != 3 || q[0].Text != "A ⊑\n  B" || q[1].Text != "∃r C" || q[2].Text != "" {
		t.Error(document.Questions, document.Err())
	}
}
