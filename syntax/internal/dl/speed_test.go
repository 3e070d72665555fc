package dl_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/internal/dl"
)

func BenchmarkRead(b *testing.B) {
	for _, classes := range []int{10_000, 100_000} {
		var text strings.Builder
		for i := range classes {
			fmt.Fprintf(&text, "BodyPart%d ⊑ BodyPart%d ⊓ ∃isPartOf.BodyPart%d\n", i, i/2, i/3)
			fmt.Fprintf(&text, "BodyPart%d ⊑ BodyPart%d\nisPartOf(sample%d, sample%d)\n", i, i/5, i, i/2)
		}
		b.Run(fmt.Sprint(classes), func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			b.ReportAllocs()
			for b.Loop() {
				dl.Read(text.String())
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(anatomy + "\n? Valve ⊑ ∃partOf.'Organ'")
	f.Add(`T = { <"a b"> ⊑ ≥2 (r⁻)⁻.{a}, d(a, "x\n"@en) }`)
	f.Fuzz(func(_ *testing.T, text string) {
		file := dl.Read(text)
		for _, span := range file.Questions {
			file.Ask(text[span.Start:span.End], dl.AnyQuestion)
		}
	})
}
