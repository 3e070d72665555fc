package owl1

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/functional/bracket"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// term is a keyword with what stands in its brackets, if it has any. Its parts are terms, names
// (*owl.Resource), numbers and values.
type term struct {
	owl.Span
	keyword string
	parts   []owl.Node
}

func isFlag(word string) bool {
	switch word {
	case "partial", "complete", "Deprecated", "Functional", "InverseFunctional", "Symmetric", "Transitive":
		return true
	}
	return false
}

// directives reads the text as a list of terms. Meaning comes later, since a property's kind may be
// given after its use.
func (r *reader) directives() (all []*term) {
	wrapper := -1
	for r.Token.Kind != bracket.End {
		switch keyword := r.Text(); {
		case r.Token.Kind == bracket.Close && wrapper >= 0:
			wrapper = -1
			r.Advance()
		case !r.AtCall():
			r.Unexpected("a directive, such as Class(A partial B)")
			for r.Token.Kind != bracket.End && r.Token.Kind != bracket.Close && !r.AtCall() {
				r.Advance()
			}
		case keyword == "Namespace" || keyword == "Prefix":
			r.Prefix()
		case keyword == "Ontology":
			if wrapper >= 0 {
				r.Unclosed(keyword, wrapper)
			}
			wrapper = r.Token.Start
			r.Advance()
			if r.Advance(); r.AtName() {
				r.ontology.IRI = r.Name()
			}
		default:
			if directive := r.term(0); directive != nil {
				all = append(all, directive)
			}
		}
	}
	if wrapper >= 0 {
		r.Unclosed("Ontology", wrapper)
	}
	return all
}

// term reads from a keyword to its closing bracket, and returns nil after an error.
func (r *reader) term(depth int) *term {
	t := r.terms.Put(term{Span: r.Token.Span, keyword: r.Text()})
	if depth > source.MaxNesting {
		r.TooDeep()
		r.Advance()
		r.Advance()
		r.Skip(1)
		return nil
	}
	r.Advance()
	r.Advance()
	first, sound := len(r.parts), true
	for r.Token.Kind != bracket.Close {
		if r.Token.Kind == bracket.End || r.AtCall() && isAxiom(r.Text()) {
			if depth == 0 {
				r.Unclosed(t.keyword, t.Start)
			}
			r.parts = r.parts[:first]
			return nil
		}
		part := r.part(t, depth)
		r.parts, sound = append(r.parts, part), sound && part != nil
	}
	t.End = r.Token.End
	r.Advance()
	t.parts = r.lists.Take(len(r.parts) - first)
	copy(t.parts, r.parts[first:])
	r.parts = r.parts[:first]
	if !sound {
		return nil
	}
	r.learnKinds(t)
	return t
}

func (r *reader) part(parent *term, depth int) owl.Node {
	span, word := r.Token.Span, r.Text()
	if r.AtCall() {
		if inner := r.term(depth + 1); inner != nil {
			return inner
		}
		return nil
	}
	if parent.keyword == "restriction" && restrictions[word] != "" && depth < source.MaxNesting && r.Next.Kind != bracket.Close {
		// Slides often leave out the brackets: restriction(eats someValuesFrom Plant).
		r.Advance()
		inner := &term{Span: span, keyword: word}
		filler := r.part(inner, depth+1)
		if filler == nil {
			return nil
		}
		inner.parts, inner.End = []owl.Node{filler}, filler.Where().End
		return inner
	}
	if depth == 0 && isFlag(word) {
		r.Advance()
		return r.terms.Put(term{Span: span, keyword: word})
	}
	if strings.HasSuffix(parent.keyword, "ardinality") {
		if number, found := r.Number(); found {
			return number
		}
	}
	if value := r.Value(); value != nil {
		return value
	}
	if r.AtName() {
		return r.names.Put(owl.Resource{Span: span, IRI: r.Name()})
	}
	opens := r.Token.Kind == bracket.Open
	if r.Unexpected("a name, a value or )"); opens {
		r.Skip(1)
	}
	return nil
}

// isAxiom reports whether a keyword can only start a directive.
func isAxiom(keyword string) bool {
	switch keyword {
	case "Class", "EnumeratedClass", "Datatype", "ObjectProperty", "DatatypeProperty", "AnnotationProperty",
		"OntologyProperty", "SubClassOf", "EquivalentClasses", "DisjointClasses", "SubPropertyOf",
		"EquivalentProperties", "SameIndividual", "DifferentIndividuals":
		return true
	}
	return false
}
