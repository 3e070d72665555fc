package turtle

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const maxErrors = 100

// fail reports a statement's first fault; later ones would only be its echoes.
func (p *parser) fail(where owl.Span, message string, fixes ...source.Suggestion) {
	if !p.failed {
		p.Diagnostics = append(p.Diagnostics, source.Diagnostic{Span: where, Message: message, Suggestions: fixes})
	}
	p.failed = true
}

// skipStatement passes the next full stop, or a whole {…} block, or the line of an unclosed token,
// which has probably swallowed its full stop.
func (p *parser) skipStatement() {
	for braces := 0; p.token.kind != endOfText; {
		p.advance()
		switch p.last.kind {
		case '{':
			braces++
		case '}':
			if braces--; braces <= 0 && p.startsLine() {
				return
			}
		case '.', unclosedIRI, unclosedString:
			if braces <= 0 && strings.HasSuffix(strings.TrimSpace(p.source(p.last)), ".") {
				return
			}
		}
	}
}

func (p *parser) quote(t token) string {
	text := p.source(t)
	if short := fmt.Sprintf("%.40s", text[:lineLength(text)]); short != text {
		text = short + "…"
	}
	return "“" + text + "”"
}

func (p *parser) expected(wanted string) {
	if p.failed {
		return
	}
	switch cause := p.evidentCause(); {
	case cause != "":
		p.fail(p.token.Span, cause)
	case p.token.kind == endOfText:
		p.fail(p.last.Span, "The text ends here. Expected "+wanted+".")
	default:
		p.fail(p.token.Span, "Expected "+wanted+", but found "+p.quote(p.token)+".")
	}
}

// evidentCause explains a token that is wrong wherever it stands.
func (p *parser) evidentCause() string {
	rest := p.text[p.token.Start:]
	starts := func(s string) bool { return strings.HasPrefix(rest, s) }
	switch k := p.token.kind; {
	case starts("<<") || starts("{|"):
		return "This is RDF-star (a statement about a triple), which Alcove does not read. In OWL, annotate the axiom instead."
	case p.inQuery && k == '<':
		return "This IRI has no closing “>”, or holds a space."
	case p.inQuery && (k == '?' || k == '$'):
		return "A variable needs a name, with no space before it, as in ?x."
	case p.inQuery && strings.ContainsRune("{=", rune(k)), k == operator:
		return ""
	case starts("=>") || starts("<=") || starts("@forAll") || starts("@forSome") || starts("@keywords") ||
		k == '{' && (strings.Contains(rest, "=>") || strings.Contains(rest, "log:implies")):
		return "This is Notation3 (N3 rules, such as { … } => { … }), which Alcove does not read. Turtle has no rules."
	case k == '{':
		return "Braces mark a TriG graph or an N3 formula, which Alcove does not read. Turtle has only the triples inside."
	case k == '=':
		return "“=” belongs to Notation3 (N3). In Turtle, write owl:sameAs."
	case k == '?':
		return "Variables belong to SPARQL queries and N3 rules. Turtle has none."
	case k == unclosedIRI:
		return "This IRI has no closing “>”."
	case k == unclosedString && quoteLength(rest) == 3:
		return "This string has no closing " + rest[:3] + "."
	case k == unclosedString:
		return "This string has no closing quote on its line. A string of several lines needs three quotes at each end."
	case k == '“' || k == '”' || k == '‘' || k == '’':
		return `This is a typographic quote. Write the straight one: ".`
	case k == '\u00A0':
		return "This is a no-break space. Write an ordinary one."
	}
	return ""
}

// missingFullStop goes on with the next line if that, being unindented, looks like a statement.
func (p *parser) missingFullStop() {
	end := owl.Span{Start: p.last.End, End: p.last.End}
	p.fail(p.last.Span, "Expected “.” after "+p.quote(p.last)+" to end the statement, or “;” to go on with the same subject.",
		source.Suggestion{Label: "Add “.”", Span: end, Text: " ."},
		source.Suggestion{Label: "Add “;”", Span: end, Text: " ;"})
	before := p.text[p.token.Start-1]
	p.failed = before != '\n' && before != '\r'
}

func (p *parser) tooDeep() {
	p.fail(p.token.Span, fmt.Sprintf("Brackets are nested more than %d deep here, which is the nesting limit.", source.MaxNesting))
}

func (p *parser) badEscape(at int, advice string) {
	p.fail(owl.Span{Start: at, End: at + 1}, "This backslash starts no valid escape. "+advice)
}

func (p *parser) forbiddenInIRI(where owl.Span, r rune) {
	encoded := fmt.Sprintf("%%%02X", r)
	p.fail(where, fmt.Sprintf("An IRI cannot hold the character %q. Write %s for it.", r, encoded),
		source.Suggestion{Label: "Write " + encoded, Span: where, Text: encoded})
}

func (p *parser) checkEncoding() {
	if utf8.ValidString(p.text) {
		return
	}
	for i, r := range p.text {
		if r == utf8.RuneError && !strings.HasPrefix(p.text[i:], "\uFFFD") {
			p.fail(owl.Span{Start: i, End: i + 1}, "This byte is not UTF-8. Save the file as UTF-8.")
			p.failed = false
			return
		}
	}
}
