package story

import (
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// heading is what a step shares with every other use of its rule.
type heading struct {
	kind             protocol.StepKind
	title, statement string
}

var headings = map[tableau.Rule]heading{
	tableau.RuleStart: {protocol.StepStart, "Start", ""},
	tableau.RuleAnd:   {protocol.StepRule, "⊓-rule", "If x : C ⊓ D, add x : C and x : D."},
	tableau.RuleOr: {protocol.StepChoice, "⊔-rule",
		"If x : C ⊔ D but neither x : C nor x : D, choose one of them to add."},
	tableau.RuleSome: {protocol.StepRule, "∃-rule",
		"If x : ∃r.C and no r-successor of x has C, add a new node y with (x, y) : r and y : C."},
	tableau.RuleAll:    {protocol.StepRule, "∀-rule", "If x : ∀r.C and (x, y) : r, add y : C."},
	tableau.RuleTBox:   {protocol.StepRule, "TBox rule", "If C ⊑ D is in the TBox, add x : ¬C ⊔ D to every node x."},
	tableau.RuleUnfold: {protocol.StepRule, "Unfolding", "If x : A and the TBox says A ⊑ C, add x : C."},
	tableau.RuleDomain: {protocol.StepRule, "Domain rule",
		"If the TBox says ∃r.⊤ ⊑ C and x has or needs an r-successor, add x : C."},
	tableau.RuleRange: {protocol.StepRule, "Range rule", "If the TBox says ⊤ ⊑ ∀r.C and (x, y) : r, add y : C."},
	tableau.RuleBlock: {protocol.StepBlock, "Blocking",
		"A new node y is blocked by an earlier node x that has every concept of y. A blocked node is not expanded."},
	tableau.RuleClash:     {protocol.StepClash, "Clash", "A branch closes if it has x : ⊥, or both x : A and x : ¬A."},
	tableau.RuleBacktrack: {protocol.StepBacktrack, "Backtracking", "After a clash, return to the latest choice that has an alternative left."},
	tableau.RuleBackjump: {protocol.StepBackjump, "Backjumping",
		"After a clash, skip every choice that the clash does not depend on."},
	tableau.RuleConclusion: {protocol.StepConclusion, "Conclusion", ""},
}

// heading states the variant of the rule that the step uses.
func (n *narrator) heading(step tableau.Step) heading {
	h := headings[step.Rule]
	switch {
	case step.Rule == tableau.RuleUnfold && len(step.Premises) > 1:
		h.statement = "If x : A and x : B, and the TBox says A ⊓ B ⊑ C, add x : C."
	case step.Rule == tableau.RuleUnfold && isNegation(n.premise(step, 0).Concept):
		h.statement = "If x : ¬A and the TBox defines A ≡ C, add x : ¬C."
	case step.Rule == tableau.RuleClash && n.premise(step, 0).Kind != tableau.FactConcept:
		h.statement = "A branch closes if it has both (x, y) : r and (x, y) : ¬r."
	}
	return h
}

func isNegation(c owl.ClassExpression) bool {
	_, negation := c.(*owl.ObjectComplementOf)
	return negation
}
