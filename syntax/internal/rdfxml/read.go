// Package rdfxml reads and writes RDF/XML. The reader's functions follow the productions of the
// W3C's RDF 1.1 XML Syntax, section 7.
package rdfxml

import (
	"strconv"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// maxDepth allows for two elements at each level of an expression, and for the axiom around it.
const maxDepth = 2*source.MaxNesting + 16

// none stands for a term that is absent.
const none rdf.ID = -1

type reader struct {
	*xmlscan.Scanner
	graph   *rdf.Graph
	strict  bool
	snippet bool
	blanks  int
	stem    string
	named   map[[2]string]rdf.ID
	labels  map[string]rdf.ID
	usedIDs map[rdf.ID]bool
}

// Read returns the graph that a text describes.
func Read(text string, context reading.Context) reading.Triples {
	r := reader{
		Scanner: xmlscan.New(text, context), graph: &rdf.Graph{}, strict: context.Strict, stem: freshStem(text),
		named: map[[2]string]rdf.ID{}, labels: map[string]rdf.ID{}, usedIDs: map[rdf.ID]bool{},
	}
	r.graph.Triples = make([]rdf.Triple, 0, len(text)/96)
	for r.NextTag() == xmlscan.Start {
		if r.Name.Local == "RDF" && (r.Name.Space == owl.NamespaceRDF || r.Name.Space == "" && !r.strict) {
			r.document()
			continue
		}
		if r.snippet = !r.strict; r.snippet {
			r.Tolerate(r.Span, "", "it is read as if it stood inside <rdf:RDF>")
		}
		r.nodeElement()
	}
	return reading.Triples{Graph: r.graph, Prefixes: r.Prefixes, Diagnostics: r.Diagnostics}
}

func (r *reader) document() {
	if a := r.attributes(); r.strict && (a.given != 0 || len(a.properties) > 0) {
		r.Errorf(r.Span, "rdf:RDF takes only xmlns, xml:base and xml:lang as attributes")
	}
	for r.NextTag() == xmlscan.Start {
		r.nodeElement()
	}
}

// nodeElement reads an element that describes a resource, and returns the resource.
func (r *reader) nodeElement() rdf.ID {
	name, a := r.Name, r.attributes()
	inRDF := name.Space == owl.NamespaceRDF
	if inRDF && (reserved(name.Local) || name.Local == "li") {
		r.Errorf(r.Span, "<%s> cannot describe a resource; use <rdf:Description> or the name of a class", name.Raw)
	}
	subject := r.subject(&a)
	if !inRDF || name.Local != "Description" {
		r.add(subject, r.vocabulary("type"), r.term(name, r.Span), r.Span)
	}
	r.propertyAttributes(subject, a.properties)
	r.propertyElements(subject)
	return subject
}

func (r *reader) subject(a *attributes) rdf.ID {
	switch a.given {
	case 0:
		return r.blank()
	case about:
		return r.resolved(a.about)
	case id:
		return r.identified(a.id)
	case nodeID:
		return r.labelled(a.nodeID)
	case resource:
		r.Tolerate(r.Span, "an element that describes a resource names it with rdf:about, not rdf:resource", "rdf:resource is taken for rdf:about where only that can stand")
		return r.resolved(a.resource)
	}
	if a.given&(resource|parseType|datatype) != 0 {
		r.Errorf(r.Span, "<%.60s> stands where a resource is described, but has an attribute that only a property takes; is an element missing around it?", r.Name.Raw)
	} else {
		r.Errorf(r.Span, "<%.60s> may have only one of rdf:about, rdf:ID and rdf:nodeID", r.Name.Raw)
	}
	return r.blank()
}

func (r *reader) propertyAttributes(subject rdf.ID, properties []xmlscan.Attribute) {
	for _, a := range properties {
		predicate := r.term(a.Name, a.Span)
		if a.Local == "type" && a.Space == owl.NamespaceRDF {
			r.add(subject, predicate, r.resolved(a.Value), a.Span)
		} else {
			r.add(subject, predicate, r.literal(a.Value, "", r.Language), a.Span)
		}
	}
}

// propertyElements reads the children of the open element as statements about a subject.
func (r *reader) propertyElements(subject rdf.ID) {
	items := 0
	for r.NextTag() == xmlscan.Start {
		if r.Depth() > maxDepth {
			r.RefuseNesting()
			return
		}
		predicate, a, span := r.predicate(&items), r.attributes(), r.Span
		statement := none
		if a.given&id != 0 {
			statement = r.identified(a.id)
		}
		// The triple takes its place before those of its object, to keep the order of the text.
		index := len(r.graph.Triples)
		r.add(subject, predicate, subject, span)
		object := r.object(&a)
		span.End = max(span.End, r.Span.End)
		r.graph.Triples[index].Object, r.graph.Triples[index].Span = object, span
		if statement != none {
			r.reify(statement, r.graph.Triples[index])
		}
	}
}

func (r *reader) predicate(items *int) rdf.ID {
	if r.Name.Space == owl.NamespaceRDF {
		if r.Name.Local == "li" {
			*items++
			return r.iri(owl.NamespaceRDF + "_" + strconv.Itoa(*items))
		}
		if reserved(r.Name.Local) || r.Name.Local == "Description" {
			r.Errorf(r.Span, "<%s> stands where a property belongs, and cannot be one", r.Name.Raw)
		}
	}
	return r.term(r.Name, r.Span)
}

func (r *reader) reify(statement rdf.ID, t rdf.Triple) {
	r.add(statement, r.vocabulary("type"), r.vocabulary("Statement"), t.Span)
	r.add(statement, r.vocabulary("subject"), t.Subject, t.Span)
	r.add(statement, r.vocabulary("predicate"), t.Predicate, t.Span)
	r.add(statement, r.vocabulary("object"), t.Object, t.Span)
}

// object reads a property element to its end, and returns its value.
func (r *reader) object(a *attributes) rdf.ID {
	given := a.given &^ id
	switch {
	case given == parseType && len(a.properties) == 0:
		return r.parsedObject(a.parseType)
	case given == 0 && len(a.properties) == 0:
		return r.content("")
	case given == datatype && len(a.properties) == 0:
		return r.content(owl.IRI(r.graph.Term(r.resolved(a.datatype)).Value))
	case given == 0, given == resource, given == nodeID:
		return r.emptyPropertyElement(a)
	case given&about != 0:
		r.Errorf(r.Span, "<%.60s> stands where a property belongs, and a property points to its value with rdf:resource, not rdf:about", r.Name.Raw)
	default:
		r.Errorf(r.Span, "the attributes of <%.60s> do not go together: a property takes one of rdf:resource, rdf:nodeID, rdf:datatype and rdf:parseType, and the last two stand alone", r.Name.Raw)
	}
	r.SkipElement()
	return r.blank()
}

func (r *reader) emptyPropertyElement(a *attributes) rdf.ID {
	var object rdf.ID
	switch a.given &^ id {
	case resource:
		object = r.resolved(a.resource)
	case nodeID:
		object = r.labelled(a.nodeID)
	default:
		object = r.blank()
	}
	r.propertyAttributes(object, a.properties)
	name, span := r.Name.Raw, r.Span
	if text, kind := r.Content(); kind == xmlscan.Start || xmlscan.Trim(text) != "" {
		r.Errorf(span, "<%.60s> gives its value by attributes, so it must be empty; does its tag lack the / of />?", name)
		if kind == xmlscan.Start {
			r.SkipElement()
			r.SkipElement()
		}
	}
	return object
}

// content reads a value that is either text or one node element.
func (r *reader) content(datatype owl.IRI) rdf.ID {
	name, span, language := r.Name.Raw, r.Span, r.Language
	text, kind := r.Content()
	if kind != xmlscan.Start {
		return r.literal(text, datatype, language)
	}
	if xmlscan.Trim(text) != "" || datatype != "" {
		r.Errorf(span, `<%.60s> holds both a literal and an element; write < as &lt;, or keep the markup with rdf:parseType="Literal"`, name)
	}
	object := r.nodeElement()
	for r.NextTag() == xmlscan.Start {
		r.Errorf(r.Span, `<%.60s> already has a value; repeat the property for another, or make a list with rdf:parseType="Collection"`, name)
		r.SkipElement()
	}
	return object
}

func (r *reader) parsedObject(parseType string) rdf.ID {
	switch {
	case parseType == "Resource":
		object := r.blank()
		r.propertyElements(object)
		return object
	case parseType == "Collection":
		return r.collection()
	case !r.strict && (parseType == "collection" || parseType == "daml:collection" || parseType == "owl:collection"):
		r.Tolerate(r.Span, "", `"`+parseType+`" is taken for "Collection"`)
		return r.collection()
	}
	return r.literal(canonicalContent(r.Scanner), owl.NamespaceRDF+"XMLLiteral", "")
}

func (r *reader) collection() rdf.ID {
	head, last := r.vocabulary("nil"), none
	for r.NextTag() == xmlscan.Start {
		cell, span := r.blank(), r.Span
		if last == none {
			head = cell
		} else {
			r.add(last, r.vocabulary("rest"), cell, span)
		}
		member := r.nodeElement()
		span.End = max(span.End, r.Span.End)
		r.add(cell, r.vocabulary("first"), member, span)
		last = cell
	}
	if last != none {
		r.add(last, r.vocabulary("rest"), r.vocabulary("nil"), r.Span)
	}
	return head
}

func (r *reader) add(subject, predicate, object rdf.ID, span owl.Span) {
	r.graph.Triples = append(r.graph.Triples, rdf.Triple{Subject: subject, Predicate: predicate, Object: object, Span: span})
}
