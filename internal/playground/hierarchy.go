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

// Hierarchy returns the view of what Classify finds, with the properties' hierarchies if asked.
func (k *KnowledgeBase) Hierarchy(ctx context.Context, instances, properties bool) (*protocol.Hierarchy, error) {
	hierarchy, err := k.Classify(ctx, instances)
	if errors.Is(err, reasoner.ErrInconsistent) {
		return &protocol.Hierarchy{Inconsistent: true}, nil
	}
	if err != nil {
		return nil, err
	}
	view := k.hierarchyView(hierarchy)
	if properties {
		err = k.addProperties(ctx, view)
	}
	return view, err
}

// addProperties puts the hierarchies of the roles and the data properties into a view.
func (k *KnowledgeBase) addProperties(ctx context.Context, view *protocol.Hierarchy) error {
	prover, told := k.reasonerFor(k.document.Ontology), toldIn(k.document.Ontology.Axioms)
	groupsOf := func(classify func(context.Context) (*reasoner.Hierarchy, error)) ([]protocol.Group, error) {
		hierarchy, err := classify(ctx)
		if err != nil || len(hierarchy.Groups)+len(hierarchy.Groups[0].Names)+len(hierarchy.Unsatisfiable) == 2 {
			return nil, err
		}
		groups := k.groupViews(hierarchy, k.document.Label(hierarchy.Groups[0].Names[0]), told)
		if len(hierarchy.Unsatisfiable) > 0 {
			groups[0].Children = append(groups[0].Children, protocol.Link{Group: len(groups), Inferred: true})
			groups = append(groups, protocol.Group{Names: append(k.labels(hierarchy.Unsatisfiable), "⊥")})
		}
		return groups, nil
	}
	var err error
	if view.Roles, err = groupsOf(prover.ClassifyObjectProperties); err == nil {
		view.DataProperties, err = groupsOf(prover.ClassifyDataProperties)
	}
	return err
}

func (k *KnowledgeBase) hierarchyView(hierarchy *reasoner.Hierarchy) *protocol.Hierarchy {
	return &protocol.Hierarchy{
		Groups:        k.groupViews(hierarchy, k.printer.Print(&owl.Class{IRI: owl.Thing}), toldIn(k.document.Ontology.Axioms)),
		Unsatisfiable: k.labels(hierarchy.Unsatisfiable),
	}
}

func (k *KnowledgeBase) groupViews(hierarchy *reasoner.Hierarchy, top string, told told) []protocol.Group {
	groups := make([]protocol.Group, len(hierarchy.Groups))
	for i, group := range hierarchy.Groups {
		groups[i].Names = k.labels(group.Names)
	}
	groups[0].Names = append([]string{top}, k.labels(hierarchy.Groups[0].Names[1:])...)
	for i, group := range hierarchy.Groups {
		shown := &groups[i]
		for _, child := range group.Children {
			below := hierarchy.Groups[child].Names
			inferred := i > 0 && !told.subclasses.link(below, group.Names) && !told.subproperties.link(below, group.Names)
			shown.Children = append(shown.Children, protocol.Link{Group: child, Inferred: inferred})
		}
		slices.SortFunc(shown.Children, func(a, b protocol.Link) int {
			return alphabetical(groups[a.Group].Names[0], groups[b.Group].Names[0])
		})
		for _, name := range k.sortedByLabel(group.Instances) {
			inferred := i > 0 && !told.types.link([]owl.IRI{name}, group.Names)
			shown.Instances = append(shown.Instances, protocol.Instance{Name: k.document.Label(name), Inferred: inferred})
		}
	}
	return groups
}

// told holds the links between names that single axioms state outright.
type told struct{ subclasses, subproperties, types classesOf }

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
	t := told{subclasses: classesOf{}, subproperties: classesOf{}, types: classesOf{}}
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
		case *owl.SubObjectPropertyOf:
			sub, subInverse := a.Chain[0].Named()
			if super, superInverse := a.Super.Named(); len(a.Chain) == 1 && subInverse == superInverse {
				t.subproperties[sub] = append(t.subproperties[sub], super)
			}
		case *owl.SubDataPropertyOf:
			t.subproperties[a.Sub.IRI] = append(t.subproperties[a.Sub.IRI], a.Super.IRI)
		case *owl.ClassAssertion:
			t.types.add(a.Individual.Name(), a.Class)
		}
	}
	return t
}
