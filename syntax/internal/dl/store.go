package dl

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/intern"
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
	// namespace is that of bare names. An IRI within it is kept in local, by the rest of it, so
	// that a bare name is found as it is written. Any other is kept in foreign.
	namespace      string
	local, foreign intern.Table[int32]
	iris           []owl.IRI
	// hasNumerals tells whether a name such as 42 may have to be read as a value.
	hasNumerals bool
}

func newNumbers(expected int) *numbers {
	return &numbers{iris: make([]owl.IRI, 1, expected+1)}
}

// of returns a name's IRI and number, and gives it one if it has none.
func (x *numbers) of(t *token) (owl.IRI, int32) {
	x.hasNumerals = x.hasNumerals || t.word == symBoolean || isDigits(t.text)
	table, key := &x.local, t.text
	if t.form == absolute {
		table, key = x.place(owl.IRI(key))
	} else {
		key = names.Local(key)
	}
	id := table.At(key)
	if *id == 0 {
		if table == &x.local {
			key = x.namespace + key
		}
		*id, x.iris = int32(len(x.iris)), append(x.iris, owl.IRI(key))
	}
	return x.iris[*id], *id
}

// find returns an IRI's number, or 0.
func (x *numbers) find(iri owl.IRI) int32 {
	table, key := x.place(iri)
	return table.Get(key)
}

func (x *numbers) place(iri owl.IRI) (table *intern.Table[int32], key string) {
	if key, within := strings.CutPrefix(string(iri), x.namespace); within {
		return &x.local, key
	}
	return &x.foreign, string(iri)
}
