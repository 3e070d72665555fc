package manchester

import (
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// item reads one item of a section as an axiom. It returns nil if the subject has no such section.
func (p *parser) item(keyword string, subject owl.Node) owl.Axiom {
	if keyword == "Annotations" {
		return p.annotationItem(annotated(subject))
	}
	switch s := subject.(type) {
	case owl.ClassExpression:
		return p.classItem(keyword, s)
	case owl.ObjectPropertyExpression:
		return p.roleItem(keyword, s)
	case *owl.DataProperty:
		return p.dataPropertyItem(keyword, s)
	case *owl.AnnotationProperty:
		return p.annotationPropertyItem(keyword, s)
	case owl.Individual:
		return p.individualItem(keyword, s)
	case *owl.Datatype:
		if keyword == "EquivalentTo" {
			return &owl.DatatypeDefinition{Datatype: s, Range: p.dataRange()}
		}
	}
	return nil
}

func sectionsOf(subject owl.Node) string {
	switch subject.(type) {
	case *owl.Class:
		return "SubClassOf, EquivalentTo, DisjointWith, DisjointUnionOf, HasKey and Annotations"
	case owl.ClassExpression:
		return "SubClassOf, EquivalentTo, DisjointWith and HasKey"
	case owl.ObjectPropertyExpression:
		return "Domain, Range, Characteristics, SubPropertyOf, EquivalentTo, DisjointWith, InverseOf and SubPropertyChain"
	case *owl.DataProperty:
		return "Domain, Range, Characteristics, SubPropertyOf, EquivalentTo, DisjointWith and Annotations"
	case *owl.AnnotationProperty:
		return "Domain, Range, SubPropertyOf and Annotations"
	case owl.Individual:
		return "Types, Facts, SameAs, DifferentFrom and Annotations"
	}
	return "EquivalentTo and Annotations"
}

func (p *parser) annotationItem(subject owl.AnnotationSubject) owl.Axiom {
	if subject == nil {
		return nil
	}
	return &owl.AnnotationAssertion{Subject: subject, Property: p.annotationProperty(), Value: p.annotationValue()}
}

func (p *parser) classItem(keyword string, class owl.ClassExpression) owl.Axiom {
	switch keyword {
	case "SubClassOf":
		return &owl.SubClassOf{Sub: class, Super: p.description()}
	case "SuperClassOf":
		return &owl.SubClassOf{Sub: p.description(), Super: class}
	case "EquivalentTo":
		return &owl.EquivalentClasses{Classes: []owl.ClassExpression{class, p.description()}}
	case "DisjointWith":
		return &owl.DisjointClasses{Classes: []owl.ClassExpression{class, p.description()}}
	case "Individuals":
		return &owl.ClassAssertion{Class: class, Individual: p.individual()}
	case "HasKey":
		return p.key(class)
	case "DisjointUnionOf":
		if named, ok := class.(*owl.Class); ok {
			return &owl.DisjointUnion{Class: named, Parts: list(p, p.description)}
		}
	}
	return nil
}

// key reads the properties of one key. The W3C puts spaces between them and the OWL API commas.
func (p *parser) key(class owl.ClassExpression) owl.Axiom {
	key := &owl.HasKey{Class: class}
	for more := true; more; more = p.take(",") || p.word.operator == "inverse" || p.word.name && !p.atClearKeyword() {
		if p.propertyKinds() == reading.DataProperty {
			key.DataProperties = append(key.DataProperties, p.dataProperty())
		} else {
			p.guessing = true
			key.ObjectProperties = append(key.ObjectProperties, p.role())
		}
	}
	return key
}

func (p *parser) roleItem(keyword string, role owl.ObjectPropertyExpression) owl.Axiom {
	type roles = []owl.ObjectPropertyExpression
	switch keyword {
	case "Domain":
		return &owl.ObjectPropertyDomain{Property: role, Domain: p.description()}
	case "Range":
		return &owl.ObjectPropertyRange{Property: role, Range: p.description()}
	case "SubPropertyOf":
		return &owl.SubObjectPropertyOf{Chain: roles{role}, Super: p.role()}
	case "SubPropertyChain", "SuperPropertyOf":
		chain := roles{p.role()}
		for p.takeOperator("o") {
			chain = append(chain, p.role())
		}
		return &owl.SubObjectPropertyOf{Chain: chain, Super: role}
	case "EquivalentTo":
		return &owl.EquivalentObjectProperties{Properties: roles{role, p.role()}}
	case "DisjointWith":
		return &owl.DisjointObjectProperties{Properties: roles{role, p.role()}}
	case "InverseOf":
		return &owl.InverseObjectProperties{First: role, Second: p.role()}
	case "Characteristics":
		return p.characteristic(role)
	}
	return nil
}

func (p *parser) characteristic(role owl.ObjectPropertyExpression) owl.Axiom {
	name := spelling(characteristics, p.token.text)
	if name == "" {
		p.expected("Functional, InverseFunctional, Reflexive, Irreflexive, Symmetric, Asymmetric or Transitive")
		return nil
	}
	p.checkSpelling(name)
	p.advance()
	switch name {
	case "Functional":
		return &owl.FunctionalObjectProperty{Property: role}
	case "InverseFunctional":
		return &owl.InverseFunctionalObjectProperty{Property: role}
	case "Reflexive":
		return &owl.ReflexiveObjectProperty{Property: role}
	case "Irreflexive":
		return &owl.IrreflexiveObjectProperty{Property: role}
	case "Symmetric":
		return &owl.SymmetricObjectProperty{Property: role}
	case "Asymmetric":
		return &owl.AsymmetricObjectProperty{Property: role}
	}
	return &owl.TransitiveObjectProperty{Property: role}
}

func (p *parser) dataPropertyItem(keyword string, property *owl.DataProperty) owl.Axiom {
	switch keyword {
	case "Domain":
		return &owl.DataPropertyDomain{Property: property, Domain: p.description()}
	case "Range":
		return &owl.DataPropertyRange{Property: property, Range: p.dataRange()}
	case "SubPropertyOf":
		return &owl.SubDataPropertyOf{Sub: property, Super: p.dataProperty()}
	case "SuperPropertyOf":
		return &owl.SubDataPropertyOf{Sub: p.dataProperty(), Super: property}
	case "EquivalentTo":
		return &owl.EquivalentDataProperties{Properties: []*owl.DataProperty{property, p.dataProperty()}}
	case "DisjointWith":
		return &owl.DisjointDataProperties{Properties: []*owl.DataProperty{property, p.dataProperty()}}
	case "Characteristics":
		if spelling(characteristics, p.token.text) != "Functional" {
			p.expected(`"Functional", the only characteristic of a data property`)
		}
		p.advance()
		return &owl.FunctionalDataProperty{Property: property}
	}
	return nil
}

func (p *parser) annotationPropertyItem(keyword string, property *owl.AnnotationProperty) owl.Axiom {
	switch keyword {
	case "Domain":
		return &owl.AnnotationPropertyDomain{Property: property, Domain: p.resource()}
	case "Range":
		return &owl.AnnotationPropertyRange{Property: property, Range: p.resource()}
	case "SubPropertyOf":
		return &owl.SubAnnotationPropertyOf{Sub: property, Super: p.annotationProperty()}
	}
	return nil
}

func (p *parser) individualItem(keyword string, individual owl.Individual) owl.Axiom {
	switch keyword {
	case "Types":
		return &owl.ClassAssertion{Class: p.description(), Individual: individual}
	case "SameAs":
		return &owl.SameIndividual{Individuals: []owl.Individual{individual, p.individual()}}
	case "DifferentFrom":
		return &owl.DifferentIndividuals{Individuals: []owl.Individual{individual, p.individual()}}
	case "Facts":
		return p.fact(individual)
	}
	return nil
}

func (p *parser) fact(subject owl.Individual) owl.Axiom {
	negative := p.atPrefixOperator("not") && p.takeOperator("not")
	kind := p.propertyKinds()
	if kind == 0 || kind == properties {
		ahead := p.lexer
		if value := ahead.next(); value.kind == stringToken || p.lookUp(value).literal {
			kind = reading.DataProperty
		}
	}
	switch {
	case kind == reading.DataProperty && negative:
		return &owl.NegativeDataPropertyAssertion{Subject: subject, Property: p.dataProperty(), Value: p.literal()}
	case kind == reading.DataProperty:
		return &owl.DataPropertyAssertion{Subject: subject, Property: p.dataProperty(), Value: p.literal()}
	case negative:
		return &owl.NegativeObjectPropertyAssertion{Subject: subject, Property: p.role(), Object: p.object()}
	}
	return &owl.ObjectPropertyAssertion{Subject: subject, Property: p.role(), Object: p.object()}
}
