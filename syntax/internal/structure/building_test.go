package structure

import (
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/owl"
)

func TestResourcesMayBeReusedAfterBuilding(t *testing.T) {
	property, subject, value := &owl.Resource{IRI: "p"}, &owl.Resource{IRI: "s"}, &owl.Resource{IRI: "v"}
	node, fault := new(Builder).Build("AnnotationAssertion", owl.Span{}, []owl.Node{property, subject, value})
	if fault != nil {
		t.Fatal(fault.Message)
	}
	before := owl.Key(node)
	property.IRI, subject.IRI, value.IRI = "x", "x", "x"
	if after := owl.Key(node); after != before {
		t.Errorf("%s became %s", before, after)
	}
}

func TestEveryConstructorGivesANodeOrAnErrorThatNamesTheFault(t *testing.T) {
	for name := range constructors {
		for _, operand := range []owl.Node{&owl.Resource{IRI: "a"}, &owl.Literal{}, &Number{}, &List{}, &owl.Class{}, &owl.Annotation{}} {
			for operands := []owl.Node{}; len(operands) < 5; operands = append(operands, operand) {
				node, fault := new(Builder).Build(name, owl.Span{}, operands)
				if (node == nil) == (fault == nil) || fault != nil && !strings.Contains(fault.Message, name) && !strings.Contains(fault.Message, "facet") {
					t.Errorf("%s of %d × %T gives %v and %v", name, len(operands), operand, node, fault)
				}
			}
		}
	}
}

func TestUndeclaredLeavesOutTheDeclaredAndTheBuiltIn(t *testing.T) {
	note := &owl.Annotation{Property: &owl.AnnotationProperty{IRI: "note"}, Value: &owl.Literal{Datatype: "own"}}
	label := &owl.Annotation{Property: &owl.AnnotationProperty{IRI: owl.RDFSLabel}, Value: &owl.Literal{Datatype: owl.XSDString}}
	o := &owl.Ontology{Axioms: []owl.Axiom{
		&owl.SubClassOf{Info: owl.Info{Annotations: []*owl.Annotation{note, label}}, Sub: &owl.Class{IRI: "A"}, Super: &owl.Class{IRI: owl.Thing}},
		&owl.ClassAssertion{Class: &owl.Class{IRI: "A"}, Individual: &owl.NamedIndividual{IRI: "A"}},
		&owl.Declaration{Entity: &owl.Class{IRI: "A"}},
	}}
	var got []string
	for _, entity := range Undeclared(o) {
		got = append(got, owl.KindOf(entity)+" "+string(entity.Name()))
	}
	if want := "AnnotationProperty note, Datatype own, NamedIndividual A"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}
