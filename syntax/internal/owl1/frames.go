package owl1

import (
	"strconv"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// frame declares the name that a term starts with and states its annotations. It returns the name
// and the other parts, or nothing after an error.
func (r *reader) frame(t *term) (name owl.Node, rest []owl.Node) {
	if len(t.parts) == 0 || nameOf(t.parts[0]) == "" {
		r.Fail(t.Span, t.keyword+" needs a name first")
		return nil, nil
	}
	name = t.parts[0]
	head := owl.Span{Start: t.Start, End: name.Where().End}
	r.state("Declaration", head, r.build(declares[t.keyword].entity, name.Where(), name))
	return name, r.annotations(name, t.parts[1:])
}

// annotations states the annotations among the parts, and returns the other parts.
func (r *reader) annotations(subject owl.Node, parts []owl.Node) []owl.Node {
	rest := parts[:0]
	for _, part := range parts {
		switch t, _ := part.(*term); {
		case t != nil && t.keyword == "Deprecated":
			r.state("AnnotationAssertion", t.Span, &owl.Resource{Span: t.Span, IRI: owl.NamespaceOWL + "deprecated"},
				subject, &owl.Literal{Span: t.Span, Lexical: "true", Datatype: owl.NamespaceXSD + "boolean"})
		case t != nil && t.keyword == "annotation":
			if r.isPair(t) {
				r.state("AnnotationAssertion", t.Span, r.description(t.parts[0]), subject, r.description(t.parts[1]))
			}
		default:
			rest = append(rest, part)
		}
	}
	return rest
}

func (r *reader) isPair(t *term) bool {
	if len(t.parts) != 2 {
		r.Fail(t.Span, t.keyword+" takes a property and a value")
	}
	return len(t.parts) == 2
}

func (r *reader) class(t *term) {
	name, rest := r.frame(t)
	if name == nil {
		return
	}
	if t.keyword == "EnumeratedClass" {
		r.state("EquivalentClasses", t.Span, name, r.build("ObjectOneOf", t.Span, r.descriptions(rest)...))
		return
	}
	if len(rest) == 0 {
		return
	}
	switch modality, _ := rest[0].(*term); {
	case modality != nil && modality.keyword == "complete":
		r.state("EquivalentClasses", t.Span, name, r.build("ObjectIntersectionOf", t.Span, r.descriptions(rest[1:])...))
	case modality != nil && modality.keyword == "partial":
		for _, super := range rest[1:] {
			r.state("SubClassOf", t.Span, name, r.description(super))
		}
	default:
		r.misplaced(rest[0], t, "partial (for ⊑) or complete (for ≡)")
	}
}

// features gives the axiom that each part of a property's frame states: for an object property,
// and for a data property where it may have that part.
var features = map[string][2]string{
	"super":             {"SubObjectPropertyOf", "SubDataPropertyOf"},
	"domain":            {"ObjectPropertyDomain", "DataPropertyDomain"},
	"range":             {"ObjectPropertyRange", "DataPropertyRange"},
	"Functional":        {"FunctionalObjectProperty", "FunctionalDataProperty"},
	"inverseOf":         {"InverseObjectProperties"},
	"InverseFunctional": {"InverseFunctionalObjectProperty"},
	"Symmetric":         {"SymmetricObjectProperty"},
	"Transitive":        {"TransitiveObjectProperty"},
}

func (r *reader) property(t *term) {
	sort, wanted := 0, "super(…), inverseOf(…), domain(…), range(…), Functional, InverseFunctional, Symmetric or Transitive"
	if t.keyword == "DatatypeProperty" {
		sort, wanted = 1, "super(…), domain(…), range(…) or Functional"
	}
	name, rest := r.frame(t)
	for _, part := range rest {
		feature, ok := part.(*term)
		if !ok || features[feature.keyword][sort] == "" {
			r.misplaced(part, t, wanted)
			continue
		}
		r.state(features[feature.keyword][sort], feature.Span, append([]owl.Node{name}, r.descriptions(feature.parts)...)...)
	}
}

// individual states the facts of an Individual(…), and returns the individual.
func (r *reader) individual(t *term) owl.Node {
	var self owl.Node
	var rest []owl.Node
	if len(t.parts) > 0 {
		switch first := t.parts[0].(type) {
		case *owl.Resource:
			self, rest = r.frame(t)
		case *owl.AnonymousIndividual:
			self, rest = first, r.annotations(first, t.parts[1:])
		}
	}
	if self == nil {
		self = &owl.AnonymousIndividual{Span: t.Span, ID: "unnamed-at-" + strconv.Itoa(t.Start)}
		rest = r.annotations(self, t.parts)
	}
	for _, part := range rest {
		switch fact, _ := part.(*term); {
		case fact != nil && fact.keyword == "type":
			if len(fact.parts) == 0 {
				r.Fail(fact.Span, "type takes a class")
			}
			for _, class := range fact.parts {
				r.state("ClassAssertion", fact.Span, r.description(class), self)
			}
		case fact != nil && fact.keyword == "value":
			r.value(self, fact)
		default:
			r.misplaced(part, t, "type(…), value(…) or annotation(…)")
		}
	}
	return self
}

func (r *reader) value(subject owl.Node, t *term) {
	if !r.isPair(t) {
		return
	}
	operands := r.descriptions(t.parts)
	axiom := structure.Modern("PropertyAssertion", operands, r.kinds)
	if name := nameOf(operands[0]); (r.kinds[name]|structure.BuiltinKind(name))&reading.AnnotationProperty != 0 {
		axiom = "AnnotationAssertion"
	}
	r.state(axiom, t.Span, operands[0], subject, operands[1])
}
