package syntax_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func TestNestingStopsAtFiveHundred(t *testing.T) {
	for open, shut := range map[string]string{"(": ")", "¬": "", "∃r.": "", "∃r.(B ⊓ ": ")", "r some (": ")", "inverse(": ")"} {
		nested := func(depth int) error {
			return parse("A ⊑ " + strings.Repeat(open, depth) + "C" + strings.Repeat(shut, depth)).Err()
		}
		if err := nested(500); err != nil {
			t.Errorf("%s: %v", open, err)
		}
		if err := nested(501); err == nil || !strings.Contains(err.Error(), "500") {
			t.Errorf("%s: %v", open, err)
		}
	}
}

func TestFlatListIsNotNesting(t *testing.T) {
	document := parse("A ⊑ B" + strings.Repeat(" ⊓ ¬B", 99_999))
	if document.Err() != nil || len(owl.Operands(owl.Operands(document.Ontology.Axioms[0])[1])) != 100_000 {
		t.Error("the list is not one node", document.Err())
	}
}

func checkSurvives(t *testing.T, text string) {
	t.Helper()
	document := parse(text)
	question := parse("A ⊑ ∃r.B\ns ⊑ t").Ask(text)
	inside := func(span owl.Span) {
		if span.Start < 0 || span.Start > span.End || span.End > len(text) {
			t.Fatalf("%q has the span %v", text, span)
		}
	}
	for _, diagnostic := range append(question.Diagnostics, document.Diagnostics...) {
		inside(diagnostic.Span)
		for _, fix := range diagnostic.Suggestions {
			inside(fix.Span)
		}
	}
	for _, token := range document.Tokens(owl.Span{End: len(text)}) {
		inside(token.Span)
	}
	for _, axiom := range document.Ontology.Axioms {
		inside(axiom.Where())
		document.Printer(syntax.Words).Print(axiom)
	}
}

func TestHalfTypedTextIsSurvived(t *testing.T) {
	for _, f := range fixtures(t) {
		for i := range len(f.text) {
			checkSurvives(t, f.text[:i])
			checkSurvives(t, f.text[i:])
			checkSurvives(t, f.text[:i]+f.text[i+1:])
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, fixture := range fixtures(f) {
		for line := range strings.SplitSeq(fixture.text, "\n") {
			f.Add(line)
		}
	}
	f.Fuzz(checkSurvives)
}

func BenchmarkParse(b *testing.B) {
	var lines strings.Builder
	for i := range 300_000 {
		fmt.Fprintf(&lines, "C%d ⊑ C%d ⊓ ∃r.C%d\n", i, i/2, i/3)
	}
	for name, text := range map[string]string{
		"300000-lines":    lines.String(),
		"100000-operands": "A ⊑ B" + strings.Repeat(" ⊓ B", 99_999),
		"100000-faults":   strings.Repeat("A ⊑ (B ⊓\n", 100_000),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				parse(text)
			}
		})
	}
}
