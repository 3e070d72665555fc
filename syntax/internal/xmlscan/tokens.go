package xmlscan

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// lookAround bounds how far beyond its window colouring looks for the ends of a comment or a tag.
const lookAround = 64 << 10

type colourer struct {
	text   string
	within owl.Span
	tokens []source.Token
}

// Tokens returns the stretches to colour that touch a window of RDF/XML or OWL/XML, well-formed or not.
func Tokens(text string, within owl.Span) []source.Token {
	within.End = max(0, min(within.End, len(text)))
	within.Start = max(0, min(within.Start, within.End))
	c := colourer{text: text[:min(len(text), within.End+lookAround)], within: within}
	for at := c.firstMarkup(); at < within.End; {
		switch rest := c.text[at:]; {
		case rest[0] != '<':
			end := c.before("<", at)
			start := spaceEnd(c.text, at)
			c.add(start, start+len(Trim(c.text[at:end])), source.LiteralToken)
			at = end
		case strings.HasPrefix(rest, "<!--"):
			at = c.through("-->", at, source.CommentToken)
		case strings.HasPrefix(rest, "<![CDATA["):
			at = c.through("]]>", at, source.LiteralToken)
		case strings.HasPrefix(rest, "<?"), strings.HasPrefix(rest, "<!"):
			at = c.through(">", at, source.CommentToken)
		default:
			at = c.tag(at)
		}
	}
	return c.tokens
}

// firstMarkup returns where the construct that reaches into the window begins.
func (c *colourer) firstMarkup() int {
	from := max(0, c.within.Start-lookAround)
	behind := c.text[from:c.within.Start]
	for _, marks := range [...][2]string{{"<!--", "-->"}, {"<![CDATA[", "]]>"}} {
		if at := strings.LastIndex(behind, marks[0]); at >= 0 && !strings.Contains(behind[at:], marks[1]) {
			return from + at
		}
	}
	return from + max(0, strings.LastIndexByte(behind, '<'))
}

func (c *colourer) add(start, end int, kind source.TokenKind) {
	if start < end && end > c.within.Start && start < c.within.End {
		c.tokens = append(c.tokens, source.Token{Span: owl.Span{Start: start, End: end}, Kind: kind})
	}
}

func (c *colourer) before(mark string, at int) int {
	text, _, _ := strings.Cut(c.text[at:], mark)
	return at + len(text)
}

func (c *colourer) through(mark string, at int, kind source.TokenKind) int {
	end := min(len(c.text), c.before(mark, at)+len(mark))
	c.add(at, end, kind)
	return end
}

func (c *colourer) tag(at int) int {
	if at++; strings.HasPrefix(c.text[at:], "/") {
		at++
	}
	end, colon := nameEnd(c.text, at)
	c.add(at, end, source.OperatorToken)
	element, attribute := c.text[max(at, colon+1):end], ""
	for at = end; at < len(c.text) && c.text[at] != '<'; at = end {
		switch b := c.text[at]; b {
		case '>':
			return at + 1
		case '"', '\'':
			end = min(len(c.text), c.before(c.text[at:at+1], at+1)+1)
			c.add(at, end, valueKind(element, attribute))
		default:
			if end, colon = nameEnd(c.text, at); end > at {
				attribute = c.text[max(at, colon+1):end]
			} else {
				end++
			}
		}
	}
	return at
}

// valueKind guesses what an attribute's value names from the local names around it.
func valueKind(element, attribute string) source.TokenKind {
	switch attribute {
	case "datatype", "datatypeIRI", "facet":
		return source.DatatypeToken
	case "about", "ID", "resource", "nodeID", "IRI", "abbreviatedIRI", "URI":
	default:
		return source.LiteralToken
	}
	switch element {
	case "Class", "OWLClass", "type", "subClassOf", "equivalentClass", "disjointWith", "complementOf",
		"someValuesFrom", "allValuesFrom", "onClass", "domain", "range", "Description", "Restriction":
		return source.ClassToken
	case "Datatype", "onDatatype", "onDataRange":
		return source.DatatypeToken
	case "inverseOf", "subPropertyOf", "propertyDisjointWith":
		return source.PropertyToken
	case "Prefix", "Ontology", "imports", "versionIRI":
		return source.LiteralToken
	}
	if strings.HasSuffix(element, "Property") {
		return source.PropertyToken
	}
	return source.IndividualToken
}
