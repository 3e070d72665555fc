package dl

import (
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestSkippingNormalizationChangesNoName(t *testing.T) {
	for r := range rune(0x20000) {
		name := "e" + string(r)
		if got, want := normalize(name), norm.NFKC.String(name); got != want {
			t.Errorf("%U: got %q, want %q", r, got, want)
		}
	}
}
