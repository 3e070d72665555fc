package sparql

import (
	"slices"
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

func (p *parser) call(function string, arguments ...query.Expression) query.Expression {
	p.countPart()
	return &query.Call{Function: function, Arguments: arguments}
}

func (p *parser) and(left, right query.Expression) query.Expression {
	if left == nil {
		return right
	}
	return p.call("&&", left, right)
}

// constraint reads an expression in brackets, or a call.
func (p *parser) constraint(wanted string) query.Expression {
	if p.Token() != "(" && !p.AtWord() {
		p.Expected(wanted)
	}
	return p.primary()
}

func (p *parser) expression() query.Expression {
	return p.chain(func() query.Expression { return p.chain(p.comparison, "&&") }, "||")
}

// chain reads operands between operators that group to the left.
func (p *parser) chain(operand func() query.Expression, operators ...string) query.Expression {
	left := operand()
	for sign := p.Token(); slices.Contains(operators, sign) && p.Accept(sign); sign = p.Token() {
		left = p.call(sign, left, operand())
	}
	return left
}

func (p *parser) comparison() query.Expression {
	left := p.sum()
	switch sign, span := p.Token(), p.Span(); {
	case sign == "==":
		p.Fail(span, "SPARQL compares with a single “=”.", source.Suggestion{Label: "Write =", Span: span, Text: "="})
	case slices.Contains([]string{"=", "!=", "<", "<=", ">", ">="}, sign) && p.Accept(sign):
		return p.call(sign, left, p.sum())
	case p.Accept("IN"):
		return p.call("in", p.arguments(left)...)
	case p.Accept("NOT"):
		p.need("IN", "IN after NOT")
		return p.call("!", p.call("in", p.arguments(left)...))
	}
	return left
}

func (p *parser) sum() query.Expression {
	left := p.chain(p.unary, "*", "/")
	for sign := p.Token(); sign != "" && (sign[0] == '+' || sign[0] == '-'); sign = p.Token() {
		if len(sign) > 1 {
			// In "?n -1" the sign is part of the number, which is then added.
			sign = "+"
		} else {
			p.Accept(sign)
		}
		left = p.call(sign, left, p.chain(p.unary, "*", "/"))
	}
	return left
}

func (p *parser) unary() query.Expression {
	switch sign := p.Token(); {
	case p.Accept("!"):
		return p.call("!", p.primary())
	case p.Accept("-"), p.Accept("+"):
		zero := &query.Constant{Value: &owl.Literal{Lexical: "0", Datatype: owl.NamespaceXSD + "integer"}}
		return p.call(sign, zero, p.primary())
	}
	return p.primary()
}

func (p *parser) primary() query.Expression {
	switch span := p.Span(); {
	case p.AtVariable():
		return &query.Var{Name: p.variable()}
	case p.AtTerm():
		return p.constant()
	case p.AtWord():
		return p.function()
	case p.Token() == "(":
		if inside := p.arguments(); len(inside) == 1 {
			return inside[0]
		}
		p.Fail(span, "These brackets must hold one expression. Join conditions with && or ||.")
	}
	p.Expected("a variable, a value or a function")
	return nil
}

func (p *parser) constant() query.Expression {
	span, written, term := p.Span(), p.Token(), p.Term()
	if term.Kind == rdf.Literal {
		return &query.Constant{Value: &owl.Literal{Span: span, Lexical: term.Value, Datatype: term.Datatype, Language: term.Language}}
	}
	if p.Token() == "(" {
		p.Fail(span, "Alcove does not support casts and extension functions, such as "+written+"(…).")
	}
	return &query.Constant{Value: &owl.Resource{Span: span, IRI: owl.IRI(term.Value)}}
}

// arguments reads a list in brackets, and appends it to those given.
func (p *parser) arguments(list ...query.Expression) []query.Expression {
	if p.Token() != "(" {
		p.Expected("“(”")
		return nil
	}
	p.Open()
	defer p.Close()
	for more := p.Token() != ")"; more; more = p.Accept(",") {
		list = append(list, p.expression())
	}
	p.need(")", "“)”, or an operator such as = or &&")
	return list
}

// arity is 0 for a function that is not supported. Only regex may take one argument more.
func arity(function string) int {
	switch function {
	case "bound", "isiri", "isblank", "isliteral", "isnumeric", "str", "lang", "datatype", "strlen", "lcase", "ucase":
		return 1
	case "sameterm", "langmatches", "contains", "strstarts", "strends", "regex":
		return 2
	}
	return 0
}

func (p *parser) function() query.Expression {
	p.refuseUnsupported()
	span, written := p.Span(), p.Token()
	name := strings.Replace(strings.ToLower(written), "isuri", "isiri", 1)
	if p.Accept(written); arity(name) == 0 && p.Token() == "(" {
		p.Fail(span, "Alcove does not support the function "+written+".")
	} else if arity(name) == 0 {
		p.Fail(span, "“"+written+"” is no variable, name or value. Write ?"+written+", :"+written+" or \""+written+"\".")
	}
	arguments := p.arguments()
	switch n := len(arguments); {
	case n != arity(name) && (name != "regex" || n != 3):
		p.Fail(span, written+" takes "+[...]string{"no argument", "one argument", "two arguments"}[arity(name)]+", not "+strconv.Itoa(n)+".")
	case name == "bound":
		if _, isVariable := arguments[0].(*query.Var); !isVariable {
			p.Fail(span, written+" takes a variable.")
		}
	}
	return p.call(name, arguments...)
}
