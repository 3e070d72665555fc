package tableau

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// shape sorts the inclusions that make a role s non-simple by where s itself stands in them.
// Equivalent roles count as s. Regularity leaves no other forms, and puts the remaining members
// of each chain strictly below s, which is why rewriting ends.
type shape struct {
	// transitive is s ∘ s ⊑ s, left holds s ∘ … ⊑ s, right … ∘ s ⊑ s, and lower the rest.
	transitive         *inclusion
	left, right, lower []*inclusion
	// equivalences are the axioms that make other roles equivalent to s.
	equivalences []owl.Axiom
}

func (b *roleBox) shapeOf(s role) *shape {
	if known := b.shapes[s]; known != nil {
		return known
	}
	sh := &shape{}
	b.shapes[s] = sh
	same := slices.DeleteFunc(b.below(s), func(r role) bool { return !slices.Contains(b.below(r), s) })
	for _, r := range same {
		for _, i := range b.bySuper[r] {
			first, last := slices.Contains(same, i.chain[0]), slices.Contains(same, i.chain[len(i.chain)-1])
			switch {
			case first && len(i.chain) == 1:
				sh.equivalences = withAxiom(sh.equivalences, i.axiom)
			case first && last:
				sh.transitive = i
			case first:
				sh.left = append(sh.left, i)
			case last:
				sh.right = append(sh.right, i)
			case len(i.chain) > 1 || !b.simple(i.chain[0]):
				sh.lower = append(sh.lower, i)
			}
		}
	}
	return sh
}

func withAxiom(axioms []owl.Axiom, axiom owl.Axiom) []owl.Axiom {
	if slices.Contains(axioms, axiom) {
		return axioms
	}
	return append(slices.Clip(axioms), axiom)
}

// beyond returns what the end of an s-path owes to ∀s.C because the path may go on, and the
// inclusion that lets it. That is ∀s.C again for a transitive role, and ∀s-onward.C for s ∘ r ⊑ s.
func (g *graph) beyond(c *concept, sh *shape) (*concept, *inclusion) {
	if len(sh.left) > 0 {
		return g.tbox.concepts.all([]role{{c.role.name, c.role.inverse, true}}, c.filler()), sh.left[0]
	}
	return c, sh.transitive
}

// ∀₊-rule: if ∀s.C ∈ L(x), s is transitive and y is an s-neighbour of x, add ∀s.C to L(y).
func (g *graph) transitiveRule(f *fact) (moves []move) {
	if f.concept.role.onward {
		return nil
	}
	sh := g.tbox.roles.shapeOf(f.concept.role)
	owed, because := g.beyond(f.concept, sh)
	if because == nil {
		return nil
	}
	for _, a := range g.arcs(f.node, f.concept.role) {
		m := move{rule: RuleTransitive, premises: []*fact{f, a.edge}, axiom: because.axiom, also: sh.equivalences}
		moves = g.offer(moves, m, a.to, owed)
	}
	return moves
}

// Chain rule: if ∀s.C ∈ L(x) and r₁ ∘ r₂ ⊑ s, add ∀r₁.∀r₂.C to L(x).
func (g *graph) chainRule(f *fact) (moves []move) {
	c, t := f.concept, g.tbox.concepts
	s := role{name: c.role.name, inverse: c.role.inverse}
	sh := g.tbox.roles.shapeOf(s)
	also := sh.equivalences
	rewrite := func(i *inclusion, chain []role, end *concept) {
		moves = g.offer(moves, move{rule: RuleChain, premises: []*fact{f}, axiom: i.axiom, also: also}, f.node, t.all(chain, end))
	}
	if c.role.onward {
		rewrite(sh.left[0], nil, c.filler())
		for _, i := range sh.left {
			rewrite(i, i.chain[1:], c)
		}
		if sh.transitive != nil {
			rewrite(sh.transitive, []role{s}, c.filler())
		}
		return moves
	}
	for _, i := range sh.right {
		rewrite(i, i.chain[:len(i.chain)-1], c)
	}
	end := c.filler()
	if owed, because := g.beyond(c, sh); because != nil && len(sh.lower) > 0 {
		end, also = t.join(formAnd, end, owed), withAxiom(also, because.axiom)
	}
	for _, i := range sh.lower {
		rewrite(i, i.chain, end)
	}
	return moves
}

// Universal role: if ∀U.C ∈ L(x), add C to the label of every node.
func (g *graph) universalRule(f *fact) (moves []move) {
	if f.concept.role.universal() {
		for _, y := range g.nodes() {
			moves = g.offer(moves, move{rule: RuleUniversal, premises: []*fact{f, y.exists}}, y, f.concept.filler())
		}
	}
	return moves
}

// offer appends the move that adds c to the node, unless the node has it.
func (g *graph) offer(moves []move, m move, n *node, c *concept) []move {
	if m, why := g.extend(m, n, c); why == Applies {
		return append(moves, m)
	}
	return moves
}
