package tableau

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Move is one way to try a rule on a fact of a Hand.
type Move struct {
	Rule Rule
	Fact int
	// Node, Concept and Axiom tell the ways apart, where the rule has them: the successor or the
	// blocker, or else -1; the disjunct or what the axiom adds; the axiom.
	Node    int
	Concept owl.ClassExpression
	Axiom   owl.Axiom
	// Obstacle is why the move cannot be played, or Applies.
	Obstacle Obstacle
	// CauseNode, or -1, and CauseConcept, or nil, are what the obstacle is about: the blocked node,
	// the successor or disjunct that is already there, the concept that is missing.
	CauseNode    int
	CauseConcept owl.ClassExpression

	made move
	step int
}

// Moves returns every way to try a rule on one of the Standing facts, whether or not it applies.
// There is none if the fact is not of the form that the rule asks for. The TBox, domain, range and
// blocking rules look only at the fact's node. A clash of edges is found at the node they leave.
func (h *Hand) Moves(rule Rule, standing int) []Move {
	at := slices.IndexFunc(h.run.trail, func(f *fact) bool { return f.index == standing })
	if at < 0 || h.closed {
		return nil
	}
	f := h.run.trail[at]
	if rule == RuleTBox || rule == RuleDomain || rule == RuleRange || rule == RuleBlock {
		f = f.node.exists
	}
	return h.moves(rule, f)
}

func (h *Hand) moves(rule Rule, f *fact) (moves []Move) {
	switch {
	case rule == RuleClash:
		moves = h.clashMoves(f)
	case f.kind == FactNode:
		moves = h.nodeMoves(rule, f.node)
	case f.kind == FactConcept:
		moves = h.conceptMoves(rule, f)
	}
	for i := range moves {
		m := &moves[i]
		m.Rule, m.Fact, m.step = rule, f.index, h.run.trace.steps
		// The range rule works for the edge's source, so it still reaches a blocked successor.
		actor := f.node
		if rule == RuleRange && m.Obstacle == Applies {
			actor = m.made.premises[0].node
		}
		if blocked := blockedAbove(actor); blocked != nil && rule != RuleClash {
			m.Obstacle, m.CauseNode = NodeBlocked, blocked.index
		}
	}
	return moves
}

func tried(made move, why Obstacle) Move {
	return Move{Node: -1, CauseNode: -1, Obstacle: why, made: made}
}

func (m Move) at(n *node) Move {
	m.Node = n.index
	return m
}

func (m Move) using(u *use) Move {
	m.Axiom, m.Concept = u.axiom, u.adds.expression
	return m
}

// causedBy names the first of the concepts whose presence at the node is as given.
func (h *Hand) causedBy(m Move, n *node, concepts []*concept, present bool) Move {
	if i := slices.IndexFunc(concepts, func(c *concept) bool { return h.run.has(n, c) == present }); i >= 0 {
		m.CauseConcept = concepts[i].expression
	}
	return m
}

func (h *Hand) clashMoves(f *fact) []Move {
	suspects := []*fact{f}
	if f.kind == FactNode {
		suspects = f.node.edges
	}
	for _, suspect := range suspects {
		if clash := h.run.clashWith(suspect); clash != nil {
			return []Move{tried(move{rule: RuleClash, premises: clash}, Applies)}
		}
	}
	if f.kind != FactConcept {
		return nil
	}
	return []Move{h.causedBy(tried(move{}, PremiseMissing), f.node, []*concept{f.concept.negation}, true)}
}

func (h *Hand) conceptMoves(rule Rule, f *fact) (moves []Move) {
	g, x, c := h.run.graph, f.node, f.concept
	switch {
	case rule == RuleAnd && f.is(formAnd):
		return []Move{tried(g.andRule(f))}
	case rule == RuleSome && f.is(formSome):
		return []Move{h.someMove(f)}
	case rule == RuleOr && f.is(formOr):
		for _, disjunct := range c.operands {
			m := h.causedBy(tried(g.orRule(f, disjunct)), x, c.operands, true)
			m.Concept = disjunct.expression
			moves = append(moves, m)
		}
	case rule == RuleAll && f.is(formAll):
		for _, edge := range x.edges {
			if edge.role == c.name {
				moves = append(moves, tried(g.allRule(f, edge)).at(edge.other))
			}
		}
	case rule == RuleUnfold:
		for _, u := range g.tbox.byTrigger[c] {
			moves = append(moves, h.causedBy(tried(g.unfoldRule(x, u)).using(u), x, u.triggers, false))
		}
	}
	return moves
}

// someMove holds the ∃-rule back wherever an ancestor can block, which makes every order of moves
// come to an end.
func (h *Hand) someMove(f *fact) Move {
	m, x := tried(h.run.someRule(f)), f.node
	for _, edge := range x.edges {
		if edge.role == f.concept.name && h.run.has(edge.other, f.concept.filler()) {
			m.CauseNode = edge.other.index
			return m
		}
	}
	for ancestor := x.parent(); ancestor != nil; ancestor = ancestor.parent() {
		if _, why := h.block(x, ancestor); why == Applies {
			m.Obstacle, m.CauseNode = BlockDue, ancestor.index
			break
		}
	}
	return m
}

func (h *Hand) nodeMoves(rule Rule, x *node) (moves []Move) {
	switch rule {
	case RuleTBox:
		for _, u := range h.run.tbox.everywhere {
			moves = append(moves, tried(h.run.tboxRule(x, u)).using(u))
		}
	case RuleDomain:
		moves = h.domainMoves(x)
	case RuleRange:
		moves = h.rangeMoves(x)
	case RuleBlock:
		moves = h.blockMoves(x)
	default:
	}
	return moves
}

func (h *Hand) domainMoves(x *node) (moves []Move) {
	seen := map[owl.IRI]bool{}
	for _, f := range slices.Concat(x.edges, x.label) {
		role := f.role
		if f.is(formSome) {
			role = f.concept.name
		}
		if !seen[role] {
			seen[role] = true
			for _, u := range h.run.tbox.byDomain[role] {
				moves = append(moves, tried(h.run.domainRule(f, u)).using(u))
			}
		}
	}
	return moves
}

// rangeMoves lets the rule be tried from either end of an edge.
func (h *Hand) rangeMoves(x *node) (moves []Move) {
	if len(h.run.tbox.byRange) == 0 {
		return nil
	}
	for _, edge := range h.run.trail {
		if edge.kind == FactEdge && (edge.node == x || edge.other == x) {
			for _, u := range h.run.tbox.byRange[edge.role] {
				moves = append(moves, tried(h.run.rangeRule(edge, u)).using(u).at(edge.other))
			}
		}
	}
	return moves
}

// blockMoves lists the ancestors first, nearest first: those are the blockers that textbooks name.
func (h *Hand) blockMoves(y *node) (moves []Move) {
	if y.incoming == nil {
		return []Move{tried(move{}, NotBlockable)}
	}
	label := make([]*concept, len(y.label))
	for i, f := range y.label {
		label[i] = f.concept
	}
	var candidates []*node
	for x := y.parent(); x != nil; x = x.parent() {
		candidates = append(candidates, x)
	}
	seen := map[*node]bool{y: true}
	for _, x := range append(candidates, h.nodes()...) {
		if seen[x] {
			continue
		}
		seen[x] = true
		m := h.causedBy(tried(h.block(y, x)).at(x), x, label, false)
		if blocked := blockedAbove(x); blocked != nil {
			m.CauseNode = blocked.index
		}
		moves = append(moves, m)
	}
	return moves
}
