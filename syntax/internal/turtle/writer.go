package turtle

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// maxIndent bounds the writer's recursion: a deeper blank node gets a label and its own statement.
const maxIndent = 24

type node struct {
	triples []rdf.Triple
	uses    int // as an object
	written bool
	// labelled is set once a label is written, after which the node cannot be nested.
	labelled bool
	notList  bool
}

type writer struct {
	*speller
	body                   bytes.Buffer
	nodes                  []node
	postponed              []rdf.ID
	isA, first, rest, null rdf.ID
}

// Write writes a graph as Turtle, a statement for each subject in order of first appearance. It
// declares only the prefixes that it uses; owl, rdf, rdfs and xsd need not be given.
func Write(w *bufio.Writer, g *rdf.Graph, p reading.Prefixes) error {
	triples, err := distinctTriples(g)
	if err != nil {
		return err
	}
	t := newWriter(g, triples)
	t.abbreviate(p)
	for _, triple := range triples {
		if !t.nestable(triple.Subject) {
			t.statements(triple.Subject)
		}
	}
	// What is left hangs on cycles of blank nodes.
	for _, triple := range triples {
		t.statements(triple.Subject)
	}
	if t.err != nil {
		return t.err
	}
	for _, prefix := range slices.Sorted(maps.Keys(t.used)) {
		fmt.Fprintf(w, "@prefix %s: %s .\n", prefix, bracketIRI(t.used[prefix]))
	}
	if len(t.used) > 0 {
		fmt.Fprintln(w)
	}
	if _, err := t.body.WriteTo(w); err != nil {
		return err
	}
	return w.Flush()
}

func newWriter(g *rdf.Graph, triples []rdf.Triple) *writer {
	find := func(name string) rdf.ID {
		if id, found := g.Lookup(rdf.Term{Value: name}); found {
			return id
		}
		return -1
	}
	w := &writer{
		speller: newSpeller(g), nodes: make([]node, g.TermCount()),
		isA: find(rdfType), first: find(rdfFirst), rest: find(rdfRest), null: find(rdfNil),
	}
	for _, t := range triples {
		w.nodes[t.Subject].triples = append(w.nodes[t.Subject].triples, t)
		w.nodes[t.Object].uses++
	}
	return w
}

func (w *writer) nestable(id rdf.ID) bool {
	n := &w.nodes[id]
	return n.uses == 1 && !n.written && !n.labelled && w.graph.Term(id).Kind == rdf.Blank
}

// statements writes a subject, then the nodes that lay too deep within it.
func (w *writer) statements(subject rdf.ID) {
	w.postponed = append(w.postponed[:0], subject)
	for i := 0; i < len(w.postponed); i++ {
		id := w.postponed[i]
		if w.nodes[id].written || len(w.nodes[id].triples) == 0 {
			continue
		}
		if w.body.Len() > 0 {
			w.body.WriteByte('\n')
		}
		if w.nodes[id].uses == 0 && w.graph.Term(id).Kind == rdf.Blank {
			w.body.WriteString("[] ")
		} else {
			w.body.WriteString(w.term(id) + " ")
		}
		w.properties(id, 1, false)
		w.body.WriteString(" .\n")
	}
}

func (w *writer) gap(indent int, inline bool) {
	if inline {
		w.body.WriteByte(' ')
		return
	}
	w.body.WriteByte('\n')
	for range indent {
		w.body.WriteString("    ")
	}
}

// groupByPredicate puts types first, and the other predicates in order of first appearance.
func (w *writer) groupByPredicate(triples []rdf.Triple) {
	rank := map[rdf.ID]int{w.isA: -1}
	for i, t := range triples {
		if _, seen := rank[t.Predicate]; !seen {
			rank[t.Predicate] = i
		}
	}
	slices.SortStableFunc(triples, func(a, b rdf.Triple) int { return cmp.Compare(rank[a.Predicate], rank[b.Predicate]) })
}

func (w *writer) properties(subject rdf.ID, indent int, inline bool) {
	w.nodes[subject].written = true
	triples := w.nodes[subject].triples
	w.groupByPredicate(triples)
	for i, t := range triples {
		if i > 0 && t.Predicate == triples[i-1].Predicate {
			w.body.WriteString(" ,")
			if inline || t.Predicate == w.isA {
				w.gap(indent, true)
				w.object(t.Object, indent)
			} else {
				w.gap(indent+1, false)
				w.object(t.Object, indent+1)
			}
			continue
		}
		if i > 0 {
			w.body.WriteString(" ;")
			w.gap(indent, inline)
		}
		if t.Predicate == w.isA {
			w.body.WriteString("a ")
		} else {
			w.body.WriteString(w.term(t.Predicate) + " ")
		}
		w.object(t.Object, indent)
	}
}

func (w *writer) object(id rdf.ID, indent int) {
	switch n := &w.nodes[id]; {
	case id == w.null:
		w.body.WriteString("()")
	case !w.nestable(id):
		w.body.WriteString(w.term(id))
	case len(n.triples) == 0:
		w.body.WriteString("[]")
	case indent >= maxIndent:
		n.labelled = true
		w.postponed = append(w.postponed, id)
		w.body.WriteString(w.term(id))
	default:
		if members := w.takeList(id); members != nil {
			w.list(members, indent)
			return
		}
		inline := len(n.triples) == 1 && !w.nestable(n.triples[0].Object)
		w.body.WriteByte('[')
		w.gap(indent+1, inline)
		w.properties(id, indent+1, inline)
		w.gap(indent, inline)
		w.body.WriteByte(']')
	}
}

func (w *writer) list(members []rdf.ID, indent int) {
	inline := len(members) <= 6 && !slices.ContainsFunc(members, w.nestable)
	w.body.WriteByte('(')
	for _, member := range members {
		w.gap(indent+1, inline)
		w.object(member, indent+1)
	}
	w.gap(indent, inline)
	w.body.WriteByte(')')
}

// takeList returns the members of a list that ( ) can say in full, and marks its cells as written.
// Otherwise it returns nil and marks the cells it saw, so that no tail is walked twice.
func (w *writer) takeList(id rdf.ID) (members []rdf.ID) {
	var cells []rdf.ID
	for w.nestable(id) && !w.nodes[id].notList && len(w.nodes[id].triples) == 2 {
		w.nodes[id].notList = true
		first, rest := w.nodes[id].triples[0], w.nodes[id].triples[1]
		if first.Predicate != w.first {
			first, rest = rest, first
		}
		if first.Predicate != w.first || rest.Predicate != w.rest {
			return nil
		}
		cells, members, id = append(cells, id), append(members, first.Object), rest.Object
	}
	if id != w.null {
		return nil
	}
	for _, cell := range cells {
		w.nodes[cell].written = true
	}
	return members
}
