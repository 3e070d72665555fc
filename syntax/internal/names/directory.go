package names

import (
	"slices"
	"strings"
	"sync"

	"github.com/alcove-dl/alcove/syntax/owl"
)

const skosPrefLabel owl.IRI = "http://www.w3.org/2004/02/skos/core#prefLabel"

// Directory finds an ontology's entities by short name and by label. Its indexes are built on
// first use, and it is safe for concurrent use.
type Directory struct {
	shorts func() *index
	labels func() *labels
}

// An index maps names to entities. Most names have one, which then costs no slice.
type index struct {
	first map[string]owl.IRI
	// shared holds the names that have several, with no more of them than a message could list.
	shared map[string][]owl.IRI
}

const mostCandidates = 8

func (x *index) add(name string, iri owl.IRI) {
	first, taken := x.first[name]
	switch {
	case !taken:
		x.first[name] = iri
	case first == iri:
	case x.shared[name] == nil:
		x.shared[name] = []owl.IRI{first, iri}
	case len(x.shared[name]) < mostCandidates && !slices.Contains(x.shared[name], iri):
		x.shared[name] = append(x.shared[name], iri)
	}
}

func (x *index) find(name string) (only owl.IRI, several []owl.IRI) {
	if several = x.shared[name]; several != nil {
		return "", several
	}
	return x.first[name], nil
}

func newIndex() *index { return &index{first: map[string]owl.IRI{}, shared: map[string][]owl.IRI{}} }

type labels struct {
	// shown holds each entity's best English or untagged label.
	shown map[owl.IRI]string
	// byShown is searched before byAny, which holds every label in every language.
	byShown, byAny *index
}

// NewDirectory returns a directory of the ontology. An entity of the favoured namespace, if that is
// not empty, keeps its short name for itself.
func NewDirectory(o *owl.Ontology, favoured string) *Directory {
	return &Directory{
		shorts: sync.OnceValue(func() *index { return indexShorts(o, favoured) }),
		labels: sync.OnceValue(func() *labels { return indexLabels(o) }),
	}
}

// Find returns the entity that a name means, or else the several that it might, or else nothing.
// Short names come before labels.
func (d *Directory) Find(name string) (only owl.IRI, several []owl.IRI) {
	if only, several = d.shorts().find(name); only != "" || several != nil {
		return only, several
	}
	if only, several = d.labels().byShown.find(name); only != "" || several != nil {
		return only, several
	}
	return d.labels().byAny.find(name)
}

// Label returns an entity's English or untagged label, or "".
func (d *Directory) Label(iri owl.IRI) string { return d.labels().shown[iri] }

// Short returns an IRI's local name as it is typed, without percent-encoding.
func Short(iri owl.IRI) string {
	_, local := Split(iri)
	if name, ok := unescape(local); ok {
		return name
	}
	return local
}

// eachNamed visits each mention of an entity that a question could be about.
func eachNamed(o *owl.Ontology, visit func(iri owl.IRI, namespace, local string)) {
	var descend func(owl.Node)
	descend = func(node owl.Node) {
		switch n := node.(type) {
		case *owl.AnnotationAssertion, *owl.AnnotationProperty:
		case owl.Entity:
			namespace, local := Split(n.Name())
			if _, datatype := n.(*owl.Datatype); !n.Name().Builtin() && (!datatype || !isReserved(namespace)) {
				visit(n.Name(), namespace, local)
			}
		default:
			owl.EachOperand(node, descend)
		}
	}
	for _, axiom := range o.Axioms {
		descend(axiom)
	}
}

func indexShorts(o *owl.Ontology, favoured string) *index {
	x := newIndex()
	var favourites []owl.IRI
	eachNamed(o, func(iri owl.IRI, namespace, local string) {
		if local == "" {
			return
		}
		name := Short(iri)
		if favoured == "" || namespace != favoured {
			x.add(name, iri)
		} else if x.first[name] != iri {
			x.first[name] = iri
			favourites = append(favourites, iri)
		}
	})
	for i := 0; i < len(favourites) && len(x.shared) > 0; i++ {
		delete(x.shared, Short(favourites[i]))
	}
	return x
}

func indexLabels(o *owl.Ontology) *labels {
	l := &labels{shown: map[owl.IRI]string{}, byShown: newIndex(), byAny: newIndex()}
	entities := sync.OnceValue(func() map[owl.IRI]bool {
		named := map[owl.IRI]bool{}
		eachNamed(o, func(iri owl.IRI, _, _ string) { named[iri] = true })
		return named
	})
	ranks := map[owl.IRI]int{}
	var order []owl.IRI
	for _, axiom := range o.Axioms {
		iri, label, rank := labelOf(axiom)
		if label == "" || !entities()[iri] {
			continue
		}
		l.byAny.add(label, iri)
		if best := ranks[iri]; rank > best {
			if best == 0 {
				order = append(order, iri)
			}
			l.shown[iri], ranks[iri] = label, rank
		}
	}
	for _, iri := range order {
		l.byShown.add(l.shown[iri], iri)
	}
	return l
}

// labelOf returns the label that an axiom gives, if any, with its white space tidied. The higher
// its rank the fitter it is to show, and one of rank 0 is never shown.
func labelOf(axiom owl.Axiom) (iri owl.IRI, label string, rank int) {
	a, ok := axiom.(*owl.AnnotationAssertion)
	if !ok || a.Property.IRI != owl.RDFSLabel && a.Property.IRI != skosPrefLabel {
		return "", "", 0
	}
	subject, named := a.Subject.(*owl.Resource)
	value, written := a.Value.(*owl.Literal)
	if !named || !written {
		return "", "", 0
	}
	switch language := strings.ToLower(value.Language); {
	case language == "en":
		rank = 3
	case language == "":
		rank = 2
	case strings.HasPrefix(language, "en-"):
		rank = 1
	}
	if rank > 0 && a.Property.IRI == owl.RDFSLabel {
		rank += 3
	}
	return subject.IRI, strings.Join(strings.Fields(value.Lexical), " "), rank
}
