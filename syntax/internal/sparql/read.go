// Package sparql reads SELECT and ASK queries for the OWL 2 Direct Semantics entailment regime,
// in which a basic graph pattern is a set of axioms with variables.
package sparql

import (
	"slices"
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/internal/turtle"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

// maxParts bounds the operators and groups of a query, whose chains nest as deep as they are long.
const maxParts = 2 * source.MaxNesting

// Scope is what a query takes from its knowledge base.
type Scope struct {
	Prefixes reading.Prefixes
	Base     string
	Kinds    reading.Kinds
}

type parser struct {
	turtle.Cursor
	known reading.Kinds
	parts int
}

// Read reads the query that starts at an offset of a text. It is nil if there is an error.
func Read(text string, start int, scope Scope) (*query.Query, []source.Diagnostic) {
	p := &parser{Cursor: turtle.NewCursor(text, start, scope.Prefixes, scope.Base), known: scope.Kinds}
	q := &query.Query{Limit: -1}
	for more := true; more; {
		more = p.Directive()
	}
	p.form(q)
	p.refuseUnsupported()
	p.Accept("WHERE")
	q.Where = filtered(p.group())
	p.modifiers(q)
	if p.refuseUnsupported(); p.Token() != "" {
		p.Expected("ORDER BY, LIMIT, OFFSET or the end of the query")
	}
	if faults := p.Read().Diagnostics; len(faults) > 0 {
		return nil, faults
	}
	if !q.Ask && q.Select == nil {
		q.Select = p.matchedVariables()
	}
	return q, p.warnings()
}

func (p *parser) form(q *query.Query) {
	p.refuseUnsupported()
	if q.Ask = p.Accept("ASK"); q.Ask {
		return
	}
	p.need("SELECT", "SELECT or ASK")
	q.Distinct = p.Accept("DISTINCT") || p.Accept("REDUCED")
	if p.Accept("*") {
		return
	}
	for p.AtVariable() {
		if name := p.variable(); !slices.Contains(q.Select, name) {
			q.Select = append(q.Select, name)
		}
	}
	switch span := p.Span(); {
	case p.Accept("("):
		p.refuseUnsupported()
		p.Fail(span, "Alcove does not support expressions in SELECT, (… AS ?x). Select variables.")
	case p.Token() == ",":
		p.Fail(span, "Only spaces separate the variables of SELECT.", source.Suggestion{Label: "Remove the comma", Span: span, Text: " "})
	case q.Select == nil:
		p.refuseUnsupported()
		p.Expected("the variables to select, such as ?x, or “*”")
	}
}

func (p *parser) variable() string {
	name, _ := query.VariableName(owl.IRI(p.Term().Value))
	return name
}

func (p *parser) need(token, wanted string) {
	if !p.Accept(token) {
		p.Expected(wanted)
	}
}

func (p *parser) countPart() {
	if p.parts++; p.parts > maxParts {
		p.Fail(p.Span(), "This query has more than "+strconv.Itoa(maxParts)+" groups and operators, which is the limit.")
	}
}

func (p *parser) modifiers(q *query.Query) {
	if p.Accept("ORDER") {
		p.need("BY", "BY after ORDER")
		for more := true; more; more = p.Token() != "" && !p.at("LIMIT") && !p.at("OFFSET") {
			q.OrderBy = append(q.OrderBy, p.order())
		}
	}
	limited := p.count("LIMIT", &q.Limit)
	if p.count("OFFSET", &q.Offset); !limited {
		p.count("LIMIT", &q.Limit)
	}
}

func (p *parser) at(keyword string) bool { return strings.EqualFold(p.Token(), keyword) }

func (p *parser) order() query.Order {
	if descending := p.Accept("DESC"); descending || p.Accept("ASC") {
		if p.Token() != "(" {
			p.Expected("the key in brackets, as in ORDER BY DESC(?x)")
		}
		return query.Order{By: p.primary(), Descending: descending}
	}
	if p.AtVariable() {
		return query.Order{By: p.primary()}
	}
	return query.Order{By: p.constraint("a key to order by, such as ?x or DESC(?x)")}
}

func (p *parser) count(keyword string, to *int) bool {
	if !p.Accept(keyword) {
		return false
	}
	n, err := strconv.ParseUint(p.Token(), 10, 31)
	if err != nil {
		p.Expected("a whole number from 0 to 2147483647 after " + keyword)
	}
	*to = int(n)
	return p.Accept(p.Token())
}

// matchedVariables lists the variables of the triple patterns, in the order of the text.
func (p *parser) matchedVariables() []string {
	graph, matched := p.Read().Graph, p.matchedTerms()
	var variables []string
	for id := range rdf.ID(graph.TermCount()) {
		term := graph.Term(id)
		if name, is := query.VariableName(owl.IRI(term.Value)); is && term.Kind == rdf.IRI && matched[id] {
			variables = append(variables, name)
		}
	}
	return variables
}

func (p *parser) matchedTerms() []bool {
	graph := p.Read().Graph
	matched := make([]bool, graph.TermCount())
	for _, t := range graph.Triples {
		matched[t.Subject], matched[t.Predicate], matched[t.Object] = true, true, true
	}
	return matched
}
