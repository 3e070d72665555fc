package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/internal/playground/story"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax"
)

// stepLimit ends a trace that nobody could read, while it still fits in a page's memory.
const stepLimit = 50_000

// Trace runs the textbook tableau on a question and tells each step. Test picks one of the
// question's consistency tests; nil picks the one that decides it.
func (k *KnowledgeBase) Trace(ctx context.Context, question *syntax.Question, test *int) (*protocol.Trace, error) {
	if err := k.readable(question); err != nil {
		return nil, err
	}
	if question.Task == syntax.Retrieval {
		return nil, errors.New("retrieval runs one tableau for each individual. Ask about one of them, as in C(a), to see its steps")
	}
	teller := story.Teller{Print: k.printer.Print, Label: k.document.Label, Axiom: k.cite}
	return teller.Trace(question.Ontology.Axioms, story.Question{Axiom: question.Axiom, Class: question.Class}, test, tableau.Options{
		TBoxEverywhere: k.settings.TBoxEverywhere,
		NoBackjumping:  k.settings.NoBackjumping,
		Record:         true,
		StepLimit:      stepLimit,
		Poll:           reasoner.Poller(ctx, "Running the tableau", k.reasonerOptions()),
	})
}
