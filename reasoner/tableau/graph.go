package tableau

import "github.com/alcove-dl/alcove/syntax/owl"

// node is a node of the completion graph. Its slices are in the order of the trail.
type node struct {
	individual owl.IRI
	// exists says why the node is there, and incoming is the edge from its parent, nil at a root.
	exists, incoming *fact
	label            []*fact
	edges            []*fact
	blocker          *node
	// active is set once the strategy has turned to the node and found it unblocked.
	active bool
	// index is the node's place in the trace.
	index int
}

func (n *node) parent() *node {
	if n.incoming == nil {
		return nil
	}
	return n.incoming.node
}

// fact is a part of the graph, with the reason for it.
type fact struct {
	kind        FactKind
	node, other *node
	concept     *concept
	role        owl.IRI

	premises []*fact
	axiom    owl.Axiom
	// choice is set on the disjunct that a choice assumed, and doubtful on whatever rests on one.
	choice   *choice
	doubtful bool
	// visited is the number of the last clash that was traced back through this fact.
	visited int
	// index is the fact's place in the trace.
	index int
}

type membership struct {
	node    *node
	concept *concept
}

type link struct {
	kind     FactKind
	from, to *node
	role     owl.IRI
}

// graph is the completion graph of the current branch. Facts leave it in the reverse order of
// their arrival, so the trail is all that going back needs.
type graph struct {
	tbox    *tbox
	trail   []*fact
	members map[membership]*fact
	holders map[*concept][]*node
	links   map[link]*fact
	// clash holds the first facts found to contradict each other.
	clash []*fact
}

func newGraph(t *tbox) *graph {
	return &graph{tbox: t, members: map[membership]*fact{}, holders: map[*concept][]*node{}, links: map[link]*fact{}}
}

// has reports whether c is in the node's label. Every label holds ⊤ without saying so.
func (g *graph) has(n *node, c *concept) bool {
	return c.form == formTop || g.members[membership{n, c}] != nil
}

// stands reports whether the graph already says what the fact says.
func (g *graph) stands(f *fact) bool {
	if f.kind == FactConcept {
		return g.has(f.node, f.concept)
	}
	return g.links[f.link()] != nil
}

func (f *fact) link() link { return link{f.kind, f.node, f.other, f.role} }

func (g *graph) add(f *fact) {
	g.trail = append(g.trail, f)
	switch n := f.node; f.kind {
	case FactNode:
		n.exists = f
	case FactConcept:
		n.label = append(n.label, f)
		g.members[membership{n, f.concept}] = f
		g.holders[f.concept] = append(g.holders[f.concept], n)
	case FactEdge:
		n.edges = append(n.edges, f)
		g.links[f.link()] = f
	case FactNoEdge:
		g.links[f.link()] = f
	case FactBlocked:
		n.blocker = f.other
	}
	if g.clash == nil {
		g.clash = g.clashWith(f)
	}
}

// retract takes the latest fact out of the graph and returns it.
func (g *graph) retract() *fact {
	f := g.trail[len(g.trail)-1]
	g.trail = dropLast(g.trail)
	switch n := f.node; f.kind {
	case FactNode:
		n.exists = nil
	case FactConcept:
		n.label = dropLast(n.label)
		delete(g.members, membership{n, f.concept})
		g.holders[f.concept] = dropLast(g.holders[f.concept])
	case FactEdge:
		n.edges = dropLast(n.edges)
		delete(g.links, f.link())
	case FactNoEdge:
		delete(g.links, f.link())
	case FactBlocked:
		n.blocker = nil
	}
	return f
}

func dropLast[T any](s []T) []T { return s[:len(s)-1] }
