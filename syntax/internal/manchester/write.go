package manchester

import (
	"bufio"
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/structure"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const indent = "    "

// Write writes an ontology as a document of frames, and declares what it uses undeclared.
func Write(w *bufio.Writer, o *owl.Ontology, prefixes reading.Prefixes) error {
	d := newDocument(prefixes)
	d.whole = true
	axioms := slices.Clone(o.Axioms)
	for _, entity := range structure.Undeclared(o) {
		axioms = append(axioms, &owl.Declaration{Entity: entity})
	}
	for _, axiom := range axioms {
		if declaration, ok := axiom.(*owl.Declaration); ok {
			d.declare(declaration.Entity)
		}
	}
	for _, axiom := range axioms {
		e, mark := standIn(axiom)
		d.add(axiom, e, mark)
	}
	header := d.header(o)
	// The OWL API knows an anonymous individual in an annotation only by its frame.
	for _, individual := range d.anonymous {
		d.frame(individual)
	}
	if d.err != nil {
		return d.err
	}
	return d.write(w, header, "\n")
}

// WriteAxiom writes the frame that says one axiom.
func WriteAxiom(w *bufio.Writer, axiom owl.Axiom, prefixes reading.Prefixes) error {
	d := newDocument(prefixes)
	if d.add(axiom, place(axiom), ""); d.err != nil {
		return d.err
	}
	return d.write(w, "", "")
}

type item struct{ section, text, mark string }

type frame struct {
	keyword, subject string
	rank             int
	items            []item
}

type document struct {
	printer
	frames   []*frame
	byHead   map[[2]string]*frame
	bearers  map[owl.IRI]owl.Entity // whose frame holds the annotations of an IRI
	listings []string
	whole    bool // an ontology rather than one axiom
}

func newDocument(prefixes reading.Prefixes) *document {
	return &document{printer: newPrinter(prefixes), byHead: map[[2]string]*frame{}, bearers: map[owl.IRI]owl.Entity{}}
}

func (d *document) declare(entity owl.Entity) {
	if d.kinds[entity.Name()] == 0 {
		d.bearers[entity.Name()] = entity
	}
	d.kinds[entity.Name()] |= reading.KindOf(entity)
}

func (d *document) header(o *owl.Ontology) string {
	var b strings.Builder
	for _, prefix := range slices.Sorted(maps.Keys(d.prefixes)) {
		b.WriteString("Prefix: " + prefix + ": " + d.fullIRI(owl.IRI(d.prefixes[prefix])) + "\n")
	}
	b.WriteString("\nOntology:")
	if o.IRI != "" {
		b.WriteString(" " + d.fullIRI(o.IRI))
		if o.VersionIRI != "" {
			b.WriteString(" " + d.fullIRI(o.VersionIRI))
		}
	}
	b.WriteString("\n")
	for _, imported := range o.Imports {
		b.WriteString("Import: " + d.fullIRI(imported.IRI) + "\n")
	}
	for _, annotation := range o.Annotations {
		b.WriteString(strings.TrimSuffix(d.annotations([]*owl.Annotation{annotation}), " ") + "\n")
	}
	return b.String()
}

func (d *document) add(axiom owl.Axiom, e entry, mark string) {
	d.check(axiom, e)
	annotations := d.annotations(axiom.About().Annotations)
	text := annotations + e.lead + d.join(e.parts, e.between, d.text)
	if e.subject == nil {
		d.listings = append(d.listings, e.section+": "+text+"\n")
		return
	}
	f := d.frame(e.subject)
	if e.section != "" {
		f.items = append(f.items, item{e.section, text, mark})
	} else if annotations != "" {
		list := strings.TrimSuffix(strings.TrimPrefix(annotations, "Annotations: "), " ")
		f.items = append(f.items, item{"Annotations", list, declarationMark})
	}
}

// check refuses an axiom that would be read back as another.
func (d *document) check(axiom owl.Axiom, e entry) {
	if len(e.parts) == 0 && e.lead == "" && e.section != "" {
		d.refuse("a " + owl.KindOf(axiom) + " axiom with an empty list")
	}
	if e.subject != nil && e.section != "HasKey" {
		return
	}
	punned := slices.DeleteFunc(slices.Clone(e.parts), func(part owl.Node) bool { return !d.punned(part) })
	if len(punned) > 0 && (e.section == "HasKey" || len(punned) == len(e.parts)) {
		d.refuse(d.text(punned[0]) + " in a " + owl.KindOf(axiom) + " axiom, as it is both an object and a data property")
	}
}

func (d *document) frame(subject owl.Node) *frame {
	mark := ""
	if resource, ok := subject.(*owl.Resource); ok {
		if bearer := d.bearers[resource.IRI]; bearer != nil {
			subject = bearer
		} else {
			mark = undeclaredMark
		}
	}
	if entity, ok := subject.(owl.Entity); ok && d.whole && d.kinds[entity.Name()]&reading.KindOf(entity) == 0 {
		mark = undeclaredMark
	}
	keyword, rank := frameOf(subject)
	head := [2]string{keyword, d.text(subject) + mark}
	f := d.byHead[head]
	if f == nil {
		f = &frame{keyword: keyword, subject: head[1], rank: rank}
		d.byHead[head] = f
		d.frames = append(d.frames, f)
	}
	return f
}

// write puts gap before each frame.
func (d *document) write(out *bufio.Writer, header, gap string) error {
	w := bytes.NewBufferString(header)
	slices.SortStableFunc(d.frames, func(a, b *frame) int { return cmp.Compare(a.rank, b.rank) })
	for _, f := range d.frames {
		w.WriteString(gap)
		f.write(w)
	}
	for _, listing := range d.listings {
		w.WriteString(gap + listing)
	}
	if _, err := w.WriteTo(out); err != nil {
		return err
	}
	return out.Flush()
}

func (f *frame) write(w *bytes.Buffer) {
	w.WriteString(f.keyword + ": " + f.subject + "\n")
	const order = "Annotations EquivalentTo SubClassOf SuperClassOf SubPropertyOf SubPropertyChain InverseOf Characteristics " +
		"Domain Range DisjointWith DisjointUnionOf HasKey Types Facts SameAs DifferentFrom"
	slices.SortStableFunc(f.items, func(a, b item) int {
		// Marked items come first: those of a declaration must follow the head.
		return cmp.Or(cmp.Compare(strings.Index(order, a.section), strings.Index(order, b.section)), cmp.Compare(b.mark, a.mark))
	})
	for i, it := range f.items {
		continues, goesOn := i > 0 && f.shareSection(i-1), f.shareSection(i)
		switch {
		case continues:
			w.WriteString(indent + indent)
		case goesOn:
			w.WriteString(indent + it.section + ":\n" + indent + indent)
		default:
			w.WriteString(indent + it.section + ": ")
		}
		w.WriteString(it.text + it.mark)
		if goesOn {
			w.WriteByte(',')
		}
		w.WriteByte('\n')
	}
}

// shareSection reports whether an item and the next stand under one keyword. Where a section's
// whole list is one axiom, or a comment ends the line, each needs its own.
func (f *frame) shareSection(i int) bool {
	section := f.items[i].section
	return i+1 < len(f.items) && f.items[i+1].section == section && f.items[i].mark == "" &&
		section != "HasKey" && section != "DisjointUnionOf" && section != "SubPropertyChain"
}
