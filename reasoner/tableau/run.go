package tableau

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

const pollInterval = 256

// run is the state of one test.
type run struct {
	*graph
	prover *Prover
	trace  *recorder
	agenda agenda
	// news holds the facts that the deterministic rules have yet to see, and children the nodes
	// made for the current group. Both are empty whenever a choice is made.
	news     []*fact
	children []*node
	choices  []*choice
	// failures counts the clashes that each disjunct has been to blame for.
	failures map[*concept]int
	clashes  int

	roots       []*node
	individuals map[owl.IRI]*node
	// subjects are the nodes that the test is about.
	subjects []*node
	err      error
}

func newRun(p *Prover) *run {
	return &run{
		graph: newGraph(p.tbox), prover: p, trace: newRecorder(p),
		failures: map[*concept]int{}, individuals: map[owl.IRI]*node{},
	}
}

// start writes down the test's assumption and the ABox.
func (r *run) start(test Test) {
	if test.Member != nil {
		x := r.newRoot("")
		r.assume(&fact{kind: FactConcept, node: x, concept: r.prover.concepts.of(test.Member)})
	}
	if test.Assertion != nil {
		r.assume(r.asserted(test.Assertion))
	}
	r.subjects = slices.Clone(r.roots)
	r.trace.assumed(r.trail)
	for _, axiom := range r.prover.abox {
		f := r.asserted(axiom)
		f.axiom = axiom
		r.assume(f)
	}
	if len(r.roots) == 0 {
		r.newRoot("") // A domain is never empty.
	}
	r.trace.step(move{rule: RuleStart, adds: r.trail})
	for _, group := range slices.Backward(connectedGroups(r.roots)) {
		r.agenda.push(group)
	}
}

func (r *run) assume(f *fact) {
	if !r.stands(f) {
		r.add(f)
	}
}

func (r *run) asserted(assertion owl.Axiom) *fact {
	switch a := assertion.(type) {
	case *owl.ClassAssertion:
		return &fact{kind: FactConcept, node: r.root(a.Individual), concept: r.prover.concepts.of(a.Class)}
	case *owl.ObjectPropertyAssertion:
		return &fact{kind: FactEdge, node: r.root(a.Subject), other: r.root(a.Object), role: roleName(a.Property)}
	case *owl.NegativeObjectPropertyAssertion:
		return &fact{kind: FactNoEdge, node: r.root(a.Subject), other: r.root(a.Object), role: roleName(a.Property)}
	}
	panic("tableau: " + owl.KindOf(assertion) + " is not an assertion")
}

func (r *run) root(individual owl.Individual) *node {
	name := individual.Name()
	if r.individuals[name] == nil {
		r.individuals[name] = r.newRoot(name)
	}
	return r.individuals[name]
}

func (r *run) newRoot(name owl.IRI) *node {
	n := &node{individual: name}
	r.roots = append(r.roots, n)
	r.add(&fact{kind: FactNode, node: n})
	return n
}

// try applies a move, if its rule applies and the branch is still being worked on.
func (r *run) try(m move, why Obstacle) {
	if why == Applies && !r.halted() {
		r.apply(m)
	}
}

// apply adds a move's facts to the graph, each with its reason, as one step.
func (r *run) apply(m move) {
	if m.axiom == nil && m.rule != RuleBlock {
		m.axiom = m.premises[0].axiom
	}
	doubtful := slices.ContainsFunc(m.premises, func(f *fact) bool { return f.doubtful })
	for _, f := range m.adds {
		f.premises, f.axiom, f.doubtful = m.premises, m.axiom, doubtful || f.choice != nil
		r.add(f)
		r.agenda.note(f)
	}
	if m.rule == RuleSome {
		// What a new node inherits says more than the axioms that hold everywhere.
		r.news = append(append(r.news, m.adds[1:]...), m.adds[0])
		r.children = append(r.children, m.adds[0].node)
	} else {
		r.news = append(r.news, m.adds...)
	}
	r.step(m)
}

func (r *run) step(m move) {
	r.trace.step(m)
	if poll := r.prover.options.Poll; poll != nil && r.err == nil && r.trace.steps%pollInterval == 0 {
		r.err = poll()
	}
}

func (r *run) outOfBudget() bool {
	limit := r.prover.options.StepLimit
	return r.err != nil || limit > 0 && r.trace.steps >= limit
}

func (r *run) halted() bool { return r.clash != nil || r.outOfBudget() }
