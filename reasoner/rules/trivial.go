package rules

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// vocabulary has the terms that tell a trivial triple.
type vocabulary struct {
	isA, sameAs, differentFrom, domain, codomain                   rdf.ID
	subClassOf, equivalentClass, subPropertyOf, equivalentProperty rdf.ID
	thing, nothing, resource, property                             rdf.ID
}

func (e *evaluator) readVocabulary() {
	e.vocabulary = vocabulary{
		isA: e.term("rdf:type"), sameAs: e.term("owl:sameAs"), differentFrom: e.term("owl:differentFrom"),
		domain: e.term("rdfs:domain"), codomain: e.term("rdfs:range"),
		subClassOf: e.term("rdfs:subClassOf"), equivalentClass: e.term("owl:equivalentClass"),
		subPropertyOf: e.term("rdfs:subPropertyOf"), equivalentProperty: e.term("owl:equivalentProperty"),
		thing: e.term("owl:Thing"), nothing: e.term("owl:Nothing"),
		resource: e.term("rdfs:Resource"), property: e.term("rdf:Property"),
	}
}

// isTrivial reports whether a new triple tells a reader nothing about this graph in particular.
func (e *evaluator) isTrivial(t pattern, premises []int) bool {
	trivial := 0
	for _, n := range premises {
		if n < e.Given || !e.Steps[n-e.Given].Trivial {
			continue
		}
		trivial++
		if p := e.triples[n]; len(premises) == 2 && p[1] == e.sameAs && p[0] != p[2] && t[2] == p[2] && t[1] != e.sameAs {
			return true // It only spells a literal in another way.
		}
	}
	return trivial == len(premises) || e.isTruism(t) || trivial > 0 && e.isBookkeeping(t)
}

// isTruism reports whether a triple would hold whatever the graph said.
func (e *evaluator) isTruism(t pattern) bool {
	subject, object := t[0], t[2]
	top := object == e.thing || object == e.resource
	switch t[1] {
	case e.isA:
		return top || object == e.property || e.inside(subject, object)
	case e.subClassOf:
		return top || subject == object || subject == e.nothing
	case e.domain, e.codomain:
		return top
	case e.equivalentClass, e.subPropertyOf, e.equivalentProperty:
		return subject == object
	case e.sameAs:
		_, equal := e.compare(subject, object)
		return subject == object || equal
	case e.differentFrom:
		valued, _ := e.compare(subject, object)
		return valued
	}
	return false
}

// isBookkeeping reports whether a triple only files a term under rdfs:Class, rdf:List or the like.
func (e *evaluator) isBookkeeping(t pattern) bool {
	class := string(e.iri(t[2]))
	return (t[1] == e.isA || t[1] == e.subClassOf) &&
		(strings.HasPrefix(class, owl.NamespaceRDF) || strings.HasPrefix(class, owl.NamespaceRDFS))
}
