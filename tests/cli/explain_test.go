package cli

import (
	"strings"
	"testing"
)

func TestExplainGivesTheReasonsForEachKindOfAnswer(t *testing.T) {
	const chain = "A ⊑ B ⊓ X\nD ⊑ E\nB ⊑ C\n"
	for _, c := range []struct {
		text        string
		arguments   []string
		want, never string
	}{
		{chain, []string{"A ⊑ C", "--json"}, `"justifications":[[{"line":1,"text":"A ⊑ B ⊓ X","unused":["X"]},{"line":3,"text":"B ⊑ C"}]]`, "D ⊑ E"},
		{chain, []string{"A ⊑ A ⊔ B", "--json"}, `"justifications":[[]]`, "line"},
		{chain, []string{"C ⊑ A", "--json"}, `"justifications":[]`, "line"},
		{chain, []string{"A ⊑ A ⊔ B"}, "needs no axiom", "Repairs"},
		{chain, []string{"A ⊑ C"}, "The only justification", "may be more"},
		{chain + "A ⊑ C", []string{"A ⊑ C", "--most", "1"}, "may be more", "only justification"},
		{chain + "A ⊑ C", []string{"A ⊑ C"}, "sets of 2", "may be"},
		{"A ⊑ ⊥\nA(a)", nil, "inconsistent\n", "Unsatisfiable classes"},
		{"A ⊑ Z\nZ ⊑ ⊥", nil, "  Z (root cause)\n  A (because of Z)\n", "ustification"},
		{chain, nil, "Every named class can have a member", "root cause"},
	} {
		got := alcove(t, kb(c.text), append([]string{"explain", "kb.dl"}, c.arguments...)...)
		if got.status != 0 || !strings.Contains(got.out, c.want) || strings.Contains(got.out, c.never) {
			t.Errorf("%q %v: got %+v, want %q and no %q", c.text, c.arguments, got, c.want, c.never)
		}
	}
	if got := alcove(t, kb(chain), "explain", "kb.dl", "--most", "0"); got.status != 2 || !strings.Contains(got.log, "--most") {
		t.Errorf("--most 0: got %+v", got)
	}
}
