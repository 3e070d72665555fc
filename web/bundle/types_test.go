package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"
	"testing"
)

func translate(t *testing.T, source string) (string, error) {
	t.Helper()
	source = "package p\n" + strings.ReplaceAll(source, "'", "`")
	file, err := parser.ParseFile(token.NewFileSet(), "p.go", source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	return typeScript([]*ast.File{file})
}

func TestTypesFollowTheirJSONForm(t *testing.T) {
	got, err := translate(t, `
// Box is a part.
type Box string
const (
	T Box = "t"
	A Box = "a"
)
type hidden int
type View struct {
	// Pairs are edges.
	Pairs [][2]int 'json:"pairs"'
	Box Box 'json:"box,omitempty"'
	Next *View 'json:"next"'
	Seen map[string]bool 'json:"seen"'
	Cache int 'json:"-"'
}`)
	want := `
/** Box is a part. */
export type Box = "t" | "a";

export interface View {
  /** Pairs are edges. */
  pairs: [number, number][];
  box?: Box;
  next?: View;
  seen: Record<string, boolean>;
}
`
	if _, body, _ := strings.Cut(got, "\n"); err != nil || body != want {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestFieldsWithoutAJSONFormAreRefused(t *testing.T) {
	for _, field := range []string{"Untagged int", `Call func() 'json:"call"'`} {
		if _, err := translate(t, "type View struct {\n"+field+"\n}"); err == nil || !strings.Contains(err.Error(), "View") {
			t.Errorf("%s: got error %v", field, err)
		}
	}
}
