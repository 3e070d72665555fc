package turtle

import (
	"bufio"
	"fmt"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

var strict = reading.Context{Strict: true}

func asNTriples(g *rdf.Graph) (string, error) {
	var text strings.Builder
	err := WriteNTriples(bufio.NewWriter(&text), g)
	return text.String(), err
}

func TestTextsGiveTheirTriples(t *testing.T) {
	shorten := strings.NewReplacer(owl.NamespaceRDF, "rdf:", owl.NamespaceXSD, "xsd:", " .\n", "|")
	for text, want := range map[string]string{
		`:a a :b, :c ;; :p.q :d\,e%20.`:                        `<x:a> <rdf:type> <x:b>|<x:a> <rdf:type> <x:c>|<x:a> <x:p.q> <x:d,e%20>|`,
		`:a :p 01, -.5, 1.e3, true, 2.`:                        `<x:a> <x:p> "01"^^<xsd:integer>|<x:a> <x:p> "-.5"^^<xsd:decimal>|<x:a> <x:p> "1.e3"^^<xsd:double>|<x:a> <x:p> "true"^^<xsd:boolean>|<x:a> <x:p> "2"^^<xsd:integer>|`,
		":a :p '''\"\n\\u00e9'''@en-GB .":                      `<x:a> <x:p> "\"\né"@en-GB|`,
		`[ :p _:genid1 ] .`:                                    `_:genid2 <x:p> _:genid1|`,
		`(:a) :p () .`:                                         `_:genid1 <rdf:first> <x:a>|_:genid1 <rdf:rest> <rdf:nil>|_:genid1 <x:p> <rdf:nil>|`,
		`:a :p :a . prefix : <y:> :a :p :a .`:                  `<x:a> <x:p> <x:a>|<y:a> <y:p> <y:a>|`,
		`BASE <h:/a/> <b> :p <b> . @base <c/> . <b> :p <..> .`: `<h:/a/b> <x:p> <h:/a/b>|<h:/a/c/b> <x:p> <h:/a/>|`,
	} {
		read := Read("@prefix : <x:> ."+text, strict)
		if got, err := asNTriples(read.Graph); err != nil || read.Diagnostics != nil || shorten.Replace(got) != want {
			t.Errorf("%s gives %s %v %v", text, shorten.Replace(got), read.Diagnostics, err)
		}
	}
}

func TestFaultsNameTheirPlaceAndCause(t *testing.T) {
	for _, c := range [][3]string{
		{"{ ?x a :A } => { ?x a :B } .", "{", "N3 rules"},
		{":g { :a :p :b . }", "{", "TriG"},
		{"<< :a :p :b >> :q :c .", "<", "RDF-star"},
		{":a :p :b\n:c :p :d .", ":b", "Expected “.”"},
		{":a :p <x:a b> .", " ", "%20"},
		{`:a :p <x:\u0020> .`, `\u0020`, "%20"},
		{`:a :p "\uD800" .`, `\`, "escape"},
		{`:a :p "b .`, `"b .`, "closing quote"},
		{`:a :p ex:b .`, "ex:b", "not declared"},
		{`:a :p <b> .`, "<b>", "no base"},
		{`:a :p (:b, :c) .`, ",", "only spaces"},
		{`[] .`, ".", "a property"},
		{":a :p '\xff' .", "\xff", "UTF-8"},
		{":a :p " + strings.Repeat("([:p ", source.MaxNesting), "(", "nesting limit"},
	} {
		text := "@prefix : <x:> . " + c[0]
		faults := Read(text, strict).Diagnostics
		if len(faults) != 1 || text[faults[0].Span.Start:faults[0].Span.End] != c[1] || !strings.Contains(faults[0].Message, c[2]) {
			t.Errorf("%.40s gives %v", c[0], faults)
		}
	}
}

func TestReadingGoesOnAfterAFault(t *testing.T) {
	read := Read("<x:a> <x:p> .\n<x:a> <x:p> <x:b> .\n<x:a> 1 2 .", strict)
	if len(read.Diagnostics) != 2 || len(read.Graph.Triples) != 1 || read.Graph.Triples[0].Span != (owl.Span{Start: 20, End: 31}) {
		t.Errorf("got %v and %v", read.Diagnostics, read.Graph.Triples)
	}
}

func TestNTriplesRefusesTheRestOfTurtle(t *testing.T) {
	for _, object := range []string{"1 .", "'a' .", `"""a""" .`, "[] .", "<b> .", "\n<x:b> .", "<x:b>, <x:c> .", "_:b . _:b <x:p> _:c ."} {
		text, ctx := "<x:a> <x:p> "+object, reading.Context{Strict: true, Base: "x:"}
		if Read(text, ctx).Diagnostics != nil || ReadNTriples(text, ctx).Diagnostics == nil {
			t.Errorf("%q should be Turtle and not N-Triples", text)
		}
	}
}

func TestASnippetIsReadWithOneNote(t *testing.T) {
	const text = "Cat rdfs:subClassOf :Pet, <#Animal>, ex:Thing"
	read := Read(text, reading.Context{})
	if len(read.Diagnostics) != 1 || read.Diagnostics[0].Severity != source.Note {
		t.Errorf("got %v", read.Diagnostics)
	}
	const home = names.DefaultNamespace
	for _, name := range []string{home + "Cat", home + "Pet", home + "Animal", owl.NamespaceRDFS + "subClassOf", "http://example.org/ex#Thing"} {
		if _, found := read.Graph.Lookup(rdf.Term{Value: name}); !found {
			t.Errorf("%s is missing", name)
		}
	}
	if Read(text, strict).Diagnostics[0].Severity != source.Error {
		t.Error("the strict reader took a snippet")
	}
}

func TestLongPrefixesCountAgainstTheSizeLimit(t *testing.T) {
	const text = "@prefix : <x:12345678> . :a :b :c ."
	if Read(text, reading.Context{SizeLimit: 29}).Diagnostics == nil || Read(text, reading.Context{SizeLimit: 30}).Diagnostics != nil {
		t.Error("three names of 10 bytes should need a limit of 30")
	}
}

func TestColoursInAWindow(t *testing.T) {
	const text = "# \"\"\"\n:a :p \"\"\"x\n:y\"\"\" ; a :B ."
	var got []string
	for _, token := range Tokens(text, owl.Span{Start: strings.Index(text, ":y"), End: len(text)}) {
		got = append(got, token.Kind.String())
	}
	if strings.Join(got, " ") != "literal operator class" {
		t.Errorf("got %v", got)
	}
}

func generated(classes int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "@prefix : <%s> . @prefix owl: <%s> . @prefix rdfs: <%s> .\n", names.DefaultNamespace, owl.NamespaceOWL, owl.NamespaceRDFS)
	for i := range classes {
		fmt.Fprintf(&text, `:Class%d a owl:Class ;
    rdfs:label "class number %[1]d"@en ;
    rdfs:subClassOf :Class%d ,
        [ a owl:Restriction ; owl:onProperty :partOf ; owl:someValuesFrom :Class%d ] .
`, i, i/2, i/3)
	}
	return text.String()
}

func BenchmarkRead(b *testing.B) {
	for _, classes := range []int{5_000, 50_000} {
		text := generated(classes)
		lines, _ := asNTriples(Read(text, strict).Graph)
		run := func(name, text string, read func(string, reading.Context) reading.Triples) {
			b.Run(fmt.Sprint(name, classes), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					read(text, strict)
				}
			})
		}
		run("turtle/", text, Read)
		run("ntriples/", lines, ReadNTriples)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(generated(1))
	f.Add("BASE <h:/a/> (1 .2e1 [] (a\\:b)) <../\\u00e9> '''x\\n'''@en, \"\"^^p:q ; a _:b . { } => { } .")
	f.Add("_:a <x:p> \"b\"^^<x:c> . # d\n")
	f.Fuzz(func(t *testing.T, text string) {
		Tokens(text, owl.Span{Start: len(text) / 2, End: len(text)})
		for _, read := range []reading.Triples{Read(text, reading.Context{}), Read(text, strict), ReadNTriples(text, strict)} {
			for _, d := range read.Diagnostics {
				if d.Span.Start < 0 || d.Span.End < d.Span.Start || d.Span.End > len(text) {
					t.Fatalf("%v lies outside the text", d)
				}
			}
			if read.Diagnostics == nil {
				checkRoundTrip(t, read.Graph, read.Prefixes)
			}
		}
	})
}
