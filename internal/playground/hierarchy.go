package playground

import (
	"context"
	"errors"
	"slices"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Classify returns the class hierarchy, with the individuals placed in it if asked.
func (k *KnowledgeBase) Classify(ctx context.Context, instances bool) (*reasoner.Hierarchy, error) {
	if err := k.readable(nil); err != nil {
		return nil, err
	}
	if instances {
		return k.reasonerFor(k.document.Ontology).Realize(ctx)
	}
	return k.reasonerFor(k.document.Ontology).Classify(ctx)
}

// Hierarchy returns the view of what Classify finds.
func (k *KnowledgeBase) Hierarchy(ctx context.Context, instances bool) (*protocol.Hierarchy, error) {
	hierarchy, err := k.Classify(ctx, instances)
	if errors.Is(err, reasoner.ErrInconsistent) {
		return &protocol.Hierarchy{Inconsistent: true}, nil
	}
	if err != nil {
		return nil, err
	}
	return k.hierarchyView(hierarchy), nil
}

func (k *KnowledgeBase) hierarchyView(hierarchy *reasoner.Hierarchy) *protocol.Hierarchy {
	view := &protocol.Hierarchy{Groups: make([]protocol.Group, len(hierarchy.Groups)), Unsatisfiable: k.labels(hierarchy.Unsatisfiable)}
	for i, group := range hierarchy.Groups {
		view.Groups[i].Names = k.labels(group.Names)
	}
	view.Groups[0].Names = append([]string{k.printer.Print(&owl.Class{IRI: owl.Thing})}, k.labels(hierarchy.Groups[0].Names[1:])...)
	told := toldIn(k.document.Ontology.Axioms)
	for i, group := range hierarchy.Groups {
		shown := &view.Groups[i]
		for _, child := range group.Children {
			inferred := i > 0 && !told.subclasses.link(hierarchy.Groups[child].Names, group.Names)
			shown.Children = append(shown.Children, protocol.Link{Group: child, Inferred: inferred})
		}
		slices.SortFunc(shown.Children, func(a, b protocol.Link) int {
			return alphabetical(view.Groups[a.Group].Names[0], view.Groups[b.Group].Names[0])
		})
		for _, name := range k.sortedByLabel(group.Instances) {
			inferred := i > 0 && !told.types.link([]owl.IRI{name}, group.Names)
			shown.Instances = append(shown.Instances, protocol.Instance{Name: k.document.Label(name), Inferred: inferred})
		}
	}
	return view
}

// told holds the links between names that single axioms state outright.
type told struct{ subclasses, types classesOf }

type classesOf map[owl.IRI][]owl.IRI

func (c classesOf) link(names, classes []owl.IRI) bool {
	return slices.ContainsFunc(names, func(name owl.IRI) bool {
		return slices.ContainsFunc(c[name], func(class owl.IRI) bool { return slices.Contains(classes, class) })
	})
}

// add records the names among the conjuncts of a concept.
func (c classesOf) add(name owl.IRI, class owl.ClassExpression) {
	switch class := class.(type) {
	case *owl.Class:
		c[name] = append(c[name], class.IRI)
	case *owl.ObjectIntersectionOf:
		for _, operand := range class.Operands {
			c.add(name, operand)
		}
	}
}

func toldIn(axioms []owl.Axiom) told {
	t := told{subclasses: classesOf{}, types: classesOf{}}
	include := func(sub owl.ClassExpression, supers ...owl.ClassExpression) {
		if name, ok := sub.(*owl.Class); ok {
			for _, super := range supers {
				t.subclasses.add(name.IRI, super)
			}
		}
	}
	for _, axiom := range axioms {
		switch a := axiom.(type) {
		case *owl.SubClassOf:
			include(a.Sub, a.Super)
		case *owl.EquivalentClasses:
			for _, class := range a.Classes {
				include(class, a.Classes...)
			}
		case *owl.DisjointUnion:
			for _, part := range a.Parts {
				include(part, a.Class)
			}
		case *owl.ClassAssertion:
			t.types.add(a.Individual.Name(), a.Class)
		}
	}
	return t
}
