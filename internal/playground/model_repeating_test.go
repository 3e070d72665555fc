package playground_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
)

func TestARepeatingGraphIsNeverGivenAsAModel(t *testing.T) {
	const queue = "Place ⊑ ∃next.Place ⊓ ≤1 next⁻\nPlace(front)\n"
	for text, endless := range map[string]bool{queue: false, queue + "(∀next⁻.⊥)(front)": true} {
		base := playground.Open(text)
		question := base.Document().Ask("")
		view, err := base.Model(t.Context(), question)
		if err != nil {
			t.Fatal(err)
		}
		if (len(view.Repeats) > 0) != endless || (len(view.Checks) == 0) != endless || strings.Contains(view.Caption, "not a checked model") != endless {
			t.Errorf("%s: got %+v", text, view)
		}
		if _, err := base.Witness(t.Context(), question); errors.Is(err, playground.ErrNoFiniteModel) != endless {
			t.Errorf("%s: the witness comes with %v", text, err)
		}
	}
}
