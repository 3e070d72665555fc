package rdfxml

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

func wrapped(body string) string {
	return `<rdf:RDF xmlns:rdf="` + owl.NamespaceRDF + `" xmlns="e:" xmlns:h="h:" xml:base="b:/doc">` + body + `</rdf:RDF>`
}

func show(g *rdf.Graph) string {
	short := strings.NewReplacer(owl.NamespaceRDF, "", owl.NamespaceOWL, "owl:", owl.NamespaceRDFS, "rdfs:",
		owl.NamespaceXSD, "", "b:/doc", "", "http://example.org/ontology", "", freshLabel, "_")
	term := func(id rdf.ID) string {
		t := g.Term(id)
		if t.Kind == rdf.Literal {
			return t.Value + "^" + string(t.Datatype) + t.Language
		}
		return t.Value
	}
	var lines []string
	for _, t := range g.Triples {
		lines = append(lines, short.Replace(term(t.Subject)+" "+term(t.Predicate)+" "+term(t.Object)))
	}
	return strings.Join(lines, ". ")
}

var productions = map[string]string{
	`<C rdf:ID="a" h:p="1" xml:lang="en"><q rdf:datatype="d:">2</q><r/></C>`:         "#a type e:C. #a h:p 1^langStringen. #a e:q 2^d:. #a e:r ^langStringen",
	`<rdf:Seq rdf:nodeID="n"><rdf:li rdf:resource="#x"/><rdf:li h:p="1"/></rdf:Seq>`: "n type Seq. n _1 #x. n _2 _1. _1 h:p 1^string",
	`<C><p rdf:parseType="Resource"><q><D rdf:about=""/></q></p></C>`:                "_1 type e:C. _1 e:p _2. _2 e:q .  type e:D",
	`<C><p rdf:parseType="Collection"><D/></p><q rdf:parseType="Collection"/></C>`:   "_1 type e:C. _1 e:p _2. _3 type e:D. _2 first _3. _2 rest nil. _1 e:q nil",
	`<C><p rdf:ID="s">1</p></C>`: "_1 type e:C. _1 e:p 1^string. #s type Statement. #s subject _1. #s predicate e:p. #s object 1^string",
	`<C><p rdf:parseType="Literal"><h:b z='"' a="1"><h:i/></h:b>&#62;<!--c--></p></C>`: `_1 type e:C. _1 e:p <h:b xmlns:h="h:" a="1" z="&quot;"><h:i></h:i></h:b>&gt;<!--c-->^XMLLiteral`,
}

func TestEachProductionGivesItsTriples(t *testing.T) {
	for body, want := range productions {
		if read := Read(wrapped(body), reading.Context{Strict: true}); show(read.Graph) != want || read.Diagnostics != nil {
			t.Errorf("%s: got %s and %v", body, show(read.Graph), read.Diagnostics)
		}
	}
}

func TestTheGrammarIsEnforced(t *testing.T) {
	for body, want := range map[string]string{
		`<C rdf:ID="a"/><C rdf:ID="a"/>`:       "used twice",
		`<C rdf:ID="1"/>`:                      "not an XML name",
		`<C rdf:ID="a" rdf:about="b"/>`:        "only one of",
		`<rdf:li/>`:                            "cannot describe",
		`<C rdf:bagID="a"/>`:                   "does not allow",
		`<C><p rdf:about="a"/></C>`:            "not rdf:about",
		`<C><p rdf:resource="a"><D/></p></C>`:  "must be empty",
		`<C><p><D/><D/></p></C>`:               "already has a value",
		`<C>words</C>`:                         "only elements",
		`<x:C/>`:                               "not declared",
		strings.Repeat("<C><p>", maxDepth/2+1): "more than 500 deep",
	} {
		faults := Read(wrapped(body), reading.Context{Strict: true}).Diagnostics
		if len(faults) != 1 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("%.60s: got %v, want %q", body, faults, want)
		}
	}
}

const slide = `<owl:Class ID="A"><rdfs:subClassOf resource="&owl;Thing"/></owl:Class>
<A rdf:ID="A"><p rdf:resource="owl:Nothing"/><p rdf:resource="B"/></A>`

func TestASlideIsReadWithOneNote(t *testing.T) {
	read := Read(slide, reading.Context{})
	if got := show(read.Graph); got != "#A type owl:Class. #A rdfs:subClassOf owl:Thing. #A type #A. #A #p owl:Nothing. #A #p #B" {
		t.Errorf("got %s", got)
	}
	if len(read.Diagnostics) != 1 || read.Diagnostics[0].Severity != source.Note {
		t.Errorf("got %v", read.Diagnostics)
	}
	if !slices.ContainsFunc(Read(slide, reading.Context{Strict: true}).Diagnostics, func(d source.Diagnostic) bool { return d.Severity == source.Error }) {
		t.Error("a strict reading accepts it")
	}
}

func BenchmarkRead(b *testing.B) {
	for _, classes := range []int{3000, 30000} {
		var body strings.Builder
		for i := range classes {
			fmt.Fprintf(&body, `<Class rdf:about="http://example.org/ontology#C%d">
    <subClassOf>
        <Restriction>
            <onProperty rdf:resource="http://example.org/ontology#partOf"/>
            <someValuesFrom rdf:resource="http://example.org/ontology#C%d"/>
        </Restriction>
    </subClassOf>
    <label xml:lang="en">class %[1]d</label>
</Class>`, i, i/2)
		}
		text := wrapped(body.String())
		b.Run(fmt.Sprint(classes), func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				Read(text, reading.Context{})
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(`<!DOCTYPE a [<!ENTITY x "<p>&y;</p>"><!ENTITY y "&#49;">]><C p="&y;">&x;</C>`+slide, false)
	for body := range productions {
		f.Add(wrapped(body), true)
	}
	f.Fuzz(func(t *testing.T, text string, strict bool) {
		for _, d := range Read(text, reading.Context{Strict: strict, SizeLimit: 1 << 20}).Diagnostics {
			if d.Span.Start < 0 || d.Span.Start > d.Span.End || d.Span.End > len(text) || strings.Contains(d.Message, "%!") && !strings.Contains(text, "%") {
				t.Fatalf("bad diagnostic %v", d)
			}
		}
	})
}
