// Package tableau is the textbook tableau calculus for ALC with general TBoxes and ABoxes. It is
// deterministic, and can report each rule application as data that knows its premises and axiom.
//
// The rules are in rules.go and blocking.go, and only say whether a move is allowed. The order of
// moves is in strategy.go, and the way back from a clash in backtracking.go. In hand.go the
// caller takes the place of the strategy.
package tableau

import "github.com/alcove-dl/alcove/syntax/owl"

// Options choose a variant of the calculus and bound a run. The zero value unfolds the TBox
// lazily, backjumps, keeps no trace and has no limit.
type Options struct {
	// TBoxEverywhere adds every TBox axiom to every node, in place of lazy unfolding.
	TBoxEverywhere bool
	// NoBackjumping returns from a clash to the latest choice, whether or not it played a part.
	NoBackjumping bool
	// Record keeps the trace in the Result.
	Record bool
	// StepLimit ends a run as Unfinished once it has taken this many steps. Zero is no limit.
	StepLimit int
	// Poll is called every few hundred steps. Its error ends the run and is returned.
	Poll func() error
}

// Prover runs consistency tests against one knowledge base. It is not safe for concurrent use.
type Prover struct {
	options  Options
	concepts *conceptTable
	tbox     *tbox
	abox     []owl.Axiom
}

// New prepares the axioms for any number of runs. Declarations and annotations are ignored.
// If an axiom goes beyond ALC the error is an *UnsupportedError.
func New(axioms []owl.Axiom, options Options) (*Prover, error) {
	p := &Prover{options: options, concepts: newConceptTable()}
	var terminology []owl.Axiom
	for _, axiom := range axioms {
		box := owl.BoxOf(axiom)
		if box == owl.NoBox {
			continue
		}
		if construct := beyondALC(axiom); construct != "" {
			return nil, &UnsupportedError{Axiom: axiom, Construct: construct}
		}
		if box == owl.ABox {
			p.abox = append(p.abox, axiom)
		} else {
			terminology = append(terminology, axiom)
		}
	}
	p.tbox = newTBox(p.concepts, terminology, options.TBoxEverywhere)
	return p, nil
}

// Run decides whether the knowledge base and the test's assumption have a model together.
// If the assumption goes beyond ALC the error is an *UnsupportedError.
func (p *Prover) Run(test Test) (*Result, error) {
	if err := test.supported(); err != nil {
		return nil, err
	}
	r := newRun(p)
	r.start(test)
	outcome := r.search()
	if r.err != nil {
		return nil, r.err
	}
	result := r.trace.conclude(outcome)
	if outcome == Open {
		result.graph, result.subjects = r.graph, r.subjects
	}
	return result, nil
}

func (test Test) supported() error {
	for _, assumed := range []owl.Node{test.Member, test.Assertion} {
		if construct := beyondALC(assumed); construct != "" {
			return &UnsupportedError{Axiom: test.Assertion, Construct: construct}
		}
	}
	return nil
}
