package owl1

import (
	"fmt"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// connectives and restrictions give the names that structure.Modern knows.
var (
	connectives = map[string]string{
		"unionOf": "UnionOf", "intersectionOf": "IntersectionOf", "complementOf": "ComplementOf", "oneOf": "OneOf",
	}
	restrictions = map[string]string{
		"someValuesFrom": "SomeValuesFrom", "allValuesFrom": "AllValuesFrom", "value": "HasValue", "hasValue": "HasValue",
		"minCardinality": "MinCardinality", "maxCardinality": "MaxCardinality", "cardinality": "ExactCardinality",
	}
)

// descriptions translates the parts in place.
func (r *reader) descriptions(parts []owl.Node) []owl.Node {
	for i, part := range parts {
		parts[i] = r.description(part)
	}
	return parts
}

// description translates a class, a data range or an individual, and returns nil after an error.
func (r *reader) description(part owl.Node) owl.Node {
	t, compound := part.(*term)
	switch {
	case !compound:
		return part
	case t.keyword == "restriction":
		return r.restriction(t)
	case t.keyword == "Individual":
		return r.individual(t)
	case connectives[t.keyword] != "":
		operands := r.descriptions(t.parts)
		return r.build(structure.Modern(connectives[t.keyword], operands, r.kinds), t.Span, operands...)
	}
	r.unknown(t, "a description", "restriction", "intersectionOf", "unionOf", "complementOf", "oneOf")
	return nil
}

// restriction translates restriction(p …), which means all of its components together.
func (r *reader) restriction(t *term) owl.Node {
	if len(t.parts) < 2 || nameOf(t.parts[0]) == "" {
		r.Fail(t.Span, "restriction takes a property and a condition, as in restriction(eats someValuesFrom(Plant))")
		return nil
	}
	property, components := t.parts[0], t.parts[1:]
	for i, part := range components {
		component, ok := part.(*term)
		if !ok || restrictions[component.keyword] == "" {
			r.misplaced(part, t, "someValuesFrom, allValuesFrom, value, minCardinality, maxCardinality or cardinality")
			return nil
		}
		operands := append(append(make([]owl.Node, 0, 3), property), r.descriptions(component.parts)...)
		if len(operands) > 1 && strings.HasSuffix(component.keyword, "ardinality") {
			operands[0], operands[1] = operands[1], operands[0]
		}
		components[i] = r.build(structure.Modern(restrictions[component.keyword], operands, r.kinds), t.Span, operands...)
	}
	return r.build("ObjectIntersectionOf", t.Span, components...)
}

func (r *reader) unknown(t *term, wanted string, keywords ...string) {
	fault := source.Diagnostic{Span: owl.Span{Start: t.Start, End: t.Start + len(t.keyword)}}
	hint := ", such as " + keywords[0] + "(…)"
	for _, keyword := range keywords {
		if _, alike := names.Likeness(t.keyword, keyword); alike {
			hint = "; did you mean " + keyword + "?"
			fault.Suggestions = []source.Suggestion{{Label: "Write " + keyword, Span: fault.Span, Text: keyword}}
			break
		}
	}
	fault.Message = fmt.Sprintf("found %.60s where OWL 1 needs %s%s", t.keyword, wanted, hint)
	r.Report(fault)
}
