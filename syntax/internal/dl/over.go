package dl

import (
	"strings"
	"sync"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Over returns a File with no text, for asking about and printing an ontology that another reader
// made. Entities are shown by short name, or by label if labels is set, where that reads back.
func Over(o *owl.Ontology, prefixes map[string]string, labels bool) *File {
	f := &File{Ontology: o, Names: tableFor(o, prefixes), kinds: sync.OnceValue(func() *kinds { return kindsOf(o) })}
	f.colours, f.signature = func() []source.Token { return nil }, sync.OnceValue(f.sign)
	f.directory = names.NewDirectory(o, prefixes[""])
	f.Names.Shorten(f.directory, labels)
	return f
}

// Prefixes returns the prefixes in force, by name. The empty one is the namespace of bare names.
func (f *File) Prefixes() map[string]string { return f.Names.Prefixes() }

// tableFor returns the prefixes that the notation can spell, and the well-known ones beside them.
func tableFor(o *owl.Ontology, prefixes map[string]string) *names.Table {
	table, bound := names.NewTable(), map[string]bool{}
	for prefix, namespace := range prefixes {
		if isPlain(prefix) && prefix != "_" && namespace != "" {
			table.Declare(prefix, namespace)
			bound[namespace] = true
		}
	}
	for prefix, namespace := range names.WellKnown {
		if _, taken := table.Namespace(prefix); !taken && !bound[namespace] {
			table.Declare(prefix, namespace)
		}
	}
	table.Declare("", names.MainNamespace(o, prefixes))
	return table
}

// kindOf returns the name and kind of an entity or anonymous individual, and else a kind of 0.
func kindOf(node owl.Node) (owl.IRI, kind) {
	switch n := node.(type) {
	case *owl.Class:
		return n.IRI, classKind
	case *owl.ObjectProperty:
		return n.IRI, roleKind | objectKind
	case *owl.DataProperty:
		return n.IRI, roleKind | dataKind
	case *owl.Datatype:
		return n.IRI, datatypeKind
	case *owl.AnnotationProperty:
		return n.IRI, annotationKind
	case owl.Individual:
		return n.Name(), individualKind
	}
	return "", 0
}

// eachName visits every mention of a name in the axioms.
func eachName(axioms []owl.Axiom, visit func(owl.IRI, kind)) {
	var descend func(owl.Node)
	descend = func(n owl.Node) {
		if iri, is := kindOf(n); is != 0 {
			visit(iri, is)
		} else {
			owl.EachOperand(n, descend)
		}
	}
	for _, axiom := range axioms {
		descend(axiom)
	}
}

func kindsOf(o *owl.Ontology) *kinds {
	k := &kinds{entries: map[owl.IRI]*entry{}, fixed: true}
	eachName(o.Axioms, func(iri owl.IRI, is kind) {
		e := k.entry(iri)
		e.is, e.pinned = e.is|is, e.pinned|is
	})
	return k
}

// lookUp resolves a name in a question, where it may be any entity's short name or label.
func (p *parser) lookUp(t *token) owl.IRI {
	only, several := p.directory.Find(t.text)
	isConstant := t.word == symTop || t.word == symBottom
	switch {
	case only != "":
		// Thing and Nothing are what the printer writes for ⊤ and ⊥, so they always mean those.
		if isConstant && !t.is("thing") && !t.is("nothing") {
			t.word = none
		}
		return only
	case several == nil, isConstant, t.word == symBoolean, t.isBare() && isDigits(t.text),
		t.word.isFunction() && p.peek(0).symbol == symOpen:
		return p.names.Resolve(t.text)
	}
	printer := Printer{file: &File{Names: p.names, kinds: func() *kinds { return &kinds{} }}}
	spellings, fixes := make([]string, len(several)), make([]source.Suggestion, len(several))
	for i, iri := range several {
		spellings[i] = printer.Name(iri)
		fixes[i] = source.Suggestion{Label: "Write " + spellings[i], Span: t.Span, Text: spellings[i]}
	}
	p.fail(t.Span, quote(p.text, t.Span)+" names more than one thing. Write "+strings.Join(spellings, " or ")+".", fixes...)
	return several[0]
}
