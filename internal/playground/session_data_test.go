package playground

import "testing"

func TestOnlyDataNeedsTheFullBuild(t *testing.T) {
	for _, c := range []struct {
		text, question string
		want           bool
	}{
		{"A ⊑ ∃r.B", "", false},
		{"A ⊑ ∃r.B", "A ⊑ ≥2 r.{a}", false},
		{"A ⊑ ∃r.B", "A ⊑ ⊓", false},
		{"A ⊑ ∃age.xsd:integer", "", true},
		{"age(ann, 7)", "", true},
		{"A ⊑ B", "A ⊑ ∃age.xsd:integer", true},
		{"A ⊑ B", "∃age.{7}", true},
		{`Ontology(AnnotationAssertion(rdfs:label <a:A> "a") SubClassOf(Annotation(rdfs:comment "b") <a:A> <a:B>))`, "", false},
	} {
		s := Session{base: Open(c.text)}
		if err := s.base.document.Err(); err != nil {
			t.Fatal(err)
		}
		s.hasData = usesData(s.base.document.Ontology.Axioms)
		if got := s.needsFull(c.question); got != c.want {
			t.Errorf("%s with the question %q: got %t", c.text, c.question, got)
		}
	}
}
