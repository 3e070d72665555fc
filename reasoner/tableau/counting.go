package tableau

import "slices"

const (
	// MostSuccessors is the largest number of nodes that one step makes. A run that needs more is
	// Unfinished.
	MostSuccessors = 30
	// mostNodes bounds the nodes that the rules may add beyond ALC, in a run with a step limit.
	mostNodes = 300
	// cliqueFuel bounds the search for pairwise different neighbours. Missing some is sound: it
	// only leads to further nodes or merges.
	cliqueFuel = 5000
)

// counted returns the neighbours that a number restriction, or an existential one, is about.
func (g *graph) counted(f *fact) []arc {
	return slices.DeleteFunc(g.arcs(f.node, f.concept.role), func(a arc) bool { return !g.has(a.to, f.concept.filler()) })
}

// witnesses returns as many different neighbours as ∃r.C or ≥n r.C asks for, or nil. A root cannot
// rely on a blocked node of another tree, which a model leaves out.
func (g *graph) witnesses(f *fact) []arc {
	safe := slices.DeleteFunc(g.counted(f), func(a arc) bool { return foreign(f.node, a.to) && blockedAbove(a.to) != nil })
	return g.different(safe, max(f.concept.n, 1))
}

// foreign reports whether x is a root, and y a tree node that is not its child.
func foreign(x, y *node) bool { return x.parent == nil && y.parent != nil && y.parent != x }

// different returns n of the arcs whose ends are known to be pairwise different, or nil.
func (g *graph) different(arcs []arc, n int) []arc {
	fuel := cliqueFuel
	var grow func(chosen, candidates []arc) []arc
	grow = func(chosen, candidates []arc) []arc {
		if len(chosen) == n {
			return chosen
		}
		for last := len(candidates) - 1; last >= 0 && len(chosen)+last+1 >= n && fuel > 0; last-- {
			fuel--
			next := candidates[last]
			rest := slices.DeleteFunc(slices.Clone(candidates[:last]), func(a arc) bool { return g.inequality(a.to, next.to) == nil })
			if found := grow(append([]arc{next}, chosen...), rest); found != nil {
				return found
			}
		}
		return nil
	}
	return grow(nil, arcs)
}

// ≥-rule: if ≥n r.C ∈ L(x) and x lacks n different r-neighbours with C, make n new ones, pairwise
// different.
func (g *graph) atLeastRule(f *fact) []move {
	switch {
	case g.witnesses(f) != nil:
		return nil
	case f.concept.n > MostSuccessors:
		return []move{{rule: RuleAtLeast, premises: []*fact{f}, oversized: true}}
	}
	return []move{{rule: RuleAtLeast, premises: []*fact{f}, adds: neighbours(f, f.concept.n, f.node)}}
}

// neighbours returns the facts of n new neighbours for a restriction. With no parent they are roots.
func neighbours(f *fact, n int, parent *node) (adds []*fact) {
	var made []*node
	for range n {
		y := &node{parent: parent}
		adds = append(adds, &fact{kind: FactNode, node: y}, newEdge(FactEdge, f.node, f.concept.role, y))
		if c := f.concept.filler(); c.form != formTop {
			adds = append(adds, &fact{kind: FactConcept, node: y, concept: c})
		}
		for _, earlier := range made {
			adds = append(adds, &fact{kind: FactDifferent, node: earlier, other: y})
		}
		made = append(made, y)
	}
	return adds
}

// choose-rule: if ≤n r.C ∈ L(x) and an r-neighbour y of x has neither C nor ¬C, add one of them.
func (g *graph) chooseRule(f *fact) (moves []move) {
	for _, a := range g.arcs(f.node, f.concept.role) {
		moves = append(moves, g.decide(a.to, f.concept.filler(), move{rule: RuleChoose, premises: []*fact{f, a.edge}})...)
	}
	return moves
}

