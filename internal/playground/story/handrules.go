package story

import (
	"slices"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner/tableau"
)

// The moves that are not rules. These IDs, and those of the rules, are stored and must not change.
const (
	closedID   = "closed"
	completeID = "complete"
	finishID   = "finish"
)

// handRule is how a rule is offered and spoken of. The page knows the rules from this table alone.
type handRule struct {
	id   string
	rule tableau.Rule
	// subject starts a sentence about the rule, and needs is the kind of concept that it works on,
	// or empty if it works on a node.
	subject, needs string
	prompt, nudge  string
	// lazy marks the rules that only lazy unfolding has.
	lazy bool
}

const whichAxiom = "Which axiom?"

var handRules = []handRule{
	{id: "and", rule: tableau.RuleAnd, subject: "The ⊓-rule", needs: "a conjunction", nudge: "Has every conjunction been taken apart?"},
	{id: "or", rule: tableau.RuleOr, subject: "The ⊔-rule", needs: "a disjunction", prompt: "Which case will you try first?",
		nudge: "Is there a choice still to make?"},
	{id: "some", rule: tableau.RuleSome, subject: "The ∃-rule", needs: "an existential restriction",
		nudge: "Does it have every successor that it needs?"},
	{id: "all", rule: tableau.RuleAll, subject: "The ∀-rule", needs: "a universal restriction", prompt: "For which successor?",
		nudge: "Do its successors have all that it demands of them?"},
	{id: "unfold", rule: tableau.RuleUnfold, subject: "Unfolding", needs: "a concept name or its negation", prompt: whichAxiom,
		nudge: "What does the TBox say about its concept names?", lazy: true},
	{id: "tbox", rule: tableau.RuleTBox, subject: "The TBox rule", prompt: whichAxiom, nudge: "Some axioms hold of every node."},
	{id: "domain", rule: tableau.RuleDomain, subject: "The domain rule", prompt: whichAxiom,
		nudge: "What does the TBox say about whatever has such a successor?", lazy: true},
	{id: "range", rule: tableau.RuleRange, subject: "The range rule", prompt: whichAxiom,
		nudge: "What does the TBox say about where its edges lead?", lazy: true},
	{id: "block", rule: tableau.RuleBlock, subject: "Blocking", prompt: "Which node blocks it?", nudge: "Compare it with the older nodes."},
	{id: "clash", rule: tableau.RuleClash, subject: "The clash rule", nudge: "Can all that is said of it be true at once?"},
}

func ruleOf(rule tableau.Rule) handRule {
	return handRules[slices.IndexFunc(handRules, func(r handRule) bool { return r.rule == rule })]
}

func offeredRules(options tableau.Options) (rules []protocol.HandRule) {
	for _, r := range handRules {
		if h := headings[r.rule]; !r.lazy || !options.TBoxEverywhere {
			rules = append(rules, protocol.HandRule{ID: r.id, Title: h.title, Statement: h.statement})
		}
	}
	return rules
}
