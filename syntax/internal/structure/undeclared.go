package structure

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Undeclared returns the entities that the ontology uses but does not declare, in order of first
// use. Those that OWL 2 declares itself are left out, and so are XML Schema's other datatypes.
func Undeclared(o *owl.Ontology) []owl.Entity {
	known := reading.Kinds{}
	for _, axiom := range o.Axioms {
		if declaration, ok := axiom.(*owl.Declaration); ok {
			known[declaration.Entity.Name()] |= reading.KindOf(declaration.Entity)
		}
	}
	var missing []owl.Entity
	eachEntity(o, func(entity owl.Entity) {
		name, kind := entity.Name(), reading.KindOf(entity)
		if known[name]&kind == 0 {
			known[name] |= kind
			if BuiltinKind(name) != kind {
				missing = append(missing, entity)
			}
		}
	})
	return missing
}

// UsedKinds returns the kinds under which the ontology uses or declares each name.
func UsedKinds(o *owl.Ontology) reading.Kinds {
	kinds := reading.Kinds{}
	eachEntity(o, func(entity owl.Entity) { kinds[entity.Name()] |= reading.KindOf(entity) })
	return kinds
}

func eachEntity(o *owl.Ontology, use func(owl.Entity)) {
	var visit func(owl.Node)
	annotations := func(all []*owl.Annotation) {
		for _, annotation := range all {
			visit(annotation)
		}
	}
	visit = func(node owl.Node) {
		switch n := node.(type) {
		case *owl.Literal:
			if n.Datatype != "" && BuiltinKind(n.Datatype) != reading.Datatype {
				use(&owl.Datatype{Span: n.Span, IRI: n.Datatype})
			}
		case *owl.Annotation:
			annotations(n.Annotations)
		case owl.Entity:
			use(n)
			return
		}
		owl.EachOperand(node, visit)
	}
	annotations(o.Annotations)
	for _, axiom := range o.Axioms {
		annotations(axiom.About().Annotations)
		visit(axiom)
	}
}

// BuiltinKind returns the kind of a name that needs no declaration, and 0 for any other.
func BuiltinKind(name owl.IRI) reading.Kind {
	switch name {
	case owl.Thing, owl.Nothing:
		return reading.Class
	case owl.TopObjectProperty, owl.BottomObjectProperty:
		return reading.ObjectProperty
	case owl.TopDataProperty, owl.BottomDataProperty:
		return reading.DataProperty
	case owl.RDFSLabel, owl.NamespaceRDFS + "comment", owl.NamespaceRDFS + "seeAlso", owl.NamespaceRDFS + "isDefinedBy",
		owl.NamespaceOWL + "deprecated", owl.NamespaceOWL + "versionInfo", owl.NamespaceOWL + "priorVersion",
		owl.NamespaceOWL + "backwardCompatibleWith", owl.NamespaceOWL + "incompatibleWith":
		return reading.AnnotationProperty
	case owl.RDFSLiteral, owl.RDFLangString, owl.NamespaceRDF + "PlainLiteral", owl.NamespaceRDF + "XMLLiteral",
		owl.NamespaceOWL + "real", owl.NamespaceOWL + "rational":
		return reading.Datatype
	}
	if strings.HasPrefix(string(name), owl.NamespaceXSD) {
		return reading.Datatype
	}
	return 0
}
