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

func (s set) drop(e Element) { s[e/64] &^= 1 << (e % 64) }

func (s set) size() (count int) {
	for _, word := range s {
		count += bits.OnesCount64(word)
	}
	return count
}

func (s set) and(t set) set {
	result := slices.Clone(s)
	for i, word := range t {
		result[i] &= word
	}
	return result
}

func (s set) or(t set) set {
	result := slices.Clone(s)
	for i, word := range t {
		result[i] |= word
	}
	return result
}

func (s set) minus(t set) set {
	result := slices.Clone(s)
	for i, word := range t {
		result[i] &^= word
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
