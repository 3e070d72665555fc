package dl

import (
	"math"
	"os"
	"reflect"
	"strings"
	"testing"
)

func TestBatchesReadAsTheWholeTextDoes(t *testing.T) {
	texts := []string{"A ⊑ B\nB ⊑ C\nPrefix: : <urn:late#>\nC ⊑ D", "A ⊑ B\n⊓ C\n⊓ D\n? A\n⊑ C\nT = {\nA ⊑ B\nB(a)\n}\nB(b)"}
	for _, name := range []string{"spellings.txt", "faults.txt"} {
		fixture, err := os.ReadFile("../../testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, strings.Split(string(fixture), "\n\n")...)
	}
	for _, text := range texts {
		whole, batched := &File{text: text}, &File{text: text}
		whole.readText(math.MaxInt)
		batched.readText(1)
		if !reflect.DeepEqual([]any{whole.statements, whole.questions, whole.Diagnostics}, []any{batched.statements, batched.questions, batched.Diagnostics}) {
			t.Errorf("batches change the reading of\n%s", text)
		}
	}
}
