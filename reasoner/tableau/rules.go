package tableau

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// move is one application of a rule. Making one changes nothing: run.apply does.
type move struct {
	rule     Rule
	premises []*fact
	// axiom is the TBox axiom that the rule applies, if it is that kind of rule.
	axiom owl.Axiom
	// also holds the further axioms that it needs.
	also []owl.Axiom
	adds []*fact
	// cases are the ways to complete a move that has no adds yet. Several make it a choice.
	cases []alternative
	// carried holds the facts that a merge copies.
	carried []*fact
	values  []Value
	// oversized marks a move whose number is too large to be played.
	oversized bool
	// single marks a choice that is offered by hand with its first case only.
	single bool
}

// Obstacle is why a rule does not apply.
type Obstacle uint8

// The obstacles. BlockDue stops the ∃-rule at a node that an ancestor can block, and EdgeDenied a
// block that would give the blocker an edge that the ABox denies. LabelNotEqual, ParentsDiffer and
// EdgesDiffer stop equality and pairwise blocking, and TooLarge a number above MostSuccessors.
const (
	Applies Obstacle = iota
	AlreadySatisfied
	PremiseMissing
	NodeBlocked
	NotBlockable
	UnfitBlocker
	LabelNotContained
	EdgeDenied
	BlockDue
	LabelNotEqual
	ParentsDiffer
	EdgesDiffer
	TooNearRoot
	TooLarge
)

// ⊓-rule: if C ⊓ D ∈ L(x) and {C, D} ⊄ L(x), add C and D to L(x).
func (g *graph) andRule(conjunction *fact) (move, Obstacle) {
	return g.extend(move{rule: RuleAnd, premises: []*fact{conjunction}}, conjunction.node, conjunction.concept.operands...)
}

// ⊔-rule: if C ⊔ D ∈ L(x) and neither C nor D is in L(x), add one of them to L(x).
func (g *graph) orRule(disjunction *fact, disjunct *concept) (move, Obstacle) {
	switch {
	case disjunction.node.block != nil:
		return move{}, NodeBlocked
	case g.satisfied(disjunction):
		return move{}, AlreadySatisfied
	}
	return g.extend(move{rule: RuleOr, premises: []*fact{disjunction}}, disjunction.node, disjunct)
}

// ∃-rule: if ∃r.C ∈ L(x), x is not blocked and no r-successor of x has C, make an r-successor y
// with L(y) = {C}.
func (g *graph) someRule(restriction *fact) (move, Obstacle) {
	x := restriction.node
	switch {
	case x.block != nil:
		return move{}, NodeBlocked
	case g.satisfied(restriction):
		return move{}, AlreadySatisfied
	}
	return move{rule: RuleSome, premises: []*fact{restriction}, adds: neighbours(restriction, 1, x)}, Applies
}

// ∀-rule: if ∀r.C ∈ L(x) and y is an r-neighbour of x without C, add C to L(y).
func (g *graph) allRule(restriction, edge *fact) (move, Obstacle) {
	r := restriction.concept.role
	x, y := edge.ends(r.inverse)
	if x != restriction.node || edge.role != r.name || r.onward {
		return move{}, PremiseMissing
	}
	return g.extend(move{rule: RuleAll, premises: []*fact{restriction, edge}}, y, restriction.concept.filler())
}

// TBox rule: if C ⊑ D is in the TBox, add ¬C ⊔ D to L(x).
func (g *graph) tboxRule(x *node, u *use) (move, Obstacle) {
	return g.extend(move{rule: RuleTBox, premises: []*fact{x.exists}, axiom: u.axiom}, x, u.adds)
}

// Unfolding: if A₁ ⊓ … ⊓ Aₙ ⊑ C is in the TBox and every Aᵢ ∈ L(x), add C to L(x). For a
// definition A ≡ C, also: if ¬A ∈ L(x), add ¬C.
func (g *graph) unfoldRule(x *node, u *use) (move, Obstacle) {
	m := move{rule: RuleUnfold, axiom: u.axiom}
	for _, trigger := range u.triggers {
		premise := g.members[membership{x, trigger}]
		if premise == nil {
			return move{}, PremiseMissing
		}
		m.premises = append(m.premises, premise)
	}
	return g.extend(m, x, u.adds)
}

