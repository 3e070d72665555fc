package answering

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/query"
)

// sorted orders the solutions by the keys, and then by their columns so that a result is repeatable.
func (e *evaluation) sorted(solutions []solution, keys []query.Order, columns []int) ([]solution, error) {
	type keyed struct {
		solution
		keys []operand
	}
	rows := make([]keyed, len(solutions))
	for i, s := range solutions {
		rows[i].solution = s
		for _, key := range keys {
			rows[i].keys = append(rows[i].keys, e.evaluate(key.By, s.values))
		}
		if err := e.step(); err != nil {
			return nil, err
		}
	}
	ranks := e.ranks(solutions, columns)
	slices.SortFunc(rows, func(a, b keyed) int {
		if e.step() != nil {
			return 0
		}
		for i, key := range keys {
			if order := precedes(a.keys[i], b.keys[i]); order != 0 && key.Descending {
				return -order
			} else if order != 0 {
				return order
			}
		}
		for _, slot := range columns {
			if order := cmp.Compare(ranks[a.values[slot]], ranks[b.values[slot]]); order != 0 {
				return order
			}
		}
		return 0
	})
	for i, row := range rows {
		solutions[i] = row.solution
	}
	return solutions, e.failure
}

// ranks gives the terms in the columns their places in the order of values, from 1.
func (e *evaluation) ranks(solutions []solution, columns []int) []int {
	ranks := make([]int, len(e.entries))
	var terms []term
	for _, s := range solutions {
		for _, slot := range columns {
			if t := s.values[slot]; ranks[t] == 0 {
				ranks[t], terms = 1, append(terms, t)
			}
		}
	}
	slices.SortFunc(terms, func(a, b term) int { return precedes(e.operand(a), e.operand(b)) })
	for i, t := range terms {
		ranks[t] = i + 1
	}
	return ranks
}

// precedes is the order of ORDER BY: unbound, blank nodes, IRIs, literals.
func precedes(a, b operand) int {
	if order, ordered := compare(a, b); ordered {
		return order
	}
	return cmp.Or(cmp.Compare(a.sort, b.sort), strings.Compare(a.text, b.text), strings.Compare(a.language, b.language), cmp.Compare(a.datatype, b.datatype))
}
