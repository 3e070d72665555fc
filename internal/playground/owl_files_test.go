package playground_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

const zoo = `Prefix(:=<http://z.example/#>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(<http://z.example/zoo>
Import(<http://z.example/life>)
AnnotationAssertion(rdfs:label :Z1 "big cat"@en)
SubClassOf(:Z1 :Animal)
SubClassOf(:Lion :Z1)
)`

const life = `Prefix(:=<http://z.example/#>) Ontology(<http://z.example/life> SubClassOf(:Animal :Living))`

func TestImportsAreFoundAmongTheFilesOfTheWorkspace(t *testing.T) {
	session := playground.NewSession()
	for _, c := range []struct {
		files       []protocol.File
		file, words string
	}{
		{nil, "", "not entailed"},
		{[]protocol.File{{Name: "a.ofn", Text: life}}, "a.ofn", "entailed"},
		{[]protocol.File{{Name: "b.ofn", Text: strings.Replace(life, "/life", "/other", 1)}}, "", "not entailed"},
		{[]protocol.File{{Name: "b.ofn", Text: strings.Replace(life, "/life", "/other", 1), IRI: "http://z.example/life"}}, "b.ofn", "entailed"},
	} {
		workspace := &protocol.Workspace{Text: zoo, Files: c.files}
		analysis := session.Handle(protocol.Request{Kind: protocol.KindAnalysis, Workspace: workspace}, nil).Analysis
		got := session.Handle(protocol.Request{Kind: protocol.KindAnswer, Question: "Lion ⊑ Living"}, nil).Answer
		if !slices.Equal(analysis.Imports, []protocol.Import{{IRI: "http://z.example/life", File: c.file}}) || got.Words != c.words {
			t.Errorf("%v: imports %v, answer %q", c.files, analysis.Imports, got.Words)
		}
	}
}

func TestTheMainFileIsTheOneThatNoOtherImports(t *testing.T) {
	files := []protocol.File{{Name: "catalog-v001.xml", Text: "<catalog/>"}, {Name: "a.ofn", Text: life}, {Name: "b.ofn", Text: zoo}}
	for want := 2; want > 0; want-- {
		request := protocol.Request{Kind: protocol.KindMainFile, Workspace: &protocol.Workspace{Files: files[:want+1]}}
		if got := playground.NewSession().Handle(request, nil).MainFile.Index; got != want {
			t.Errorf("picked %d, want %d", got, want)
		}
	}
}

func TestEntitiesShowByLabelOrShortName(t *testing.T) {
	session := playground.NewSession()
	session.Handle(protocol.Request{Kind: protocol.KindAnalysis, Workspace: &protocol.Workspace{Text: zoo}}, nil)
	for short, want := range map[bool]string{false: "big cat", true: "Z1"} {
		request := protocol.Request{Kind: protocol.KindEntity, Entity: "http://z.example/#Z1", Settings: protocol.Settings{ShortNames: short}}
		entity := session.Handle(request, nil).Entity
		if len(entity.Axioms) != 1 || len(entity.Uses) != 1 || len(entity.Annotations) != 1 {
			t.Fatalf("%+v", entity)
		}
		if own := entity.Axioms[0]; !strings.Contains(own.Text, want) || slice(zoo, own.Range) != "SubClassOf(:Z1 :Animal)" || entity.Annotations[0].Language != "en" {
			t.Errorf("%+v", entity)
		}
	}
}

func TestTheToldHierarchyIsMarkedAndInfersNothing(t *testing.T) {
	const text = "A ⊑ B\nB ⊑ A\nC ⊑ A\nP ≡ ∃r.⊤\nM ⊑ ∃r.C\nC(c)"
	for told, want := range map[bool][]string{
		true:  {"A≡B>C", "C:c", "⊤>A≡B", "⊤>M", "⊤>P"},
		false: {"A≡B>C", "C:c", "P>M", "⊤>A≡B", "⊤>P"},
	} {
		view := handle(text, protocol.Request{Kind: protocol.KindHierarchy, Told: told}).Hierarchy
		var links []string
		for _, group := range view.Groups {
			name := strings.Join(group.Names, "≡")
			for _, child := range group.Children {
				links = append(links, name+">"+strings.Join(view.Groups[child.Group].Names, "≡"))
			}
			for _, instance := range group.Instances {
				links = append(links, name+":"+instance.Name)
			}
		}
		if slices.Sort(links); !slices.Equal(links, want) || (view.ToldOnly != "") != told {
			t.Errorf("told %v: %v, marked %q", told, links, view.ToldOnly)
		}
	}
}

func TestShowAsWritesTheOntologyOrTheAxiomAtTheCursor(t *testing.T) {
	const text = "Café ⊑ Place\nPub ⊑ Place"
	cursor := 15
	for _, format := range []string{"dl", "manchester", "functional", "turtle", "rdfxml", "owlxml", "ntriples", "latex"} {
		for _, at := range []*int{nil, &cursor} {
			request := protocol.Request{Kind: protocol.KindConversion, Conversion: &protocol.ConversionRequest{Format: format, Cursor: at}}
			got := handle(text, request)
			if got.Conversion == nil || !strings.Contains(got.Conversion.Text, "Pub") || strings.Contains(got.Conversion.Text, "Caf") != (at == nil) {
				t.Errorf("%s: %+v %s", format, got.Conversion, got.Failure)
				continue
			}
			request.Range = &protocol.Range{To: 10_000}
			if len(handle(text, request).Conversion.Highlight.Tokens) == 0 {
				t.Errorf("%s is not coloured", format)
			}
			if faulty := handle(text+"\nA ⊑", request); !strings.Contains(faulty.Failure, "Line 3") {
				t.Errorf("%s of a faulty text: %+v", format, faulty)
			}
		}
	}
}
