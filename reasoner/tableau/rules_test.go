package tableau_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// parse reads axioms that are separated by semicolons.
func parse(t rapid.TB, text string) *syntax.Document {
	t.Helper()
	document := syntax.Parse(strings.ReplaceAll(text, ";", "\n"), syntax.Options{})
	if err := document.Err(); err != nil {
		t.Fatal(err)
	}
	return document
}

func check(t rapid.TB, text string, options tableau.Options) *tableau.Result {
	t.Helper()
	return run(t, parse(t, text).Ontology.Axioms, tableau.ConsistencyTest(), options)
}

func rulesOf(result *tableau.Result) (rules []tableau.Rule) {
	for _, step := range result.Steps {
		rules = append(rules, step.Rule)
	}
	return rules
}

func TestEachRuleClosesOneKnowledgeBaseAndNotItsTwin(t *testing.T) {
	for _, c := range []struct {
		name         string
		rule         tableau.Rule
		closed, open string
	}{
		{"and", tableau.RuleAnd, "a : A ⊓ ¬A", "a : A ⊓ ¬B"},
		{"or", tableau.RuleBacktrack, "a : A ⊔ B; a : ¬A; a : ¬B", "a : A ⊔ B; a : ¬A"},
		{"some", tableau.RuleSome, "a : ∃r.⊥", "a : ∀r.⊥"},
		{"all", tableau.RuleAll, "a : ∀r.A; r(a, b); b : ¬A", "a : ∀r.A; s(a, b); b : ¬A"},
		{"unfolding", tableau.RuleUnfold, "A ⊑ B; A(a); a : ¬B", "A ⊑ B; B(a); a : ¬A"},
		{"negated definition", tableau.RuleUnfold, "A ≡ ∃r.B; a : ¬A ⊓ ∃r.B", "A ⊑ ∃r.B; a : ¬A ⊓ ∃r.B"},
		{"two triggers", tableau.RuleUnfold, "A ⊓ B ⊑ ⊥; A(a); B(a)", "A ⊓ B ⊑ ⊥; A(a); B(b)"},
		{"domain", tableau.RuleDomain, "∃r.⊤ ⊑ A; r(a, b); a : ¬A", "∃r.⊤ ⊑ A; r(a, b); b : ¬A"},
		{"qualified domain", tableau.RuleDomain, "∃r.B ⊑ A; a : ¬A ⊓ ∃r.B", "∃r.B ⊑ A; a : ¬A ⊓ ∃r.C"},
		{"range", tableau.RuleRange, "⊤ ⊑ ∀r.A; r(a, b); b : ¬A", "⊤ ⊑ ∀r.A; r(a, b); a : ¬A"},
		{"denied edge", tableau.RuleClash, "r(a, b); ¬r(a, b)", "r(a, b); ¬r(b, a)"},
		{"domain is never empty", tableau.RuleTBox, "⊤ ⊑ ⊥", "A ⊑ ⊥"},
		{"cyclic definition", tableau.RuleTBox, "A ≡ ¬A", "A ≡ ∀r.A"},
		{"cycle of two definitions", tableau.RuleTBox, "A ≡ ¬B; B ≡ A ⊓ A", "A ≡ ¬B; B ≡ ¬A"},
		{"defined name with a second axiom", tableau.RuleDomain, "A ≡ ∃r.B; A ⊑ ⊥; a : ∃r.B", "A ≡ ∃r.B; A ⊑ ⊥; a : ∃r.C"},
		{"defined name in a disjointness", tableau.RuleUnfold, "A ≡ ∃r.B; A ⊓ C ⊑ ⊥; a : C ⊓ ∃r.B", "A ≡ ∃r.B; A ⊓ C ⊑ ⊥; a : ∃r.B"},
		{"a node depends on its choice", tableau.RuleBacktrack, "⊤ ⊑ ∀r.⊥; a : ∃r.⊤ ⊔ ∃r.A", "⊤ ⊑ ∀r.⊥; a : ∃r.⊤ ⊔ ∃s.A"},
		{"a blocker keeps denied edges out", tableau.RuleSome, "A ⊑ ∃r.(A ⊓ ⊥); A(a); ¬r(a, a)", "A ⊑ ∃r.A; A(a); ¬r(a, a)"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if rules := rulesOf(check(t, c.closed, tableau.Options{Record: true})); !slices.Contains(rules, c.rule) {
				t.Errorf("rule %v is not among %v", c.rule, rules)
			}
			for _, options := range variants {
				closed, open := check(t, c.closed, options), check(t, c.open, options)
				if closed.Outcome != tableau.Closed || open.Outcome != tableau.Open {
					t.Fatalf("%+v: outcomes %v and %v", options, closed.Outcome, open.Outcome)
				}
				checkModel(t, parse(t, c.open).Ontology.Axioms, tableau.ConsistencyTest(), open)
			}
		})
	}
}

