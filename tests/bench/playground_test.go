// Package bench times whole requests natively, from JSON to JSON, as the page's worker makes them.
package bench

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// prepare encodes a request, and makes sure that what will be timed is no failure.
func prepare(b *testing.B, kind protocol.Kind, text string) ([]byte, protocol.Response) {
	b.Helper()
	request, err := json.Marshal(protocol.Request{Kind: kind, Workspace: &protocol.Workspace{Text: text}})
	if err != nil {
		b.Fatal(err)
	}
	var response protocol.Response
	if err := json.Unmarshal(handle(request), &response); err != nil || response.Failure != "" {
		b.Fatal(err, response.Failure)
	}
	return request, response
}

// handle uses a new session, so that nothing is remembered from the round before.
func handle(request []byte) []byte {
	return playground.NewSession().HandleJSON(request, func(protocol.Progress) {})
}

func gallery(b *testing.B) []string {
	b.Helper()
	paths, err := filepath.Glob("../../web/examples/*.dl")
	if err != nil || len(paths) == 0 {
		b.Fatal("found no examples", err)
	}
	var texts []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		texts = append(texts, string(text))
	}
	return texts
}

// One operation is one request for each example.
func BenchmarkGallery(b *testing.B) {
	for _, kind := range []protocol.Kind{protocol.KindAnalysis, protocol.KindAnswer, protocol.KindTrace, protocol.KindHierarchy} {
		b.Run(string(kind), func(b *testing.B) {
			var requests [][]byte
			for _, text := range gallery(b) {
				request, _ := prepare(b, kind, text)
				requests = append(requests, request)
			}
			for b.Loop() {
				for _, request := range requests {
					handle(request)
				}
			}
		})
	}
}

// Time, allocation and the reply's size should all grow in step with the trace.
func BenchmarkLongTrace(b *testing.B) {
	for _, individuals := range []int{625, 2500} {
		b.Run(fmt.Sprint("individuals=", individuals), func(b *testing.B) {
			var text strings.Builder
			text.WriteString("A ⊑ (B ⊔ C) ⊓ ∃r.D\nB ⊑ ¬A\n")
			for n := range individuals {
				fmt.Fprintf(&text, "A(a%d)\n", n)
			}
			request, response := prepare(b, protocol.KindTrace, text.String())
			var reply []byte
			for b.Loop() {
				reply = handle(request)
			}
			steps := float64(len(response.Trace.Steps))
			b.ReportMetric(steps, "steps")
			b.ReportMetric(float64(len(reply))/steps, "reply-B/step")
		})
	}
}
