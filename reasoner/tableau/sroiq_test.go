package tableau_test

import (
	"slices"
	"testing"

	"github.com/alcove-dl/alcove/reasoner/tableau"
)

var recorded = tableau.Options{Record: true, StepLimit: 5000}

// byHand follows Next to the end.
func byHand(t *testing.T, text string) tableau.Outcome {
	t.Helper()
	prover, err := tableau.New(parse(t, text).Ontology.Axioms, recorded)
	if err != nil {
		t.Fatal(err)
	}
	h, err := prover.Begin(tableau.ConsistencyTest())
	for err == nil && h.Steps() < 1000 {
		m, more := h.Next()
		if !more {
			break
		}
		if m.Obstacle != tableau.Applies {
			t.Fatalf("%s: Next offers %+v", text, m)
		}
		err = h.Play(m)
	}
	if err != nil {
		t.Fatal(err)
	}
	return h.Result().Outcome
}

const spy = "⊤ ⊑ ∃r.{o}; o : ≤2 r⁻; "

func TestEachRuleBeyondALCClosesOneKnowledgeBaseAndNotItsTwin(t *testing.T) {
	for _, c := range []struct {
		name         string
		rule         tableau.Rule
		closed, open string
	}{
		{"subrole", tableau.RuleSubrole, "r ⊑ s; a : ∃r.A ⊓ ∀s.¬A", "s ⊑ r; a : ∃r.A ⊓ ∀s.¬A"},
		{"inverse", tableau.RuleAll, "a : ¬A ⊓ ∃r.∀r⁻.A", "a : ¬A ⊓ ∃r.∀r.A"},
		{"transitive", tableau.RuleTransitive, "Trans(r); a : ∃r.∃r.A ⊓ ∀r.¬A", "Trans(s); a : ∃r.∃r.A ⊓ ∀r.¬A"},
		{"chain", tableau.RuleChain, "r ∘ s ⊑ t; a : ∃r.∃s.A ⊓ ∀t.¬A", "r ∘ s ⊑ t; a : ∃s.∃r.A ⊓ ∀t.¬A"},
		{"left chain", tableau.RuleChain, "r ∘ s ⊑ r; a : ∃r.∃s.∃s.A ⊓ ∀r.¬A", "r ∘ s ⊑ r; a : ∃r.∃s.∃r.A ⊓ ∀r.¬A"},
		{"right chain", tableau.RuleChain, "s ∘ r ⊑ r; a : ∃s.∃s.∃r.A ⊓ ∀r.¬A", "s ∘ r ⊑ r; a : ∃r.∃s.A ⊓ ∀r.¬A"},
		{"denied path", tableau.RuleTransitive, "Trans(r); r(a, b); r(b, c); ¬r(a, c)", "Trans(r); r(a, b); r(b, c); ¬r(c, a)"},
		{"universal", tableau.RuleUniversal, "a : ∀owl:topObjectProperty.A; b : ∃r.¬A", "a : ∀owl:topObjectProperty.A; b : ∃r.A"},
		{"empty", tableau.RuleSubrole, "r ⊑ owl:bottomObjectProperty; r(a, b)", "r ⊑ owl:bottomObjectProperty; a : ∀r.A"},
		{"self", tableau.RuleSelf, "Irrefl(r); a : ∃r.Self", "Irrefl(r); a : ∃r.⊤"},
		{"asymmetric", tableau.RuleClash, "Asym(r); r(a, b); r(b, a)", "Asym(r); r(a, b); r(b, c)"},
		{"disjoint", tableau.RuleClash, "Disj(r, s); r(a, b); s(a, b)", "Disj(r, s); r(a, b); s(b, a)"},
		{"at least", tableau.RuleAtLeast, "a : ≥3 r.A ⊓ ≤2 r", "a : ≥2 r.A ⊓ ≤2 r"},
		{"merge", tableau.RuleAtMost, "a : ∃r.A ⊓ ∃r.¬A ⊓ ≤1 r", "a : ∃r.A ⊓ ∃r.B ⊓ ≤1 r"},
		{"merge into the parent", tableau.RuleAtMost, "a : A ⊓ ∃r.(∃r⁻.¬A ⊓ ≤1 r⁻)", "a : A ⊓ ∃r.(∃r⁻.B ⊓ ≤1 r⁻)"},
		{"choice of merge", tableau.RuleBacktrack, "a : ∃r.(A ⊓ B) ⊓ ∃r.¬A ⊓ ∃r.(A ⊓ ¬B) ⊓ ≤2 r", "a : ∃r.A ⊓ ∃r.¬A ⊓ ∃r.B ⊓ ≤2 r"},
		{"merge keeps inequalities", tableau.RuleNominal, "a ≠ b; b = c; c = a", "a ≠ b; b = c; d = a"},
		{"choose", tableau.RuleChoose, "a : ≥3 r ⊓ ≤1 r.A ⊓ ≤1 r.¬A", "a : ≥2 r ⊓ ≤1 r.A ⊓ ≤1 r.¬A"},
		{"nominal", tableau.RuleNominal, "a : ∃r.({o} ⊓ A) ⊓ ∃s.({o} ⊓ ¬A)", "a : ∃r.({o} ⊓ A) ⊓ ∃s.({p} ⊓ ¬A)"},
		{"NN", tableau.RuleGuess, "a : ∃s.A; A ⊑ ∃s.A ⊓ ∃r.{o}; o : ≤2 r⁻; ⊤ ⊑ ≤1 s⁻; a : ∀s⁻.⊥", "a : ∃s.A; A ⊑ ∃s.A ⊓ ∃r.{o}; o : ≤2 r⁻; a : ∀s⁻.⊥"},
		{"key", tableau.RuleKey, "HasKey(A, r); A(a); A(b); r(a, c); r(b, c); a ≠ b", "HasKey(A, r); A(a); r(a, c); r(b, c); a ≠ b"},
		{"data key", tableau.RuleKey, "HasKey(⊤, d); d(a, 1); d(b, 1.0); a ≠ b", "HasKey(⊤, d); d(a, 1); d(b, 2); a ≠ b"},
		{"data", tableau.RuleClash, "d(a, 1); a : ∀d.xsd:integer[> 1]", "d(a, 1); a : ∀d.xsd:integer[≥ 1]"},
		{"data after a merge", tableau.RuleNominal, "Func(d); d(a, 1); d(b, 2); a = b", "d(a, 1); d(b, 2); a = b"},
		{"data domain", tableau.RuleDomain, "d Domain A; d(a, 1); a : ¬A", "d Domain A; ¬d(a, 1); a : ¬A"},
		{"spy point", tableau.RuleAtMost, spy + "a : ≥3 s", spy + "a : ≥2 s"},
	} {
		t.Run(c.name, func(t *testing.T) {
			closed := check(t, c.closed, recorded)
			if closed.Outcome != tableau.Closed || !slices.Contains(rulesOf(closed), c.rule) || byHand(t, c.closed) != tableau.Closed {
				t.Errorf("%s: outcome %v by %v", c.closed, closed.Outcome, rulesOf(closed))
			}
			if open := check(t, c.open, recorded); open.Outcome != tableau.Open || byHand(t, c.open) != tableau.Open {
				t.Errorf("%s: outcome %v", c.open, open.Outcome)
			}
		})
	}
}