func TestBlockingFoldsACycleButNotAChainThatEnds(t *testing.T) {
	for text, want := range map[string]struct{ blocks, elements int }{
		"A ⊑ ∃r.A; A(a)":           {1, 1},
		"A ⊑ ∃r.B; B ⊑ ∃r.A; A(a)": {1, 2},
		"A ⊑ ∃r.B; B ⊑ ∃r.C; A(a)": {0, 3},
	} {
		result := check(t, text, tableau.Options{Record: true})
		blocks := slices.DeleteFunc(rulesOf(result), func(rule tableau.Rule) bool { return rule != tableau.RuleBlock })
		if world, _ := result.Model(); len(blocks) != want.blocks || len(world.Domain) != want.elements {
			t.Errorf("%s: %d blocks and %d elements, want %+v", text, len(blocks), len(world.Domain), want)
		}
	}
}

func TestBackjumpingSkipsChoicesThatPlayNoPart(t *testing.T) {
	const text = "a : A ⊔ B; a : C ⊔ D; a : ∃r.⊥"
	jumping := check(t, text, tableau.Options{Record: true})
	if last := jumping.Steps[len(jumping.Steps)-2]; last.Rule != tableau.RuleBackjump || len(last.Skipped) != 2 {
		t.Errorf("the step before the conclusion is %+v, want a backjump over two choices", last)
	}
	plodding := check(t, text, tableau.Options{Record: true, NoBackjumping: true})
	if slices.Contains(rulesOf(plodding), tableau.RuleBackjump) || plodding.StepCount <= jumping.StepCount {
		t.Errorf("without backjumping the steps are %v", rulesOf(plodding))
	}
}

func TestEveryKindOfQuestionIsReduced(t *testing.T) {
	document := parse(t, "A ⊑ B; B ⊓ C ⊑ ⊥; D ≡ A ⊓ B; A(a); r(a, b); b : ∀r.C")
	for text, want := range map[string]bool{
		"A ⊑ B": true, "B ⊑ A": false, "A ≡ D": true, "A ≡ B": false, "A ⊓ C ⊑ ⊥": true, "⊤ ⊑ B": false,
		"B(a)": true, "B(b)": false, "r(a, b)": true, "r(b, a)": false, "¬r(b, a)": true, "¬r(a, a)": false,
	} {
		question := document.Ask(text)
		entailed := !slices.ContainsFunc(testsOf(t, question.Axiom), func(test tableau.Test) bool {
			return run(t, question.Ontology.Axioms, test, tableau.Options{}).Outcome != tableau.Closed
		})
		if entailed != want {
			t.Errorf("%s: entailed is %v", text, entailed)
		}
	}
}

func TestWhatBreaksTheRestrictionsOnRolesIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"A ⊑ ≥2 r; Trans(r)": "not simple", "r ∘ s ∘ r ⊑ s": "irregular",
	} {
		axioms := parse(t, text).Ontology.Axioms
		_, err := tableau.New(axioms, tableau.Options{})
		if unsupported, ok := errors.AsType[*tableau.UnsupportedError](err); !ok || !strings.Contains(unsupported.Construct, want) || unsupported.Axiom != axioms[0] {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

// chain is consistent, and needs a path of the given length with a choice at each node.
func chain(length int) string {
	var text strings.Builder
	for i := range length {
		fmt.Fprintf(&text, "A%d ⊑ (B ⊔ C) ⊓ ∃r.A%d;", i, i+1)
	}
	return text.String() + "A0(a)"
}

func TestALimitGivesNoAnswerAndNoModel(t *testing.T) {
	result := check(t, chain(100), tableau.Options{StepLimit: 50})
	if world, _ := result.Model(); result.Outcome != tableau.Unfinished || world != nil || result.StepCount != 51 {
		t.Errorf("outcome %v after %d steps, model %v", result.Outcome, result.StepCount, world)
	}
	if result := check(t, chain(100), tableau.Options{StepLimit: 500}); result.Outcome != tableau.Open {
		t.Errorf("outcome %v within the limit", result.Outcome)
	}
}

func TestAnErrorFromPollEndsTheRun(t *testing.T) {
	stop := errors.New("stop")
	prover, err := tableau.New(parse(t, chain(100)).Ontology.Axioms, tableau.Options{Poll: func() error { return stop }})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := prover.Run(tableau.ConsistencyTest()); !errors.Is(err, stop) {
		t.Errorf("got %v, want the error from Poll", err)
	}
}

func TestInputAtTheNestingLimit(t *testing.T) {
	var concept owl.ClassExpression = &owl.Class{IRI: "A"}
	for range 500 {
		concept = &owl.ObjectSomeValuesFrom{Property: &owl.ObjectProperty{IRI: "r"}, Filler: concept}
	}
	world, _ := run(t, nil, tableau.SatisfiabilityTest(concept), tableau.Options{}).Model()
	if len(world.Domain) != 501 {
		t.Errorf("%d elements, want 501", len(world.Domain))
	}
}
