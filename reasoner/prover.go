package reasoner

import (
	"slices"

	"github.com/alcove-dl/alcove/reasoner/internal/engine"
	"github.com/alcove-dl/alcove/reasoner/internal/normal"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// prover is a compiled list of axioms with its engines, which it makes as they are needed.
type prover struct {
	kb      *normal.KB
	axioms  []owl.Axiom
	topRole bool
	poll    func() error

	// whole has the assertions and bare has not.
	whole, bare *engine.Engine
	// last is the one that answered last, whose graph can be read.
	last  *engine.Engine
	known *bool // whether the axioms are consistent
}

// prover returns the ontology's own prover, fit for questions about the given concepts.
func (r *Reasoner) prover(questions ...owl.ClassExpression) *prover {
	if r.main == nil || !r.main.topRole && usesTopRole(questions) {
		r.main, r.classes = r.newProver(r.axioms, questions...), nil
	}
	return r.main
}

func usesTopRole[N owl.Node](nodes []N) bool {
	return slices.ContainsFunc(nodes, func(node N) bool { return normal.UsesTopRole(node) })
}

func (r *Reasoner) newProver(axioms []owl.Axiom, questions ...owl.ClassExpression) *prover {
	topRole := usesTopRole(questions) || usesTopRole(axioms)
	return &prover{kb: normal.New(axioms, topRole), axioms: axioms, topRole: topRole, poll: func() error { return r.budget.Poll() }}
}

func (p *prover) engine(withABox bool) *engine.Engine {
	slot := &p.whole
	if !withABox && p.kb.Own.Individuals > 0 {
		slot = &p.bare
	}
	if *slot == nil {
		*slot = engine.New(p.kb, engine.Options{TBoxOnly: slot == &p.bare, Poll: p.poll})
	}
	p.last = *slot
	return p.last
}

// checked passes on an engine's answer. After an error the engines are of no more use.
func (p *prover) checked(answer bool, err error) (bool, error) {
	if err != nil {
		p.whole, p.bare, p.last = nil, nil, nil
		return false, &UnknownError{Reason: err}
	}
	return answer, nil
}

func (p *prover) consistent() (bool, error) {
	if p.known != nil {
		return *p.known, nil
	}
	return p.completeABox()
}

// completeABox leaves in last a complete graph of the assertions alone, if there is one.
func (p *prover) completeABox() (bool, error) {
	consistent, err := p.checked(p.engine(true).Consistent())
	if err == nil {
		p.known = &consistent
	}
	return consistent, err
}

func (p *prover) satisfiable(concept normal.Lit, withABox bool) (bool, error) {
	if consistent, err := p.consistent(); !consistent {
		return false, err
	}
	return p.checked(p.engine(withABox).Satisfiable(concept))
}
