package corpus

import (
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func TestWellMadeOntologiesHaveNoSlips(t *testing.T) {
	for _, file := range []string{"pizza.owl", "wine.rdf", "koala.owl", "african-wildlife.owl"} {
		workspace := &protocol.Workspace{Text: read(t, "ontologies", file)}
		response := playground.NewSession().Handle(protocol.Request{Kind: protocol.KindSlips, Workspace: workspace}, nil)
		if response.Slips == nil {
			t.Fatal(file, response.Failure)
		}
		for _, note := range response.Slips.Notes {
			// Wine has one true slip: a wine has a vintage year, which only a vintage should have.
			if !strings.HasPrefix(note.Axiom.Text, "hasVintageYear(SaucelitoCanyon") {
				t.Errorf("%s: %s", file, note.Message)
			}
		}
	}
}

func TestAPizzaWithoutClosureIsDiagnosed(t *testing.T) {
	var text strings.Builder
	if err := playground.Open(read(t, "ontologies", "pizza.owl")).Document().Write(&text, "dl"); err != nil {
		t.Fatal(err)
	}
	k := playground.Open(text.String() + "\nPlain ⊑ Pizza ⊓ ∃hasTopping.MozzarellaTopping ⊓ ∃hasTopping.TomatoTopping\n")
	for question, want := range map[string]int{"Plain ⊑ VegetarianPizza": 1, "American ⊑ VegetarianPizza": 0} {
		hints, err := k.Hints(t.Context(), k.Document().Ask(question))
		if err != nil || len(hints.Hints) != want || want > 0 && hints.Hints[0].Causes[0].Misconception != "closure" {
			t.Errorf("%s: %+v, %v", question, hints, err)
		}
	}
}
