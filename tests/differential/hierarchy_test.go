package differential

import (
	"context"
	"slices"

	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// checkHierarchies holds the tasks that answer many questions at once against single questions.
func (t *trial) checkHierarchies(ctx context.Context) {
	signature := owl.SignatureOf(t.Axioms)
	classes := append([]owl.IRI{owl.Thing, owl.Nothing}, signature.Classes...)
	if hierarchy, err := t.shared.Classify(ctx); t.answered(err) {
		t.checkSubclasses(ctx, hierarchy, classes)
		t.checkLinks(hierarchy)
	}
	if hierarchy, err := t.shared.Realize(ctx); t.answered(err) {
		for _, name := range signature.Individuals {
			types := above(hierarchy, func(g reasoner.Group) bool { return slices.Contains(g.Instances, name) })
			for _, class := range classes {
				t.compare(ctx, "Realize", membership(name, &owl.Class{IRI: class}), types[class])
			}
		}
	}
	for _, question := range t.Questions {
		if inclusion, ok := question.(*owl.SubClassOf); ok {
			t.checkInstances(ctx, inclusion.Super, signature.Individuals)
		}
	}
}

func (t *trial) checkSubclasses(ctx context.Context, hierarchy *reasoner.Hierarchy, classes []owl.IRI) {
	for _, sub := range classes {
		empty := sub == owl.Nothing || slices.Contains(hierarchy.Unsatisfiable, sub)
		supers := above(hierarchy, func(g reasoner.Group) bool { return slices.Contains(g.Names, sub) })
		for _, super := range classes {
			t.compare(ctx, "Classify", &owl.SubClassOf{Sub: &owl.Class{IRI: sub}, Super: &owl.Class{IRI: super}}, empty || supers[super])
		}
	}
}

// checkLinks expects only direct links, each recorded at both of its ends.
func (t *trial) checkLinks(hierarchy *reasoner.Hierarchy) {
	for i, group := range hierarchy.Groups {
		for _, at := range group.Parents {
			parent := hierarchy.Groups[at]
			higher := above(hierarchy, func(g reasoner.Group) bool {
				return g.Names[0] != parent.Names[0] && slices.Contains(g.Children, i)
			})
			if higher[parent.Names[0]] || !slices.Contains(parent.Children, i) {
				t.fail("links", "that from %v to %v is indirect or one-sided", group.Names, parent.Names)
			}
		}
	}
}

func (t *trial) checkInstances(ctx context.Context, class owl.ClassExpression, individuals []owl.IRI) {
	if instances, err := t.shared.Instances(ctx, class); t.answered(err) {
		for _, name := range individuals {
			t.compare(ctx, "Instances", membership(name, class), slices.Contains(instances, name))
		}
	}
}

func membership(name owl.IRI, class owl.ClassExpression) owl.Axiom {
	return &owl.ClassAssertion{Class: class, Individual: &owl.NamedIndividual{IRI: name}}
}

// above returns the names in the chosen groups and in all their ancestors.
func above(hierarchy *reasoner.Hierarchy, chosen func(reasoner.Group) bool) map[owl.IRI]bool {
	names := map[owl.IRI]bool{}
	var climb func(reasoner.Group)
	climb = func(group reasoner.Group) {
		if names[group.Names[0]] {
			return
		}
		for _, name := range group.Names {
			names[name] = true
		}
		for _, parent := range group.Parents {
			climb(hierarchy.Groups[parent])
		}
	}
	for _, group := range hierarchy.Groups {
		if chosen(group) {
			climb(group)
		}
	}
	return names
}
