package owl1

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// declares gives the kind of the name that a frame starts with, and its keyword in OWL 2.
var declares = map[string]struct {
	kind   reading.Kind
	entity string
}{
	"Class":              {reading.Class, "Class"},
	"EnumeratedClass":    {reading.Class, "Class"},
	"Datatype":           {reading.Datatype, "Datatype"},
	"ObjectProperty":     {reading.ObjectProperty, "ObjectProperty"},
	"DatatypeProperty":   {reading.DataProperty, "DataProperty"},
	"AnnotationProperty": {reading.AnnotationProperty, "AnnotationProperty"},
	"OntologyProperty":   {reading.AnnotationProperty, "AnnotationProperty"},
	"Individual":         {reading.Individual, "NamedIndividual"},
}

// nameOf returns "" for what is not a name.
func nameOf(node owl.Node) owl.IRI {
	if name, ok := node.(*owl.Resource); ok {
		return name.IRI
	}
	return ""
}

// learnKinds notes what a term shows about the name that it starts with.
func (r *reader) learnKinds(t *term) {
	if len(t.parts) == 0 || nameOf(t.parts[0]) == "" {
		return
	}
	name := nameOf(t.parts[0])
	switch t.keyword {
	case "value", "restriction":
		if slices.ContainsFunc(t.parts[1:], r.holdsData) {
			r.kinds[name] |= reading.DataProperty
		}
	case "SubPropertyOf", "EquivalentProperties":
		r.related = append(r.related, t.parts)
	default:
		if frame, ok := declares[t.keyword]; ok {
			r.kinds[name] |= frame.kind
		}
	}
	if t.keyword == "DatatypeProperty" {
		for _, part := range t.parts {
			if super, ok := part.(*term); ok && super.keyword == "super" && len(super.parts) == 1 {
				r.related = append(r.related, []owl.Node{t.parts[0], super.parts[0]})
			}
		}
	}
}

func (r *reader) holdsData(node owl.Node) bool {
	if t, ok := node.(*term); ok {
		return (t.keyword == "oneOf" || restrictions[t.keyword] != "") && slices.ContainsFunc(t.parts, r.holdsData)
	}
	return structure.IsData(node, r.kinds)
}

// spreadKinds makes a data property of whatever is above, below or equivalent to one.
func (r *reader) spreadKinds() {
	neighbours := map[owl.IRI][]owl.IRI{}
	var waiting []owl.IRI
	for _, group := range r.related {
		first := nameOf(group[0])
		for _, member := range group {
			name := nameOf(member)
			neighbours[first], neighbours[name] = append(neighbours[first], name), append(neighbours[name], first)
			if r.kinds[name]&reading.DataProperty != 0 {
				waiting = append(waiting, name)
			}
		}
	}
	for len(waiting) > 0 {
		name := waiting[0]
		waiting = waiting[1:]
		for _, neighbour := range neighbours[name] {
			if neighbour != "" && r.kinds[neighbour] == 0 {
				r.kinds[neighbour] = reading.DataProperty
				waiting = append(waiting, neighbour)
			}
		}
		delete(neighbours, name)
	}
}
