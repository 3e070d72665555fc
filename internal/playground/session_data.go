package playground

import (
	"slices"

	"github.com/alcove-dl/alcove/internal/lean"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// needsFull reports whether the text or the question is beyond the lean build.
func (s *Session) needsFull(question string) bool {
	document := s.base.document
	if lean.Build && document.Format != syntax.DL || s.hasData {
		return true
	}
	if question == "" {
		return false
	}
	asked := document.Ask(question)
	if asked.Ontology != document.Ontology && usesData(asked.Ontology.Axioms) {
		return true
	}
	return asked.Axiom != nil && mentionsData(asked.Axiom) || asked.Class != nil && mentionsData(asked.Class)
}

// usesData reports whether a logical axiom mentions a data property, a datatype or a literal.
// Annotations do not count, since nothing is inferred from them.
func usesData(axioms []owl.Axiom) bool {
	return slices.ContainsFunc(axioms, func(axiom owl.Axiom) bool {
		return owl.BoxOf(axiom) != owl.NoBox && mentionsData(axiom)
	})
}

func mentionsData(node owl.Node) (found bool) {
	owl.Walk(node, func(part owl.Node) bool {
		switch part.(type) {
		case *owl.DataProperty, *owl.Datatype, *owl.Literal:
			found = true
		}
		return !found
	})
	return found
}
