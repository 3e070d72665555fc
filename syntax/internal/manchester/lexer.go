package manchester

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/owl"
)

type tokenKind uint8

const (
	endToken     tokenKind = iota
	wordToken              // a name, a number or a keyword
	iriToken               // <…>
	quotedToken            // '…'
	stringToken            // "…", with its language tag
	signToken              // a bracket, a comma, a comparison or ^^
	commentToken           // # to the end of the line
	openToken              // an IRI, quoted name or string that is never closed
)

type token struct {
	owl.Span
	text  string
	kind  tokenKind
	first bool // on its line
}

type lexer struct {
	text     string
	at       int
	inFacets bool // between [ and ], where <5 is a comparison
	midLine  bool
	comments bool // are tokens too
}

// endsWord reports whether an ASCII character cannot be part of a word.
func endsWord(c byte) bool {
	return c <= ' ' || signs[c]
}

var signs = [256]bool{
	'(': true, ')': true, '[': true, ']': true, '{': true, '}': true, ',': true,
	'<': true, '>': true, '"': true, '^': true, '#': true, '=': true,
}

func (l *lexer) next() token {
	l.skipSpace()
	start, first := l.at, !l.midLine
	kind := l.consume()
	for kind == commentToken && !l.comments {
		l.skipSpace()
		start, first = l.at, !l.midLine
		kind = l.consume()
	}
	l.midLine = true
	return token{owl.Span{Start: start, End: l.at}, l.text[start:l.at], kind, first}
}

func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' }

func (l *lexer) skipSpace() {
	for l.at < len(l.text) {
		c, size := l.text[l.at], 1
		switch {
		case c == ' ':
		case c == '\n' || c == '\r':
			l.midLine = false
		case c >= utf8.RuneSelf:
			var r rune
			if r, size = utf8.DecodeRuneInString(l.text[l.at:]); !isSpace(r) {
				return
			}
		case c > ' ':
			return
		}
		l.at += size
	}
}

func (l *lexer) consume() tokenKind {
	rest := l.text[l.at:]
	if rest == "" {
		return endToken
	}
	switch c := rest[0]; {
	case c == '#':
		l.at += lineLength(rest)
		return commentToken
	case c == '"':
		return l.string(`"`, `"`)
	case c == '\'':
		return l.enclosed("'", "'", quotedToken)
	case c == '<' && !l.compares(rest):
		return l.iri(rest)
	case endsWord(c):
		l.at++
		if strings.HasPrefix(rest, "<=") || strings.HasPrefix(rest, ">=") || strings.HasPrefix(rest, "^^") {
			l.at++
		}
		l.inFacets = c == '[' || l.inFacets && c != ']'
		return signToken
	case c < utf8.RuneSelf:
	case strings.HasPrefix(rest, "“"):
		return l.string("“", "”")
	case strings.HasPrefix(rest, "‘"):
		return l.enclosed("‘", "’", quotedToken)
	case strings.HasPrefix(rest, "≤") || strings.HasPrefix(rest, "≥"):
		l.at += len("≤")
		return signToken
	}
	l.at += wordLength(rest)
	return wordToken
}

func wordLength(text string) int {
	for i, r := range text {
		if r < utf8.RuneSelf && endsWord(byte(r)) || r >= utf8.RuneSelf && isSpace(r) {
			return i
		}
	}
	return len(text)
}

func lineLength(text string) int {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return end
	}
	return len(text)
}

// compares reports whether a "<" is a comparison rather than the start of an IRI.
func (l *lexer) compares(rest string) bool {
	return len(rest) == 1 || rest[1] <= ' ' || rest[1] == '=' ||
		l.inFacets && strings.IndexByte(`0123456789+-."`, rest[1]) >= 0
}

func (l *lexer) iri(rest string) tokenKind {
	for i := 1; i < len(rest); i++ {
		switch rest[i] {
		case '>':
			l.at += i + 1
			return iriToken
		case '<', '\n', '\r':
			l.at += i
			return openToken
		}
	}
	l.at += len(rest)
	return openToken
}

func (l *lexer) string(opening, closing string) tokenKind {
	kind := l.enclosed(opening, closing, stringToken)
	if kind == stringToken && strings.HasPrefix(l.text[l.at:], "@") {
		l.at += wordLength(l.text[l.at:])
	}
	return kind
}

// enclosed passes over quoted text. Only a string may span lines.
func (l *lexer) enclosed(opening, closing string, kind tokenKind) tokenKind {
	for l.at += len(opening); l.at < len(l.text); l.at++ {
		switch c := l.text[l.at]; {
		case c == '\\' && l.at+1 < len(l.text):
			l.at++
		case c == closing[0] && strings.HasPrefix(l.text[l.at:], closing):
			l.at += len(closing)
			return kind
		case kind != stringToken && (c == '\n' || c == '\r'):
			return openToken
		}
	}
	return openToken
}

// unquote returns what stands between the quotes of a token, and what follows them.
func unquote(text string) (content, rest string) {
	opening, size := utf8.DecodeRuneInString(text)
	closing := text[:size]
	switch opening {
	case '“':
		closing = "”"
	case '‘':
		closing = "’"
	}
	end := strings.LastIndex(text, closing)
	content, rest = text[size:end], text[end+len(closing):]
	if !strings.Contains(content, `\`) {
		return content, rest
	}
	out := make([]byte, 0, len(content))
	for i := 0; i < len(content); i++ {
		if content[i] == '\\' && i+1 < len(content) && strings.IndexByte(`\"'`, content[i+1]) >= 0 {
			i++
		}
		out = append(out, content[i])
	}
	return string(out), rest
}
