package tableau

import (
	"encoding/binary"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// form is the outermost constructor of a concept. Duals differ in the lowest bit.
type form uint8

const (
	formTop form = iota
	formBottom
	formName
	formNegatedName
	formAnd
	formOr
	formSome
	formAll
)

func (f form) dual() form { return f ^ 1 }

// concept is an ALC concept in negation normal form. Concepts are interned, so equal ones are
// the same pointer, and each is made together with its negation.
type concept struct {
	form form
	// name is the concept name, or the role of a restriction.
	name owl.IRI
	// operands has one member in a restriction: the filler.
	operands   []*concept
	negation   *concept
	expression owl.ClassExpression
	id         uint64
}

func (c *concept) filler() *concept { return c.operands[0] }

// parts returns the operands of a concept of the given form, and any other concept alone.
func (c *concept) parts(f form) []*concept {
	if c.form == f {
		return c.operands
	}
	return []*concept{c}
}

type conceptTable struct {
	byKey       map[conceptKey]*concept
	top, bottom *concept
}

type conceptKey struct {
	form     form
	name     owl.IRI
	operands string
}

func newConceptTable() *conceptTable {
	t := &conceptTable{byKey: map[conceptKey]*concept{}}
	t.top = t.intern(formTop, "", nil)
	t.bottom = t.top.negation
	return t
}

// of returns the negation normal form of an expression that beyondALC has passed.
func (t *conceptTable) of(expression owl.ClassExpression) *concept {
	switch e := expression.(type) {
	case *owl.ObjectComplementOf:
		return t.of(e.Operand).negation
	case *owl.ObjectIntersectionOf:
		return t.join(formAnd, t.ofEach(e.Operands)...)
	case *owl.ObjectUnionOf:
		return t.join(formOr, t.ofEach(e.Operands)...)
	case *owl.ObjectSomeValuesFrom:
		return t.intern(formSome, roleName(e.Property), []*concept{t.of(e.Filler)})
	case *owl.ObjectAllValuesFrom:
		return t.intern(formAll, roleName(e.Property), []*concept{t.of(e.Filler)})
	case *owl.Class:
		switch e.IRI {
		case owl.Thing:
			return t.top
		case owl.Nothing:
			return t.bottom
		}
		return t.intern(formName, e.IRI, nil)
	}
	panic("tableau: " + owl.KindOf(expression) + " is not ALC")
}

func (t *conceptTable) ofEach(expressions []owl.ClassExpression) []*concept {
	concepts := make([]*concept, len(expressions))
	for i, expression := range expressions {
		concepts[i] = t.of(expression)
	}
	return concepts
}

// join makes a flat conjunction or disjunction, without repeated or neutral operands.
func (t *conceptTable) join(f form, operands ...*concept) *concept {
	neutral := t.top
	if f == formOr {
		neutral = t.bottom
	}
	var flat []*concept
	seen := map[*concept]bool{neutral: true}
	for _, operand := range operands {
		for _, part := range operand.parts(f) {
			if !seen[part] {
				seen[part] = true
				flat = append(flat, part)
			}
		}
	}
	switch len(flat) {
	case 0:
		return neutral
	case 1:
		return flat[0]
	}
	return t.intern(f, "", flat)
}

func (t *conceptTable) intern(f form, name owl.IRI, operands []*concept) *concept {
	if known := t.byKey[keyOf(f, name, operands)]; known != nil {
		return known
	}
	c, negation := t.enter(f, name, operands), t.enter(f.dual(), name, negations(operands))
	c.negation, negation.negation = negation, c
	return c
}

func (t *conceptTable) enter(f form, name owl.IRI, operands []*concept) *concept {
	c := &concept{form: f, name: name, operands: operands, id: uint64(len(t.byKey))}
	c.expression = c.spell()
	t.byKey[keyOf(f, name, operands)] = c
	return c
}

func keyOf(f form, name owl.IRI, operands []*concept) conceptKey {
	var ids []byte
	for _, operand := range operands {
		ids = binary.AppendUvarint(ids, operand.id)
	}
	return conceptKey{f, name, string(ids)}
}

func (c *concept) spell() owl.ClassExpression {
	switch c.form {
	case formTop:
		return thing()
	case formBottom:
		return nothing()
	case formName:
		return &owl.Class{IRI: c.name}
	case formNegatedName:
		return not(&owl.Class{IRI: c.name})
	case formAnd:
		return &owl.ObjectIntersectionOf{Operands: expressions(c.operands)}
	case formOr:
		return &owl.ObjectUnionOf{Operands: expressions(c.operands)}
	case formSome:
		return &owl.ObjectSomeValuesFrom{Property: &owl.ObjectProperty{IRI: c.name}, Filler: c.filler().expression}
	default:
		return &owl.ObjectAllValuesFrom{Property: &owl.ObjectProperty{IRI: c.name}, Filler: c.filler().expression}
	}
}

func negations(concepts []*concept) []*concept {
	negated := make([]*concept, len(concepts))
	for i, c := range concepts {
		negated[i] = c.negation
	}
	return negated
}

func expressions(concepts []*concept) []owl.ClassExpression {
	spelt := make([]owl.ClassExpression, len(concepts))
	for i, c := range concepts {
		spelt[i] = c.expression
	}
	return spelt
}

func roleName(role owl.ObjectPropertyExpression) owl.IRI {
	name, _ := role.Named()
	return name
}
