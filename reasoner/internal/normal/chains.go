package normal

import "slices"

// grammar says which paths make up a role r. They are (before* (r | plain) after*), once or, if r is
// transitive, any number of times. Regularity keeps r itself out of the parts.
type grammar struct {
	transitive           bool
	before, plain, after [][]Role
}

func (kb *KB) grammarOf(r Role) *grammar {
	if g := kb.grammars[r]; g != nil {
		return g
	}
	g := &grammar{}
	kb.grammars[r] = g
	var below []Role
	for _, chain := range kb.roles[r].chains {
		steps, last := chain.Steps, len(chain.Steps)-1
		switch {
		case !kb.same(chain.Super, r):
			below = append(below, chain.Super)
		case kb.isTransitivity(chain):
			g.transitive = true
		case kb.same(steps[0], r):
			g.after = append(g.after, steps[1:])
		case kb.same(steps[last], r):
			g.before = append(g.before, steps[:last])
		default:
			g.plain = append(g.plain, steps)
		}
	}
	slices.Sort(below)
	below = slices.Compact(below)
	for _, sub := range below {
		// The paths of a sub-role are among those of any role between it and r.
		covered := slices.ContainsFunc(below, func(other Role) bool {
			return kb.Sub(sub, other) && (!kb.Sub(other, sub) || other < sub)
		})
		if !covered && (!g.transitive || kb.hasTrueChain(sub)) {
			g.plain = append(g.plain, []Role{sub})
		}
	}
	return g
}

// FirstSteps returns roles such that every path of r starts with an edge of one of them.
func (kb *KB) FirstSteps(r Role) []Role {
	steps := []Role{r}
	for i := 0; i < len(steps); i++ {
		for _, chain := range kb.roles[steps[i]].chains {
			if !slices.Contains(steps, chain.Steps[0]) {
				steps = append(steps, chain.Steps[0])
			}
		}
	}
	return steps
}

func (kb *KB) same(r, s Role) bool { return kb.Sub(r, s) && kb.Sub(s, r) }

func (kb *KB) isTransitivity(chain Chain) bool {
	return len(chain.Steps) == 2 && kb.same(chain.Steps[0], chain.Super) && kb.same(chain.Steps[1], chain.Super)
}

func (kb *KB) hasTrueChain(r Role) bool {
	return slices.ContainsFunc(kb.roles[r].chains, func(chain Chain) bool { return !kb.isTransitivity(chain) })
}

// spellOut makes ∀r.C, which by itself looks at single edges, imply the restrictions that follow the
// longer paths of r. Together they are the states of r's automaton, made only as they are needed.
func (kb *KB) spellOut(all Lit) {
	r, filler := kb.Concept(all).Role, kb.Concept(all).Filler
	g := kb.grammarOf(r)
	arrived, beyondFiller := filler, NoLit
	switch {
	case len(g.after) > 0:
		arrived = kb.helper()
		beyondFiller = arrived
		kb.imply(arrived, filler)
		for _, steps := range g.after {
			kb.imply(arrived, kb.along(steps, arrived))
		}
		if g.transitive {
			kb.imply(arrived, all)
		}
	case g.transitive:
		beyondFiller = all
		if len(g.plain) > 0 {
			arrived = kb.And(filler, all)
		}
	}
	if beyondFiller != NoLit {
		kb.imply(all, kb.intern(Concept{Form: Each, Role: r, Filler: beyondFiller}))
	}
	for _, steps := range g.plain {
		kb.imply(all, kb.along(steps, arrived))
	}
	for _, steps := range g.before {
		kb.imply(all, kb.along(steps, all))
	}
}

func (kb *KB) along(steps []Role, filler Lit) Lit {
	for _, step := range slices.Backward(steps) {
		filler = kb.All(step, filler)
	}
	return filler
}
