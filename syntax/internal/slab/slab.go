// Package slab allocates small values many at a time, which spares the collector on a large text.
package slab

// A Slab hands out values from blocks, which double in size so that a short text stays cheap.
// Its zero value is ready.
type Slab[T any] struct {
	block []T
	used  int
}

// Take returns n zero values.
func (s *Slab[T]) Take(n int) []T {
	if s.used+n > len(s.block) {
		s.block, s.used = make([]T, max(n, min(2*len(s.block)+1, 1023))), 0
	}
	s.used += n
	return s.block[s.used-n : s.used : s.used]
}

// Put returns a pointer to a copy of the value.
func (s *Slab[T]) Put(value T) *T {
	place := &s.Take(1)[0]
	*place = value
	return place
}
