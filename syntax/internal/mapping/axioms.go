package mapping

import (
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// axiom reads the axiom that has t as its main triple (the specification's Tables 16 and 18).
// A triple may be understood and yet be no axiom. One that is not may be part of another's.
func (m *mapper) axiom(t rdf.Triple) (axiom owl.Axiom, understood bool) {
	s, o := t.Subject, t.Object
	switch predicate := m.words[t.Predicate]; predicate {
	case "rdf:type":
		return m.typeAxiom(s, o)
	case "rdfs:subClassOf":
		return &owl.SubClassOf{Sub: m.class(s), Super: m.class(o)}, true
	case "owl:equivalentClass":
		return m.equivalence(s, o), true
	case "owl:disjointWith":
		return &owl.DisjointClasses{Classes: both(m.class, s, o)}, true
	case "owl:disjointUnionOf":
		return m.disjointUnion(s, o), true
	case "owl:hasKey":
		return m.key(s, o), true
	case "rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith":
		return m.propertyPair(s, predicate, o), true
	case "owl:propertyChainAxiom":
		return m.chain(s, o), true
	case "owl:inverseOf":
		if i := m.inversion(s); i != none && m.triples[i].Object == o {
			return nil, false
		}
		return &owl.InverseObjectProperties{First: m.role(s), Second: m.role(o)}, true
	case "rdfs:domain":
		return m.domain(s, o), true
	case "rdfs:range":
		return m.propertyRange(s, o), true
	case "owl:sameAs":
		return &owl.SameIndividual{Individuals: both(m.individual, s, o)}, true
	case "owl:differentFrom":
		return &owl.DifferentIndividuals{Individuals: both(m.individual, s, o)}, true
	case "owl:members", "owl:distinctMembers":
		return m.allApart(s, predicate, o)
	case "owl:sourceIndividual":
		return m.negativeAssertion(s, o), true
	case "owl:annotatedSource":
		return m.restatedAxiom(s)
	default:
		if predicate.constructs() && m.isIRI(s) {
			return m.definition(s, predicate, o), true
		}
		if m.roles[s]&scaffold != 0 || !predicate.asserts() && m.declared[t.Predicate]&properties == 0 {
			return nil, false
		}
		return m.assertion(t), true
	}
}

func both[T any](read func(rdf.ID) T, a, b rdf.ID) []T { return []T{read(a), read(b)} }

func (m *mapper) typeAxiom(s, o rdf.ID) (owl.Axiom, bool) {
	class := m.words[o]
	if class.classifies() || m.declared[o]&reading.Class != 0 && m.isPlainClass(s, class) {
		return &owl.ClassAssertion{Individual: m.individual(s), Class: m.class(o)}, true
	}
	if axiom := m.characteristic(s, class); axiom != nil {
		return axiom, true
	}
	if class == "owl:Ontology" || class == "owl:NamedIndividual" && m.isBlank(s) {
		return nil, true
	}
	if !m.isIRI(s) || m.roles[s]&scaffold != 0 {
		return nil, false
	}
	kind := class.declares()
	switch class {
	case "owl:DeprecatedClass", "owl:DeprecatedProperty":
		return &owl.AnnotationAssertion{
			Property: &owl.AnnotationProperty{Span: m.at, IRI: owl.NamespaceOWL + "deprecated"},
			Subject:  m.resource(s),
			Value:    &owl.Literal{Span: m.at, Lexical: "true", Datatype: owl.NamespaceXSD + "boolean"},
		}, true
	case "rdfs:Class", "owl:Restriction":
		if m.declared[s]&(reading.Class|reading.Datatype) != 0 {
			return nil, true
		}
		kind = reading.Class
		m.declared[s] |= kind
	case "rdf:Property":
		if m.declared[s]&properties != 0 {
			return nil, true
		}
		kind = m.kindAmong(s)
	}
	if kind == 0 {
		return nil, false
	}
	return &owl.Declaration{Entity: m.entity(s, kind)}, true
}

// isPlainClass reports whether a reserved word that is declared a class, as SKOS does rdf:List,
// is no part of the mapping where it types s.
func (m *mapper) isPlainClass(s rdf.ID, class word) bool {
	return class == "rdf:List" && !m.has(s, "rdf:first")
}

func (m *mapper) characteristic(p rdf.ID, class word) owl.Axiom {
	switch class {
	case "owl:FunctionalProperty":
		if m.takesData(p, none) {
			return &owl.FunctionalDataProperty{Property: m.dataProperty(p)}
		}
		return &owl.FunctionalObjectProperty{Property: m.role(p)}
	case "owl:InverseFunctionalProperty":
		if m.takesData(p, none) {
			m.warn(m.at, "OWL 2 DL has no inverse-functional data properties, so "+m.describe(p)+
				" is read as a key, which binds named individuals only.")
			thing := &owl.Class{Span: m.at, IRI: owl.Thing}
			return &owl.HasKey{Class: thing, DataProperties: []*owl.DataProperty{m.dataProperty(p)}}
		}
		return &owl.InverseFunctionalObjectProperty{Property: m.role(p)}
	case "owl:ReflexiveProperty":
		return &owl.ReflexiveObjectProperty{Property: m.role(p)}
	case "owl:IrreflexiveProperty":
		return &owl.IrreflexiveObjectProperty{Property: m.role(p)}
	case "owl:SymmetricProperty":
		return &owl.SymmetricObjectProperty{Property: m.role(p)}
	case "owl:AsymmetricProperty":
		return &owl.AsymmetricObjectProperty{Property: m.role(p)}
	case "owl:TransitiveProperty":
		return &owl.TransitiveObjectProperty{Property: m.role(p)}
	}
	return nil
}

func (m *mapper) equivalence(s, o rdf.ID) owl.Axiom {
	if m.isBlank(s) && m.isDataRange(s) {
		s, o = o, s
	}
	if m.isDataRange(s) {
		return &owl.DatatypeDefinition{Datatype: m.datatype(s), Range: m.dataRange(o)}
	}
	return &owl.EquivalentClasses{Classes: both(m.class, s, o)}
}

// definition reads OWL 1's way to define a name: the name itself has the expression's triples.
func (m *mapper) definition(name rdf.ID, connective word, operand rdf.ID) owl.Axiom {
	switch {
	case connective == "owl:onProperty" || connective == "owl:onProperties":
		return &owl.EquivalentClasses{Classes: []owl.ClassExpression{m.namedClass(name), m.restriction(name)}}
	case m.isDataRange(name) || connective == "owl:onDatatype" || connective == "owl:datatypeComplementOf":
		return &owl.DatatypeDefinition{Datatype: m.datatype(name), Range: m.dataBoolean(name, connective, operand)}
	}
	return &owl.EquivalentClasses{Classes: []owl.ClassExpression{m.namedClass(name), m.boolean(connective, operand)}}
}

func (m *mapper) disjointUnion(name, list rdf.ID) owl.Axiom {
	class, parts := m.namedClass(name), listOf(m, list, m.class)
	if len(parts) == 0 {
		parts = append(parts, &owl.Class{Span: m.at, IRI: owl.Nothing})
	}
	if len(parts) == 1 {
		return &owl.EquivalentClasses{Classes: []owl.ClassExpression{class, parts[0]}}
	}
	return &owl.DisjointUnion{Class: class, Parts: parts}
}

func (m *mapper) key(class, list rdf.ID) owl.Axiom {
	key := &owl.HasKey{Class: m.class(class)}
	for _, p := range listOf(m, list, func(id rdf.ID) rdf.ID { return id }) {
		if m.takesData(p, none) {
			key.DataProperties = append(key.DataProperties, m.dataProperty(p))
		} else {
			key.ObjectProperties = append(key.ObjectProperties, m.role(p))
		}
	}
	return key
}

func (m *mapper) chain(super, list rdf.ID) owl.Axiom {
	axiom := &owl.SubObjectPropertyOf{Super: m.role(super), Chain: listOf(m, list, m.role)}
	if len(axiom.Chain) == 0 {
		m.fail("the property chain is empty")
	}
	return axiom
}

func (m *mapper) propertyPair(s rdf.ID, relation word, o rdf.ID) owl.Axiom {
	kind, either := m.kindAmong(s, o), m.kinds[s]|m.kinds[o]
	remark := kind == reading.AnnotationProperty || kind == 0 && either&reading.AnnotationProperty != 0
	if relation == "rdfs:subPropertyOf" && remark {
		return &owl.SubAnnotationPropertyOf{Sub: m.annotationProperty(s), Super: m.annotationProperty(o)}
	}
	if kind == reading.DataProperty || either&logical == reading.DataProperty {
		pair := both(m.dataProperty, s, o)
		switch relation {
		case "rdfs:subPropertyOf":
			return &owl.SubDataPropertyOf{Sub: pair[0], Super: pair[1]}
		case "owl:equivalentProperty":
			return &owl.EquivalentDataProperties{Properties: pair}
		}
		return &owl.DisjointDataProperties{Properties: pair}
	}
	pair := both(m.role, s, o)
	switch relation {
	case "rdfs:subPropertyOf":
		return &owl.SubObjectPropertyOf{Chain: pair[:1:1], Super: pair[1]}
	case "owl:equivalentProperty":
		return &owl.EquivalentObjectProperties{Properties: pair}
	}
	return &owl.DisjointObjectProperties{Properties: pair}
}

func (m *mapper) domain(p, class rdf.ID) owl.Axiom {
	switch m.kindAmong(p) {
	case reading.AnnotationProperty:
		return &owl.AnnotationPropertyDomain{Property: m.annotationProperty(p), Domain: m.resource(class)}
	case reading.DataProperty:
		return &owl.DataPropertyDomain{Property: m.dataProperty(p), Domain: m.class(class)}
	}
	return &owl.ObjectPropertyDomain{Property: m.role(p), Domain: m.class(class)}
}

func (m *mapper) propertyRange(p, values rdf.ID) owl.Axiom {
	switch {
	case m.kindAmong(p) == reading.AnnotationProperty:
		return &owl.AnnotationPropertyRange{Property: m.annotationProperty(p), Range: m.resource(values)}
	case m.takesData(p, values):
		return &owl.DataPropertyRange{Property: m.dataProperty(p), Range: m.dataRange(values)}
	}
	return &owl.ObjectPropertyRange{Property: m.role(p), Range: m.class(values)}
}

// allApart reads owl:AllDifferent, owl:AllDisjointClasses and owl:AllDisjointProperties.
// Of fewer than two members they say nothing.
func (m *mapper) allApart(node rdf.ID, predicate word, list rdf.ID) (axiom owl.Axiom, understood bool) {
	first := m.object(list, "rdf:first")
	switch {
	case predicate == "owl:distinctMembers" || m.typing(node, "owl:AllDifferent") != none:
		axiom = &owl.DifferentIndividuals{Individuals: listOf(m, list, m.individual)}
	case m.typing(node, "owl:AllDisjointClasses") != none:
		axiom = &owl.DisjointClasses{Classes: listOf(m, list, m.class)}
	case m.typing(node, "owl:AllDisjointProperties") == none:
		return nil, false
	case first != none && m.takesData(first, none):
		axiom = &owl.DisjointDataProperties{Properties: listOf(m, list, m.dataProperty)}
	default:
		axiom = &owl.DisjointObjectProperties{Properties: listOf(m, list, m.role)}
	}
	m.takeTypes(node, "owl:AllDifferent", "owl:AllDisjointClasses", "owl:AllDisjointProperties")
	if len(owl.Operands(axiom)) < 2 {
		return nil, true
	}
	axiom.About().Annotations = m.annotationsOf(node)
	return axiom, true
}

func (m *mapper) negativeAssertion(node, subject rdf.ID) owl.Axiom {
	m.takeTypes(node, "owl:NegativePropertyAssertion")
	info, p := owl.Info{Annotations: m.annotationsOf(node)}, m.need(node, "owl:assertionProperty")
	if i := m.find(node, "owl:targetValue"); i != none {
		return &owl.NegativeDataPropertyAssertion{
			Info: info, Property: m.dataProperty(p), Subject: m.individual(subject), Value: m.literal(m.take(i)),
		}
	}
	return &owl.NegativeObjectPropertyAssertion{
		Info: info, Property: m.role(p), Subject: m.individual(subject),
		Object: m.individual(m.need(node, "owl:targetIndividual")),
	}
}

func (m *mapper) assertion(t rdf.Triple) owl.Axiom {
	s, p, o := t.Subject, t.Predicate, t.Object
	kinds, fitting := m.kinds[p], m.kindWithValue(o)
	// A property that is, illegally, of both sorts annotates classes and properties and relates the rest.
	remark := kinds&reading.AnnotationProperty != 0 && (kinds&fitting == 0 || m.isSchema(s))
	switch {
	case remark:
		return &owl.AnnotationAssertion{
			Property: m.annotationProperty(p), Subject: m.annotationSubject(s), Value: m.annotationValue(o),
		}
	case kinds&logical != 0 && kinds&fitting == 0:
		m.fail(m.describe(p) + " is " + kindName(kinds&logical) + ", so its value cannot be " + m.describe(o))
		return nil
	case fitting == reading.DataProperty:
		return &owl.DataPropertyAssertion{Property: m.dataProperty(p), Subject: m.individual(s), Value: m.literal(o)}
	}
	return &owl.ObjectPropertyAssertion{Property: m.role(p), Subject: m.individual(s), Object: m.individual(o)}
}
