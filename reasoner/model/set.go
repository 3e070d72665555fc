package model

import (
	"iter"
	"math/bits"
	"slices"
)

// set is a set of elements, one bit each. Bits beyond the domain are never set.
type set []uint64

func emptySet(size int) set { return make(set, (size+63)/64) }

func (s set) add(e Element) { s[e/64] |= 1 << (e % 64) }

func (s set) has(e Element) bool { return e >= 0 && s[e/64]&(1<<(e%64)) != 0 }

func (s set) and(t set) set { return s.combine(t, func(a, b uint64) uint64 { return a & b }) }

func (s set) or(t set) set { return s.combine(t, func(a, b uint64) uint64 { return a | b }) }

func (s set) minus(t set) set { return s.combine(t, func(a, b uint64) uint64 { return a &^ b }) }

func (s set) combine(t set, op func(a, b uint64) uint64) set {
	result := slices.Clone(s)
	for i := range result {
		result[i] = op(s[i], t[i])
	}
	return result
}

func (s set) all() iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(Element(i*64 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// relation lists each element's successors, sorted and without repeats.
type relation [][]Element

func (r relation) has(from, to Element) bool {
	_, found := slices.BinarySearch(r[from], to)
	return found
}

func (r relation) pairs() iter.Seq2[Element, Element] {
	return func(yield func(Element, Element) bool) {
		for from, successors := range r {
			for _, to := range successors {
				if !yield(Element(from), to) {
					return
				}
			}
		}
	}
}
