package corpus

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

type row map[string]string

func manifest(t testing.TB, folder string) []row {
	lines := strings.Split(strings.TrimRight(read(t, folder, "manifest.tsv"), "\n"), "\n")
	columns := strings.Split(lines[0], "\t")
	var rows []row
	for _, line := range lines[1:] {
		r := row{}
		for i, cell := range strings.Split(line, "\t") {
			r[columns[i]] = cell
		}
		rows = append(rows, r)
	}
	return rows
}

// namedFiles reads the files that a manifest names, and offers no others.
type namedFiles string

func (namedFiles) Names() []string { return nil }

func (f namedFiles) Read(name string) (string, error) {
	data, err := os.ReadFile(filepath.Join(string(f), name))
	text, _ := syntax.Decode(data)
	return text, err
}

// parse reads a file of a manifest's row, with the row's imports.
func parse(t testing.TB, folder, file string, r row, premise *syntax.Document) *syntax.Document {
	t.Helper()
	options := syntax.Options{Files: namedFiles(path(t, folder)), Imports: map[owl.IRI]string{}, Premise: premise}
	for entry := range strings.SplitSeq(r["imports"], ";") {
		if cut := strings.LastIndexByte(entry, '='); cut > 0 {
			options.Imports[owl.IRI(entry[:cut])] = entry[cut+1:]
		}
	}
	text, err := options.Files.Read(file)
	if err != nil {
		t.Fatal(err)
	}
	document := syntax.Parse(text, options)
	if err := document.Err(); err != nil {
		t.Fatalf("%s: %v", file, err)
	}
	return document
}
