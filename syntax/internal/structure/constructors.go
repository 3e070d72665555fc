package structure

import (
	"math"

	"github.com/alcove-dl/alcove/syntax/owl"
)

const many = math.MaxInt

// constructor says how many operands a name takes, in numbers and in words, and how to build from them.
type constructor struct {
	least, most int
	takes       string
	build       func(*Builder) owl.Node
}

// constructors relies on Go making the calls in a composite literal from left to right.
var constructors = map[string]constructor{
	"Class":              {1, 1, "one name", func(b *Builder) owl.Node { return b.namedClass() }},
	"Datatype":           {1, 1, "one name", func(b *Builder) owl.Node { return b.datatype() }},
	"ObjectProperty":     {1, 1, "one name", func(b *Builder) owl.Node { return b.namedRole() }},
	"DataProperty":       {1, 1, "one name", func(b *Builder) owl.Node { return b.dataProperty() }},
	"AnnotationProperty": {1, 1, "one name", func(b *Builder) owl.Node { return b.annotationProperty() }},
	"NamedIndividual":    {1, 1, "one name", func(b *Builder) owl.Node { return b.namedIndividual() }},

	"ObjectIntersectionOf": {0, many, "class expressions", objectIntersectionOf},
	"ObjectUnionOf":        {0, many, "class expressions", objectUnionOf},
	"ObjectOneOf":          {0, many, "individuals", objectOneOf},
	"DataIntersectionOf":   {0, many, "data ranges", dataIntersectionOf},
	"DataUnionOf":          {0, many, "data ranges", dataUnionOf},
	"DataOneOf":            {0, many, "literals", dataOneOf},
	"DatatypeRestriction":  {2, many, "a datatype and one or more facets with their values", datatypeRestriction},
	"ObjectPropertyChain":  {1, many, "two or more object properties", objectPropertyChain},
	"SubObjectPropertyOf":  {2, 2, "two object properties, or an ObjectPropertyChain and one", subObjectPropertyOf},
	"HasKey":               {2, many, "a class expression and its key properties", hasKey},
	"Declaration":          {1, 1, "one entity, such as Class(:A)", declaration},

	"ObjectInverseOf": {1, 1, "the name of an object property", func(b *Builder) owl.Node {
		return &owl.ObjectInverseOf{Span: b.span, Property: b.namedRole()}
	}},
	"ObjectComplementOf": {1, 1, "one class expression", func(b *Builder) owl.Node {
		return &owl.ObjectComplementOf{Span: b.span, Operand: b.class()}
	}},
	"ObjectSomeValuesFrom": {2, 2, "an object property and a class expression", func(b *Builder) owl.Node {
		return b.existentials.Put(owl.ObjectSomeValuesFrom{Span: b.span, Property: b.role(), Filler: b.class()})
	}},
	"ObjectAllValuesFrom": {2, 2, "an object property and a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectAllValuesFrom{Span: b.span, Property: b.role(), Filler: b.class()}
	}},
	"ObjectHasValue": {2, 2, "an object property and an individual", func(b *Builder) owl.Node {
		return &owl.ObjectHasValue{Span: b.span, Property: b.role(), Value: b.individual()}
	}},
	"ObjectHasSelf": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.ObjectHasSelf{Span: b.span, Property: b.role()}
	}},
	"DataSomeValuesFrom": {2, 2, "a data property and a data range", func(b *Builder) owl.Node {
		return &owl.DataSomeValuesFrom{Span: b.span, Property: b.dataProperty(), Filler: b.dataRange()}
	}},
	"DataAllValuesFrom": {2, 2, "a data property and a data range", func(b *Builder) owl.Node {
		return &owl.DataAllValuesFrom{Span: b.span, Property: b.dataProperty(), Filler: b.dataRange()}
	}},
	"DataHasValue": {2, 2, "a data property and a literal", func(b *Builder) owl.Node {
		return &owl.DataHasValue{Span: b.span, Property: b.dataProperty(), Value: b.literal()}
	}},
	"DataComplementOf": {1, 1, "one data range", func(b *Builder) owl.Node {
		return &owl.DataComplementOf{Span: b.span, Operand: b.dataRange()}
	}},
	"FacetRestriction": {2, 2, "a name and a literal", func(b *Builder) owl.Node {
		return &owl.FacetRestriction{Span: b.span, Facet: b.resource(), Value: b.literal()}
	}},
	"Annotation": {2, 2, "an annotation property and a value", func(b *Builder) owl.Node {
		return &owl.Annotation{Span: b.span, Property: b.annotationProperty(), Value: b.annotationValue()}
	}},
	"ObjectMinCardinality": {2, 3, "a number, an object property and perhaps a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectMinCardinality{Span: b.span, N: b.number(), Property: b.role(), Filler: optional(b, (*Builder).class)}
	}},
	"DataMinCardinality": {2, 3, "a number, a data property and perhaps a data range", func(b *Builder) owl.Node {
		return &owl.DataMinCardinality{Span: b.span, N: b.number(), Property: b.dataProperty(), Filler: optional(b, (*Builder).dataRange)}
	}},
	"ObjectMaxCardinality": {2, 3, "a number, an object property and perhaps a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectMaxCardinality{Span: b.span, N: b.number(), Property: b.role(), Filler: optional(b, (*Builder).class)}
	}},
	"DataMaxCardinality": {2, 3, "a number, a data property and perhaps a data range", func(b *Builder) owl.Node {
		return &owl.DataMaxCardinality{Span: b.span, N: b.number(), Property: b.dataProperty(), Filler: optional(b, (*Builder).dataRange)}
	}},
	"ObjectExactCardinality": {2, 3, "a number, an object property and perhaps a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectExactCardinality{Span: b.span, N: b.number(), Property: b.role(), Filler: optional(b, (*Builder).class)}
	}},
	"DataExactCardinality": {2, 3, "a number, a data property and perhaps a data range", func(b *Builder) owl.Node {
		return &owl.DataExactCardinality{Span: b.span, N: b.number(), Property: b.dataProperty(), Filler: optional(b, (*Builder).dataRange)}
	}},

	"SubClassOf": {2, 2, "two class expressions", func(b *Builder) owl.Node {
		return b.inclusions.Put(owl.SubClassOf{Info: b.info(), Sub: b.class(), Super: b.class()})
	}},
	"EquivalentClasses": {2, many, "two or more class expressions", func(b *Builder) owl.Node {
		return &owl.EquivalentClasses{Info: b.info(), Classes: rest(b, (*Builder).class)}
	}},
	"DisjointClasses": {2, many, "two or more class expressions", func(b *Builder) owl.Node {
		return &owl.DisjointClasses{Info: b.info(), Classes: rest(b, (*Builder).class)}
	}},
	"DisjointUnion": {2, many, "a class name and one or more class expressions", func(b *Builder) owl.Node {
		return &owl.DisjointUnion{Info: b.info(), Class: b.namedClass(), Parts: rest(b, (*Builder).class)}
	}},
	"DatatypeDefinition": {2, 2, "a datatype and a data range", func(b *Builder) owl.Node {
		return &owl.DatatypeDefinition{Info: b.info(), Datatype: b.datatype(), Range: b.dataRange()}
	}},
	"EquivalentObjectProperties": {2, many, "two or more object properties", func(b *Builder) owl.Node {
		return &owl.EquivalentObjectProperties{Info: b.info(), Properties: rest(b, (*Builder).role)}
	}},
	"DisjointObjectProperties": {2, many, "two or more object properties", func(b *Builder) owl.Node {
		return &owl.DisjointObjectProperties{Info: b.info(), Properties: rest(b, (*Builder).role)}
	}},
	"InverseObjectProperties": {2, 2, "two object properties", func(b *Builder) owl.Node {
		return &owl.InverseObjectProperties{Info: b.info(), First: b.role(), Second: b.role()}
	}},
	"ObjectPropertyDomain": {2, 2, "an object property and a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectPropertyDomain{Info: b.info(), Property: b.role(), Domain: b.class()}
	}},
	"ObjectPropertyRange": {2, 2, "an object property and a class expression", func(b *Builder) owl.Node {
		return &owl.ObjectPropertyRange{Info: b.info(), Property: b.role(), Range: b.class()}
	}},
	"FunctionalObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.FunctionalObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"InverseFunctionalObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.InverseFunctionalObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"ReflexiveObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.ReflexiveObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"IrreflexiveObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.IrreflexiveObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"SymmetricObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.SymmetricObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"AsymmetricObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.AsymmetricObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"TransitiveObjectProperty": {1, 1, "one object property", func(b *Builder) owl.Node {
		return &owl.TransitiveObjectProperty{Info: b.info(), Property: b.role()}
	}},
	"SubDataPropertyOf": {2, 2, "two data properties", func(b *Builder) owl.Node {
		return &owl.SubDataPropertyOf{Info: b.info(), Sub: b.dataProperty(), Super: b.dataProperty()}
	}},
	"EquivalentDataProperties": {2, many, "two or more data properties", func(b *Builder) owl.Node {
		return &owl.EquivalentDataProperties{Info: b.info(), Properties: rest(b, (*Builder).dataProperty)}
	}},
	"DisjointDataProperties": {2, many, "two or more data properties", func(b *Builder) owl.Node {
		return &owl.DisjointDataProperties{Info: b.info(), Properties: rest(b, (*Builder).dataProperty)}
	}},
	"DataPropertyDomain": {2, 2, "a data property and a class expression", func(b *Builder) owl.Node {
		return &owl.DataPropertyDomain{Info: b.info(), Property: b.dataProperty(), Domain: b.class()}
	}},
	"DataPropertyRange": {2, 2, "a data property and a data range", func(b *Builder) owl.Node {
		return &owl.DataPropertyRange{Info: b.info(), Property: b.dataProperty(), Range: b.dataRange()}
	}},
	"FunctionalDataProperty": {1, 1, "one data property", func(b *Builder) owl.Node {
		return &owl.FunctionalDataProperty{Info: b.info(), Property: b.dataProperty()}
	}},
	"SameIndividual": {2, many, "two or more individuals", func(b *Builder) owl.Node {
		return &owl.SameIndividual{Info: b.info(), Individuals: rest(b, (*Builder).individual)}
	}},
	"DifferentIndividuals": {2, many, "two or more individuals", func(b *Builder) owl.Node {
		return &owl.DifferentIndividuals{Info: b.info(), Individuals: rest(b, (*Builder).individual)}
	}},
	"ClassAssertion": {2, 2, "a class expression and an individual", func(b *Builder) owl.Node {
		return &owl.ClassAssertion{Info: b.info(), Class: b.class(), Individual: b.individual()}
	}},
	"ObjectPropertyAssertion": {3, 3, "an object property and two individuals", func(b *Builder) owl.Node {
		return &owl.ObjectPropertyAssertion{Info: b.info(), Property: b.role(), Subject: b.individual(), Object: b.individual()}
	}},
	"NegativeObjectPropertyAssertion": {3, 3, "an object property and two individuals", func(b *Builder) owl.Node {
		return &owl.NegativeObjectPropertyAssertion{Info: b.info(), Property: b.role(), Subject: b.individual(), Object: b.individual()}
	}},
	"DataPropertyAssertion": {3, 3, "a data property, an individual and a literal", func(b *Builder) owl.Node {
		return &owl.DataPropertyAssertion{Info: b.info(), Property: b.dataProperty(), Subject: b.individual(), Value: b.literal()}
	}},
	"NegativeDataPropertyAssertion": {3, 3, "a data property, an individual and a literal", func(b *Builder) owl.Node {
		return &owl.NegativeDataPropertyAssertion{Info: b.info(), Property: b.dataProperty(), Subject: b.individual(), Value: b.literal()}
	}},
	"AnnotationAssertion": {3, 3, "an annotation property, a subject and a value", func(b *Builder) owl.Node {
		return b.remarks.Put(owl.AnnotationAssertion{Info: b.info(), Property: b.annotationProperty(), Subject: b.annotationSubject(), Value: b.annotationValue()})
	}},
	"SubAnnotationPropertyOf": {2, 2, "two annotation properties", func(b *Builder) owl.Node {
		return &owl.SubAnnotationPropertyOf{Info: b.info(), Sub: b.annotationProperty(), Super: b.annotationProperty()}
	}},
	"AnnotationPropertyDomain": {2, 2, "an annotation property and a name", func(b *Builder) owl.Node {
		return &owl.AnnotationPropertyDomain{Info: b.info(), Property: b.annotationProperty(), Domain: b.resource()}
	}},
	"AnnotationPropertyRange": {2, 2, "an annotation property and a name", func(b *Builder) owl.Node {
		return &owl.AnnotationPropertyRange{Info: b.info(), Property: b.annotationProperty(), Range: b.resource()}
	}},
}
