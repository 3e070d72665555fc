package turtle

import (
	"strings"
	"unicode/utf8"
)

// The classes of byte.
const (
	space = 1 << iota
	notInIRI
	inName
)

var byteClass = func() (classes [256]uint8) {
	for c := range byte(utf8.RuneSelf) {
		if c == ' ' || c == '\t' || c == '\r' || c == '\n' {
			classes[c] |= space
		}
		if c <= ' ' || strings.IndexByte("<>\"{}|^`\\", c) >= 0 {
			classes[c] |= notInIRI
		}
		if isLetter(c) || isDigit(c) || c == '_' || c == '-' {
			classes[c] |= inName
		}
	}
	return classes
}()

// localEscapes may follow a backslash in the local part of a prefixed name.
const localEscapes = "_~.-!$&'()*+,;=/?#@%"

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isHex(c byte) bool    { return isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'f' }

// isNameStart is the grammar's PN_CHARS_BASE.
func isNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(byte(r))
	}
	return 0xC0 <= r && r <= 0x2FF && r != 0xD7 && r != 0xF7 || 0x370 <= r && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D || 0x2070 <= r && r <= 0x218F || 0x2C00 <= r && r <= 0x2FEF ||
		0x3001 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r <= 0xFFFD ||
		0x10000 <= r && r <= 0xEFFFF
}

// isJoiner reports whether a character may stand anywhere in a name but first.
func isJoiner(r rune) bool {
	return r == '-' || r == '.' || r == 0xB7 || 0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// prefixLength measures the PN_PREFIX that starts s, if any.
func prefixLength(s string) int {
	if r, _ := utf8.DecodeRuneInString(s); !isNameStart(r) {
		return 0
	}
	return nameLength(s, false)
}

// labelLength measures the blank node label that starts s, if any.
func labelLength(s string) int { return nameLength(s, false) }

// localLength measures the PN_LOCAL that starts s, if any.
func localLength(s string) int { return nameLength(s, true) }

// nameLength leaves out final dots, which end the statement.
func nameLength(s string, local bool) (length int) {
	if r, _ := utf8.DecodeRuneInString(s); isJoiner(r) {
		return 0
	}
	for i := 0; i < len(s); {
		switch c := s[i]; {
		case byteClass[c]&inName != 0, local && c == ':':
			i++
		case c == '.':
			i++
			continue
		case c >= utf8.RuneSelf:
			r, size := utf8.DecodeRuneInString(s[i:])
			if size == 1 || !isNameStart(r) && !isJoiner(r) {
				return length
			}
			i += size
		case local && c == '%' && i+2 < len(s) && isHex(s[i+1]) && isHex(s[i+2]):
			i += 3
		case local && c == '\\' && i+1 < len(s) && strings.IndexByte(localEscapes, s[i+1]) >= 0:
			i += 2
		default:
			return length
		}
		length = i
	}
	return length
}

// languageLength measures the language tag that starts s, if any.
func languageLength(s string) (length int) {
	for length < len(s) && isLetter(s[length]) {
		length++
	}
	for i := length; length > 0 && i < len(s); i++ {
		if isLetter(s[i]) || isDigit(s[i]) {
			length = i + 1
		} else if s[i] != '-' || i > length {
			break
		}
	}
	return length
}
