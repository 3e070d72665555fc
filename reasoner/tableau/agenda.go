package tableau

// agenda is the work that is left on a branch. Its slices only grow at the end or shrink at the
// front and its list is never changed in place, so a copy is a snapshot to go back to.
type agenda struct {
	disjunctions []*fact
	existentials []*fact
	waiting      *group
	// active lists the nodes that the strategy has turned to, in order.
	active []*node
}

// group is a stack entry: nodes whose labels can affect each other, and so are expanded together.
// That is a connected part of the ABox, or one node made by the ∃-rule.
type group struct {
	nodes []*node
	next  *group
}

func (a *agenda) push(nodes []*node) { a.waiting = &group{nodes, a.waiting} }

func (a *agenda) pop() []*node {
	nodes := a.waiting.nodes
	a.waiting = a.waiting.next
	return nodes
}

func (a *agenda) activate(n *node) {
	n.active = true
	a.active = append(a.active, n)
	for _, f := range n.label {
		a.note(f)
	}
}

// note queues a fact for the ⊔-rule or the ∃-rule. Those of an inactive node wait in its label.
func (a *agenda) note(f *fact) {
	switch {
	case !f.node.active:
	case f.is(formOr):
		a.disjunctions = append(a.disjunctions, f)
	case f.is(formSome):
		a.existentials = append(a.existentials, f)
	}
}

func (a *agenda) restore(snapshot agenda) {
	for _, n := range a.active[len(snapshot.active):] {
		n.active = false
	}
	*a = snapshot
}

// connectedGroups splits the roots into connected parts, each in order of distance from its first.
func connectedGroups(roots []*node) (groups [][]*node) {
	neighbours := map[*node][]*node{}
	for _, n := range roots {
		for _, edge := range n.edges {
			neighbours[n] = append(neighbours[n], edge.other)
			neighbours[edge.other] = append(neighbours[edge.other], n)
		}
	}
	seen := map[*node]bool{}
	for _, first := range roots {
		if seen[first] {
			continue
		}
		seen[first] = true
		nodes := []*node{first}
		for i := 0; i < len(nodes); i++ {
			for _, n := range neighbours[nodes[i]] {
				if !seen[n] {
					seen[n] = true
					nodes = append(nodes, n)
				}
			}
		}
		groups = append(groups, nodes)
	}
	return groups
}
