package dl

import "strings"

// normalize returns a name in Unicode's form NFKC.
func normalize(name string) string {
	if !strings.ContainsFunc(name, mayChange) {
		return name
	}
	return nfkc(name)
}

// mayChange is false for the common letters of Latin, Greek, Cyrillic and Chinese, which NFKC
// neither rewrites nor joins to the letter before.
func mayChange(r rune) bool {
	stable := r < 0xA0 || 'À' <= r && r <= 'ı' || 'Α' <= r && r <= 'ώ' || 'Ѐ' <= r && r <= 'ҁ' || 0x4E00 <= r && r <= 0x9FFF
	return !stable
}
