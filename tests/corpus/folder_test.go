// Package corpus runs the public test files that lie beside the project, in ../shared/corpus.
package corpus

import (
	"os"
	"path/filepath"
	"testing"
)

// path returns a place in the corpus. Without the corpus the test skips, or fails where it is required.
func path(t testing.TB, parts ...string) string {
	t.Helper()
	folder := filepath.Join("..", "..", "..", "shared", "corpus")
	if _, err := os.Stat(folder); err != nil {
		if os.Getenv("ALCOVE_REQUIRE_CORPUS") == "1" {
			t.Fatalf("the corpus is required: %v", err)
		}
		t.Skip("skipped: ../shared/corpus is absent")
	}
	return filepath.Join(append([]string{folder}, parts...)...)
}

func read(t testing.TB, parts ...string) string {
	t.Helper()
	data, err := os.ReadFile(path(t, parts...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
