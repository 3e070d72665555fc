package bench

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
)

// One operation goes from a text that has been read to the first justification with its unused parts.
func BenchmarkFirstJustification(b *testing.B) {
	for _, c := range []struct{ name, file, question string }{
		{"pizza", "pizza.owl", "IceCream ⊑ ⊥"},
		{"galen", "galen.owx", "AcuteGastricUlcer ⊑ GastricPathology"},
	} {
		b.Run(c.name, func(b *testing.B) {
			text, err := os.ReadFile(filepath.Join("../../../shared/corpus/ontologies", c.file))
			if err != nil {
				b.Skip("skipped: ../shared/corpus is absent")
			}
			for b.Loop() {
				b.StopTimer()
				base := playground.Open(string(text))
				b.StartTimer()
				why, err := base.Why(b.Context(), base.Document().Ask(c.question), 1, 0)
				if err != nil || len(why.Justifications) != 1 {
					b.Fatal(why, err)
				}
				b.ReportMetric(float64(len(why.Justifications[0].Axioms)), "axioms")
			}
		})
	}
}
