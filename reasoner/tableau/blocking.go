package tableau

import "slices"

// Blocking: a node y made by the ∃-rule is blocked by an unblocked node x that was expanded
// before it, if L(y) ⊆ L(x). In the model, x then stands in for y.
func (g *graph) blockRule(y, x *node) (move, Obstacle) {
	if y.incoming == nil {
		return move{}, NotBlockable
	}
	if x == y || !x.active {
		return move{}, UnfitBlocker
	}
	// Standing in for y gives x the edge that leads to y, which the ABox may have denied.
	if g.links[link{FactNoEdge, y.parent(), x, y.incoming.role}] != nil {
		return move{}, EdgeDenied
	}
	if slices.ContainsFunc(y.label, func(f *fact) bool { return !g.has(x, f.concept) }) {
		return move{}, LabelNotContained
	}
	m := move{rule: RuleBlock, premises: slices.Clone(y.label), adds: []*fact{{kind: FactBlocked, node: y, other: x}}}
	for _, f := range y.label {
		m.premises = append(m.premises, g.members[membership{x, f.concept}])
	}
	return m, Applies
}

// findBlock looks for a blocker of a node that has work left. It prefers the nearest ancestor,
// which is the blocker that textbooks name.
//
// Asking once is enough. The strategy turns to y only when its parent's label is final, and no
// rule of ALC works upwards, so a blocked label cannot grow and a block ends only by backtracking.
// A Hand has no such order, and reviews its blocks after every move.
func (g *graph) findBlock(y *node) (move, bool) {
	if y.incoming == nil || !slices.ContainsFunc(y.label, g.unfulfilled) {
		return move{}, false
	}
	candidates := g.holders[y.label[0].concept]
	for _, f := range y.label {
		if holders := g.holders[f.concept]; len(holders) < len(candidates) {
			candidates = holders
		}
	}
	for _, x := range candidates {
		if m, why := g.blockRule(y, x); why == Applies {
			return g.preferAncestor(y, m), true
		}
	}
	return move{}, false
}

func (g *graph) preferAncestor(y *node, otherwise move) move {
	for x := y.parent(); x != nil; x = x.parent() {
		if m, why := g.blockRule(y, x); why == Applies {
			return m
		}
	}
	return otherwise
}

// unfulfilled reports whether the fact still calls for the ⊔-rule or the ∃-rule.
func (g *graph) unfulfilled(f *fact) bool {
	return (f.is(formOr) || f.is(formSome)) && !g.satisfied(f)
}
