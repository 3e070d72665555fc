package tableau

import (
	"slices"
	"strconv"

	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Model reads a finite model off an open run, and returns with it the elements that the test was
// about: the fresh individual, or those of the assertion. For any other run it returns nil.
//
// The elements are the unblocked nodes, labelled by number, and an edge to a blocked node leads
// to its blocker. Only individuals of the logical axioms and the test are interpreted.
func (r *Result) Model() (*model.Interpretation, []model.Element) {
	if r.graph == nil {
		return nil, nil
	}
	world := &model.Interpretation{
		Individuals:      map[owl.IRI]model.Element{},
		Classes:          map[owl.IRI][]model.Element{},
		ObjectProperties: map[owl.IRI][]model.Pair{},
	}
	elements := r.graph.readElements(world)
	r.graph.readExtensions(world, elements)
	recomputeDefinitions(world, r.graph.tbox.definitions)
	var subjects []model.Element
	for _, n := range r.subjects {
		subjects = append(subjects, elements[n])
	}
	return world, subjects
}

func (g *graph) readElements(world *model.Interpretation) map[*node]model.Element {
	elements := map[*node]model.Element{}
	for _, f := range g.trail {
		switch n := f.node; {
		case f.kind == FactBlocked:
			elements[n] = elements[n.blocker]
		case f.kind == FactNode && n.blocker == nil:
			elements[n] = model.Element(len(world.Domain))
			world.Domain = append(world.Domain, strconv.Itoa(len(world.Domain)))
			if n.individual != "" {
				world.Individuals[n.individual] = elements[n]
			}
		}
	}
	return elements
}

func (g *graph) readExtensions(world *model.Interpretation, elements map[*node]model.Element) {
	seen := map[link]bool{}
	for _, f := range g.trail {
		switch {
		case f.is(formName) && f.node.blocker == nil:
			world.Classes[f.concept.name] = append(world.Classes[f.concept.name], elements[f.node])
		case f.kind == FactEdge:
			folded := f.link()
			if f.other.blocker != nil {
				folded.to = f.other.blocker
			}
			if !seen[folded] {
				seen[folded] = true
				pair := model.Pair{From: elements[f.node], To: elements[f.other]}
				world.ObjectProperties[f.role] = append(world.ObjectProperties[f.role], pair)
			}
		}
	}
	for _, members := range world.Classes {
		slices.Sort(members)
	}
}

// recomputeDefinitions gives each defined name the extension of its definition: lazy unfolding
// does not label a node that merely happens to meet one.
func recomputeDefinitions(world *model.Interpretation, definitions []*definition) {
	for _, d := range definitions {
		delete(world.Classes, d.name.name)
		for element, member := range extension(world, d.body) {
			if member {
				world.Classes[d.name.name] = append(world.Classes[d.name.name], model.Element(element))
			}
		}
	}
}

// extension does not use the evaluator of package model, which has to stay an independent check.
func extension(world *model.Interpretation, c *concept) []bool {
	members := make([]bool, len(world.Domain))
	switch c.form {
	case formBottom:
	case formName:
		for _, element := range world.Classes[c.name] {
			members[element] = true
		}
	case formOr:
		for _, operand := range c.operands {
			for element, member := range extension(world, operand) {
				members[element] = members[element] || member
			}
		}
	case formSome:
		fillers := extension(world, c.filler())
		for _, pair := range world.ObjectProperties[c.name] {
			members[pair.From] = members[pair.From] || fillers[pair.To]
		}
	case formTop, formNegatedName, formAnd, formAll:
		for element, member := range extension(world, c.negation) {
			members[element] = !member
		}
	}
	return members
}
