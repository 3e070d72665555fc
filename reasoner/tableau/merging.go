package tableau

import "slices"

// merger is the case that two nodes are one. The one that stays is named, or else a root, or else
// the older, so merging always goes towards individuals and ancestors.
func merger(y, x *node) alternative {
	if x.rank() > y.rank() || x.rank() == y.rank() && x.age > y.age {
		x, y = y, x
	}
	return alternative{node: y, into: x}
}

func (n *node) named() bool { return n.individual != "" && !n.individual.Anonymous() }

func (n *node) rank() int {
	switch {
	case n.named():
		return 0
	case n.parent == nil:
		return 1
	}
	return 2
}

// survivor returns the node that this one has become by merging.
func (n *node) survivor() *node {
	for n.into != nil {
		n = n.into
	}
	return n
}

// merge completes a move that merges y into x. The tree below y is pruned, since x will grow its
// own, and x gets the concepts, remaining edges and inequalities of y. Each of these rests on its
// original and on the merge.
func (g *graph) merge(m move, y, x *node) move {
	merged := &fact{kind: FactMerged, node: y, other: x}
	m.adds = []*fact{merged}
	pruned := map[*node]bool{}
	for _, n := range g.nodes() {
		if n.parent == y || pruned[n.parent] {
			pruned[n] = true
			m.adds = append(m.adds, &fact{kind: FactPruned, node: n})
		}
	}
	renamed := func(n *node) *node {
		if n == y {
			return x
		}
		return n
	}
	seen := map[link]bool{}
	for _, f := range g.trail {
		if f.node != y && f.other != y || f.kind == FactNode || f.kind == FactBlocked || !f.live() || pruned[f.node] || pruned[f.other] {
			continue
		}
		moved := &fact{kind: f.kind, node: renamed(f.node), other: renamed(f.other), concept: f.concept, role: f.role, premises: []*fact{f, merged}}
		if !g.stands(moved) && (f.kind == FactConcept || !seen[moved.link()]) {
			seen[moved.link()] = true
			m.adds, m.carried = append(m.adds, moved), append(m.carried, f)
		}
	}
	return m
}

// o-rule: if {a} ∈ L(x) and {a} ∈ L(y), merge them.
func (g *graph) nominalRule(f *fact) []move {
	for _, x := range g.holders[f.concept] {
		if x != f.node && !x.gone {
			premises := []*fact{f, g.members[membership{x, f.concept}]}
			return []move{{rule: RuleNominal, premises: premises, cases: []alternative{merger(f.node, x)}}}
		}
	}
	return nil
}

// Key rule: if two named individuals are in C and share a named neighbour or a data value for each
// property of a key for C, merge them. Whether they are in C is a choice, if it is not known.
func (g *graph) keyRule(x *node) (moves []move) {
	if !x.named() {
		return nil
	}
	for _, k := range g.tbox.keys {
		for _, y := range g.nodes() {
			if y == x || !y.named() || g.has(x, k.class.negation) || g.has(y, k.class.negation) {
				continue
			}
			if m, agree := g.agreement(k, x, y); agree {
				moves = append(moves, g.identify(m, k.class, x, y))
			}
		}
	}
	return moves
}

func (g *graph) identify(m move, class *concept, x, y *node) move {
	for _, n := range []*node{x, y} {
		if open := g.decide(n, class, m); open != nil {
			return open[0]
		}
		if member := g.members[membership{n, class}]; member != nil {
			m.premises = append(m.premises, member)
		}
	}
	m.cases = []alternative{merger(x, y)}
	return m
}

func (g *graph) agreement(k key, x, y *node) (move, bool) {
	m := move{rule: RuleKey, axiom: k.axiom, premises: []*fact{x.exists, y.exists}}
	for _, property := range k.axiom.ObjectProperties {
		r := roleOf(property)
		arcs := g.arcs(x, r)
		at := slices.IndexFunc(arcs, func(a arc) bool { return a.to.named() && g.edge(y, r, a.to) != nil })
		if at < 0 {
			return m, false
		}
		m.premises = append(m.premises, arcs[at].edge, g.edge(y, r, arcs[at].to))
	}
	for _, property := range k.axiom.DataProperties {
		shared := g.sharedValue(property.IRI, x, y)
		if shared == nil {
			return m, false
		}
		m.premises, m.also = append(m.premises, shared...), append(m.also, g.dataAxioms(shared)...)
	}
	return m, true
}
