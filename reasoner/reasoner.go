// Package reasoner answers questions about an ontology under the OWL 2 Direct Semantics.
//
// No answer is ever a guess. A task that runs out of time or memory, or meets something that it
// cannot decide, returns an *UnknownError. A task's time limit is its context's deadline.
package reasoner

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/reasoner/internal/budget"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Options adjust a Reasoner. The zero value sets no limit.
type Options struct {
	// MemoryLimit is the size in bytes that the program's live heap may reach during a task.
	MemoryLimit uint64
	// Progress is called about ten times a second during a long task. Total is 0 when not known.
	Progress func(task string, done, total int)
	// Label names a model's element after the individual that denotes it. The default is IRI.Short.
	Label func(owl.IRI) string
}

// Reasoner reasons over one ontology, which must not change meanwhile, and remembers what it has
// worked out. It is not safe for concurrent use.
type Reasoner struct {
	axioms  []owl.Axiom
	options Options

	prover     *tableau.Prover
	budget     *budget.Budget // of the task in hand
	consistent *bool
}

// New returns a reasoner for the ontology's axioms. It does no work until it is asked something.
func New(ontology *owl.Ontology, options Options) *Reasoner {
	if options.Label == nil {
		options.Label = owl.IRI.Short
	}
	return &Reasoner{axioms: ontology.Axioms, options: options}
}

// Consistent reports whether the ontology has a model.
func (r *Reasoner) Consistent(ctx context.Context) (bool, error) {
	r.begin(ctx, "Checking consistency")
	return r.isConsistent()
}

// Satisfiable reports whether the concept has a member in some model of the ontology.
func (r *Reasoner) Satisfiable(ctx context.Context, class owl.ClassExpression) (bool, error) {
	r.begin(ctx, "Checking satisfiability")
	open, err := r.firstOpen(tableau.SatisfiabilityTest(class))
	return open != nil, err
}

// Entails reports whether the axiom holds in every model. An inconsistent ontology entails everything.
func (r *Reasoner) Entails(ctx context.Context, axiom owl.Axiom) (bool, error) {
	r.begin(ctx, "Checking entailment")
	open, err := r.refute(axiom)
	return open == nil && err == nil, err
}

// Instances returns the named individuals that are members of the concept in every model.
func (r *Reasoner) Instances(ctx context.Context, class owl.ClassExpression) ([]owl.IRI, error) {
	r.begin(ctx, "Finding instances")
	if _, err := r.firstOpen(tableau.SatisfiabilityTest(class)); err != nil {
		return nil, err
	}
	individuals := namedIndividuals(owl.SignatureOf(r.axioms, class))
	var instances []owl.IRI
	for i, name := range individuals {
		r.budget.Note("Finding instances", i, len(individuals))
		open, err := r.refute(&owl.ClassAssertion{Class: class, Individual: &owl.NamedIndividual{IRI: name}})
		if err != nil {
			return nil, err
		}
		if open == nil {
			instances = append(instances, name)
		}
	}
	return instances, nil
}

func namedIndividuals(signature owl.Signature) []owl.IRI {
	var names []owl.IRI
	for _, name := range signature.Individuals {
		if !name.Anonymous() {
			names = append(names, name)
		}
	}
	return names
}

func (r *Reasoner) begin(ctx context.Context, task string) {
	r.budget = newBudget(ctx, task, r.options)
}

// Poller returns a function for tableau.Options.Poll that keeps a run of the tableau within the
// limits of the context and the options, and reports its progress under the name of the task.
func Poller(ctx context.Context, task string, options Options) func() error {
	return newBudget(ctx, task, options).Poll
}

func newBudget(ctx context.Context, task string, options Options) *budget.Budget {
	b := budget.New(ctx, options.MemoryLimit, options.Progress)
	b.Note(task, 0, 0)
	return b
}

func (r *Reasoner) isConsistent() (bool, error) {
	if r.consistent == nil {
		open, err := r.firstOpen(tableau.ConsistencyTest())
		if err != nil {
			return false, err
		}
		r.consistent = new(open != nil)
	}
	return *r.consistent, nil
}

// refute returns an open tableau for the axiom's negation, or nil if the axiom is entailed.
func (r *Reasoner) refute(axiom owl.Axiom) (*tableau.Result, error) {
	tests, err := tableau.EntailmentTests(axiom)
	if err != nil {
		return nil, unknown(err)
	}
	return r.firstOpen(tests...)
}

// firstOpen returns the first of the tests that stays open, or nil if all of them close.
func (r *Reasoner) firstOpen(tests ...tableau.Test) (*tableau.Result, error) {
	if r.prover == nil {
		prover, err := tableau.New(r.axioms, tableau.Options{Poll: func() error { return r.budget.Poll() }})
		if err != nil {
			return nil, unknown(err)
		}
		r.prover = prover
	}
	for _, test := range tests {
		if err := r.budget.Poll(); err != nil {
			return nil, unknown(err)
		}
		result, err := r.prover.Run(test)
		if err != nil {
			return nil, unknown(err)
		}
		if result.Outcome == tableau.Open {
			return result, nil
		}
	}
	return nil, nil
}

// Reasons for an unknown answer, to be tested with errors.Is.
var (
	ErrTimeLimit   = budget.ErrTime
	ErrMemoryLimit = budget.ErrMemory
)

// UnknownError says why a question was left unanswered.
type UnknownError struct {
	Reason error
	// Axioms are those to blame, if any are.
	Axioms []owl.Axiom
}

func (e *UnknownError) Error() string { return e.Reason.Error() }

// Unwrap returns the reason.
func (e *UnknownError) Unwrap() error { return e.Reason }

func unknown(reason error) error {
	result := &UnknownError{Reason: reason}
	if unsupported, ok := errors.AsType[*tableau.UnsupportedError](reason); ok && unsupported.Axiom != nil {
		result.Axioms = []owl.Axiom{unsupported.Axiom}
	}
	return result
}
