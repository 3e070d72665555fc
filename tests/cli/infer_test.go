package cli

import (
	"encoding/json"
	"strings"
	"testing"
)

// eagles uses a class as an individual, and has a restriction that OWL cannot read.
const eagles = `@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
:harry a :Eagle ; :name "Harry" . :Eagle a :Species . :Species rdfs:subClassOf :Taxon .
:name rdfs:range :Name . :Odd rdfs:subClassOf [ a owl:Restriction ; owl:minCardinality "many" ] .
:eats owl:inverseOf :feeds . :harry :eats :trout .
`

func TestInferWorksOnAnyGraph(t *testing.T) {
	files := map[string]string{"g.ttl": eagles}
	for arguments, want := range map[string][2]string{
		"--rules rdfs":       {"rdfs9        Eagle rdf:type Taxon", "trout feeds harry"},
		"--rules rl":         {"prp-inv1     trout feeds harry", "rdfs:Resource"},
		"--rules rdfs --all": {"harry rdf:type rdfs:Resource", "--all"},
		"--to ntriples":      {"<http://example.org/trout> <http://example.org/feeds>", "\n\"Harry\""},
	} {
		got := alcove(t, files, strings.Fields("infer g.ttl "+arguments)...)
		if got.status != 0 || got.log != "" || !strings.Contains(got.out, want[0]) || strings.Contains(got.out, want[1]) {
			t.Errorf("%s: %+v", arguments, got)
		}
	}
	if got := alcove(t, map[string]string{"g.ttl": eagles + ":a :b ."}, "infer", "g.ttl"); got.status != 2 || !strings.Contains(got.log, "g.ttl:7:") {
		t.Errorf("broken Turtle: %+v", got)
	}
	if got := alcove(t, files, "infer", "g.ttl", "--timeout", "1ns"); got.status != 3 || got.firstLine() != "unknown" {
		t.Errorf("out of time: %+v", got)
	}
}

func TestInferDerivesAContradiction(t *testing.T) {
	files := kb("Cat ⊑ Pet\nPet ⊑ ¬Wild\nCat(tom)\nWild(tom)")
	if got := alcove(t, files, "infer", "kb.dl"); got.firstLine() != "inconsistent" || !strings.Contains(got.out, "tom rdf:type Cat  (given)") {
		t.Errorf("%+v", got)
	}
	if got := alcove(t, files, "infer", "kb.dl", "--rules", "rdfs"); !strings.HasSuffix(got.firstLine(), "inferred") {
		t.Errorf("%+v", got)
	}
	var message struct {
		Triples, Contradictions []struct {
			Triple   []string
			Premises []int
		}
	}
	if err := json.Unmarshal([]byte(alcove(t, files, "infer", "kb.dl", "--json").out), &message); err != nil || len(message.Contradictions) != 1 {
		t.Fatalf("%v in %+v", err, message)
	}
	if premise := message.Triples[message.Contradictions[0].Premises[1]]; !strings.HasSuffix(premise.Triple[0], "tom>") {
		t.Errorf("the second premise is %v", premise)
	}
}
