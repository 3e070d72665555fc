// Package intern remembers what each spelling in a text means. Looking names up is the largest part
// of reading a large ontology, and Go's map reads every key again whenever it grows.
package intern

import (
	"hash/maphash"

	"github.com/alcove-dl/alcove/syntax/internal/slab"
)

// A Table maps spellings to values, and never forgets one. Its zero value is empty and ready.
type Table[V any] struct {
	seed maphash.Seed
	// slots is probed linearly. Its length is a power of two, and it is at most three quarters full.
	slots   []slot[V]
	count   int
	entries slab.Slab[entry[V]]
}

type slot[V any] struct {
	hash  uint64
	entry *entry[V]
}

type entry[V any] struct {
	spelling string
	value    V
}

// At returns the place of a spelling's value, which is zero until it is set. The place never moves.
func (t *Table[V]) At(spelling string) *V {
	if 4*t.count >= 3*len(t.slots) {
		t.grow()
	}
	hash := maphash.String(t.seed, spelling)
	s := t.probe(hash, spelling)
	if s.entry == nil {
		t.count++
		s.hash, s.entry = hash, t.entries.Put(entry[V]{spelling: spelling})
	}
	return &s.entry.value
}

// Get returns a spelling's value, or zero. It changes nothing, so it is safe for concurrent use.
func (t *Table[V]) Get(spelling string) (value V) {
	if t.count > 0 {
		if s := t.probe(maphash.String(t.seed, spelling), spelling); s.entry != nil {
			return s.entry.value
		}
	}
	return value
}

// probe returns the slot that holds a spelling, or else the empty one where it belongs.
func (t *Table[V]) probe(hash uint64, spelling string) *slot[V] {
	mask := uint64(len(t.slots) - 1)
	for at := hash & mask; ; at = (at + 1) & mask {
		if s := &t.slots[at]; s.entry == nil || s.hash == hash && s.entry.spelling == spelling {
			return s
		}
	}
}

func (t *Table[V]) grow() {
	old := t.slots
	if old == nil {
		t.seed = maphash.MakeSeed()
	}
	t.slots = make([]slot[V], max(2*len(old), 16))
	mask := uint64(len(t.slots) - 1)
	for _, s := range old {
		if s.entry == nil {
			continue
		}
		at := s.hash & mask
		for t.slots[at].entry != nil {
			at = (at + 1) & mask
		}
		t.slots[at] = s
	}
}
