package cli

import (
	"strings"
	"testing"
)

func TestProfileShowsTheFirstCulpritsAndJSONShowsAll(t *testing.T) {
	files := kb("A ⊑ ∀r.B\nB ⊑ ∀r.C\nC ⊑ ∀r.D\nD ⊑ ∀r.E\n")
	plain := alcove(t, files, "profile", "kb.dl")
	if plain.status != 0 || plain.firstLine() != "ALC" || strings.Contains(plain.out, "line 4") {
		t.Errorf("got %+v", plain)
	}
	for _, want := range []string{"OWL 2 EL: no (4 axioms)\n  line 1: A ⊑ ∀r.B\n", "and 1 more", "OWL 2 RL: yes\n"} {
		if !strings.Contains(plain.out, want) {
			t.Errorf("no %q in\n%s", want, plain.out)
		}
	}
	json := alcove(t, files, "profile", "kb.dl", "--json").out
	if !strings.Contains(json, `"answer":"ALC"`) || !strings.Contains(json, `"line":4`) || strings.Contains(json, "null") {
		t.Errorf("got %s", json)
	}
}
