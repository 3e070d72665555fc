package bench

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

var universityQueries = []struct{ name, text string }{
	{"adviser", "Student(?s), advisor(?s, ?f), Faculty(?f), teacherOf(?f, ?c), takesCourse(?s, ?c)"},
	{"members", "Student(?s), memberOf(?s, ?d), Department(?d), subOrganizationOf(?d, ?u), emailAddress(?s, ?e)"},
	{"chairs", "Chair(?p), worksFor(?p, ?d), subOrganizationOf(?d, ?u)"},
	{"groups", "ResearchGroup(?g), subOrganizationOf(?g, ?u), University(?u)"},
	{"coauthors", "publicationAuthor(?p, ?s), publicationAuthor(?p, ?f), advisor(?s, ?f), (∃worksFor.ResearchGroup)(?s)"},
	{"types", "SELECT * { ?s ub:advisor ?f . ?f a ?c . ?c rdfs:subClassOf ub:Faculty OPTIONAL { ?s ub:teachingAssistantOf ?t } }"},
}

// One operation reads the text and answers the query.
func BenchmarkUniversityQueries(b *testing.B) {
	for _, copies := range []int{1, 10} {
		for _, c := range universityQueries {
			b.Run(fmt.Sprintf("%s/x%d", c.name, copies), func(b *testing.B) {
				text, options := universities(b, copies)
				b.ReportAllocs()
				for b.Loop() {
					document := syntax.Parse(text, options)
					q, diagnostics := document.Query(c.text)
					if q == nil {
						b.Fatal(diagnostics)
					}
					table, err := reasoner.New(document.Ontology, reasoner.Options{}).Query(b.Context(), q)
					if err != nil || len(table.Rows) == 0 {
						b.Fatal(table, err)
					}
					b.ReportMetric(float64(len(table.Rows)), "rows")
				}
			})
		}
	}
}

// universities returns a department's data, repeated with its individuals renamed.
func universities(b *testing.B, copies int) (string, syntax.Options) {
	data, err := universityFiles{}.Read("univ-bench-dept0.owl")
	if err != nil {
		b.Skip("skipped: ../shared/corpus is absent")
	}
	head, rest, _ := strings.Cut(data, "</owl:Ontology>")
	body, _, _ := strings.Cut(rest, "</rdf:RDF>")
	parts := []string{head, "</owl:Ontology>"}
	for i := range copies {
		parts = append(parts, strings.ReplaceAll(body, `"http://www.`, fmt.Sprintf(`"http://copy%d.`, i)))
	}
	imports := map[owl.IRI]string{"http://localhost:8484/univ-bench.owl": "univ-bench.owl"}
	return strings.Join(append(parts, "</rdf:RDF>"), ""), syntax.Options{Files: universityFiles{}, Imports: imports}
}

type universityFiles struct{}

func (universityFiles) Names() []string { return nil }

func (universityFiles) Read(name string) (string, error) {
	data, err := os.ReadFile(filepath.Join("../../../shared/corpus/ontologies", name))
	return string(data), err
}
