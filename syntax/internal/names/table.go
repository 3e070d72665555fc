// Package names relates the names that people type to IRIs, in both directions.
package names

import (
	"maps"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// DefaultNamespace holds the bare names of a text that declares no namespace of its own.
const DefaultNamespace = "http://example.org/ontology#"

// Table holds a document's prefixes. The empty prefix is the namespace of bare names.
type Table struct {
	prefixes map[string]string
	// main repeats the namespace of the empty prefix, which every bare name needs.
	main string
	// directory, if set, lends its short names for display, and its labels too if labelled.
	directory *Directory
	labelled  bool
}

// NewTable returns a table of the default namespace and the four standard prefixes.
func NewTable() *Table {
	return &Table{main: DefaultNamespace, prefixes: map[string]string{
		"": DefaultNamespace, "owl": owl.NamespaceOWL, "rdf": owl.NamespaceRDF,
		"rdfs": owl.NamespaceRDFS, "xsd": owl.NamespaceXSD,
	}}
}

// Declare binds a prefix, given without its colon.
func (t *Table) Declare(prefix, namespace string) {
	t.prefixes[prefix] = namespace
	t.main = t.prefixes[""]
}

// Prefixes returns a copy of the bindings.
func (t *Table) Prefixes() map[string]string { return maps.Clone(t.prefixes) }

// Shorten makes the table show a directory's entities by short name, or by label if labelled.
func (t *Table) Shorten(d *Directory, labelled bool) { t.directory, t.labelled = d, labelled }

// Namespace returns what a prefix is bound to.
func (t *Table) Namespace(prefix string) (string, bool) {
	namespace, ok := t.prefixes[prefix]
	return namespace, ok
}

// Resolve returns the IRI of a bare or quoted name.
func (t *Table) Resolve(name string) owl.IRI { return owl.IRI(t.main + escape(name)) }

// Local returns what Resolve puts after the namespace.
func Local(name string) string { return escape(name) }

// Bare returns a name without a prefix that reads back as the IRI, if there is one.
func (t *Table) Bare(iri owl.IRI) (string, bool) {
	if t.directory == nil {
		return t.local(iri)
	}
	if t.labelled {
		if label := t.directory.Label(iri); label != "" && !t.looksQualified(label) && t.finds(label, iri) {
			return label, true
		}
	}
	if name := Short(iri); t.finds(name, iri) {
		return name, true
	}
	name, ok := t.local(iri)
	if !ok {
		return "", false
	}
	only, several := t.directory.Find(name)
	return name, only == "" && several == nil
}

func (t *Table) finds(name string, iri owl.IRI) bool {
	only, _ := t.directory.Find(name)
	return only == iri && iri != ""
}

// local is the inverse of Resolve.
func (t *Table) local(iri owl.IRI) (string, bool) {
	local, ok := strings.CutPrefix(string(iri), t.main)
	if !ok || local == "" {
		return "", false
	}
	name, ok := unescape(local)
	return name, ok && escape(name) == local
}

// Prefixed splits an IRI at the longest declared namespace other than that of bare names.
func (t *Table) Prefixed(iri owl.IRI) (prefix, local string, ok bool) {
	for candidate, namespace := range t.prefixes {
		rest, fits := strings.CutPrefix(string(iri), namespace)
		if !fits || candidate == "" || rest == "" {
			continue
		}
		if !ok || len(rest) < len(local) || len(rest) == len(local) && candidate < prefix {
			prefix, local, ok = candidate, rest, true
		}
	}
	return prefix, local, ok
}

// Label returns a name for display. No two IRIs share one.
func (t *Table) Label(iri owl.IRI) string {
	if strings.HasPrefix(string(iri), "_:") {
		return string(iri)
	}
	if name, ok := t.Bare(iri); ok && !t.looksQualified(name) {
		return name
	}
	if prefix, local, ok := t.Prefixed(iri); ok {
		return prefix + ":" + local
	}
	return "<" + string(iri) + ">"
}

func (t *Table) looksQualified(name string) bool {
	if prefix, _, cut := strings.Cut(name, ":"); cut {
		if _, declared := t.prefixes[prefix]; declared || prefix == "_" {
			return true
		}
	}
	return strings.HasPrefix(name, "<") && strings.HasSuffix(name, ">") && strings.Contains(name, ":")
}

// unescape undoes percent-encoding, and reports whether that gives a text.
func unescape(local string) (string, bool) {
	if !strings.Contains(local, "%") {
		return local, true
	}
	var out []byte
	for i := 0; i < len(local); i++ {
		if local[i] != '%' {
			out = append(out, local[i])
			continue
		}
		c, err := strconv.ParseUint(local[i+1:min(i+3, len(local))], 16, 8)
		if i += 2; err != nil || i >= len(local) {
			return "", false
		}
		out = append(out, byte(c))
	}
	return string(out), utf8.Valid(out)
}

var needsEscape = func() (needs [256]bool) {
	for c := range needs {
		needs[c] = c <= ' ' || strings.IndexByte("<>\"{}|^`\\%#[]\x7f", byte(c)) >= 0
	}
	return needs
}()

// escape percent-encodes what may not stand in the fragment of an IRI.
func escape(name string) string {
	const hex = "0123456789ABCDEF"
	var out []byte
	for i := range len(name) {
		c := name[i]
		if needsEscape[c] {
			if out == nil {
				out = append(out, name[:i]...)
			}
			out = append(out, '%', hex[c>>4], hex[c&15])
		} else if out != nil {
			out = append(out, c)
		}
	}
	if out == nil {
		return name
	}
	return string(out)
}
