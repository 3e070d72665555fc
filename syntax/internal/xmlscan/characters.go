package xmlscan

import (
	"strings"
	"unicode/utf8"
)

// The classes of byte.
const (
	space     = 1 << iota
	nameByte  // may occur in a name, other than a colon or a byte beyond ASCII
	nameStart // may also begin one
	textStop  // ends a run of text that needs no rewriting
	valueStop // the same in an attribute's value
)

var classes = func() (table [256]uint8) {
	for c := range table {
		switch {
		case c == ' ':
			table[c] = space
		case c == '\t' || c == '\n':
			table[c] = space | valueStop
		case c == '\r':
			table[c] = space | valueStop | textStop
		case c < ' ' || c == '<' || c == '&':
			table[c] = valueStop | textStop
		case c == '"' || c == '\'':
			table[c] = valueStop
		case c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z':
			table[c] = nameByte | nameStart
		case c == '-' || c == '.' || '0' <= c && c <= '9':
			table[c] = nameByte
		}
	}
	return table
}()

func spaceEnd(text string, at int) int {
	for at < len(text) && classes[text[at]]&space != 0 {
		at++
	}
	return at
}

func firstOf(class uint8, text string, at int) int {
	for at < len(text) && classes[text[at]]&class == 0 {
		at++
	}
	return at
}

// nameEnd returns where the name characters from at end, and where the last colon among them is, or -1.
func nameEnd(text string, at int) (end, colon int) {
	for colon = -1; ; {
		for at < len(text) && classes[text[at]]&nameByte != 0 {
			at++
		}
		if at == len(text) || text[at] < utf8.RuneSelf && text[at] != ':' {
			return at, colon
		}
		r, size := utf8.DecodeRuneInString(text[at:])
		if r == ':' {
			colon = at
		} else if !inName(r) {
			return at, colon
		}
		at += size
	}
}

func startsName(r rune) bool {
	if r < utf8.RuneSelf {
		return classes[r]&nameStart != 0
	}
	return 0xC0 <= r && r <= 0x2FF && r != 0xD7 && r != 0xF7 || 0x370 <= r && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D || 0x2070 <= r && r <= 0x218F || 0x2C00 <= r && r <= 0x2FEF ||
		0x3001 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r < 0xFFFD ||
		0x10000 <= r && r <= 0xEFFFF
}

func inName(r rune) bool {
	if r < utf8.RuneSelf {
		return classes[r]&nameByte != 0
	}
	return startsName(r) || r == 0xB7 || 0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

func isCharacter(r rune) bool {
	return r == '\t' || r == '\n' || r == '\r' || ' ' <= r && r <= 0xD7FF || 0xE000 <= r && r <= 0xFFFD ||
		0x10000 <= r && r <= utf8.MaxRune
}

// IsName reports whether a text is an XML name with no colon, an NCName.
func IsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	end, colon := nameEnd(text, 0)
	return end == len(text) && colon < 0 && startsName(first)
}

// SplitName cuts a text before the longest NCName that ends it, which may be empty.
func SplitName(text string) (before, name string) {
	cut := len(text)
	for at := cut; at > 0; {
		r, size := utf8.DecodeLastRuneInString(text[:at])
		if !inName(r) {
			break
		}
		if at -= size; startsName(r) {
			cut = at
		}
	}
	return text[:cut], text[cut:]
}

// Trim removes XML's white space from both ends of a text.
func Trim(text string) string { return strings.TrimRight(text[spaceEnd(text, 0):], " \t\r\n") }
