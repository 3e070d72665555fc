package structure

import "github.com/alcove-dl/alcove/syntax/owl"

// The constructors here do more than fill in fields. Connectives with fewer than two operands are
// outside the grammar, but real files have them and their meaning is plain.

func objectIntersectionOf(b *Builder) owl.Node {
	switch len(b.operands) {
	case 0:
		return &owl.Class{Span: b.span, IRI: owl.Thing}
	case 1:
		return b.class()
	}
	return &owl.ObjectIntersectionOf{Span: b.span, Operands: rest(b, (*Builder).class)}
}

func objectUnionOf(b *Builder) owl.Node {
	switch len(b.operands) {
	case 0:
		return &owl.Class{Span: b.span, IRI: owl.Nothing}
	case 1:
		return b.class()
	}
	return &owl.ObjectUnionOf{Span: b.span, Operands: rest(b, (*Builder).class)}
}

func dataIntersectionOf(b *Builder) owl.Node {
	switch len(b.operands) {
	case 0:
		return &owl.Datatype{Span: b.span, IRI: owl.RDFSLiteral}
	case 1:
		return b.dataRange()
	}
	return &owl.DataIntersectionOf{Span: b.span, Operands: rest(b, (*Builder).dataRange)}
}

func dataUnionOf(b *Builder) owl.Node {
	switch len(b.operands) {
	case 0:
		return noValues(b.span)
	case 1:
		return b.dataRange()
	}
	return &owl.DataUnionOf{Span: b.span, Operands: rest(b, (*Builder).dataRange)}
}

func noValues(span owl.Span) owl.Node {
	return &owl.DataComplementOf{Span: span, Operand: &owl.Datatype{Span: span, IRI: owl.RDFSLiteral}}
}

func objectOneOf(b *Builder) owl.Node {
	if !b.more() {
		return &owl.Class{Span: b.span, IRI: owl.Nothing}
	}
	return &owl.ObjectOneOf{Span: b.span, Individuals: rest(b, (*Builder).individual)}
}

func dataOneOf(b *Builder) owl.Node {
	if !b.more() {
		return noValues(b.span)
	}
	return &owl.DataOneOf{Span: b.span, Literals: rest(b, (*Builder).literal)}
}

func datatypeRestriction(b *Builder) owl.Node {
	return &owl.DatatypeRestriction{Span: b.span, Datatype: b.datatype(), Facets: rest(b, (*Builder).facet)}
}

func (b *Builder) facet() *owl.FacetRestriction {
	name, ok := b.openName()
	if !ok {
		return take[*owl.FacetRestriction](b, "a facet, such as xsd:minInclusive,")
	}
	facet := &owl.FacetRestriction{Span: name.Span, Facet: &owl.Resource{Span: name.Span, IRI: name.IRI}}
	if !b.more() {
		b.fail(name.Span, "the facet "+name.IRI.Short()+" needs a value after it")
		return nil
	}
	facet.End = b.operands[b.next].Where().End
	facet.Value = b.literal()
	return facet
}

func objectPropertyChain(b *Builder) owl.Node {
	return &chain{Span: b.span, properties: rest(b, (*Builder).role)}
}

func subObjectPropertyOf(b *Builder) owl.Node {
	if sub, ok := b.operands[0].(*chain); ok {
		b.next++
		return &owl.SubObjectPropertyOf{Info: b.info(), Chain: sub.properties, Super: b.role()}
	}
	return &owl.SubObjectPropertyOf{Info: b.info(), Chain: []owl.ObjectPropertyExpression{b.role()}, Super: b.role()}
}

func declaration(b *Builder) owl.Node {
	return b.declarations.Put(owl.Declaration{Info: b.info(), Entity: take[owl.Entity](b, "a name with its kind, such as Class(:A),")})
}

func hasKey(b *Builder) owl.Node {
	key := &owl.HasKey{Info: b.info(), Class: b.class()}
	if objects, ok := b.operands[1].(*List); ok && len(b.operands) == 3 {
		b.next++
		if data := take[*List](b, "its data properties in brackets"); data != nil {
			b.operands, b.next = objects.Members, 0
			key.ObjectProperties = rest(b, (*Builder).role)
			b.operands, b.next = data.Members, 0
			key.DataProperties = rest(b, (*Builder).dataProperty)
		}
		return key
	}
	for _, operand := range b.operands[1:] {
		switch property := operand.(type) {
		case *owl.DataProperty:
			key.DataProperties = append(key.DataProperties, property)
		case owl.ObjectPropertyExpression:
			key.ObjectProperties = append(key.ObjectProperties, property)
		default:
			b.fail(operand.Where(), "HasKey needs its object properties and then its data properties, each in brackets: HasKey(:C (:r) (:d))")
		}
	}
	return key
}
