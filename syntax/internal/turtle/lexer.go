package turtle

import (
	"strings"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// kind is a token's sort. The kind of a punctuation mark is its own character.
type kind rune

const (
	endOfText kind = -1 - iota
	iriRef
	prefixedName
	blankLabel
	word   // a name with no colon
	atWord // a directive or a language tag
	quoted
	integer
	decimal
	double
	carets
	comment
	unclosedIRI
	unclosedString
	variable // of SPARQL
	operator // of SPARQL, in two characters
)

type token struct {
	owl.Span
	kind kind
	// needsDecoding is set if an IRI holds an escape or a character that IRIs forbid.
	needsDecoding bool
}

// lexer cuts any text into tokens; judging them is left to the parser.
type lexer struct {
	text         string
	at           int
	keepComments bool
	inQuery      bool
}

func (l *lexer) source(t token) string { return l.text[t.Start:t.End] }

func (l *lexer) next() token {
	for {
		for l.at < len(l.text) && byteClass[l.text[l.at]]&space != 0 {
			l.at++
		}
		t := token{Span: owl.Span{Start: l.at}}
		l.scan(&t)
		t.End = l.at
		if t.kind != comment || l.keepComments {
			return t
		}
	}
}

func (l *lexer) scan(t *token) {
	rest := l.text[l.at:]
	if rest == "" {
		t.kind = endOfText
		return
	}
	var length int
	if l.inQuery {
		t.kind, length = scanQueryToken(rest)
	}
	switch c := rest[0]; {
	case length > 0:
	case c == '<' && !strings.HasPrefix(rest, "<<"):
		t.kind, length, t.needsDecoding = scanIRI(rest)
	case c == '"' || c == '\'':
		t.kind, length = scanString(rest)
	case c == '#':
		t.kind, length = comment, lineLength(rest)
	case c == '@':
		t.kind, length = atWord, 1+languageLength(rest[1:])
	case strings.HasPrefix(rest, "^^"):
		t.kind, length = carets, 2
	case isDigit(c) || c == '+' || c == '-' || c == '.':
		t.kind, length = scanNumber(rest)
	default:
		t.kind, length = scanName(rest)
	}
	if length == 0 {
		r, size := utf8.DecodeRuneInString(rest)
		t.kind, length = kind(r), size
	}
	l.at += length
}

func lineLength(s string) int {
	if i := strings.IndexAny(s, "\r\n"); i >= 0 {
		return i
	}
	return len(s)
}

func scanIRI(s string) (k kind, length int, needsDecoding bool) {
	for i := 1; i < len(s); i++ {
		if byteClass[s[i]]&notInIRI == 0 {
			continue
		}
		switch s[i] {
		case '>':
			return iriRef, i + 1, needsDecoding
		case '\n', '\r', '<':
			return unclosedIRI, i, false
		}
		needsDecoding = true
	}
	return unclosedIRI, len(s), false
}

func quoteLength(s string) int {
	if len(s) >= 3 && s[1] == s[0] && s[2] == s[0] {
		return 3
	}
	return 1
}

func scanString(s string) (kind, int) {
	quote := s[:quoteLength(s)]
	for i := len(quote); i < len(s); i++ {
		switch c := s[i]; {
		case c == '\\' && i+1 < len(s) && byteClass[s[i+1]]&space == 0:
			i++
		case c == quote[0] && strings.HasPrefix(s[i:], quote):
			return quoted, i + len(quote)
		case (c == '\n' || c == '\r') && len(quote) == 1:
			return unclosedString, i
		}
	}
	return unclosedString, len(s)
}

func scanNumber(s string) (kind, int) {
	start := skipSign(s, 0)
	k, end := integer, skipDigits(s, start)
	if end < len(s) && s[end] == '.' {
		fraction := skipDigits(s, end+1)
		if fraction > end+1 || end > start && skipExponent(s, fraction) > fraction {
			k, end = decimal, fraction
		}
	}
	if end == start {
		return k, 0
	}
	if exponent := skipExponent(s, end); exponent > end {
		return double, exponent
	}
	return k, end
}

func skipSign(s string, i int) int {
	if i < len(s) && (s[i] == '+' || s[i] == '-') {
		i++
	}
	return i
}

func skipDigits(s string, i int) int {
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return i
}

func skipExponent(s string, i int) int {
	if i < len(s) && s[i]|0x20 == 'e' {
		start := skipSign(s, i+1)
		if end := skipDigits(s, start); end > start {
			return end
		}
	}
	return i
}

func scanName(s string) (kind, int) {
	if strings.HasPrefix(s, "_:") {
		if length := labelLength(s[2:]); length > 0 {
			return blankLabel, 2 + length
		}
	}
	length := prefixLength(s)
	if length < len(s) && s[length] == ':' {
		return prefixedName, length + 1 + localLength(s[length+1:])
	}
	return word, length
}
