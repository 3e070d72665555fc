package mapping

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// reification returns the triple that an owl:Axiom or owl:Annotation node speaks of.
func (m *mapper) reification(node rdf.ID) (t rdf.Triple, complete bool) {
	t.Subject = m.object(node, "owl:annotatedSource")
	t.Predicate = m.object(node, "owl:annotatedProperty")
	t.Object = m.object(node, "owl:annotatedTarget")
	return t, t.Subject != none && t.Predicate != none && t.Object != none
}

func (m *mapper) noteReifier(node rdf.ID) {
	t, complete := m.reification(node)
	if !complete || m.roles[node]&isReifier != 0 {
		return
	}
	m.roles[node] |= isReifier | scaffold
	if main, found := m.from(t.Subject, t.Predicate, t.Object); found {
		m.reifiers[main[0]] = append(m.reifiers[main[0]], node)
	}
}

// reified takes a reifier and returns its annotations.
func (m *mapper) reified(node rdf.ID) []*owl.Annotation {
	m.takeTypes(node, "owl:Axiom", "owl:Annotation")
	m.need(node, "owl:annotatedSource")
	m.need(node, "owl:annotatedProperty")
	m.need(node, "owl:annotatedTarget")
	return m.annotationsOf(node)
}

func (m *mapper) annotationsOf(node rdf.ID) []*owl.Annotation {
	if !m.enter(node) {
		return nil
	}
	defer m.leave(node)
	var places []int32
	for _, i := range m.about(node) {
		if t := m.triples[i]; !m.taken[i] && m.words[t.Predicate].asserts() {
			places = append(places, i)
		}
	}
	slices.Sort(places)
	var annotations []*owl.Annotation
	for _, i := range places {
		annotations = append(annotations, m.annotation(i))
	}
	return annotations
}

func (m *mapper) annotation(i int32) *owl.Annotation {
	value := m.annotationValue(m.take(i))
	a := &owl.Annotation{Span: m.at, Property: m.annotationProperty(m.triples[i].Predicate), Value: value}
	for _, reifier := range m.reifiers[i] {
		a.Annotations = append(a.Annotations, m.reified(reifier)...)
	}
	return a
}

func (m *mapper) annotatesOntology(t rdf.Triple) bool {
	if t.Subject != m.header || !m.words[t.Predicate].asserts() {
		return false
	}
	kinds := m.kinds[t.Predicate]
	switch {
	case kinds&m.kindWithValue(t.Object) == 0:
		return true
	case kinds&reading.AnnotationProperty != 0:
		// Its declarations contradict each other, so its use in other axioms decides.
		return m.roles[t.Predicate]&isRole == 0
	}
	return m.declared[t.Predicate]&logical == 0 && m.kinds[t.Subject]&reading.Individual == 0
}

func (m *mapper) annotationValue(id rdf.ID) owl.AnnotationValue {
	if m.isLiteral(id) {
		return m.literal(id)
	}
	return m.annotationSubject(id)
}

func (m *mapper) annotationSubject(id rdf.ID) owl.AnnotationSubject {
	if m.isBlank(id) {
		return &owl.AnonymousIndividual{Span: m.at, ID: m.graph.Term(id).Value}
	}
	return m.resource(id)
}

// restatedAxiom reads an owl:Axiom node whose main triple is absent. Some tools leave it out, and
// some give the reifier its own copy of an expression.
func (m *mapper) restatedAxiom(node rdf.ID) (owl.Axiom, bool) {
	t, complete := m.reification(node)
	if !complete || m.typing(node, "owl:Axiom") == none {
		return nil, false
	}
	if _, found := m.from(t.Subject, t.Predicate, t.Object); found || m.roles[t.Subject]&isReifier != 0 {
		return nil, false
	}
	axiom, _ := m.axiom(t)
	if axiom == nil || m.fault != nil {
		return nil, false
	}
	axiom.About().Annotations = m.reified(node)
	m.restated[owl.Key(axiom)] = true
	return axiom, true
}

// dropRestated removes the bare twin of each axiom that restatedAxiom read.
func (m *mapper) dropRestated() {
	if len(m.restated) > 0 {
		m.ontology.Axioms = slices.DeleteFunc(m.ontology.Axioms, func(axiom owl.Axiom) bool {
			return len(axiom.About().Annotations) == 0 && m.restated[owl.Key(axiom)]
		})
	}
}
