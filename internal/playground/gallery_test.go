package playground_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func TestGalleryExamplesGiveTheAnswersTheyState(t *testing.T) {
	paths, _ := filepath.Glob("../../web/examples/*.dl")
	if len(paths) < 12 {
		t.Fatalf("found only %d examples", len(paths))
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text := string(data)
			analysis := handle(text, protocol.Request{Kind: protocol.KindAnalysis}).Analysis
			if len(analysis.Diagnostics) > 0 || len(analysis.Questions) == 0 {
				t.Fatalf("%d questions, diagnostics %+v", len(analysis.Questions), analysis.Diagnostics)
			}
			for _, question := range analysis.Questions {
				_, want, _ := strings.Cut(strings.Split(text, "\n")[question.Line-1], "# => ")
				got := answer(text, question.Text)
				if got.Words != want {
					t.Errorf("%s: got %q, want %q. %s", question.Text, got.Words, want, got.Sentence)
				}
				if view := handle(text, protocol.Request{Kind: protocol.KindModel, Question: question.Text}); got.HasModel && view.Model == nil {
					t.Errorf("%s has no model: %s", question.Text, view.Failure)
				}
			}
		})
	}
}
