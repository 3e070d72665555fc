package dl_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alcove-dl/alcove/syntax/internal/dl"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func label(iri owl.IRI, text, language string) owl.Axiom {
	return &owl.AnnotationAssertion{
		Property: &owl.AnnotationProperty{IRI: owl.RDFSLabel}, Subject: &owl.Resource{IRI: iri},
		Value: &owl.Literal{Lexical: text, Datatype: owl.RDFLangString, Language: language},
	}
}

const anatomy = `Prefix: a: <urn:a#>
	Prefix: b: <urn:b#>
	Class: a:C1, a:C2, a:C3, a:Organ, b:Organ, b:Valve, b:Top
	ObjectProperty: a:partOf`

func overAnatomy(labels bool) *dl.File {
	o := dl.Read(anatomy).Ontology
	o.Axioms = append(o.Axioms, label("urn:a#C1", "Herz", "de"), label("urn:a#C1", "left heart", "en"),
		label("urn:a#C2", "vessel", "en"), label("urn:a#C3", "vessel", "en"))
	return dl.Over(o, map[string]string{"a": "urn:a#", "b": "urn:b#"}, labels)
}

func TestQuestionsFindEntities(t *testing.T) {
	for _, c := range []struct{ text, iri, fixes string }{
		{"Valve", "urn:b#Valve", ""}, {"b:Organ", "urn:b#Organ", ""}, {"<urn:a#C2>", "urn:a#C2", ""},
		{"'left heart'", "urn:a#C1", ""}, {"Herz", "urn:a#C1", ""}, {"Top", "urn:b#Top", ""}, {"Thing", string(owl.Thing), ""},
		{"Organ", "", "a:Organ b:Organ"}, {"'vessel'", "", "C2 C3"}, {"partOf", "", "∃partOf.⊤"},
		{"Valev", "urn:a#Valev", "Valve"}, {"'left haert'", "urn:a#left%20haert", "C1"},
	} {
		q, iri := overAnatomy(false).Ask(c.text, dl.ConceptQuestion), ""
		if class, ok := q.Class.(*owl.Class); ok {
			iri = string(class.IRI)
		}
		var fixes []string
		for _, d := range q.Diagnostics {
			for _, fix := range d.Suggestions {
				fixes = append(fixes, fix.Text)
			}
		}
		if iri != c.iri || strings.Join(fixes, " ") != c.fixes {
			t.Errorf("%s is %q, with %v", c.text, iri, q.Diagnostics)
		}
	}
}

func TestBareNamesOfAFileComeFirst(t *testing.T) {
	file := dl.Read(anatomy + "\nClass: Organ")
	if q := file.Ask("Valve ⊑ Organ", dl.AnyQuestion); len(q.Diagnostics) > 0 ||
		owl.Key(q.Axiom) != owl.Key(dl.Read("<urn:b#Valve> ⊑ Organ").Ontology.Axioms[0]) {
		t.Errorf("got %v", q)
	}
}

func TestOnlyUniqueNamesAreShown(t *testing.T) {
	for iri, want := range map[owl.IRI][2]string{
		"urn:a#C1": {"C1", "left heart"}, "urn:a#C2": {"C2", "C2"}, "urn:a#Organ": {"a:Organ", "a:Organ"},
		"urn:b#Valve": {"Valve", "Valve"}, "urn:a#Valve": {"a:Valve", "a:Valve"}, "urn:a#New": {"New", "New"},
	} {
		if got := [2]string{overAnatomy(false).Names.Label(iri), overAnatomy(true).Names.Label(iri)}; got != want {
			t.Errorf("%s is shown as %q", iri, got)
		}
	}
}

func TestPrintedAxiomsAskTheSame(t *testing.T) {
	for name, vocabulary := range vocabularies() {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			o := vocabulary.Ontology(t)
			file := dl.Over(o, nil, rapid.Bool().Draw(t, "labels"))
			printer := file.Printer(dl.Style(rapid.IntRange(0, 2).Draw(t, "style")))
			for _, axiom := range o.Axioms {
				if owl.BoxOf(axiom) == owl.NoBox {
					continue
				}
				text, _ := printer.Print(axiom, nil)
				if q := file.Ask(text, dl.AxiomQuestion); len(q.Diagnostics) > 0 || owl.Key(q.Axiom) != owl.Key(axiom) || q.Ontology != o {
					t.Fatalf("%s is not %s: %v", text, owl.Key(axiom), q.Diagnostics)
				}
			}
		}))
	}
}
