package playground_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

const household = "Kitten ⊑ Cat\nCat(tom)\nKitten(kit)\nowns(ann, tom)\nowns(bob, kit)\nowns(bob, rex)\n"

func TestAQueryIsAnsweredInWords(t *testing.T) {
	for question, want := range map[string]string{
		"owns(?x, ?y), Cat(?y)":    "2 answers",
		"owns(?x, ?y), Kitten(?y)": "1 answer",
		"owns(?x, ?y), Cat(?x)":    "no answers",
		"ASK { :kit a :Cat }":      "entailed",
		"ASK { :rex a :Cat }":      "not entailed",
	} {
		if got := answer(household, question); got.Words != want || got.Task != protocol.TaskQuery || got.Inconsistent {
			t.Errorf("%s: got %+v, want %q", question, got, want)
		}
	}
	if got := answer(household+"Cat ⊑ ⊥", "owns(?x, ?y)"); !got.Inconsistent {
		t.Errorf("the contradiction goes unmentioned: %+v", got)
	}
}

func TestAFaultOfAQueryIsPlacedInIt(t *testing.T) {
	const question = "SELECT ?x WHERE {\n  ?x a :Cat MINUS { ?x a :Kitten }\n}"
	got := answer(household, question)
	if got.Verdict != protocol.VerdictFaulty || len(got.Diagnostics) == 0 {
		t.Fatalf("got %+v", got)
	}
	if fault := got.Diagnostics[0]; fault.Line != 2 || !strings.HasPrefix(slice(question, fault.Range), "MINUS") {
		t.Errorf("got %+v", fault)
	}
}

func TestRetrievalAndQueriesShareTheTable(t *testing.T) {
	want := &protocol.Query{Columns: []string{"pet"}, Total: 2, Rows: []protocol.QueryRow{
		{Cells: []string{"kit"}}, {Cells: []string{"tom"}, Told: true},
	}}
	for _, question := range []string{"Cat(?pet)", "?pet : Cat", "SELECT ?pet { ?pet a :Cat } ORDER BY ?pet"} {
		if got := handle(household, protocol.Request{Kind: protocol.KindQuery, Question: question}); !reflect.DeepEqual(got.Query, want) {
			t.Errorf("%s: got %+v %s", question, got.Query, got.Failure)
		}
		for format, part := range map[protocol.TableFormat]string{protocol.TableCSV: "pet\r\n", protocol.TableJSON: `"bindings"`} {
			got := handle(household, protocol.Request{Kind: protocol.KindQuery, Question: question, Query: &protocol.QueryRequest{Download: format}})
			if got.Query == nil || !strings.Contains(got.Query.File, part) || !strings.Contains(got.Query.File, "kit") {
				t.Errorf("%s as %s: got %+v %s", question, format, got.Query, got.Failure)
			}
		}
	}
	if got := handle(household, protocol.Request{Kind: protocol.KindQuery, Question: "Cat(tom)"}); got.Failure == "" {
		t.Errorf("an axiom has a table: %+v", got.Query)
	}
}

func TestEachAtomOfARowHasItsReasons(t *testing.T) {
	ask := func(kind protocol.Kind, row, atom int) *protocol.Response {
		return handle(household, protocol.Request{
			Kind: kind, Question: "owns(?x, ?y), Cat(?y), Kitten(?y)",
			Query: &protocol.QueryRequest{Row: &row, Atom: atom}, Proof: &protocol.ProofRequest{Axioms: []int{0, 2}},
		})
	}
	want := []protocol.QueryAtom{{Text: "owns(bob, kit)", Told: true}, {Text: "Cat(kit)"}, {Text: "Kitten(kit)", Told: true}}
	if got := ask(protocol.KindQuery, 0, 0); got.Query == nil || !reflect.DeepEqual(got.Query.Atoms, want) {
		t.Fatalf("got %+v %s", got.Query, got.Failure)
	}
	for atom, axioms := range []int{1, 2, 1} {
		if got := ask(protocol.KindWhy, 0, atom).Why.Justifications[0].Axioms; len(got) != axioms {
			t.Errorf("%s rests on %+v", want[atom].Text, got)
		}
	}
	if got := ask(protocol.KindProof, 0, 1); got.Proof == nil || got.Proof.Untold != "" {
		t.Errorf("no proof: %+v", got)
	}
	if ask(protocol.KindWhy, 1, 0).Failure == "" || ask(protocol.KindWhy, 0, 3).Failure == "" {
		t.Error("a row or an atom that does not exist was explained")
	}
}
