package manchester

import (
	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// name takes a name that is used as one of the given kinds. After an error it returns a dummy.
func (p *parser) name(kinds reading.Kind, what string) (*symbol, owl.Span) {
	t, w := p.token, p.word
	if !w.name || w.literal && kinds != reading.Individual && p.symbol().ask() == 0 && !p.inHead() {
		p.expected(what)
		return &symbol{}, t.Span
	}
	s := p.meaning(kinds)
	switch {
	case s.iri.Anonymous() && kinds&reading.Individual == 0:
		p.fail(t.Span, "Expected "+what+", but "+quote(t.text)+" is an anonymous individual.")
	case t.kind == wordToken && w.foreign:
		p.fail(t.Span, "Expected "+what+", but "+quote(t.text)+` is not a name. Frames use words such as "and", "or", "not", "some" and "only", and commas between items.`)
	}
	p.advance()
	return s, t.Span
}

// inHead reports whether the token is the first of a frame's subject.
func (p *parser) inHead() bool { return p.lookUp(p.previous).headsFrame }

// meaning is like symbol, but knows the bare names of built-in entities.
func (p *parser) meaning(kinds reading.Kind) *symbol {
	builtin := p.word.builtin
	switch {
	case kinds&reading.Datatype != 0 && p.word.datatype != "":
		builtin = p.word.datatype
	case builtin == "" || kinds&reading.Individual != 0 || builtin.Builtin() == (kinds == reading.AnnotationProperty):
		return p.symbol()
	}
	// A snippet's "Class: Thing" is owl:Thing; a document with a namespace may have its own.
	own := p.prefixes[""] != "" && p.prefixes[""] != names.DefaultNamespace
	if own || !builtin.Builtin() {
		s := p.symbol()
		if s.ask(); s.declared&kinds != 0 || own && p.inHead() && builtin != p.word.datatype {
			return s
		}
	}
	return p.intern(builtin)
}

// entity takes a name that can only be of one kind here.
func (p *parser) entity(kind reading.Kind, what string) (owl.Span, owl.IRI) {
	s, span := p.name(kind, what)
	s.used |= kind
	return span, s.iri
}

func (p *parser) individual() owl.Individual {
	s, span := p.name(reading.Individual, "an individual")
	if s.iri.Anonymous() {
		return &owl.AnonymousIndividual{Span: span, ID: string(s.iri[2:])}
	}
	return &owl.NamedIndividual{Span: span, IRI: s.iri}
}

func (p *parser) dataProperty() *owl.DataProperty {
	span, name := p.property(reading.DataProperty, "a data property", "an object property")
	return &owl.DataProperty{Span: span, IRI: name}
}

func (p *parser) namedRole() *owl.ObjectProperty {
	span, name := p.property(reading.ObjectProperty, "an object property", "a data property")
	return &owl.ObjectProperty{Span: span, IRI: name}
}

func (p *parser) property(kind reading.Kind, what, rival string) (owl.Span, owl.IRI) {
	text := p.token.text
	s, span := p.name(kind, what)
	if !p.guessing {
		s.used |= kind
	}
	p.guessing = false
	if s.declared&properties == properties&^kind && !p.declaring {
		s.ask()
		p.fail(span, "Expected "+what+", but "+quote(text)+" is declared as "+rival+".")
	}
	return span, s.iri
}

func (p *parser) annotationProperty() *owl.AnnotationProperty {
	s, span := p.name(reading.AnnotationProperty, "an annotation property, such as rdfs:label")
	return &owl.AnnotationProperty{Span: span, IRI: s.iri}
}

func (p *parser) resource() *owl.Resource {
	s, span := p.name(reading.Class|reading.Datatype, "an IRI")
	return &owl.Resource{Span: span, IRI: s.iri}
}

// atPrefixOperator tells "not" or "inverse", in any case, from a declared name such as Not.
func (p *parser) atPrefixOperator(operator string) bool {
	return p.word.operator == operator && (!p.word.name || !p.declaring && p.symbol().ask() == 0)
}

func (p *parser) role() owl.ObjectPropertyExpression {
	if !p.atPrefixOperator("inverse") {
		return p.namedRole()
	}
	start := p.token.Start
	p.takeOperator("inverse")
	p.guessing, p.declaring = false, false
	opening := p.token
	bracketed := p.take("(")
	property := p.namedRole()
	if bracketed {
		p.close(")", opening)
	}
	return &owl.ObjectInverseOf{Span: p.from(start), Property: property}
}

// propertyKinds returns what is known of the property that starts at the token.
func (p *parser) propertyKinds() reading.Kind {
	switch {
	case p.atPrefixOperator("inverse"):
		return reading.ObjectProperty
	case !p.word.name:
		return 0
	}
	return p.meaning(properties).ask() & properties
}

func foreignSign(r rune) bool {
	return r == ';' || r == '&' || r == '|' || r == '¬' || r >= '∀' && r <= '⋿'
}
