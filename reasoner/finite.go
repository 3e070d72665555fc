package reasoner

import (
	"errors"
	"slices"
	"strconv"

	"github.com/alcove-dl/alcove/reasoner/internal/engine"
	"github.com/alcove-dl/alcove/reasoner/internal/fold"
	"github.com/alcove-dl/alcove/reasoner/internal/reduction"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// The search of small domains stops at this size, and gives each size this many polls of the engine.
const (
	largestSearchedDomain = 8
	pollsPerDomain        = 150
)

var errGaveUp = errors.New("the search for a small model was given up")

// finiteModel returns an interpretation that passes, or else the repeating graph and its repeats.
// It folds the engine's graph, and where that fails searches small domains.
func (r *Reasoner) finiteModel(test reduction.Test, passes func(*model.Interpretation) bool) (*model.Interpretation, []model.Pair, error) {
	p := r.proverWith(test, nil)
	graph, err := p.graph(test.Member, p.poll)
	if err != nil {
		return nil, nil, &UnknownError{Reason: err}
	}
	for _, way := range []fold.Way{fold.Redirect, fold.Copy} {
		if world, _ := fold.Graph(p.kb, p.axioms, graph, way); passes(world) {
			return world, nil, nil
		}
	}
	repeating, repeats := fold.Graph(p.kb, p.axioms, graph, fold.Leave)
	if len(repeats) == 0 {
		return nil, nil, &UnknownError{Reason: errNoModel}
	}
	for size := 1; size <= largestSearchedDomain; size++ {
		world, err := r.modelOfSize(test, size, pollsPerDomain)
		if world != nil && passes(world) {
			return world, nil, nil
		}
		if err != nil {
			break
		}
	}
	return repeating, repeats, nil
}

// proverWith returns a prover for a test and further axioms, the ontology's own if there are none.
func (r *Reasoner) proverWith(test reduction.Test, more []owl.Axiom) *prover {
	var questions []owl.ClassExpression
	if test.Member != nil {
		questions = append(questions, test.Member)
	}
	if len(test.Extra)+len(more) == 0 {
		return r.prover(questions...)
	}
	return r.newProver(slices.Concat(r.axioms, test.Extra, more), questions...)
}

// graph returns a complete graph in which the concept, unless it is nil, has a member. It returns
// nil if there is none.
func (p *prover) graph(member owl.ClassExpression, poll func() error) ([]engine.Vertex, error) {
	concept := p.kb.Compile(member)
	e := engine.New(p.kb, engine.Options{WholeModels: true, Poll: poll})
	found, err := e.Consistent()
	if found && err == nil && member != nil {
		found, err = e.Satisfiable(concept)
	}
	if !found || err != nil {
		return nil, err
	}
	return e.Graph()
}

// modelOfSize returns a model with at most that many elements, or nil if it is proved that there is
// none. It adds ⊤ ⊑ {d1, …, dn}, which makes every node a root, so that none is blocked.
func (r *Reasoner) modelOfSize(test reduction.Test, size, polls int) (*model.Interpretation, error) {
	domain := &owl.ObjectOneOf{}
	for i := range size {
		domain.Individuals = append(domain.Individuals, &owl.AnonymousIndividual{ID: "alcove:element" + strconv.Itoa(i)})
	}
	p := r.proverWith(test, []owl.Axiom{&owl.SubClassOf{Sub: &owl.Class{IRI: owl.Thing}, Super: domain}})
	graph, err := p.graph(test.Member, func() error {
		if polls--; polls < 0 {
			return errGaveUp
		}
		return p.poll()
	})
	if graph == nil {
		return nil, err
	}
	world, _ := fold.Graph(p.kb, p.axioms, graph, fold.Redirect)
	return world, nil
}
