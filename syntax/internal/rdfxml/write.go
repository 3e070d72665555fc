package rdfxml

import (
	"bufio"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// maxInline is how deep blank nodes are written in place. Deeper ones are referred to by label,
// as other XML parsers have depth limits of their own.
const maxInline = 20

// node is what the writer knows about a term.
type node struct {
	triples    []int32 // those that it is the subject of
	references int
	qname      string
	class      int // 1 + the index of the triple that names its element, or 0
	written    bool
	noList     bool
}

type writer struct {
	*xmlscan.Writer
	graph    *rdf.Graph
	nodes    []node
	subjects []rdf.ID
	// postponed holds the blank nodes that lay too deep to be written in place.
	postponed []rdf.ID
}

// Write writes a graph with typed nodes, blank nodes in place and lists as collections. It fails on
// a property whose IRI does not end in an XML name, and on a character that XML forbids.
func Write(out *bufio.Writer, g *rdf.Graph, prefixes reading.Prefixes) error {
	w := writer{Writer: xmlscan.NewWriter(out), graph: g, nodes: make([]node, g.TermCount())}
	q := newQNames(prefixes)
	if err := w.index(q); err != nil {
		return err
	}
	w.Header()
	w.Start("rdf:RDF")
	attribute := w.Attribute
	for _, prefix := range slices.Sorted(maps.Keys(q.namespaces)) {
		attribute(declaration(prefix), q.namespaces[prefix])
		attribute = w.AttributeBelow
	}
	for _, subject := range w.subjects {
		if !w.inlinable(subject) {
			w.outermost(subject)
		}
	}
	for _, subject := range w.subjects {
		w.outermost(subject) // Only cycles of blank nodes are left.
	}
	w.End()
	return w.Err()
}

func (w *writer) index(q qnames) error {
	named := func(term rdf.ID) bool {
		if t := w.graph.Term(term); w.nodes[term].qname == "" && t.Kind == rdf.IRI {
			w.nodes[term].qname = q.of(t.Value)
		}
		return w.nodes[term].qname != ""
	}
	for i, t := range w.graph.Triples {
		if !named(t.Predicate) {
			return fmt.Errorf("RDF/XML cannot hold the property <%s>, as no XML name can stand for it; Turtle and OWL/XML can", w.graph.Term(t.Predicate).Value)
		}
		subject := &w.nodes[t.Subject]
		if subject.triples == nil {
			w.subjects = append(w.subjects, t.Subject)
		}
		subject.triples = append(subject.triples, int32(i))
		w.nodes[t.Object].references++
		if subject.class == 0 && w.is(t.Predicate, owl.NamespaceRDF+"type") && named(t.Object) {
			subject.class = i + 1
		}
	}
	return nil
}

func (w *writer) is(term rdf.ID, iri string) bool {
	t := w.graph.Term(term)
	return t.Kind == rdf.IRI && t.Value == iri
}

func (w *writer) inlinable(term rdf.ID) bool {
	return w.graph.Term(term).Kind == rdf.Blank && w.nodes[term].references == 1 && !w.nodes[term].written
}

func (w *writer) outermost(subject rdf.ID) {
	w.postponed = append(w.postponed[:0], subject)
	for i := 0; i < len(w.postponed); i++ {
		if next := w.postponed[i]; !w.nodes[next].written && w.nodes[next].triples != nil {
			w.BlankLine()
			w.nodeElement(next, 0)
		}
	}
}

func (w *writer) nodeElement(subject rdf.ID, depth int) {
	n := &w.nodes[subject]
	n.written = true
	if n.class > 0 {
		w.Start(w.nodes[w.graph.Triples[n.class-1].Object].qname)
	} else {
		w.Start("rdf:Description")
	}
	if w.graph.Term(subject).Kind == rdf.IRI || depth == 0 && n.references > 0 || !w.structural(subject) {
		w.refer("rdf:about", subject)
	}
	for _, i := range n.triples {
		if t := w.graph.Triples[i]; int(i) != n.class-1 {
			w.Start(w.nodes[t.Predicate].qname)
			w.object(t.Object, depth+1)
			w.End()
		}
	}
	w.End()
}

// structural reports whether a blank node is part of how OWL is put in RDF. Any other is an
// anonymous individual, which keeps its label so that axioms read back the same.
func (w *writer) structural(subject rdf.ID) bool {
	return slices.ContainsFunc(w.nodes[subject].triples, func(i int32) bool {
		t := w.graph.Triples[i]
		switch predicate := w.graph.Term(t.Predicate).Value; predicate {
		case owl.NamespaceRDF + "type":
			class := w.graph.Term(t.Object).Value
			return strings.HasPrefix(class, owl.NamespaceOWL) && !owl.IRI(class).Builtin() || class == owl.NamespaceRDFS+"Datatype"
		case owl.NamespaceRDF + "first", owl.NamespaceRDF + "langRange", owl.NamespaceOWL + "inverseOf":
			return true
		default:
			return strings.HasPrefix(predicate, owl.NamespaceXSD)
		}
	})
}

// refer names a term by an attribute: the one given for an IRI, and rdf:nodeID for a blank node.
func (w *writer) refer(attribute string, term rdf.ID) {
	t := w.graph.Term(term)
	if t.Kind == rdf.IRI {
		w.Attribute(attribute, t.Value)
		return
	}
	for taken := !xmlscan.IsName(t.Value); taken; _, taken = w.graph.Lookup(t) {
		if !xmlscan.IsName(t.Value) {
			t.Value = "node" + strconv.Itoa(int(term))
		}
		t.Value += "_"
	}
	w.Attribute("rdf:nodeID", t.Value)
	if w.inlinable(term) {
		w.postponed = append(w.postponed, term)
	}
}

func (w *writer) object(object rdf.ID, depth int) {
	switch t := w.graph.Term(object); {
	case t.Kind == rdf.Literal:
		if t.Language != "" {
			w.Attribute("xml:lang", t.Language)
		} else if t.Datatype != owl.XSDString {
			w.Attribute("rdf:datatype", string(t.Datatype))
		}
		w.Text(t.Value)
	case depth > maxInline || !w.inlinable(object) || w.nodes[object].triples == nil:
		w.refer("rdf:resource", object)
	default:
		if members := w.takeList(object); members != nil {
			w.collection(members, depth)
		} else {
			w.nodeElement(object, depth)
		}
	}
}

func (w *writer) collection(members []rdf.ID, depth int) {
	w.Attribute("rdf:parseType", "Collection")
	for _, member := range members {
		if w.inlinable(member) && w.nodes[member].triples != nil {
			w.nodeElement(member, depth)
		} else {
			w.Start("rdf:Description")
			w.refer("rdf:about", member)
			w.End()
		}
	}
}

// takeList returns the members of a list that a collection can stand for, and marks its cells as
// written. A cell has one reference and is reached from a written node, so the walk cannot loop.
func (w *writer) takeList(cell rdf.ID) (members []rdf.ID) {
	var cells []rdf.ID
	for !w.is(cell, owl.NamespaceRDF+"nil") {
		first, rest := w.cell(cell)
		if first == none || rest == none {
			for _, passed := range cells {
				w.nodes[passed].noList = true
			}
			return nil
		}
		cells, members, cell = append(cells, cell), append(members, first), rest
	}
	for _, passed := range cells {
		w.nodes[passed].written = true
	}
	return members
}

func (w *writer) cell(cell rdf.ID) (first, rest rdf.ID) {
	first, rest = none, none
	if n := &w.nodes[cell]; w.inlinable(cell) && !n.noList && len(n.triples) == 2 {
		for _, i := range n.triples {
			switch t := w.graph.Triples[i]; {
			case w.is(t.Predicate, owl.NamespaceRDF+"first") && w.graph.Term(t.Object).Kind != rdf.Literal:
				first = t.Object
			case w.is(t.Predicate, owl.NamespaceRDF+"rest"):
				rest = t.Object
			}
		}
	}
	return first, rest
}
