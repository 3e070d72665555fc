// Package owl1 reads the abstract syntax of OWL 1, which older slides use, as OWL 2 axioms.
package owl1

import (
	"fmt"

	"github.com/alcove-dl/alcove/syntax/internal/functional/bracket"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/slab"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

type reader struct {
	*bracket.Cursor
	ontology *owl.Ontology
	builder  structure.Builder
	// parts is the stack of the parts of the terms that are open.
	parts []owl.Node
	// operands is reused for each call of the builder.
	operands []owl.Node
	terms    slab.Slab[term]
	names    slab.Slab[owl.Resource]
	lists    slab.Slab[owl.Node]
	kinds    reading.Kinds
	// related lists the names in each axiom between properties, which share their kind.
	related [][]owl.Node
}

// Read reads a document, or a snippet of one.
func Read(text string, ctx reading.Context) reading.Result {
	r := &reader{Cursor: bracket.NewCursor(text, ctx), ontology: &owl.Ontology{}, kinds: reading.Kinds{}}
	directives := r.directives()
	r.ontology.Axioms = make([]owl.Axiom, 0, 2*len(directives))
	for _, t := range directives {
		if t.keyword == "Annotation" {
			r.headerAnnotation(t)
		}
	}
	r.spreadKinds()
	r.kinds = ctx.Linked(r.ontology, r.kinds)
	for i, t := range directives {
		r.directive(t)
		directives[i] = nil
	}
	return r.Result(r.ontology)
}

func (r *reader) headerAnnotation(t *term) {
	if len(t.parts) == 2 && nameOf(t.parts[0]) == owl.NamespaceOWL+"imports" {
		if imported, ok := t.parts[1].(*owl.Resource); ok {
			r.ontology.Imports = append(r.ontology.Imports, &owl.Resource{Span: imported.Span, IRI: imported.IRI})
			return
		}
	}
	if annotation, ok := r.build("Annotation", t.Span, r.descriptions(t.parts)...).(*owl.Annotation); ok {
		r.ontology.Annotations = append(r.ontology.Annotations, annotation)
	}
}

func (r *reader) directive(t *term) {
	switch t.keyword {
	case "Annotation":
	case "Class", "EnumeratedClass":
		r.class(t)
	case "Individual":
		r.individual(t)
	case "ObjectProperty", "DatatypeProperty":
		r.property(t)
	case "Datatype", "AnnotationProperty", "OntologyProperty":
		if _, rest := r.frame(t); len(rest) > 0 {
			r.misplaced(rest[0], t, "annotation(…) or Deprecated")
		}
	case "EquivalentClasses":
		// OWL 1 allows a lone description here, which says nothing.
		if operands := r.descriptions(t.parts); len(operands) == 1 {
			r.state(t.keyword, t.Span, operands[0], operands[0])
		} else {
			r.state(t.keyword, t.Span, operands...)
		}
	case "SubClassOf", "DisjointClasses", "SameIndividual", "DifferentIndividuals":
		r.state(t.keyword, t.Span, r.descriptions(t.parts)...)
	case "SubPropertyOf", "EquivalentProperties", "SameIndividuals":
		r.state(structure.Modern(t.keyword, t.parts, r.kinds), t.Span, r.descriptions(t.parts)...)
	default:
		r.unknown(t, "a directive", "Class", "EnumeratedClass", "Individual", "ObjectProperty", "DatatypeProperty",
			"SubClassOf", "EquivalentClasses", "DisjointClasses", "SubPropertyOf", "EquivalentProperties",
			"SameIndividual", "DifferentIndividuals", "Datatype", "AnnotationProperty", "Annotation")
	}
}

// build returns nil if it fails, or if an operand is nil because it has failed.
func (r *reader) build(name string, span owl.Span, operands ...owl.Node) owl.Node {
	for _, operand := range operands {
		if operand == nil {
			return nil
		}
	}
	r.operands = append(r.operands[:0], operands...)
	node, fault := r.builder.Build(name, span, r.operands)
	if fault != nil {
		r.Report(*fault)
	}
	return node
}

func (r *reader) state(name string, span owl.Span, operands ...owl.Node) {
	if axiom, ok := r.build(name, span, operands...).(owl.Axiom); ok {
		r.ontology.Axioms = append(r.ontology.Axioms, axiom)
	}
}

func (r *reader) misplaced(part owl.Node, in *term, wanted string) {
	var found string
	if t, ok := part.(*term); ok {
		found = t.keyword
	} else {
		found = structure.Describe(part)
	}
	r.Fail(part.Where(), fmt.Sprintf("%s takes %s here, but this is %.80s", in.keyword, wanted, found))
}
