package kbtest

import (
	"slices"
	"strconv"

	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// SmallModel tries every interpretation of the axioms' names with up to size elements, smallest
// first, and returns the first model, or nil. It takes exponential time.
func SmallModel(axioms []owl.Axiom, size int) *model.Interpretation {
	signature := owl.SignatureOf(axioms)
	for n := 1; n <= size; n++ {
		for code := 0; ; code++ {
			world, inRange := decode(signature, n, code)
			if !inRange {
				break
			}
			evaluator := model.NewEvaluator(world)
			if !slices.ContainsFunc(axioms, func(axiom owl.Axiom) bool { return !evaluator.Holds(axiom) }) {
				return world
			}
		}
	}
	return nil
}

// decode reads a number as an interpretation with n elements, a digit for each decision.
func decode(signature owl.Signature, n, code int) (world *model.Interpretation, inRange bool) {
	digit := func(base int) int {
		d := code % base
		code /= base
		return d
	}
	world = &model.Interpretation{
		Individuals:      map[owl.IRI]model.Element{},
		Classes:          map[owl.IRI][]model.Element{},
		ObjectProperties: map[owl.IRI][]model.Pair{},
	}
	for _, name := range signature.Individuals {
		world.Individuals[name] = model.Element(digit(n))
	}
	for from := range model.Element(n) {
		world.Domain = append(world.Domain, strconv.Itoa(int(from)))
		for _, name := range signature.Classes {
			if digit(2) == 1 {
				world.Classes[name] = append(world.Classes[name], from)
			}
		}
		for to := range model.Element(n) {
			for _, name := range signature.ObjectProperties {
				if digit(2) == 1 {
					world.ObjectProperties[name] = append(world.ObjectProperties[name], model.Pair{From: from, To: to})
				}
			}
		}
	}
	return world, code == 0
}
