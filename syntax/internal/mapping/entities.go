package mapping

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// name returns the IRI of a term that is used as an entity of the kind.
func (m *mapper) name(id rdf.ID, kind reading.Kind) owl.IRI {
	declared := m.declared[id]
	switch {
	case !m.isIRI(id):
		m.fail(kindName(kind) + " is needed here, not " + m.describe(id))
	case declared&kind != 0 || kind == reading.Individual:
	case kind&logical != 0 && declared&logical != 0,
		kind == reading.Datatype && declared&reading.Class != 0:
		m.fail(kindName(kind) + " is needed here, but " + m.describe(id) + " is " + kindName(declared&(logical|reading.Class)))
	case m.roles[id]&noted == 0:
		m.roles[id] |= noted
		m.noteUndeclared(m.describe(id), kind, m.at)
	}
	return m.iri(id)
}

func (m *mapper) entity(id rdf.ID, kind reading.Kind) owl.Entity {
	switch kind {
	case reading.Class:
		return &owl.Class{Span: m.at, IRI: m.name(id, kind)}
	case reading.Datatype:
		return m.datatype(id)
	case reading.ObjectProperty:
		return m.objectProperty(id)
	case reading.DataProperty:
		return m.dataProperty(id)
	case reading.AnnotationProperty:
		return m.annotationProperty(id)
	}
	return &owl.NamedIndividual{Span: m.at, IRI: m.name(id, kind)}
}

func (m *mapper) namedClass(id rdf.ID) *owl.Class {
	if m.words[id] == "rdfs:Resource" && m.declared[id] == 0 {
		return &owl.Class{Span: m.at, IRI: owl.Thing}
	}
	return &owl.Class{Span: m.at, IRI: m.name(id, reading.Class)}
}

func (m *mapper) datatype(id rdf.ID) *owl.Datatype {
	if m.words[id] == "rdfs:Resource" {
		return &owl.Datatype{Span: m.at, IRI: owl.RDFSLiteral}
	}
	return &owl.Datatype{Span: m.at, IRI: m.name(id, reading.Datatype)}
}

func (m *mapper) objectProperty(id rdf.ID) *owl.ObjectProperty {
	return &owl.ObjectProperty{Span: m.at, IRI: m.name(id, reading.ObjectProperty)}
}

func (m *mapper) dataProperty(id rdf.ID) *owl.DataProperty {
	return &owl.DataProperty{Span: m.at, IRI: m.name(id, reading.DataProperty)}
}

func (m *mapper) annotationProperty(id rdf.ID) *owl.AnnotationProperty {
	return &owl.AnnotationProperty{Span: m.at, IRI: m.name(id, reading.AnnotationProperty)}
}

func (m *mapper) resource(id rdf.ID) *owl.Resource {
	if !m.isIRI(id) {
		m.fail("an IRI is needed here, not " + m.describe(id))
	}
	return &owl.Resource{Span: m.at, IRI: m.iri(id)}
}

func (m *mapper) individual(id rdf.ID) owl.Individual {
	if m.isBlank(id) && m.roles[id]&scaffold == 0 {
		return &owl.AnonymousIndividual{Span: m.at, ID: m.graph.Term(id).Value}
	}
	return &owl.NamedIndividual{Span: m.at, IRI: m.name(id, reading.Individual)}
}

func (m *mapper) literal(id rdf.ID) *owl.Literal {
	term := m.graph.Term(id)
	if term.Kind != rdf.Literal {
		m.fail("a literal is needed here, not " + m.describe(id))
	}
	literal := &owl.Literal{Span: m.at, Lexical: term.Value, Datatype: term.Datatype, Language: term.Language}
	if term.Datatype != owl.NamespaceRDF+"PlainLiteral" {
		return literal
	}
	if at := strings.LastIndexByte(term.Value, '@'); at >= 0 {
		literal.Lexical, literal.Language, literal.Datatype = term.Value[:at], term.Value[at+1:], owl.RDFLangString
		if literal.Language == "" {
			literal.Datatype = owl.XSDString
		}
	}
	return literal
}

// inversion returns the triple that makes a blank node an inverse, or none. Any further
// owl:inverseOf of the node is an axiom.
func (m *mapper) inversion(node rdf.ID) int32 {
	first := m.find(node, "owl:inverseOf")
	if first == none || !m.isBlank(node) {
		return none
	}
	if rest, _ := m.from(node, m.triples[first].Predicate, m.triples[first].Object+1); len(rest) > 0 &&
		m.isBlank(m.triples[first].Object) && m.triples[rest[0]].Predicate == m.triples[first].Predicate {
		return rest[0]
	}
	return first
}

// role reads an object property expression. The inverse of an inverse is the property.
func (m *mapper) role(id rdf.ID) owl.ObjectPropertyExpression {
	i := m.inversion(id)
	if i != none && !m.isBlank(m.triples[i].Object) {
		// r⁻ is no level of nesting, as in the other syntaxes.
		m.depth--
		defer func() { m.depth++ }()
	}
	if i == none || !m.enter(id) {
		return m.objectProperty(id)
	}
	defer m.leave(id)
	m.takeTypes(id, "owl:ObjectProperty")
	inverted := m.role(m.take(i))
	if inverse, twice := inverted.(*owl.ObjectInverseOf); twice {
		return inverse.Property
	}
	return &owl.ObjectInverseOf{Span: m.triples[i].Span, Property: inverted.(*owl.ObjectProperty)}
}
