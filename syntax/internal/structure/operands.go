package structure

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/owl"
)

func (b *Builder) more() bool { return b.next < len(b.operands) }

func (b *Builder) info() owl.Info { return owl.Info{Span: b.span} }

// openName takes the next operand if it is a name whose kind is still open.
func (b *Builder) openName() (*owl.Resource, bool) {
	name, ok := b.operands[b.next].(*owl.Resource)
	if ok {
		b.next++
	}
	return name, ok
}

// take returns the next operand, which must be a T.
func take[T owl.Node](b *Builder, wanted string) T {
	operand := b.operands[b.next]
	b.next++
	typed, ok := operand.(T)
	if !ok && b.fault == nil {
		b.fail(operand.Where(), b.name+" needs "+wanted+" here, but this is "+Describe(operand)+b.hint(operand))
	}
	return typed
}

// hint names the constructor for data values, when the one for individuals was given them.
func (b *Builder) hint(operand owl.Node) string {
	switch operand.(type) {
	case *owl.Literal, owl.DataRange, *owl.DataProperty:
		if strings.Contains(b.name, "Object") {
			return "; for data values, OWL has constructors with Data in the place of Object"
		}
	}
	return ""
}

// rest takes all the operands that are left.
func rest[T any](b *Builder, one func(*Builder) T) []T {
	all := make([]T, 0, len(b.operands)-b.next)
	for b.more() {
		all = append(all, one(b))
	}
	return all
}

// optional takes an operand if one is left.
func optional[T any](b *Builder, one func(*Builder) T) (operand T) {
	if b.more() {
		return one(b)
	}
	return operand
}

func (b *Builder) number() int {
	if number := take[*Number](b, "a whole number"); number != nil {
		return number.N
	}
	return 0
}

func (b *Builder) literal() *owl.Literal {
	return take[*owl.Literal](b, `a literal, such as "text" or "5"^^xsd:integer,`)
}

func (b *Builder) annotationValue() owl.AnnotationValue {
	if name, ok := b.openName(); ok {
		return b.resources.Put(owl.Resource{Span: name.Span, IRI: name.IRI})
	}
	return take[owl.AnnotationValue](b, "a literal or a name")
}

func (b *Builder) class() owl.ClassExpression {
	if name, ok := b.openName(); ok {
		return b.classes.Put(owl.Class{Span: name.Span, IRI: name.IRI})
	}
	return take[owl.ClassExpression](b, "a class expression")
}

func (b *Builder) namedClass() *owl.Class {
	if name, ok := b.openName(); ok {
		return b.classes.Put(owl.Class{Span: name.Span, IRI: name.IRI})
	}
	return take[*owl.Class](b, "the name of a class")
}

func (b *Builder) role() owl.ObjectPropertyExpression {
	if name, ok := b.openName(); ok {
		return b.roles.Put(owl.ObjectProperty{Span: name.Span, IRI: name.IRI})
	}
	return take[owl.ObjectPropertyExpression](b, "an object property")
}

func (b *Builder) namedRole() *owl.ObjectProperty {
	if name, ok := b.openName(); ok {
		return b.roles.Put(owl.ObjectProperty{Span: name.Span, IRI: name.IRI})
	}
	return take[*owl.ObjectProperty](b, "the name of an object property")
}

func (b *Builder) dataProperty() *owl.DataProperty {
	if name, ok := b.openName(); ok {
		return &owl.DataProperty{Span: name.Span, IRI: name.IRI}
	}
	return take[*owl.DataProperty](b, "a data property")
}

func (b *Builder) annotationProperty() *owl.AnnotationProperty {
	if name, ok := b.openName(); ok {
		return b.annotationProperties.Put(owl.AnnotationProperty{Span: name.Span, IRI: name.IRI})
	}
	return take[*owl.AnnotationProperty](b, "an annotation property")
}

func (b *Builder) individual() owl.Individual {
	if name, ok := b.openName(); ok {
		return &owl.NamedIndividual{Span: name.Span, IRI: name.IRI}
	}
	return take[owl.Individual](b, "an individual")
}

func (b *Builder) namedIndividual() *owl.NamedIndividual {
	if name, ok := b.openName(); ok {
		return &owl.NamedIndividual{Span: name.Span, IRI: name.IRI}
	}
	return take[*owl.NamedIndividual](b, "the name of an individual")
}

func (b *Builder) dataRange() owl.DataRange {
	if name, ok := b.openName(); ok {
		return &owl.Datatype{Span: name.Span, IRI: name.IRI}
	}
	return take[owl.DataRange](b, "a data range")
}

func (b *Builder) datatype() *owl.Datatype {
	if name, ok := b.openName(); ok {
		return &owl.Datatype{Span: name.Span, IRI: name.IRI}
	}
	return take[*owl.Datatype](b, "the name of a datatype")
}

func (b *Builder) resource() *owl.Resource {
	if name, ok := b.openName(); ok {
		return b.resources.Put(owl.Resource{Span: name.Span, IRI: name.IRI})
	}
	return take[*owl.Resource](b, "a name")
}

func (b *Builder) annotationSubject() owl.AnnotationSubject {
	if name, ok := b.openName(); ok {
		return b.resources.Put(owl.Resource{Span: name.Span, IRI: name.IRI})
	}
	return take[owl.AnnotationSubject](b, "a name")
}
