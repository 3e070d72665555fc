package functional

import (
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/functional/bracket"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const draftNames = "names from the drafts of OWL 2 count as today's"

// call is a constructor whose closing bracket is still to come. A bare bracket has no name.
type call struct {
	name  string
	start int
	// firstOperand and firstName are the heights of the parser's stacks when it was opened.
	firstOperand, firstName int
	// broken says that an error inside it has been reported, so that nothing is built.
	broken bool
}

// expression reads from a keyword to its closing bracket, and returns nil after an error.
// It keeps its own stack, since a browser's is shallow.
func (p *parser) expression() owl.Node {
	p.calls, p.operands, p.namesInUse = p.calls[:0], p.operands[:0], 0
	for {
		switch {
		case p.Token.Kind == bracket.Close:
			node := p.closeCall()
			if len(p.calls) == 0 {
				return node
			}
			if _, isAxiom := node.(owl.Axiom); isAxiom {
				// Axioms never nest, so the one before must have been left open.
				p.Unclosed(p.calls[0].name, p.calls[0].start)
				return node
			}
			p.push(node)
		case p.Token.Kind == bracket.Open || p.AtCall() && !p.atKeyedClass():
			if len(p.calls) > source.MaxNesting && (p.Text() != "ObjectInverseOf" || len(p.calls) > source.MaxNesting+1) {
				p.TooDeep()
				p.Skip(len(p.calls))
				return nil
			}
			p.openCall()
		case p.Token.Kind == bracket.End:
			if !p.top().broken {
				p.Unclosed(p.calls[0].name, p.calls[0].start)
			}
			p.open = false
			return nil
		default:
			p.push(p.leaf())
		}
	}
}

func (p *parser) top() *call { return &p.calls[len(p.calls)-1] }

func (p *parser) push(operand owl.Node) {
	if operand == nil {
		p.top().broken = true
	} else {
		p.operands = append(p.operands, operand)
	}
}

// atKeyedClass tells the :C of HasKey(:C (:r) ()) from a constructor.
func (p *parser) atKeyedClass() bool {
	return len(p.calls) == 1 && p.calls[0].name == "HasKey" &&
		!structure.Known(p.Text()) && structure.Modern(p.Text(), nil, nil) == ""
}

func (p *parser) openCall() {
	opened := call{start: p.Token.Start, firstOperand: len(p.operands), firstName: p.namesInUse}
	if p.Token.Kind == bracket.Word {
		opened.name = p.Text()
		p.Advance()
	}
	p.Advance()
	p.calls = append(p.calls, opened)
}

func (p *parser) closeCall() owl.Node {
	closed := *p.top()
	span := owl.Span{Start: closed.start, End: p.Token.End}
	operands := p.operands[closed.firstOperand:]
	p.calls, p.operands = p.calls[:len(p.calls)-1], p.operands[:closed.firstOperand]
	p.Advance()
	if closed.broken {
		return nil
	}
	if closed.name == "" {
		return &structure.List{Span: span, Members: slices.Clone(operands)}
	}
	p.namesInUse = closed.firstName
	if !structure.Known(closed.name) {
		return p.buildDraft(closed.name, span, operands)
	}
	return p.build(closed.name, span, operands)
}

func (p *parser) build(name string, span owl.Span, operands []owl.Node) owl.Node {
	node, fault := p.builder.Build(name, span, operands)
	if fault != nil {
		p.Report(*fault)
	}
	return node
}

func (p *parser) buildDraft(name string, span owl.Span, operands []owl.Node) owl.Node {
	keyword := owl.Span{Start: span.Start, End: span.Start + len(name)}
	modern := structure.Modern(name, operands, p.kinds)
	if modern == "" {
		p.Report(*structure.Unknown(name, keyword))
		return nil
	}
	p.guessed = true
	p.Allow(keyword, name+" is from a draft; OWL 2 writes "+modern, draftNames)
	if modern == "HasKey" && len(operands) > 1 {
		operands = p.draftKey(operands)
	}
	return p.build(modern, span, operands)
}

// draftKey reorders the operands of KeyFor(p q C), and gives the properties their kinds.
func (p *parser) draftKey(operands []owl.Node) []owl.Node {
	last := len(operands) - 1
	objects, data := &structure.List{}, &structure.List{}
	for _, property := range operands[:last] {
		if structure.IsData(property, p.kinds) {
			data.Members = append(data.Members, property)
		} else {
			objects.Members = append(objects.Members, property)
		}
	}
	return []owl.Node{operands[last], objects, data}
}

// leaf reads a name, a number or a literal.
func (p *parser) leaf() owl.Node {
	if len(p.operands) == p.top().firstOperand && strings.HasSuffix(p.top().name, "Cardinality") {
		if number, found := p.Number(); found {
			return number
		}
	}
	if value := p.Value(); value != nil {
		return value
	}
	if p.Token.Kind != bracket.Word && p.Token.Kind != bracket.IRI {
		p.Unexpected("a name, a value or )")
		return nil
	}
	if p.namesInUse == len(p.names) {
		p.names = append(p.names, new(owl.Resource))
	}
	name := p.names[p.namesInUse]
	p.namesInUse++
	name.Span = p.Token.Span
	if p.top().name == "DatatypeRestriction" && slices.Contains(draftFacets, p.Text()) {
		p.Allow(name.Span, "OWL 2 writes xsd:"+p.Text(), draftNames)
		name.IRI = owl.IRI(owl.NamespaceXSD + p.Text())
		p.Advance()
	} else {
		name.IRI = p.Name()
	}
	return name
}

var draftFacets = []string{"minInclusive", "maxInclusive", "minExclusive", "maxExclusive", "length", "minLength", "maxLength", "pattern"}
