package dl

import (
	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/slab"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// A store holds the nodes of a text.
type store struct {
	nodes slab.Slab[node]
	args  slab.Slab[*node]
	// numbers is nil for a question.
	numbers *numbers
}

// numbers counts a file's names from 1, so that each mention is hashed once and no more.
type numbers struct {
	ids     map[owl.IRI]int32
	iris    []owl.IRI
	scratch []byte
	// hasNumerals tells whether a name such as 42 may have to be read as a value.
	hasNumerals bool
}

func newNumbers(expected int) *numbers {
	return &numbers{ids: make(map[owl.IRI]int32, expected), iris: make([]owl.IRI, 1, expected+1)}
}

func (x *numbers) of(table *names.Table, t *token) (owl.IRI, int32) {
	if t.form == absolute {
		x.scratch = append(x.scratch[:0], t.text...)
	} else {
		x.scratch = table.AppendResolved(x.scratch[:0], t.text)
	}
	x.hasNumerals = x.hasNumerals || t.word == symBoolean || isDigits(t.text)
	id := x.ids[owl.IRI(x.scratch)]
	if id == 0 {
		id = int32(len(x.iris))
		x.iris = append(x.iris, owl.IRI(x.scratch))
		x.ids[x.iris[id]] = id
	}
	return x.iris[id], id
}