// Each closed case would stay open under the next simpler kind of blocking.
func TestTheSimplestBlockingThatTheLogicAllowsIsUsed(t *testing.T) {
	for _, c := range []struct {
		kind         tableau.Blocking
		closed, open string
	}{
		{tableau.SubsetBlocking, "A ⊑ ≥2 r.A ⊓ ≤1 r; A(a)", "A ⊑ ≥2 r.A; A(a)"},
		{
			tableau.EqualityBlocking,
			"A ⊑ ∃r.A ⊓ ∀r⁻.∀r⁻.∀r⁻.B; a : ∃r.(A ⊓ C ⊓ ¬B)", "A ⊑ ∃r.A ⊓ ∀r⁻.∀r⁻.∀r⁻.B; a : ∃r.(A ⊓ C)",
		},
		{
			tableau.PairwiseBlocking,
			"Trans(r); f ⊑ r; Func(f); D ≡ C ⊓ ∃f.¬C; a : ∃s.(¬C ⊓ ∃f⁻.D ⊓ ∀r⁻.∃f⁻.D)",
			"Trans(r); f ⊑ r; Func(f); a : ¬C ⊓ ∃f⁻.C ⊓ ∀r⁻.∃f⁻.C",
		},
	} {
		closed, open := check(t, c.closed, recorded), check(t, c.open, recorded)
		if closed.Outcome != tableau.Closed || closed.Blocking != c.kind {
			t.Errorf("%s: outcome %v with blocking %v", c.closed, closed.Outcome, closed.Blocking)
		}
		if open.Outcome != tableau.Open || open.Blocking != c.kind || !slices.Contains(rulesOf(open), tableau.RuleBlock) {
			t.Errorf("%s: outcome %v with blocking %v by %v", c.open, open.Outcome, open.Blocking, rulesOf(open))
		}
	}
}

func TestAKeyOnValuesThatAreOnlyDescribedGivesNoAnswer(t *testing.T) {
	text := "HasKey(⊤, d); ⊤ ⊑ ∃d.xsd:boolean; a ≠ b; b ≠ c; a ≠ c"
	prover, err := tableau.New(parse(t, text).Ontology.Axioms, recorded)
	if err != nil {
		t.Fatal(err)
	}
	if result, err := prover.Run(tableau.ConsistencyTest()); err == nil {
		t.Errorf("outcome %v", result.Outcome)
	}
}

func TestABlockIsLiftedWhenALabelGrows(t *testing.T) {
	text := "a : ∃r.A ⊓ ∃t.A; A ⊑ ∃s.B"
	if result := check(t, text, recorded); slices.Contains(rulesOf(result), tableau.RuleUnblock) {
		t.Error("a block was lifted though no label grew")
	}
	if result := check(t, text+"; a : ∃u.∃u.∃u.∀u⁻.∀u⁻.∀u⁻.∀t.D", recorded); !slices.Contains(rulesOf(result), tableau.RuleUnblock) {
		t.Errorf("no block was lifted in %v", rulesOf(result))
	}
}

func TestALargeNumberEndsTheRunWithoutAnAnswer(t *testing.T) {
	if result := check(t, "a : ≥1000000 r", recorded); result.Outcome != tableau.Unfinished || result.Oversized == nil || len(result.Nodes) != 1 {
		t.Errorf("outcome %v with %d nodes", result.Outcome, len(result.Nodes))
	}
	if result := check(t, "a : ≤1000000 r ⊓ ≥2 r", recorded); result.Outcome != tableau.Open {
		t.Errorf("a large upper bound: outcome %v", result.Outcome)
	}
	prover, err := tableau.New(parse(t, "a : ≥1000 r").Ontology.Axioms, tableau.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := prover.Run(tableau.ConsistencyTest()); err == nil {
		t.Error("with no step limit there is no error")
	}
}
