package cli

import (
	"strings"
	"testing"
)

func TestEvalSaysWhetherAnInterpretationIsAModel(t *testing.T) {
	files := map[string]string{"kb.dl": "A ⊑ ∃r.B\nA(a)", "good.txt": "Δ = A = B = {a}\nr = {(a, a)}", "-": "Δ = A = {a}"}
	for argument, want := range map[string]string{"good.txt": "model", "-": "not a model", "Delta = {a}": "not a model"} {
		if got := alcove(t, files, "eval", "kb.dl", argument); got.firstLine() != want || got.status != 0 {
			t.Errorf("%s: %+v", argument, got)
		}
	}
	if got := alcove(t, files, "eval", "kb.dl", "-", "--json"); !strings.Contains(got.out, `"answer":"not a model"`) || !strings.Contains(got.out, `"elements":["a"]`) {
		t.Errorf("%+v", got)
	}
	if got := alcove(t, files, "eval", "kb.dl", "Δ = {a}, A = {b}"); got.status != 2 || !strings.HasPrefix(got.log, "<interpretation>:1:15: ") {
		t.Errorf("%+v", got)
	}
}

func TestEvalReadsTheModelThatAskPrints(t *testing.T) {
	files := kb("'big cat' ⊑ ∃r.B\n'big cat'(a)")
	printed := alcove(t, files, "ask", "kb.dl", "B ⊑ Fresh").out
	_, rest, _ := strings.Cut(printed, "\nΔ")
	if got := alcove(t, files, "eval", "kb.dl", "Δ"+rest); got.firstLine() != "model" {
		t.Errorf("%s: %+v", printed, got)
	}
}
