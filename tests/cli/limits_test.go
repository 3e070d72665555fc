package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// endless has only models with 2⁴⁰ elements or more: each path through the tree spells its own number.
func endless() string {
	var text strings.Builder
	text.WriteString("L0(a)\n")
	for i := range 40 {
		fmt.Fprintf(&text, "L%[1]d ⊑ ∃r.(L%[2]d ⊓ B%[1]d) ⊓ ∃r.(L%[2]d ⊓ C%[1]d)\n", i, i+1)
		fmt.Fprintf(&text, "B%[1]d ⊑ ¬C%[1]d ⊓ ∀r.B%[1]d\nC%[1]d ⊑ ∀r.C%[1]d\n", i)
	}
	return text.String()
}

func TestExponentialModelsEndWithinTheBudget(t *testing.T) {
	for _, command := range [][]string{{"check"}, {"check", "--json"}, {"explain"}} {
		got := alcove(t, kb(endless()), append(command, "kb.dl", "--timeout", "200ms")...)
		answered := got.status == 0 && strings.Contains(got.firstLine(), "consistent") && !strings.Contains(got.out, "inconsistent")
		if gaveUp := got.status == 3 && strings.Contains(got.out, "time limit"); !answered && !gaveUp {
			t.Errorf("%v: %+v", command, got)
		}
	}
}

func TestAFileOverTheSizeLimitIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large.dl")
	if err := os.WriteFile(path, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	if err := os.Truncate(path, 512<<20+1); err != nil {
		t.Fatal(err)
	}
	if got := alcove(t, nil, "check", path); got.status != 2 || !strings.Contains(got.log, "512 MB") {
		t.Errorf("%+v", got)
	}
}

func TestTheDefaultMemoryBudgetFitsUnderTheSystemsCap(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux's caps are read")
	}
	command := exec.Command("sh", "-c", `ulimit -v 2500000 && exec "$0" check -`, program)
	command.Stdin = strings.NewReader(endless())
	output, _ := command.CombinedOutput()
	if !strings.Contains(string(output), "unknown\nThe memory limit") {
		t.Errorf("%.300s", output)
	}
}
