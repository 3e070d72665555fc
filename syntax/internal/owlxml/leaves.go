package owlxml

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// leaf reads the element just opened if it is of a kind that has no operands. After an error the node is nil.
func (r *reader) leaf() (node owl.Node, isLeaf bool) {
	tag, name := r.Span, r.Name.Local
	switch name {
	case "Class", "ObjectProperty", "NamedIndividual", "DataProperty", "AnnotationProperty", "Datatype":
		return r.entity(name), true
	case "OWLClass":
		r.draft(tag)
		return r.entity("Class"), true
	case "Individual":
		r.draft(tag)
		return r.entity("NamedIndividual"), true
	case "AnonymousIndividual":
		return r.anonymous(), true
	case "Constant":
		r.draft(tag)
		return r.literal(), true
	case "Literal":
		return r.literal(), true
	case "IRI":
		iri := r.resolve(xmlscan.Trim(r.text()))
		return r.resource(r.since(tag), iri), true
	case "AbbreviatedIRI":
		iri := r.expand(xmlscan.Trim(r.text()))
		return r.resource(r.since(tag), iri), true
	}
	return nil, false
}

// resource lends a name for the length of one statement: the builder keeps none of them.
func (r *reader) resource(span owl.Span, iri owl.IRI) *owl.Resource {
	r.resources = append(r.resources, owl.Resource{Span: span, IRI: iri})
	return &r.resources[len(r.resources)-1]
}

func (r *reader) entity(kind string) owl.Node {
	span, iri := r.Span, r.entityIRI()
	if iri == "" {
		r.Errorf(span, `<%s> needs a name, as in IRI="#A" or abbreviatedIRI=":A"`, r.Name.Local)
		return nil
	}
	if !r.empty() {
		return nil
	}
	switch span = r.since(span); kind {
	case "Class":
		return r.classes.Put(owl.Class{Span: span, IRI: iri})
	case "ObjectProperty":
		return r.roles.Put(owl.ObjectProperty{Span: span, IRI: iri})
	case "NamedIndividual":
		return &owl.NamedIndividual{Span: span, IRI: iri}
	case "DataProperty":
		return &owl.DataProperty{Span: span, IRI: iri}
	case "AnnotationProperty":
		return r.annotationProperties.Put(owl.AnnotationProperty{Span: span, IRI: iri})
	}
	return &owl.Datatype{Span: span, IRI: iri}
}

func (r *reader) entityIRI() owl.IRI {
	for i := range r.Attributes {
		switch a := &r.Attributes[i]; a.Local {
		case "IRI":
			return r.resolve(a.Value)
		case "abbreviatedIRI":
			return r.expand(a.Value)
		case "URI":
			r.draft(a.Span)
			return r.resolve(a.Value)
		}
	}
	return ""
}

func (r *reader) attribute(local string) (string, bool) {
	for _, a := range r.Attributes {
		if a.Local == local {
			return a.Value, true
		}
	}
	return "", false
}

func (r *reader) anonymous() owl.Node {
	tag := r.Span
	label, _ := r.attribute("nodeID")
	if label = strings.TrimPrefix(label, "_:"); label == "" {
		r.Errorf(tag, `<AnonymousIndividual> needs a label, as in nodeID="x"`)
		return nil
	}
	if !r.empty() {
		return nil
	}
	return &owl.AnonymousIndividual{Span: r.since(tag), ID: label}
}

func (r *reader) literal() owl.Node {
	const plainLiteral = owl.NamespaceRDF + "PlainLiteral"
	tag, l := r.Span, r.literals.Put(owl.Literal{Language: r.Language})
	if datatype, given := r.attribute("datatypeIRI"); given {
		l.Datatype = r.resolve(datatype)
	} else if datatype, given = r.attribute("datatypeURI"); given {
		l.Datatype = r.resolve(datatype)
	}
	l.Lexical = r.text()
	l.Span = r.since(tag)
	// OWL/XML gives an rdf:PlainLiteral's language by xml:lang, so an @ in its text is only text.
	switch {
	case l.Datatype != "" && l.Datatype != plainLiteral && l.Datatype != owl.RDFLangString:
		l.Language = ""
	case l.Language != "":
		l.Datatype = owl.RDFLangString
	default:
		l.Datatype = owl.XSDString
	}
	return l
}

// empty reads to the end of an element that holds nothing, and reports whether that was so.
func (r *reader) empty() bool {
	tag, name := r.Span, r.Name.Local
	kind := r.NextTag()
	if kind == xmlscan.Start {
		r.Errorf(tag, "<%s> holds no other element; does its tag lack the / of />?", name)
	}
	return kind == xmlscan.End
}

// text reads to the end of an element that holds only text.
func (r *reader) text() string {
	name := r.Name.Local
	text, kind := r.Content()
	if kind == xmlscan.Start {
		r.Errorf(r.Span, "<%s> holds only text; write < as &lt;", name)
		r.SkipElement()
		r.SkipElement()
	}
	return text
}
