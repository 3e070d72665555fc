// Package manchester reads and writes the frames of the OWL 2 Manchester syntax.
package manchester

import (
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/intern"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/slab"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const (
	maxErrors = 100
	maxPasses = 5
	// bytesPerName is a low guess at how many names a text holds, to spare the tables their growth.
	bytesPerName = 256
)

// Read reads a document or a snippet of frames.
//
// The grammar depends on what a name stands for, which a later frame or an import may be the first
// to say. So a pass guesses where it must, and is repeated if a guess turns out wrong.
func Read(text string, ctx reading.Context) reading.Result {
	known := &knowledge{symbols: make(map[owl.IRI]*symbol, len(text)/bytesPerName)}
	for pass := 1; ; pass++ {
		p := &parser{
			lexer: lexer{text: text}, knowledge: known, ctx: ctx,
			ontology: &owl.Ontology{}, prefixes: reading.Prefixes{},
		}
		p.ontology.Axioms = make([]owl.Axiom, 0, len(text)/bytesPerName)
		p.document()
		if pass == 1 {
			known.link(ctx, p.ontology)
			known.learnLabels(p.ontology)
		}
		if known.settle() || pass == maxPasses {
			return reading.Result{Ontology: p.ontology, Prefixes: p.prefixes, Diagnostics: p.diagnostics}
		}
	}
}

type parser struct {
	lexer
	*knowledge
	ctx         reading.Context
	ontology    *owl.Ontology
	prefixes    reading.Prefixes
	diagnostics []source.Diagnostic
	words       intern.Table[word]
	classes     slab.Slab[owl.Class]

	token    token
	word     *word // of the token, never nil
	previous token
	depth    int
	brackets int
	errors   int
	// After an error the parser sees the end of the text, until resume gives it back stuck.
	failed    bool
	stuck     token
	noted     bool
	hasHeader bool
	guessing  bool // the kind of the next property is a guess, so no evidence
	declaring bool // the next name is the subject of a frame
}

func (p *parser) advance() {
	if !p.failed {
		p.previous = p.token
		p.see(p.next())
	}
}

func (p *parser) see(t token) {
	p.token, p.word = t, p.lookUp(t)
	if t.kind == wordToken && t.first && !p.word.colon && !p.ctx.Strict {
		if p.token = p.joinKeyword(t); p.token.End != t.End {
			p.word = p.lookUp(p.token)
		}
	}
	if n := p.word.keywordLength; n > 0 {
		t.End, t.text, p.at = t.Start+n, t.text[:n], t.Start+n
		p.token, p.word = t, p.lookUp(t)
	}
}

// joinKeyword makes one token of a heading that Protégé shows as two words, such as "SubClass Of".
func (p *parser) joinKeyword(t token) token {
	if strings.HasSuffix(t.text, ":") || !strings.HasPrefix(p.text[t.End:], " ") ||
		spelling(firstHalves, t.text) == "" {
		return t
	}
	second := p.text[t.End+1:]
	second = second[:wordLength(second)]
	if keyword, _ := keywordOf(t.text + second); keyword != "" {
		t.End, t.text = t.End+1+len(second), t.text+second
		p.at = t.End
	}
	return t
}

// from returns the span from an offset to the end of the last token taken.
func (p *parser) from(start int) owl.Span {
	return owl.Span{Start: start, End: max(start, p.previous.End)}
}

func (p *parser) sees(sign string) bool { return p.token.kind == signToken && p.token.text == sign }

func (p *parser) take(sign string) bool {
	found := p.sees(sign)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) takeOperator(operator string) bool {
	found := p.word.operator == operator
	if found {
		p.checkSpelling(operator)
		p.advance()
	}
	return found
}

func (p *parser) close(sign string, opening token) {
	if !p.take(sign) {
		p.fail(opening.Span, `This "`+opening.text+`" is not closed: expected "`+sign+`", but found `+p.found()+".")
	}
}

// enter counts a level of nesting, which the caller takes back.
func (p *parser) enter(level *int) bool {
	if *level++; *level > source.MaxNesting {
		p.fail(p.token.Span, "This is nested more than "+strconv.Itoa(source.MaxNesting)+" deep, which is the limit on nesting.")
	}
	return !p.failed
}

func (p *parser) report(severity source.Severity, span owl.Span, message string, fixes ...source.Suggestion) {
	if severity == source.Error {
		if p.errors++; p.errors > maxErrors {
			return
		}
	}
	p.diagnostics = append(p.diagnostics, source.Diagnostic{Span: span, Severity: severity, Message: message, Suggestions: fixes})
}

func (p *parser) fail(span owl.Span, message string, fixes ...source.Suggestion) {
	if !p.failed {
		p.report(source.Error, span, message, fixes...)
		p.failed, p.stuck = true, p.token
		p.token.kind, p.word = endToken, &noWord
	}
}

func (p *parser) found() string {
	if p.token.kind == endToken {
		return "the end of the text"
	}
	return quote(p.token.text)
}

func quote(text string) string {
	count := 0
	for i := range text {
		if count++; count > 60 {
			return `"` + text[:i] + `…"`
		}
	}
	return `"` + text + `"`
}

func (p *parser) expected(what string) {
	switch t := p.token; {
	case p.failed:
	case t.kind == openToken:
		t.End = t.Start + lineLength(t.text)
		p.fail(t.Span, "The closing quote or bracket of "+quote(p.text[t.Start:t.End])+" is missing.")
	case p.previous.text != "" && (t.kind == endToken || p.word.colon):
		p.fail(p.previous.Span, "Expected "+what+" after "+quote(p.previous.text)+".")
	default:
		p.fail(t.Span, "Expected "+what+", but found "+p.found()+".")
	}
}

// resume goes on at the next keyword after an error.
func (p *parser) resume(frameOnly bool) {
	if p.failed {
		p.failed, p.inFacets = false, false
		p.token, p.word = p.stuck, p.lookUp(p.stuck)
	}
	for p.token.kind != endToken && (!p.atClearKeyword() || frameOnly && !p.word.headsFrame) {
		p.advance()
	}
}

// tolerate lets pass what the W3C's grammar does not, with one note for the whole text.
func (p *parser) tolerate(span owl.Span, fault string) {
	switch {
	case p.ctx.Strict:
		p.report(source.Error, span, "This is not standard Manchester syntax: "+fault+".")
	case !p.noted:
		p.noted = true
		p.report(source.Note, span, "Read as a snippet of Manchester syntax: "+fault+".")
	}
}

func (p *parser) checkSpelling(standard string) {
	if p.token.text != standard && (p.ctx.Strict || !p.noted) {
		p.tolerate(p.token.Span, quote(p.token.text)+" stands for "+quote(standard))
	}
}

func (p *parser) takeKeyword() string {
	keyword := p.word.keyword
	if !p.word.standard {
		p.checkSpelling(keyword + ":")
	}
	colon := p.word.colon
	p.advance()
	if !colon && p.token.text == ":" && keyword != "Prefix" {
		p.advance()
	}
	return keyword
}

// atClearKeyword reports whether the token is a keyword even where a name could stand.
func (p *parser) atClearKeyword() bool {
	return p.word.colon || p.word.keyword != "" && p.token.first && p.symbol().ask() == 0
}
