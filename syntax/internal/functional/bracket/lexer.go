// Package bracket reads the tokens, names and literals that OWL 2's Functional syntax and OWL 1's
// abstract syntax have in common.
package bracket

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Kind is the sort of a token.
type Kind uint8

// The kinds of token. Word is a keyword, a name or a number. Broken is an IRI or a string that is
// never closed, or a character that starts no token.
const (
	End Kind = iota
	Open
	Close
	Equals
	Comma
	Word
	IRI
	String
	Language
	Carets
	Comment
	Broken
)

// Token is a stretch of the text.
type Token struct {
	owl.Span
	Kind Kind
}

var endsWord = [256]bool{
	' ': true, '\t': true, '\n': true, '\r': true, '(': true, ')': true, '=': true, ',': true,
	'<': true, '>': true, '"': true, '@': true, '^': true, '#': true, '\\': true, 0xC2: true,
}

// noBreakSpace comes along with text copied from slides and web pages.
const noBreakSpace = "\u00a0"

// Scan returns the first token at or after an offset.
func Scan(text string, at int) Token {
	for at < len(text) {
		if c := text[at]; c == ' ' || c == '\n' || c == '\t' || c == '\r' {
			at++
		} else if c == noBreakSpace[0] && strings.HasPrefix(text[at:], noBreakSpace) {
			at += len(noBreakSpace)
		} else {
			kind, end := scanToken(text, at)
			return Token{owl.Span{Start: at, End: end}, kind}
		}
	}
	return Token{owl.Span{Start: len(text), End: len(text)}, End}
}

func scanToken(text string, at int) (kind Kind, end int) {
	switch text[at] {
	case '(':
		return Open, at + 1
	case ')':
		return Close, at + 1
	case '=':
		return Equals, at + 1
	case ',':
		return Comma, at + 1
	case '>':
		return Broken, at + 1
	case '"':
		return scanString(text, at)
	case '@':
		return Language, wordEnd(text, at+1)
	case '#':
		return Comment, lineEnd(text, at)
	case '<':
		if end = iriEnd(text, at+1); end < len(text) && text[end] == '>' {
			return IRI, end + 1
		}
		return Broken, wordEnd(text, at+1)
	case '^':
		if strings.HasPrefix(text[at:], "^^") {
			return Carets, at + 2
		}
		return Broken, at + 1
	case '/':
		if strings.HasPrefix(text[at:], "//") {
			return Comment, lineEnd(text, at)
		}
		if strings.HasPrefix(text[at:], "/*") {
			if length := strings.Index(text[at+2:], "*/"); length >= 0 {
				return Comment, at + length + 4
			}
			return Broken, len(text)
		}
	}
	return Word, wordEnd(text, at)
}

func lineEnd(text string, at int) int {
	if length := strings.IndexAny(text[at:], "\r\n"); length >= 0 {
		return at + length
	}
	return len(text)
}

var endsIRI = [256]bool{'<': true, '>': true, '\r': true, '\n': true}

func iriEnd(text string, at int) int {
	for at < len(text) && !endsIRI[text[at]] {
		at++
	}
	return at
}

func wordEnd(text string, start int) int {
	fragment := false
	for at := start; at < len(text); at++ {
		switch c := text[at]; {
		case !endsWord[c]:
		case c == '\\':
			at++
		case c == noBreakSpace[0] && !strings.HasPrefix(text[at:], noBreakSpace):
		case c == '#' && !fragment && strings.Contains(text[start:at], "://"):
			fragment = true
		default:
			return at
		}
	}
	return len(text)
}

func scanString(text string, start int) (kind Kind, end int) {
	for at := start + 1; at < len(text); at++ {
		switch text[at] {
		case '\\':
			at++
		case '"':
			return String, at + 1
		}
	}
	return Broken, len(text)
}
