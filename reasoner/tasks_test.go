package reasoner_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func load(t testing.TB, lines ...string) (*syntax.Document, *reasoner.Reasoner) {
	t.Helper()
	document := syntax.Parse(strings.Join(lines, "\n"), syntax.Options{})
	if err := document.Err(); err != nil {
		t.Fatal(err)
	}
	return document, reasoner.New(document.Ontology, reasoner.Options{})
}

func short(names []owl.IRI) string {
	var labels []string
	for _, name := range names {
		labels = append(labels, name.Short())
	}
	slices.Sort(labels)
	return strings.Join(labels, " ")
}

var family = []string{
	"Parent ≡ Person ⊓ ∃hasChild.Person", "Mother ≡ Parent ⊓ Female", "Mum ≡ Mother", "Ghost ⊑ Person ⊓ ¬Person",
	"Anything ≡ Person ⊔ ¬Person", "(Person ⊓ Female)(ann)", "hasChild(ann, bo)", "Person(bo)",
}

func TestRetrievalFindsOnlyCertainInstances(t *testing.T) {
	document, r := load(t, family...)
	for concept, want := range map[string]string{"Person": "ann bo", "Mother": "ann", "¬Mother": "", "Female ⊔ ¬Female": "ann bo"} {
		got, err := r.Instances(t.Context(), document.AskConcept(concept).Class)
		if err != nil || short(got) != want {
			t.Errorf("%s: got %q, %v; want %q", concept, short(got), err, want)
		}
	}
}

func TestHierarchyHasDirectLinksEquivalentsAndInstances(t *testing.T) {
	_, r := load(t, family...)
	hierarchy, err := r.Realize(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, group := range hierarchy.Groups {
		var parents []owl.IRI
		for _, parent := range group.Parents {
			parents = append(parents, hierarchy.Groups[parent].Names[0])
		}
		got = append(got, fmt.Sprintf("%s < %s : %s", short(group.Names), short(parents), short(group.Instances)))
	}
	slices.Sort(got)
	want := []string{"Anything Thing <  : ", "Female < Thing : ", "Mother Mum < Female Parent : ann", "Parent < Person : ", "Person < Thing : bo"}
	if !slices.Equal(got, want) || short(hierarchy.Unsatisfiable) != "Ghost" {
		t.Errorf("got %q and unsatisfiable %v", got, hierarchy.Unsatisfiable)
	}
}

func TestAnInconsistentOntologyHasNoHierarchy(t *testing.T) {
	_, r := load(t, "A ≡ ¬A")
	if _, err := r.Classify(t.Context()); !errors.Is(err, reasoner.ErrInconsistent) {
		t.Errorf("got %v", err)
	}
}

func TestCountermodelsAreTrimmedAndInterpretEveryName(t *testing.T) {
	document, r := load(t, "A ⊑ ∃r.B ⊓ ∃r.(B ⊓ C)", "Unused ⊑ ∃s.A")
	axiom := document.AskAxiom("A ⊑ ∀r.Novel").Axiom
	witness, err := r.Countermodel(t.Context(), axiom)
	if err != nil {
		t.Fatal(err)
	}
	world := witness.Interpretation
	if len(world.Domain) > 2 || len(world.Classes) != 5 || len(world.ObjectProperties) != 2 {
		t.Errorf("got %+v", world)
	}
	if model.NewEvaluator(world).Holds(axiom) || world.Domain[witness.Elements[0]] != "x" {
		t.Errorf("x does not refute the question in %+v", world)
	}
	if witness, err = r.Countermodel(t.Context(), document.AskAxiom("A ⊑ ∃r.C").Axiom); witness != nil || err != nil {
		t.Errorf("an entailed axiom has the countermodel %v, %v", witness, err)
	}
}

func TestASpentBudgetIsUnknownAndDoesNotStick(t *testing.T) {
	document, r := load(t, family...)
	axiom := document.AskAxiom("Mother ⊑ Person").Axiom
	past, cancel := context.WithDeadline(t.Context(), time.Unix(0, 0))
	defer cancel()
	_, err := r.Entails(past, axiom)
	if _, unknown := errors.AsType[*reasoner.UnknownError](err); !unknown || !errors.Is(err, reasoner.ErrTimeLimit) {
		t.Errorf("got %v", err)
	}
	if entailed, err := r.Entails(t.Context(), axiom); !entailed || err != nil {
		t.Errorf("afterwards: %v, %v", entailed, err)
	}
}
