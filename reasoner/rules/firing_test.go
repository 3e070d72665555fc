package rules_test

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/reasoner/rules"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

func turtle(t *testing.T, statements ...string) *rdf.Graph {
	t.Helper()
	text := fmt.Sprintf("PREFIX : <urn:x:> PREFIX rdf: <%s> PREFIX rdfs: <%s> PREFIX owl: <%s> PREFIX xsd: <%s>\n",
		owl.NamespaceRDF, owl.NamespaceRDFS, owl.NamespaceOWL, owl.NamespaceXSD)
	for _, statement := range statements {
		if statement != "" {
			text += strings.TrimPrefix(statement, "~") + " .\n"
		}
	}
	graph, faults := syntax.ParseGraph(text, syntax.Turtle, "")
	if len(faults) > 0 {
		t.Fatalf("%s in %s", faults[0].Message, text)
	}
	return graph
}

func run(t *testing.T, set rules.Set, statements ...string) *rules.Result {
	t.Helper()
	result, err := rules.Run(turtle(t, statements...), set, nil)
	if err != nil {
		t.Fatal(err)
	}
	for i, step := range result.Steps {
		if step.Added != result.Given+i || slices.ContainsFunc(step.Premises, func(n int) bool { return n < 0 || n >= step.Added }) {
			t.Fatalf("step %d is out of order: %+v", i, step)
		}
	}
	return result
}

// stepTo returns the step that adds a triple, which may be generalised, or the first to "false", or nil.
func stepTo(t *testing.T, result *rules.Result, conclusion string) *rules.Step {
	t.Helper()
	if conclusion == "false" {
		if len(result.Contradictions) == 0 {
			return nil
		}
		return &result.Contradictions[0]
	}
	words := turtle(t, ":s :p "+strings.Join(strings.Fields(strings.Replace(conclusion, " a ", " rdf:type ", 1)), " , :gap , "))
	for i, triple := range result.Graph.Triples[result.Given:] {
		same := func(id rdf.ID, at int) bool { return result.Graph.Term(id) == words.Term(words.Triples[at].Object) }
		if same(triple.Subject, 0) && same(triple.Predicate, 2) && same(triple.Object, 4) {
			return &result.Steps[i]
		}
	}
	return nil
}

func TestEachRuleFiresAndNeedsAllItsPremises(t *testing.T) {
	fixtures, err := os.ReadFile("testdata/rules.txt")
	if err != nil {
		t.Fatal(err)
	}
	setOf, tested := map[string]rules.Set{}, map[string]bool{}
	for _, set := range []rules.Set{rules.RDFS, rules.RL} {
		for _, rule := range set.Rules() {
			setOf[rule.Name] = set
		}
	}
	for line := range strings.Lines(string(fixtures)) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(line, "|")
		name, conclusion := strings.TrimSpace(fields[0]), strings.TrimSpace(fields[2])
		statements := strings.Split(strings.TrimSpace(fields[1]), " . ")
		tested[name] = true
		if step := stepTo(t, run(t, setOf[name], statements...), conclusion); step == nil {
			t.Errorf("%s does not give %s", name, conclusion)
		} else if step.Rule.Name != name {
			t.Errorf("%s comes from %s, not %s", conclusion, step.Rule.Name, name)
		}
		for i, statement := range statements {
			fewer := slices.Concat(statements[:i], statements[i+1:])
			if statement != "" && statement[0] != '~' && stepTo(t, run(t, setOf[name], fewer...), conclusion) != nil {
				t.Errorf("%s: %s follows without %s", name, conclusion, statement)
			}
		}
	}
	for name := range setOf {
		if !tested[name] {
			t.Errorf("%s has no fixture", name)
		}
	}
}

var shop = []string{
	":Camera a owl:Class ; rdfs:subClassOf :Device", ":Device rdfs:subClassOf :Product",
	":d90 a :Camera ; :price 500 ; rdfs:label 'D90'", ":price rdfs:range xsd:integer",
}

func TestOnlyWhatIsNewsIsNotTrivial(t *testing.T) {
	for _, set := range []rules.Set{rules.RDFS, rules.RL} {
		result := run(t, set, shop...)
		news := []string{":d90 a :Device", ":d90 a :Product", ":Camera rdfs:subClassOf :Product"}
		for _, triple := range news {
			step := stepTo(t, result, triple)
			if step == nil || step.Trivial {
				t.Fatalf("%s is not shown", triple)
			}
			if slices.ContainsFunc(step.Premises, func(n int) bool { return n >= result.Given && result.Steps[n-result.Given].Trivial }) {
				t.Errorf("%s rests on a trivial triple", triple)
			}
		}
		if shown := slices.DeleteFunc(result.Steps, func(step rules.Step) bool { return step.Trivial }); len(shown) != len(news) {
			t.Errorf("set %d shows %d triples", set, len(shown))
		}
	}
}

func TestRunsAreRepeatableAndLeaveTheGraphAlone(t *testing.T) {
	graph := turtle(t, slices.Concat(shop, shop)...)
	first, _ := rules.Run(graph, rules.RL, nil)
	second, _ := rules.Run(graph, rules.RL, nil)
	if !reflect.DeepEqual(first, second) || !reflect.DeepEqual(graph, turtle(t, slices.Concat(shop, shop)...)) {
		t.Error("the runs differ, or the graph has changed")
	}
	if first.Given != len(graph.Triples)/2 {
		t.Errorf("%d of %d triples count as given", first.Given, len(graph.Triples))
	}
}

func TestBrokenListsGiveNothing(t *testing.T) {
	for rest, want := range map[string]bool{"rdf:nil": true, ":list": false, ":elsewhere": false} {
		result := run(t, rules.RL, ":C owl:oneOf :list", ":list rdf:first :a ; rdf:rest "+rest)
		if got := stepTo(t, result, ":a a :C") != nil; got != want {
			t.Errorf("with %s as the rest, the member is found: %t", rest, got)
		}
	}
}

func TestAFailedPollEndsTheRun(t *testing.T) {
	spent, polls := errors.New("spent"), 0
	result, err := rules.Run(turtle(t, shop...), rules.RL, func() error {
		if polls++; polls == 2 {
			return spent
		}
		return nil
	})
	if result != nil || !errors.Is(err, spent) || polls != 2 {
		t.Errorf("got %v after %d polls", err, polls)
	}
}
