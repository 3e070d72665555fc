package mapping

import (
	"cmp"
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// none stands for a term or a triple that the graph lacks.
const none = -1

// index finds triples, which it knows by their place in the graph.
type index struct {
	graph   *rdf.Graph
	triples []rdf.Triple
	words   []word // by term
	ids     map[word]rdf.ID
	// bySubject is sorted by subject, predicate, object and place; a term's part begins at starts[term].
	bySubject []int32
	starts    []int32
}

func newIndex(g *rdf.Graph) index {
	x := index{
		graph: g, triples: g.Triples, words: make([]word, g.TermCount()), ids: map[word]rdf.ID{},
		bySubject: make([]int32, len(g.Triples)), starts: make([]int32, g.TermCount()+1),
	}
	for _, t := range x.triples {
		x.starts[t.Subject+1]++
	}
	for id := range rdf.ID(g.TermCount()) {
		x.starts[id+1] += x.starts[id]
		if term := g.Term(id); term.Kind == rdf.IRI {
			if w := wordFor(term.Value); w != "" {
				x.words[id], x.ids[w] = w, id
			}
		}
	}
	next := slices.Clone(x.starts)
	for i, t := range x.triples {
		x.bySubject[next[t.Subject]] = int32(i)
		next[t.Subject]++
	}
	for id := range rdf.ID(g.TermCount()) {
		slices.SortFunc(x.about(id), func(a, b int32) int {
			return cmp.Or(x.compare(a, x.triples[b].Predicate, x.triples[b].Object), int(a-b))
		})
	}
	return x
}

func (x *index) compare(i int32, predicate, object rdf.ID) int {
	t := &x.triples[i]
	return int(cmp.Or(t.Predicate-predicate, t.Object-object))
}

func (x *index) about(subject rdf.ID) []int32 {
	return x.bySubject[x.starts[subject]:x.starts[subject+1]]
}

// from returns the subject's triples from where the given one is or would be.
func (x *index) from(subject, predicate, object rdf.ID) (rest []int32, found bool) {
	all := x.about(subject)
	at, found := slices.BinarySearchFunc(all, object, func(i int32, object rdf.ID) int {
		return x.compare(i, predicate, object)
	})
	return all[at:], found
}

// find returns a triple with the subject and predicate, or none.
func (x *index) find(subject rdf.ID, predicate word) int32 {
	candidates := x.about(subject)
	if len(candidates) > 8 {
		candidates, _ = x.from(subject, x.ids[predicate], 0)
		candidates = candidates[:min(1, len(candidates))]
	}
	for _, i := range candidates {
		if x.words[x.triples[i].Predicate] == predicate {
			return i
		}
	}
	return none
}

// object returns the object of the triple that find returns, or none.
func (x *index) object(subject rdf.ID, predicate word) rdf.ID {
	if i := x.find(subject, predicate); i != none {
		return x.triples[i].Object
	}
	return none
}

func (x *index) has(subject rdf.ID, predicate word) bool { return x.find(subject, predicate) != none }

// typing returns the triple that gives the subject the rdf:type, or none.
func (x *index) typing(subject rdf.ID, class word) int32 {
	object, known := x.ids[class]
	if predicate, typed := x.ids["rdf:type"]; known && typed {
		if rest, found := x.from(subject, predicate, object); found {
			return rest[0]
		}
	}
	return none
}

func (x *index) isIRI(id rdf.ID) bool     { return x.graph.Term(id).Kind == rdf.IRI }
func (x *index) isBlank(id rdf.ID) bool   { return x.graph.Term(id).Kind == rdf.Blank }
func (x *index) isLiteral(id rdf.ID) bool { return x.graph.Term(id).Kind == rdf.Literal }
func (x *index) iri(id rdf.ID) owl.IRI    { return owl.IRI(x.graph.Term(id).Value) }
