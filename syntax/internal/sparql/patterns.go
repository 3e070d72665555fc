package sparql

import (
	"github.com/alcove-dl/alcove/syntax/internal/mapping"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
)

// group reads { … } as section 18.2.2.6 of SPARQL 1.1 translates it. The filters hold for the
// whole group and are returned apart, since those of an OPTIONAL also see what is left of it.
func (p *parser) group() (pattern query.Pattern, condition query.Expression) {
	open := p.Span()
	if p.Token() != "{" {
		p.Expected("“{” to open a pattern")
		return nil, nil
	}
	p.Open()
	defer p.Close()
	p.countPart()
	start := p.tripleCount()
	for !p.Accept("}") {
		switch p.refuseUnsupported(); {
		case p.Token() == "":
			p.Fail(open, "This “{” is never closed: “}” is missing.")
			return nil, nil
		case p.at("SELECT"):
			p.Fail(p.Span(), "Alcove does not support subqueries: a SELECT inside a pattern.")
		case p.Accept("FILTER"):
			// A filter does not end a basic graph pattern.
			condition = p.and(condition, p.constraint("a condition in brackets, as in FILTER(?n > 18)"))
		case p.at("OPTIONAL"), p.Token() == "{":
			pattern = p.nested(join(pattern, p.basic(start)))
			start = p.tripleCount()
		default:
			p.triples()
		}
		p.Accept(".")
	}
	return orEmpty(join(pattern, p.basic(start))), condition
}

func (p *parser) nested(left query.Pattern) query.Pattern {
	if p.Accept("OPTIONAL") {
		right, condition := p.group()
		return &query.Optional{Left: orEmpty(left), Right: right, Condition: condition}
	}
	right := filtered(p.group())
	for p.Accept("UNION") {
		right = &query.Union{Left: right, Right: filtered(p.group())}
	}
	return join(left, right)
}

func (p *parser) triples() {
	if p.at("UNION") {
		p.Fail(p.Span(), "UNION stands between two groups in braces: { … } UNION { … }.")
	}
	p.Triples()
	p.refuseUnsupported()
	switch token, here := p.Token(), p.Span().Start; {
	case token == "", token == ".", token == "{", token == "}", p.at("FILTER"), p.at("OPTIONAL"), p.at("UNION"):
	case p.AtTerm():
		p.Fail(p.Span(), "A full stop is missing before “"+token+"”: a triple pattern has three parts.",
			source.Suggestion{Label: "Add “.”", Span: owl.Span{Start: here, End: here}, Text: ". "})
	default:
		p.Expected("“.” before another triple pattern, or “}”")
	}
}

func (p *parser) tripleCount() int { return len(p.Read().Graph.Triples) }

// basic maps the triples from start on. It returns nil if there are none.
func (p *parser) basic(start int) (pattern query.Pattern) {
	read := p.Read()
	if start == p.tripleCount() || len(read.Diagnostics) > 0 {
		return nil
	}
	readings, fault := mapping.FromPattern(read.Graph, read.Graph.Triples[start:], p.known)
	if fault != nil {
		p.Fail(fault.Span, fault.Message)
	}
	for _, atoms := range readings {
		if pattern == nil {
			pattern = &query.Basic{Atoms: atoms}
		} else {
			pattern = &query.Union{Left: pattern, Right: &query.Basic{Atoms: atoms}}
		}
	}
	return pattern
}

func join(left, right query.Pattern) query.Pattern {
	switch {
	case left == nil:
		return right
	case right == nil:
		return left
	}
	return &query.Join{Left: left, Right: right}
}

func orEmpty(pattern query.Pattern) query.Pattern {
	if pattern == nil {
		return &query.Basic{}
	}
	return pattern
}

func filtered(pattern query.Pattern, condition query.Expression) query.Pattern {
	if condition == nil {
		return pattern
	}
	return &query.Filter{Pattern: pattern, Condition: condition}
}
