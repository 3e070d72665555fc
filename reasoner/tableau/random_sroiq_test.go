package tableau_test

import (
	"flag"
	"slices"
	"testing"

	"github.com/alcove-dl/alcove/internal/kbtest"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

var cases = flag.Uint64("cases", 15, "random knowledge bases of each flavour")

// An open branch without blocked nodes is a model as it stands. With them, folding may fail.
func TestAnOpenBranchBeyondALCIsACountermodel(t *testing.T) {
	checked, unfolded := 0, 0
	for _, flavour := range kbtest.Flavours {
		for number := range *cases {
			c := flavour.Case(1, number)
			prover, err := tableau.New(c.Axioms, tableau.Options{Record: true, StepLimit: 600})
			if err != nil {
				continue
			}
			for _, question := range c.Questions {
				tests, _ := tableau.EntailmentTests(question)
				for _, test := range tests {
					result, err := prover.Run(test)
					if err != nil || result.Outcome != tableau.Open {
						continue
					}
					switch wrong := violated(result, c.Axioms, question); {
					case wrong == nil:
						checked++
					case slices.Contains(rulesOf(result), tableau.RuleBlock):
						unfolded++
					default:
						t.Errorf("%s %d: the model is wrong about %s", flavour.Name, number, owl.Key(wrong))
					}
				}
			}
		}
	}
	if t.Logf("%d models checked, %d graphs did not fold", checked, unfolded); unfolded*10 >= checked {
		t.Error("too few open branches gave a model")
	}
}

func violated(result *tableau.Result, axioms []owl.Axiom, question owl.Axiom) owl.Axiom {
	world, _ := result.Model()
	evaluator := model.NewEvaluator(world, axioms...)
	for _, axiom := range axioms {
		if !evaluator.Holds(axiom) {
			return axiom
		}
	}
	if evaluator.Holds(question) {
		return question
	}
	return nil
}
