package reasoner

import (
	"context"
	"slices"

	"github.com/alcove-dl/alcove/reasoner/internal/locality"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Causes tells which of some unsatisfiable classes are so because of another. It maps such a class
// to one that a proper part of its justification already makes unsatisfiable. The classes that it
// leaves out are the root causes, and every chain ends in one. It looks at one justification a class.
func (r *Reasoner) Causes(ctx context.Context, unsatisfiable []owl.IRI) (map[owl.IRI]owl.IRI, error) {
	index := locality.NewIndex(r.axioms)
	justify := func(class owl.IRI, within []int) ([]int, error) {
		goal := &owl.SubClassOf{Sub: &owl.Class{IRI: class}, Super: &owl.Class{IRI: owl.Nothing}}
		found, _, err := r.explainWithin(index, within, goal).Justifications(ctx, 1)
		if len(found) == 0 {
			return nil, err
		}
		return found[0].Axioms, err
	}
	shortest := map[owl.IRI][]int{}
	for _, class := range unsatisfiable {
		var err error
		if shortest[class], err = justify(class, index.Logical); err != nil {
			return nil, err
		}
	}
	causes := map[owl.IRI]owl.IRI{}
	// A cause always has a shorter justification than its effect, so there is no cycle.
	for queue := slices.Clone(unsatisfiable); len(queue) > 0; queue = queue[1:] {
		class, own := queue[0], shortest[queue[0]]
		delete(causes, class)
		for _, other := range owl.SignatureOf(pick(r.axioms, own)).Classes {
			if other == class || shortest[other] == nil {
				continue
			}
			part, err := justify(other, own)
			if err != nil {
				return nil, err
			}
			if part != nil && len(part) < len(own) {
				if causes[class] = other; len(part) < len(shortest[other]) {
					shortest[other], queue = part, append(queue, other)
				}
				break
			}
		}
	}
	return causes, nil
}
