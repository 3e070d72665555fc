package functional

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/functional/bracket"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// lookBack is how many bytes before a window are scanned to learn what is open in it.
const lookBack = 32 << 10

// place is an open bracket: its keyword, and how many operands it has so far, annotations and
// cardinalities apart.
type place struct {
	keyword  string
	operands int
}

// Tokens returns the tokens to colour that overlap a window of the text. It serves OWL 1 too.
func Tokens(text string, within owl.Span) []source.Token {
	var tokens []source.Token
	open := []place{{}}
	var previous bracket.Token
	token := bracket.Scan(text, scanStart(text, within.Start))
	for token.Kind != bracket.End && token.Start < within.End {
		next := bracket.Scan(text, token.End)
		word, top := text[token.Start:token.End], &open[len(open)-1]
		kind, coloured := source.LiteralToken, true
		switch token.Kind {
		case bracket.Open:
			open, coloured = append(open, top.opens(text[previous.Start:previous.End])), false
		case bracket.Close:
			open, coloured = open[:max(len(open)-1, 1)], false
		case bracket.Comment:
			kind = source.CommentToken
		case bracket.String, bracket.Language, bracket.Carets:
		case bracket.Word, bracket.IRI:
			switch {
			case previous.Kind == bracket.Carets:
				kind = source.DatatypeToken
			case next.Kind == bracket.Open && !strings.Contains(word, ":"), word == "partial", word == "complete":
				kind = source.OperatorToken
			case strings.Trim(word, "+-.0123456789") != "":
				kind, coloured = top.kindOfName()
				top.operands++
			}
		default:
			coloured = false
		}
		if coloured && token.End > within.Start {
			tokens = append(tokens, source.Token{Span: token.Span, Kind: kind})
		}
		previous, token = token, next
	}
	return tokens
}

// scanStart returns the start of a line some way before an offset, if there is one.
func scanStart(text string, offset int) int {
	offset = min(offset, len(text))
	if offset <= lookBack {
		return 0
	}
	start := offset - lookBack
	if length := strings.Index(text[start:offset], ")\n"); length >= 0 {
		return start + length + 2
	}
	return start
}

func (p *place) opens(keyword string) place {
	if p.keyword == "HasKey" && p.operands > 0 {
		return place{keyword: "ObjectPropertyChain"}
	}
	if keyword != "Annotation" {
		p.operands++
	}
	if modern := structure.Modern(keyword, nil, nil); modern != "" {
		keyword = modern
	}
	return place{keyword: keyword}
}

// kindOfName tells from the keyword what a name at this place stands for.
func (p *place) kindOfName() (kind source.TokenKind, known bool) {
	has := func(part string) bool { return strings.Contains(p.keyword, part) }
	first, second := source.ClassToken, source.ClassToken
	if strings.HasPrefix(p.keyword, "Data") && p.keyword != "DataPropertyDomain" {
		first, second = source.DatatypeToken, source.DatatypeToken
	}
	switch {
	case p.keyword == "", has("Prefix"), has("Namespace"), has("Ontology"), has("Import"):
		return 0, false
	case has("Annotation") && !has("Sub"):
		return source.PropertyToken, p.operands == 0
	case p.keyword == "ClassAssertion":
		second = source.IndividualToken
	case has("Assertion"), has("HasValue"), p.keyword == "value":
		first, second = source.PropertyToken, source.IndividualToken
	case has("Individual"), has("OneOf"), p.keyword == "oneOf":
		first, second = source.IndividualToken, source.IndividualToken
	case has("ValuesFrom") && p.keyword[0] <= 'Z', has("Cardinality"), has("Domain"), has("Range"), has("restriction"):
		first = source.PropertyToken
	case has("Propert"), has("nverseOf"), has("HasSelf"), p.keyword == "super":
		first, second = source.PropertyToken, source.PropertyToken
	}
	if p.operands == 0 {
		return first, true
	}
	return second, true
}
