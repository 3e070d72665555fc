package syntax_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax"
)

// A fixture is a paragraph of a file in testdata: a text, and below it what reading it must give.
//
//	→ an axiom, in symbols
//	✗ the place of an error | part of its message | the text after its first fix
type fixture struct {
	text           string
	axioms, faults []string
}

func fixtures(tb testing.TB) []fixture {
	tb.Helper()
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(paths) == 0 {
		tb.Fatal("no fixtures", err)
	}
	var all []fixture
	for _, path := range paths {
		data, err := os.ReadFile(filepath.Clean(path))
		if err != nil {
			tb.Fatal(err)
		}
		for paragraph := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n\n") {
			all = append(all, readFixture(paragraph))
		}
	}
	return all
}

func readFixture(paragraph string) fixture {
	var f fixture
	var lines []string
	for line := range strings.SplitSeq(paragraph, "\n") {
		if axioms, ok := strings.CutPrefix(line, "→ "); ok {
			f.axioms = append(f.axioms, strings.Split(axioms, "; ")...)
		} else if fault, ok := strings.CutPrefix(line, "✗ "); ok {
			f.faults = append(f.faults, fault)
		} else {
			lines = append(lines, line)
		}
	}
	f.text = strings.Join(lines, "\n")
	return f
}

func TestFixturesReadAsStated(t *testing.T) {
	for _, f := range fixtures(t) {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			document := parse(strings.ReplaceAll(f.text, "\n", ending))
			got := write(document.Printer(syntax.Symbols), document.Ontology.Axioms)
			if got != strings.Join(f.axioms, "\n") || !slices.EqualFunc(document.Diagnostics, f.faults, faultMatcher(document.Text)) {
				t.Errorf("%s\ngave\n%s\n%v", f.text, got, document.Diagnostics)
				break
			}
		}
	}
}

func faultMatcher(text string) func(syntax.Diagnostic, string) bool {
	return func(got syntax.Diagnostic, want string) bool {
		parts := strings.Split(want, " | ")
		if text[got.Span.Start:got.Span.End] != parts[0] || !strings.Contains(got.Message, parts[1]) {
			return false
		}
		if len(parts) == 2 || len(got.Suggestions) == 0 {
			return len(parts) == 2
		}
		fix := got.Suggestions[0]
		return strings.Contains(text[:fix.Span.Start]+fix.Text+text[fix.Span.End:], parts[2])
	}
}
