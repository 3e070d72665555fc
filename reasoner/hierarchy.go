package reasoner

import (
	"context"
	"errors"
	"slices"

	"github.com/alcove-dl/alcove/reasoner/internal/taxonomy"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// ErrInconsistent is returned for the hierarchy of an ontology that has no model.
var ErrInconsistent = errors.New("the ontology is inconsistent")

// Hierarchy orders the names of an ontology by inclusion.
type Hierarchy struct {
	// Groups[0] is the top, whose first name is the built-in one, such as owl.Thing.
	Groups []Group
	// Unsatisfiable lists the names that are empty in every model. They are in no group.
	Unsatisfiable []owl.IRI
}

// Group is a set of equivalent names.
type Group struct {
	Names []owl.IRI
	// Parents and Children index Groups, and hold the direct links only.
	Parents, Children []int
	// Instances are the individuals of which this is a most specific class. Only Realize finds them.
	Instances []owl.IRI
}

// Classify returns the class hierarchy.
func (r *Reasoner) Classify(ctx context.Context) (*Hierarchy, error) {
	r.begin(ctx, "Classifying")
	classes := r.classes()
	order, err := r.classify(classes)
	if err != nil {
		return nil, err
	}
	return hierarchyOf(order, classes), nil
}

// Realize returns the class hierarchy with each named individual under its most specific classes.
func (r *Reasoner) Realize(ctx context.Context) (*Hierarchy, error) {
	r.begin(ctx, "Classifying")
	classes := r.classes()
	order, err := r.classify(classes)
	if err != nil {
		return nil, err
	}
	hierarchy := hierarchyOf(order, classes)
	individuals := namedIndividuals(owl.SignatureOf(r.axioms))
	open, err := r.firstOpen(tableau.ConsistencyTest())
	if err != nil {
		return nil, err
	}
	world, _ := open.Model()
	for i, name := range individuals {
		r.budget.Note("Placing individuals", i, len(individuals))
		types, err := r.certain(classes, world, world.Individuals[name], func(class *owl.Class) owl.Axiom {
			return &owl.ClassAssertion{Class: class, Individual: &owl.NamedIndividual{IRI: name}}
		})
		if err != nil {
			return nil, err
		}
		for _, group := range order.Lowest(types) {
			hierarchy.Groups[group].Instances = append(hierarchy.Groups[group].Instances, name)
		}
	}
	return hierarchy, nil
}

func (r *Reasoner) classes() []owl.IRI {
	return append([]owl.IRI{owl.Thing}, owl.SignatureOf(r.axioms).Classes...)
}

func (r *Reasoner) classify(classes []owl.IRI) (*taxonomy.Taxonomy, error) {
	if consistent, err := r.isConsistent(); err != nil {
		return nil, err
	} else if !consistent {
		return nil, ErrInconsistent
	}
	subsumers := make([][]int32, len(classes))
	for i, name := range classes {
		r.budget.Note("Classifying", i, len(classes))
		sub := &owl.Class{IRI: name}
		open, err := r.firstOpen(tableau.SatisfiabilityTest(sub))
		if open != nil {
			world, members := open.Model()
			subsumers[i], err = r.certain(classes, world, members[0], func(super *owl.Class) owl.Axiom {
				return &owl.SubClassOf{Sub: sub, Super: super}
			})
		}
		if err != nil {
			return nil, err
		}
	}
	return taxonomy.Build(subsumers), nil
}

// certain returns the classes whose claim is entailed. The world refutes the claim of each class
// that x is not in, so only the others are tested.
func (r *Reasoner) certain(classes []owl.IRI, world *model.Interpretation, x model.Element, claim func(*owl.Class) owl.Axiom) ([]int32, error) {
	certain := []int32{0}
	for i := 1; i < len(classes); i++ {
		if !slices.Contains(world.Classes[classes[i]], x) {
			continue
		}
		open, err := r.refute(claim(&owl.Class{IRI: classes[i]}))
		if err != nil {
			return nil, err
		}
		if open == nil {
			certain = append(certain, int32(i))
		}
	}
	return certain, nil
}

func hierarchyOf(order *taxonomy.Taxonomy, names []owl.IRI) *Hierarchy {
	hierarchy := &Hierarchy{Groups: make([]Group, len(order.Members))}
	for item, group := range order.GroupOf {
		if group < 0 {
			hierarchy.Unsatisfiable = append(hierarchy.Unsatisfiable, names[item])
		} else {
			hierarchy.Groups[group].Names = append(hierarchy.Groups[group].Names, names[item])
		}
	}
	for child, parents := range order.Parents {
		for _, parent := range parents {
			hierarchy.Groups[child].Parents = append(hierarchy.Groups[child].Parents, int(parent))
			hierarchy.Groups[parent].Children = append(hierarchy.Groups[parent].Children, child)
		}
	}
	return hierarchy
}
