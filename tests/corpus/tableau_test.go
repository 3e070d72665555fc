package corpus

import (
	"testing"

	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax"
)

// tableauOutcome is Closed if every test of the question closes, and Open if one stays open.
func tableauOutcome(question *syntax.Question) (tableau.Outcome, error) {
	prover, err := tableau.New(question.Ontology.Axioms, tableau.Options{StepLimit: 2000})
	if err != nil {
		return tableau.Unfinished, err
	}
	tests := []tableau.Test{{Member: question.Class}}
	if question.Axiom != nil {
		if tests, err = tableau.EntailmentTests(question.Axiom); err != nil {
			return tableau.Unfinished, err
		}
	}
	outcome := tableau.Closed
	for _, test := range tests {
		result, err := prover.Run(test)
		if err != nil {
			return tableau.Unfinished, err
		}
		if outcome != tableau.Open && result.Outcome != tableau.Closed {
			outcome = result.Outcome
		}
	}
	return outcome, nil
}

func TestTheTextbookTableauAgreesWithTheQuestionFiles(t *testing.T) {
	closes := map[string]bool{"inconsistent": true, "unsatisfiable": true, "entailed": true}
	for _, file := range []string{"lectures.txt", "random-alc.txt", "random-shi.txt", "random-shiq.txt", "random-sroiq.txt"} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			asked, unfinished := 0, 0
			for _, c := range questionCases(t, file) {
				document := syntax.Parse(c.text, syntax.Options{})
				for _, q := range c.questions {
					asked++
					switch outcome, err := tableauOutcome(document.Ask(q.argument)); {
					case outcome == tableau.Unfinished:
						unfinished++
						t.Logf("%s: %s %s is unfinished (%v)", c.name, q.command, q.argument, err)
					case (outcome == tableau.Closed) != closes[q.answer]:
						t.Errorf("%s: %s %s should be %s", c.name, q.command, q.argument, q.answer)
					}
				}
			}
			if t.Logf("%s: %d of %d unfinished", file, unfinished, asked); unfinished*20 > asked {
				t.Errorf("%s: too many are unfinished", file)
			}
		})
	}
}