// decide makes the move a choice between ¬C and C at the node, unless that is settled.
func (g *graph) decide(y *node, c *concept, m move) []move {
	if g.has(y, c) || g.has(y, c.negation) {
		return nil
	}
	m.cases = []alternative{{node: y, concept: c.negation}, {node: y, concept: c}}
	return []move{m}
}

// ≤-rule: if ≤n r.C ∈ L(x) and x has n+1 r-neighbours with C, merge two of them that are not known
// to differ. Each such pair is a case. If given, the wanted neighbours are among the n+1.
//
// A foreign node may only be merged into a root, or the graph would lose its tree shape. The
// NN-rule provides the roots.
func (g *graph) atMostRule(f *fact, wanted ...arc) []move {
	arcs, n := g.counted(f), f.concept.n
	if len(arcs) <= n {
		return nil
	}
	if at := slices.IndexFunc(arcs, func(a arc) bool { return foreign(f.node, a.to) }); at >= 0 {
		wanted, arcs = arcs[at:at+1], g.differentRoots(f)
	}
	crowd := slices.Clone(wanted)
	for _, a := range arcs {
		if len(crowd) <= n && !slices.Contains(crowd, a) {
			crowd = append(crowd, a)
		}
	}
	if len(crowd) != n+1 {
		return nil
	}
	if n > MostSuccessors {
		return []move{{rule: RuleAtMost, premises: []*fact{f}, oversized: true}}
	}
	return []move{g.crowded(f, crowd)}
}

// crowded is the ≤-rule on n+1 neighbours, and a clash if they are pairwise different.
func (g *graph) crowded(f *fact, crowd []arc) move {
	m := move{rule: RuleAtMost, premises: []*fact{f}}
	for i, a := range crowd {
		m.premises = append(m.premises, g.evidence(f, a)...)
		for _, earlier := range crowd[:i] {
			if differ := g.inequality(a.to, earlier.to); differ != nil {
				m.premises = append(m.premises, differ)
			} else {
				m.cases = append(m.cases, merger(a.to, earlier.to))
			}
		}
	}
	if len(m.cases) == 0 {
		m.rule = RuleClash
	}
	return m
}

// evidence returns the facts that make a neighbour count for a restriction.
func (g *graph) evidence(f *fact, a arc) []*fact {
	if member := g.members[membership{a.to, f.concept.filler()}]; member != nil {
		return []*fact{a.edge, member}
	}
	return []*fact{a.edge}
}

// countingClash: ≤n r.C ∈ L(x), and x has n+1 pairwise different r-neighbours with C.
func (g *graph) countingClash(f *fact) *move {
	if crowd := g.different(g.counted(f), f.concept.n+1); crowd != nil {
		return clashOf(g.crowded(f, crowd).premises...)
	}
	return nil
}

func (g *graph) differentRoots(f *fact) []arc {
	return g.different(slices.DeleteFunc(g.counted(f), func(a arc) bool { return a.to.parent != nil }), f.concept.n)
}

// NN-rule: if ≤n r.C ∈ L(x) for a root x with a foreign r-neighbour that has C, guess the number m
// of such neighbours: add ≤m r.C, and m new roots for them, pairwise different. Unravelling would
// copy the foreign node, and every copy would count.
func (g *graph) guessRule(f *fact) []move {
	x, c, arcs := f.node, f.concept, g.counted(f)
	at := slices.IndexFunc(arcs, func(a arc) bool { return foreign(x, a.to) })
	if at < 0 || c.n == 0 || slices.ContainsFunc(x.label, func(bound *fact) bool {
		b := bound.concept
		return b.form == formAtMost && b.role == c.role && b.filler() == c.filler() && b.n <= c.n && g.differentRoots(bound) != nil
	}) {
		return nil
	}
	m := move{rule: RuleGuess, premises: append([]*fact{f}, g.evidence(f, arcs[at])...), oversized: c.n > MostSuccessors}
	for count := range min(c.n, MostSuccessors) {
		m.cases = append(m.cases, alternative{node: x, concept: g.tbox.concepts.atLeast(count+2, c.role, c.filler()).negation})
	}
	return []move{m}
}
