package manchester

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// lookBack is how far before a window Tokens seeks the head of the frame that it lies in.
const lookBack = 16 << 10

// Tokens returns the stretches to colour that touch a window. Names are coloured by where they stand.
func Tokens(text string, within owl.Span) []source.Token {
	var tokens []source.Token
	c := colourer{lexer: lexer{text: text, comments: true, at: frameStart(text, min(max(within.Start, 0), len(text)))}}
	for t := c.next(); t.kind != endToken && t.Start < within.End; t = c.next() {
		if kind, coloured := c.colour(t); coloured && t.End > within.Start {
			tokens = append(tokens, source.Token{Span: t.Span, Kind: kind})
		}
		if t.kind != commentToken {
			c.previous = t.text
		}
	}
	return tokens
}

func frameStart(text string, offset int) int {
	floor := max(0, offset-lookBack)
	for offset > floor {
		offset = floor + strings.LastIndexAny(text[floor:offset-1], "\r\n") + 1
		word := text[offset:min(len(text), offset+32)]
		if _, headsFrame := keywordOf(word[:wordLength(word)]); headsFrame {
			break
		}
	}
	return offset
}

type colourer struct {
	lexer
	frame, section string
	previous       string
	inBraces       bool
}

func (c *colourer) colour(t token) (source.TokenKind, bool) {
	switch t.kind {
	case commentToken:
		return source.CommentToken, true
	case stringToken, openToken:
		return source.LiteralToken, true
	case signToken:
		c.inBraces = t.text == "{" || c.inBraces && t.text != "}"
		return source.OperatorToken, facetOf(t.text) != ""
	}
	if keyword, headsFrame := keywordOf(t.text); keyword != "" && (t.first || strings.HasSuffix(t.text, ":")) {
		if headsFrame {
			c.frame = keyword
		}
		if keyword != "Annotations" || t.first {
			c.section = keyword
		}
		return source.OperatorToken, true
	}
	if _, datatype := bareLiteral(t.text); datatype != "" {
		return source.LiteralToken, true
	}
	if operatorOf(t.text) != "" || c.section == "Characteristics" || c.inFacets && facetOf(t.text) != "" {
		return source.OperatorToken, true
	}
	return c.nameKind(t), c.section != "Prefix" && c.section != "Ontology" && c.section != "Import"
}

func (c *colourer) nameKind(t token) source.TokenKind {
	ahead := c.lexer
	after := ahead.next()
	switch {
	case c.previous == "^^" || strings.HasPrefix(t.text, "xsd:") || t.text == "rdfs:Literal" || after.text == "[":
		return source.DatatypeToken
	case isQuantifier(operatorOf(after.text)) || after.kind == stringToken || c.previous == "inverse":
		return source.PropertyToken
	case c.inBraces || c.previous == "value":
		return source.IndividualToken
	case c.frame == "Datatype" && c.section != "Annotations", c.frame == "DataProperty" && c.section == "Range":
		return source.DatatypeToken
	}
	switch c.section {
	case "Facts", "Annotations":
		if c.previous == "," || c.previous == "not" || strings.HasPrefix(c.previous, c.section) {
			return source.PropertyToken
		}
		return source.IndividualToken
	case "Individual", "Individuals", "SameAs", "DifferentFrom", "SameIndividual", "DifferentIndividuals":
		return source.IndividualToken
	case "HasKey":
		return source.PropertyToken
	case "Domain", "Range":
		return source.ClassToken
	}
	if strings.Contains(c.frame, "Propert") {
		return source.PropertyToken
	}
	return source.ClassToken
}
