package owl1

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/internal/functional"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

var meanings = map[string]string{
	`Class(A partial B restriction(r allValuesFrom(C)))`:                                                              `SubClassOf(A B) SubClassOf(A ObjectAllValuesFrom(r C))`,
	`Class(A complete B complementOf(unionOf(C oneOf(a))))`:                                                           `EquivalentClasses(A ObjectIntersectionOf(B ObjectComplementOf(ObjectUnionOf(C ObjectOneOf(a)))))`,
	`Class(A partial restriction(r someValuesFrom B))`:                                                                `SubClassOf(A ObjectSomeValuesFrom(r B))`,
	`SubClassOf(A restriction(r value(a) minCardinality(2)))`:                                                         `SubClassOf(A ObjectIntersectionOf(ObjectHasValue(r a) ObjectMinCardinality(2 r)))`,
	`SubClassOf(A restriction(e cardinality(1))) SubPropertyOf(e d) DatatypeProperty(d Functional range(oneOf(1 2)))`: `SubClassOf(A DataExactCardinality(1 e)) SubDataPropertyOf(e d) FunctionalDataProperty(d) DataPropertyRange(d DataOneOf(1 2))`,
	`Ontology(EnumeratedClass(A annotation(rdfs:label "x"@en) a b))`:                                                  `AnnotationAssertion(rdfs:label A "x"@en) EquivalentClasses(A ObjectOneOf(a b))`,
	`ObjectProperty(r super(s) inverseOf(t) Transitive domain(A))`:                                                    `SubObjectPropertyOf(r s) InverseObjectProperties(r t) TransitiveObjectProperty(r) ObjectPropertyDomain(r A)`,
	`Individual(a type(A) value(d "1"^^xsd:int) value(r Individual(type(B))))`:                                        `ClassAssertion(A a) DataPropertyAssertion(d a "1"^^xsd:int) ClassAssertion(B _:unnamed-at-51) ObjectPropertyAssertion(r a _:unnamed-at-51)`,
}

func stated(t *testing.T, result reading.Result) (keys []string) {
	t.Helper()
	for _, d := range result.Diagnostics {
		if d.Severity != source.Note {
			t.Error(d)
		}
	}
	for _, axiom := range result.Ontology.Axioms {
		if _, declares := axiom.(*owl.Declaration); !declares {
			keys = append(keys, owl.Key(axiom))
		}
	}
	return keys
}

func TestDirectivesMeanTheirOWL2Axioms(t *testing.T) {
	for old, modern := range meanings {
		got, want := stated(t, Read(old, reading.Context{})), stated(t, functional.Read(modern, reading.Context{}))
		if !slices.Equal(got, want) {
			t.Errorf("%s\ngot  %q\nwant %q", old, got, want)
		}
		if !Detect(old) || Detect(modern) {
			t.Errorf("%s is not told from %s", old, modern)
		}
	}
}

func TestAFaultIsNamedOnceAndTheNextDirectiveIsRead(t *testing.T) {
	for text, want := range map[string]string{
		`Class(A B)`:                              "partial (for ⊑) or complete (for ≡)",
		`Class(A partial unionOf(B C)`:            "Class( is never closed",
		`Class(A partial restrction(r value(a)))`: "did you mean restriction?",
		`DatatypeProperty(d Transitive)`:          "but this is Transitive",
		`Class(A partial ` + strings.Repeat("unionOf(", 600) + strings.Repeat(")", 601): "more than 500 deep",
	} {
		got := Read(text+" SubClassOf(X Y)", reading.Context{})
		faults := slices.DeleteFunc(got.Diagnostics, func(d source.Diagnostic) bool { return d.Severity != source.Error })
		if len(faults) != 1 || !strings.Contains(faults[0].Message, want) || len(owl.SignatureOf(got.Ontology.Axioms).Classes) < 2 {
			t.Errorf("%.60s gives %v", text, faults)
		}
	}
}

func TestImportsGiveTheirKinds(t *testing.T) {
	link := func(header *owl.Ontology, _ reading.Kinds) reading.Kinds {
		return reading.Kinds{header.Imports[0].IRI + ":d": reading.DataProperty}
	}
	text := `Ontology(Annotation(owl:imports <urn:i>) SubClassOf(A restriction(<urn:i:d> cardinality(1))))`
	if got := stated(t, Read(text, reading.Context{Link: link})); len(got) != 1 || !strings.Contains(got[0], "DataExactCardinality") {
		t.Errorf("got %q", got)
	}
}

func FuzzRead(f *testing.F) {
	for old := range meanings {
		f.Add(old)
	}
	f.Fuzz(func(t *testing.T, text string) {
		Detect(text)
		got := Read(text, reading.Context{})
		owl.SignatureOf(got.Ontology.Axioms)
		for _, d := range got.Diagnostics {
			if d.Span.Start < 0 || d.Span.Start > d.Span.End || d.Span.End > len(text) {
				t.Fatalf("%v is outside the text", d)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, classes := range []int{10_000, 100_000} {
		var text strings.Builder
		for i := range classes {
			fmt.Fprintf(&text, "Class(a:C%d partial annotation(rdfs:label \"class %[1]d\") a:C%d restriction(a:r someValuesFrom(a:C%d)))\n", i, i/2, i/3)
		}
		b.Run(fmt.Sprint(classes), func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			b.ReportAllocs()
			for b.Loop() {
				Read(text.String(), reading.Context{})
			}
		})
	}
}