// Domain rule: if ∃r.⊤ ⊑ C is in the TBox and x has an r-successor or some ∃r.D ∈ L(x), add C to
// L(x). Not waiting for the successor keeps a label complete before its node has children.
func (g *graph) domainRule(edgeOrRestriction *fact, u *use) (move, Obstacle) {
	m := move{rule: RuleDomain, premises: []*fact{edgeOrRestriction}, axiom: u.axiom}
	x, _ := edgeOrRestriction.ends(u.role.inverse && edgeOrRestriction.kind == FactEdge)
	return g.extend(m, x, u.adds)
}

// dataDomainRule is the domain rule for a restriction that demands a data value.
func (g *graph) dataDomainRule(f *fact) (moves []move) {
	for _, property := range g.demanded(f) {
		for _, u := range g.tbox.byDataDomain[property] {
			m := move{rule: RuleDomain, premises: []*fact{f}, axiom: u.axiom, also: g.dataAxioms([]*fact{f})}
			moves = g.offer(moves, m, f.node, u.adds)
		}
	}
	return moves
}

// Range rule: if ⊤ ⊑ ∀r.C is in the TBox and y is an r-successor, add C to L(y).
func (g *graph) rangeRule(edge *fact, u *use) (move, Obstacle) {
	_, y := edge.ends(u.role.inverse)
	return g.extend(move{rule: RuleRange, premises: []*fact{edge}, axiom: u.axiom}, y, u.adds)
}

// Clash: ⊥ ∈ L(x), or {A, ¬A} ⊆ L(x) for a concept name A, or both r(a, b) and ¬r(a, b).
// Beyond ALC also {a} with ¬{a}, x ≠ x, and those of edgeClash and nodeClash.
// clashWith returns the clash that the fact is part of, or nil.
func (g *graph) clashWith(f *fact) *move {
	var opposite *fact
	switch {
	case f.kind == FactEdge:
		if opposite = g.links[link{FactNoEdge, f.node, f.other, f.role}]; opposite == nil {
			return g.edgeClash(f)
		}
	case f.is(formNotSelf):
		if loop := g.edge(f.node, f.concept.role, f.node); loop != nil {
			return clashOf(f, loop)
		}
	case f.kind == FactNoEdge:
		opposite = g.links[link{FactEdge, f.node, f.other, f.role}]
	case f.is(formBottom), f.kind == FactDifferent && f.node == f.other:
		return clashOf(f)
	case f.is(formName), f.is(formNegatedName), f.is(formNominal), f.is(formNotNominal):
		opposite = g.members[membership{f.node, f.concept.negation}]
	}
	if opposite == nil {
		return nil
	}
	return clashOf(opposite, f)
}

func clashOf(facts ...*fact) *move { return &move{rule: RuleClash, premises: facts} }

func (f *fact) is(shape form) bool { return f.kind == FactConcept && f.concept.form == shape }

// extend completes a move with those of the concepts that the node lacks.
func (g *graph) extend(m move, n *node, concepts ...*concept) (move, Obstacle) {
	for _, c := range concepts {
		if !g.has(n, c) {
			m.adds = append(m.adds, &fact{kind: FactConcept, node: n, concept: c})
		}
	}
	if len(m.adds) == 0 {
		return move{}, AlreadySatisfied
	}
	return m, Applies
}

// satisfied reports whether a disjunction has a disjunct, or an ∃-restriction a successor.
func (g *graph) satisfied(f *fact) bool {
	x, c := f.node, f.concept
	if c.form == formOr {
		return slices.ContainsFunc(c.operands, func(disjunct *concept) bool { return g.has(x, disjunct) })
	}
	if g.beyondALC() {
		return g.witnesses(f) != nil
	}
	if holders := g.holders[c.filler()]; c.filler().form != formTop && len(holders) < len(x.edges) {
		return slices.ContainsFunc(holders, func(y *node) bool { return g.links[link{FactEdge, x, y, c.role.name}] != nil })
	}
	return slices.ContainsFunc(x.edges, func(edge *fact) bool { return edge.role == c.role.name && g.has(edge.other, c.filler()) })
}
