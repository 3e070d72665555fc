package answering

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/alcove-dl/alcove/syntax/query"
)

// solution has a term for each slot, and the atoms that it matched. Neither changes once it is made.
type solution struct {
	values  []term
	matched []*atom
}

// match evaluates a pattern from the bottom up, as SPARQL's algebra defines.
func (e *evaluation) match(pattern query.Pattern) ([]solution, error) {
	switch p := pattern.(type) {
	case *query.Basic:
		return e.matchBasic(e.plans[p])
	case *query.Join:
		return e.combine(p.Left, p.Right, func(left, right []solution) ([]solution, error) { return e.join(left, right, nil, false) })
	case *query.Optional:
		return e.combine(p.Left, p.Right, func(left, right []solution) ([]solution, error) { return e.join(left, right, p.Condition, true) })
	case *query.Union:
		return e.combine(p.Left, p.Right, func(left, right []solution) ([]solution, error) { return append(left, right...), nil })
	case *query.Filter:
		solutions, err := e.match(p.Pattern)
		if err != nil {
			return nil, err
		}
		solutions = slices.DeleteFunc(solutions, func(s solution) bool { return e.step() != nil || !e.meets(s.values, p.Condition) })
		return solutions, e.failure
	}
	return nil, errors.New("the query has no pattern")
}

func (e *evaluation) combine(left, right query.Pattern, by func(left, right []solution) ([]solution, error)) ([]solution, error) {
	first, err := e.match(left)
	if err != nil {
		return nil, err
	}
	second, err := e.match(right)
	if err != nil {
		return nil, err
	}
	return by(first, second)
}

// join merges the compatible pairs that meet the condition, hashing on the slots that every solution
// binds. If optional, it keeps the left solutions that have no partner.
func (e *evaluation) join(left, right []solution, condition query.Expression, optional bool) ([]solution, error) {
	var shared []int
	for slot := range len(e.slots) {
		unbound := func(s solution) bool { return s.values[slot] == 0 }
		if !slices.ContainsFunc(left, unbound) && !slices.ContainsFunc(right, unbound) {
			shared = append(shared, slot)
		}
	}
	// The partners of a key are a list through next, by their positions plus one.
	first, next := make(map[string]int, len(right)), make([]int, len(right))
	var key []byte
	for i, s := range slices.Backward(right) {
		key = e.key(key, s.values, shared)
		next[i], first[string(key)] = first[string(key)], i+1
	}
	var joined []solution
	for _, s := range left {
		before := len(joined)
		key = e.key(key, s.values, shared)
		for i := first[string(key)]; i > 0; i = next[i-1] {
			if err := e.step(); err != nil {
				return nil, err
			}
			if values := e.merge(s.values, right[i-1].values); values != nil && e.meets(values, condition) {
				joined = append(joined, solution{values, slices.Concat(s.matched, right[i-1].matched)})
			}
		}
		if optional && len(joined) == before {
			joined = append(joined, s)
		}
	}
	return joined, e.failure
}

// key writes the values in some slots over the buffer, the same for all spellings of a literal.
func (x *Index) key(buffer []byte, values []term, slots []int) []byte {
	buffer = buffer[:0]
	for _, slot := range slots {
		buffer = binary.LittleEndian.AppendUint32(buffer, uint32(x.entries[values[slot]].same))
	}
	return buffer
}

// merge returns nil if the two disagree.
func (x *Index) merge(left, right []term) []term {
	merged := make([]term, len(left))
	copy(merged, left)
	for slot, t := range right {
		if t != 0 && !x.bind(merged, slot, t) {
			return nil
		}
	}
	return merged
}

// bind fills an empty slot, and reports whether the slot then has the term's value.
func (x *Index) bind(values []term, slot int, t term) bool {
	if values[slot] == 0 {
		values[slot] = t
	}
	return x.entries[values[slot]].same == x.entries[t].same
}
