package tableau

import "slices"

// arc is an edge as one of its ends sees it.
type arc struct {
	edge *fact
	to   *node
}

func newEdge(kind FactKind, from *node, r role, to *node) *fact {
	if r.inverse {
		from, to = to, from
	}
	return &fact{kind: kind, node: from, other: to, role: r.name}
}

// edge returns the fact that makes y an r-neighbour of x, or nil.
func (g *graph) edge(x *node, r role, y *node) *fact {
	return g.links[newEdge(FactEdge, x, r, y).link()]
}

func (g *graph) inequality(x, y *node) *fact {
	if f := g.links[link{FactDifferent, x, y, ""}]; f != nil {
		return f
	}
	return g.links[link{FactDifferent, y, x, ""}]
}

// ends returns the ends of an edge in the direction of a role or of an inverse.
func (f *fact) ends(inverse bool) (from, to *node) {
	if inverse {
		return f.other, f.node
	}
	return f.node, f.other
}

// arcs returns the r-neighbours of x. Role inclusions add edges, so no subrole needs looking at.
func (g *graph) arcs(x *node, r role) (arcs []arc) {
	edges := x.edges
	if r.inverse {
		edges = x.inward
	}
	for _, edge := range edges {
		if _, to := edge.ends(r.inverse); edge.role == r.name && !r.onward && !to.gone {
			arcs = append(arcs, arc{edge, to})
		}
	}
	return arcs
}

// live reports whether the fact is about nodes that are neither merged nor pruned.
func (f *fact) live() bool { return !f.node.gone && (f.other == nil || !f.other.gone) }

// nodes returns the nodes that are neither merged nor pruned, oldest first.
func (g *graph) nodes() []*node {
	return slices.DeleteFunc(slices.Clone(g.made), func(n *node) bool { return n.gone })
}
