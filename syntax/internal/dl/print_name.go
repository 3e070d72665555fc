package dl

import (
	"strings"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Name writes a name as it would be typed.
func (p Printer) Name(iri owl.IRI) string {
	switch iri {
	case owl.Thing:
		return signs[symTop][p.style]
	case owl.Nothing:
		return signs[symBottom][p.style]
	}
	if name, ok := p.file.Names.Bare(iri); ok {
		if isPlain(name) && !p.isReserved(iri, name) {
			return p.plain(name)
		}
		return p.verbatim("'", name, "'")
	}
	if id, anonymous := strings.CutPrefix(string(iri), "_:"); anonymous && isPlain(id) {
		return p.plain("_:" + id)
	}
	if prefix, local, ok := p.file.Names.Prefixed(iri); ok && isPlain(local) {
		if p.used != nil {
			p.used[prefix] = true
		}
		return p.plain(prefix + ":" + local)
	}
	return p.absolute(iri)
}

// absolute writes <iri>, or <"iri"> if it would not otherwise be taken for one.
func (p Printer) absolute(iri owl.IRI) string {
	text := string(iri)
	if startsName(text) && strings.Contains(text, ":") && !strings.ContainsAny(text, "<> \t\r\n") {
		return p.verbatim("<", text, ">")
	}
	return p.verbatim(`<"`, text, `">`)
}

func isPlain(name string) bool {
	read, size := scanName(name)
	return startsName(name) && size == len(name) && read == name
}

// isReserved reports whether a name could be misread if it were written bare. Among symbols most
// keywords are harmless, so that "max" and "Type" need no quotes.
func (p Printer) isReserved(iri owl.IRI, name string) bool {
	word := keyword(name)
	switch {
	case isDigits(name), word == symBoolean, word == symTop, word == symBottom:
		return true
	case word == none:
		return false
	case p.style == Words, word <= symOnly, word == symAnd, word == symOr, word >= symSub && word <= symSubProperty:
		return true
	}
	return p.file.kinds().of(iri) != individualKind && (word.isFunction() || word.followsRole())
}

func (p Printer) plain(name string) string {
	if p.style != LaTeX {
		return name
	}
	escaped := strings.ReplaceAll(name, "_", `\_`)
	if strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf || r == '-' || r == ':' || r == '\'' }) {
		return `\textsf{` + escaped + "}"
	}
	return `\mathsf{` + escaped + "}"
}

// verbatim writes any text between delimiters, so that it stays text in LaTeX too.
func (p Printer) verbatim(open, text, shut string) string {
	var out strings.Builder
	for _, r := range text {
		switch escape := latexEscape(r); {
		case p.style == LaTeX && escape != "":
			out.WriteString(escape)
		case r == '\n':
			out.WriteString(`\n`)
		case r == '\r':
			out.WriteString(`\r`)
		case r == '\\' || r == rune(open[len(open)-1]):
			out.WriteString(`\` + string(r))
		default:
			out.WriteRune(r)
		}
	}
	if p.style == LaTeX {
		return `\texttt{` + open + out.String() + shut + "}"
	}
	return open + out.String() + shut
}

func latexEscape(r rune) string {
	for _, escape := range textEscapes {
		if escape.char == r {
			return escape.latex
		}
	}
	return ""
}

func (w *writer) literal(n *owl.Literal) {
	unsigned := strings.TrimPrefix(n.Lexical, "-")
	switch {
	case n.Datatype == xsdInteger && isDigits(unsigned),
		n.Datatype == xsdDecimal && unsigned != "" && decimalLength(unsigned) == len(unsigned) && !strings.ContainsAny(unsigned, "eE"):
		w.text(n.Lexical)
	case n.Datatype == xsdBoolean && (n.Lexical == "true" || n.Lexical == "false"):
		w.text(w.word(n.Lexical))
	case n.Language != "":
		w.text(w.verbatim(`"`, n.Lexical, `"@`+n.Language))
	default:
		w.text(w.verbatim(`"`, n.Lexical, `"`))
		if n.Datatype != owl.XSDString {
			w.sign(symTyped)
			w.text(w.datatypeName(n.Datatype))
		}
	}
}

// datatypeName quotes a datatype of the ontology's own that is called like one of XML Schema's.
func (p Printer) datatypeName(iri owl.IRI) string {
	if name, ok := p.file.Names.Bare(iri); ok && shortDatatypes[name] {
		return p.verbatim("'", name, "'")
	}
	return p.Name(iri)
}
