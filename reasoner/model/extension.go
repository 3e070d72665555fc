package model

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Evaluator evaluates concepts and axioms in one interpretation, which must not change meanwhile.
type Evaluator struct {
	world     *Interpretation
	domain    set
	classes   map[owl.IRI]set
	relations map[role]relation
}

type role struct {
	name    owl.IRI
	inverse bool
}

// NewEvaluator returns an evaluator for the interpretation. It takes the meaning of defined datatypes
// from the datatype definitions among the axioms, and ignores the other axioms.
func NewEvaluator(world *Interpretation, axioms ...owl.Axiom) *Evaluator {
	e := &Evaluator{world: world, classes: map[owl.IRI]set{}, relations: map[role]relation{}}
	e.domain = e.where(func(Element) bool { return true })
	return e
}

// Extension returns the members of the concept, in the order of the domain.
func (e *Evaluator) Extension(class owl.ClassExpression) []Element {
	return slices.Collect(e.extension(class).all())
}

// Successors returns the elements that the role leads to from an element, in the order of the domain.
func (e *Evaluator) Successors(property owl.ObjectPropertyExpression, from Element) []Element {
	return slices.Clone(e.relation(property)[from])
}

// extension returns a set that the caller must not change.
func (e *Evaluator) extension(class owl.ClassExpression) set {
	switch c := class.(type) {
	case *owl.Class:
		return e.named(c.IRI)
	case *owl.ObjectComplementOf:
		return e.domain.minus(e.extension(c.Operand))
	case *owl.ObjectIntersectionOf:
		members := e.domain
		for _, operand := range c.Operands {
			members = members.and(e.extension(operand))
		}
		return members
	case *owl.ObjectUnionOf:
		return e.union(c.Operands)
	case *owl.ObjectOneOf:
		return e.denoted(c.Individuals...)
	case *owl.ObjectSomeValuesFrom:
		return e.counting(c.Property, e.extension(c.Filler), atLeast(1))
	case *owl.ObjectAllValuesFrom:
		return e.counting(c.Property, e.domain.minus(e.extension(c.Filler)), atMost(0))
	case *owl.ObjectHasValue:
		return e.counting(c.Property, e.denoted(c.Value), atLeast(1))
	case *owl.ObjectHasSelf:
		related := e.relation(c.Property)
		return e.where(func(x Element) bool { return related.has(x, x) })
	case *owl.ObjectMinCardinality:
		return e.counting(c.Property, e.filler(c.Filler), atLeast(c.N))
	case *owl.ObjectMaxCardinality:
		return e.counting(c.Property, e.filler(c.Filler), atMost(c.N))
	case *owl.ObjectExactCardinality:
		return e.counting(c.Property, e.filler(c.Filler), exactly(c.N))
	}
	return e.dataExtension(class)
}

func atLeast(n int) func(int) bool { return func(count int) bool { return count >= n } }
func atMost(n int) func(int) bool  { return func(count int) bool { return count <= n } }
func exactly(n int) func(int) bool { return func(count int) bool { return count == n } }

// counting returns the elements whose number of successors among the fillers is acceptable.
func (e *Evaluator) counting(property owl.ObjectPropertyExpression, fillers set, acceptable func(int) bool) set {
	related := e.relation(property)
	return e.where(func(x Element) bool {
		count := 0
		for _, y := range related[x] {
			if fillers.has(y) {
				count++
			}
		}
		return acceptable(count)
	})
}

func (e *Evaluator) filler(class owl.ClassExpression) set {
	if class == nil {
		return e.domain
	}
	return e.extension(class)
}

func (e *Evaluator) union(classes []owl.ClassExpression) set {
	members := e.none()
	for _, class := range classes {
		members = members.or(e.extension(class))
	}
	return members
}

func (e *Evaluator) none() set { return emptySet(len(e.world.Domain)) }

func (e *Evaluator) where(holds func(Element) bool) set {
	members := e.none()
	for x := range Element(len(e.world.Domain)) {
		if holds(x) {
			members.add(x)
		}
	}
	return members
}

func (e *Evaluator) denoted(individuals ...owl.Individual) set {
	members := e.none()
	for _, individual := range individuals {
		if x, interpreted := e.world.Individuals[individual.Name()]; interpreted {
			members.add(x)
		}
	}
	return members
}

func (e *Evaluator) named(name owl.IRI) set {
	switch name {
	case owl.Thing:
		return e.domain
	case owl.Nothing:
		return e.none()
	}
	members, known := e.classes[name]
	if !known {
		members = e.none()
		for _, x := range e.world.Classes[name] {
			members.add(x)
		}
		e.classes[name] = members
	}
	return members
}

func (e *Evaluator) relation(property owl.ObjectPropertyExpression) relation {
	name, inverse := property.Named()
	return e.relationOf(role{name, inverse})
}

func (e *Evaluator) converse(property owl.ObjectPropertyExpression) relation {
	name, inverse := property.Named()
	return e.relationOf(role{name, !inverse})
}

func (e *Evaluator) relationOf(r role) relation {
	related, known := e.relations[r]
	if known {
		return related
	}
	related = make(relation, len(e.world.Domain))
	switch r.name {
	case owl.BottomObjectProperty:
	case owl.TopObjectProperty:
		everything := slices.Collect(e.domain.all())
		for x := range related {
			related[x] = everything
		}
	default:
		for _, pair := range e.world.ObjectProperties[r.name] {
			if r.inverse {
				pair = Pair{pair.To, pair.From}
			}
			related[pair.From] = append(related[pair.From], pair.To)
		}
		for x := range related {
			slices.Sort(related[x])
			related[x] = slices.Compact(related[x])
		}
	}
	e.relations[r] = related
	return related
}
