package proof

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/alcove-dl/alcove/internal/playground/english"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// longReason is the length, in bytes, beyond which a reason is referred to and not said again.
const longReason = 70

// inference draws conclusions that have the same reasons.
func (l *lecture) inference(conclusions []*claim) string {
	c, conclusion := conclusions[0], l.clauses(conclusions...)
	if c.arbitrary != nil {
		return own + "that goes for any of them, so " + conclusion
	}
	all := l.spoken(c.from)
	if noun := l.roleOf(all, c); noun != "" {
		return own + "like any " + noun + ", " + conclusion
	}
	reasons, by, follows := l.abridged(all)
	switch {
	case len(reasons) > 0 && follows:
		return own + "and " + l.clauses(reasons...) + ", so " + by + conclusion
	case len(reasons) > 0:
		return l.clauses(reasons...) + ", so " + by + conclusion
	case len(all) > 0:
		return own + "so " + by + conclusion
	case len(c.axioms) > 0:
		return own + "like everything, " + conclusion
	}
	return own + "plainly " + conclusion
}

// roleOf returns "child" if being "that child" is the only reason for a claim about it.
func (l *lecture) roleOf(reasons []*claim, c *claim) string {
	if len(reasons) != 1 || len(c.axioms) == 0 {
		return ""
	}
	if e := reasons[0]; e.ground == witness && e.kind == tableau.FactEdge && e.other == c.node && e.node == e.from[0].node {
		return l.reader.RoleNoun(&owl.ObjectProperty{IRI: e.role})
	}
	return ""
}

// abridged leaves out a reason that has just been said, and refers to a long one by its sentence.
// A name is always said again, since the name is what the axiom is about.
func (l *lecture) abridged(all []*claim) (reasons []*claim, by string, follows bool) {
	var numbers []string
	for _, c := range all {
		switch {
		case isName(c):
			reasons = append(reasons, c)
		case l.justSaid(c):
			follows = true
		case l.told[c] > 0 && c.kind == tableau.FactConcept && len(l.predicate(c)) > longReason:
			numbers = append(numbers, "("+strconv.Itoa(l.told[c])+")")
		default:
			reasons = append(reasons, c)
		}
	}
	if len(numbers) > 0 {
		by = "by " + english.List(distinct(numbers), "and") + " "
	}
	return reasons, by, follows
}

func (l *lecture) justSaid(c *claim) bool {
	return c.ground == inferred && l.told[c] == l.count && l.count > 0
}

func (l *lecture) contradiction(end *claim) string {
	reasons := l.spoken(end.from)
	rest := slices.DeleteFunc(slices.Clone(reasons), l.justSaid)
	pair := len(reasons) == 2
	switch {
	case len(reasons) == 0 && len(end.axioms) > 0:
		return fmt.Sprintf(own+"but we are told that %s, which cannot be", l.reader.Clause(end.axioms[0]))
	case len(end.axioms) == 0 && len(rest) == 0 && !pair:
		return own + "that is impossible"
	case len(end.axioms) == 0 && pair && len(rest) == 1 && reasons[0].negation().key() == reasons[1].key():
		return own + "but " + l.clauses(rest...) + ": a contradiction"
	case len(end.axioms) == 1 && pair && reasons[0].node == reasons[1].node && isName(reasons[0]) && isName(reasons[1]):
		return own + "now " + l.clauses(reasons...) + ", but nothing is both"
	case len(end.axioms) == 1 && owl.BoxOf(end.axioms[0]) != owl.ABox:
		return own + "now " + l.clauses(reasons...) + ", but " + l.reader.Clause(end.axioms[0]) + ": a contradiction"
	}
	return own + "now " + l.clauses(reasons...) + ", which is impossible"
}

func (l *lecture) closing() string {
	every := "so "
	switch {
	case l.argument.end != nil && l.isDirect:
		every = "anything follows from a contradiction, so "
		if l.reading.test.Member != nil && reach(l.argument.end)[l.reading.given[0]] {
			every = "so there is no such thing, and it is vacuously true that "
		}
	case l.isDirect:
		return own + "so in every case that can arise, " + l.clauses(&claim{statement: l.reading.plain(l.reading.denial.negation())}) + ", as was to be shown"
	case l.argument.end == nil:
		every = "every case is impossible, so "
	case l.reading.denial != nil:
		every = "so the supposition was wrong: "
	}
	if l.reading.denial == nil && l.isMember && len(l.goal()) > longReason {
		return own + every + "there can be no such thing"
	}
	return own + every + l.goal()
}

func (l *lecture) goal() string {
	switch test := l.reading.test; {
	case test.Member != nil && l.reading.inclusion() == nil:
		if name, ok := test.Member.(*owl.Class); ok && !name.IRI.Builtin() {
			return "there can be no " + l.reader.Label(name.IRI)
		}
		return "nothing " + l.reader.Predicate(test.Member)
	case test.Goal != nil:
		return l.reader.Clause(test.Goal)
	}
	return "the axioms cannot all be true"
}

func (l *lecture) choice(a *argument) string {
	var options []string
	for _, c := range a.cases {
		options = append(options, l.clauses(c.hypothesis))
	}
	cases := "either " + english.List(options, "or")
	if h := a.cases[0].hypothesis; h.kind == tableau.FactMerged && len(options) > 3 {
		cases = "there are " + english.Count(len(options), "way") + " for two things to be the same"
	}
	if reasons := l.spoken(a.choice.from); len(reasons) > 0 {
		if _, or := reasons[0].concept.(*owl.ObjectUnionOf); or && len(reasons) == 1 && len(a.choice.axioms) == 0 {
			return l.clauses(reasons...) + ", so there are " + english.Count(len(options), "case")
		}
		return l.clauses(reasons...) + ", so " + cases
	}
	return own + cases
}
