package rdfxml

import (
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

func (r *reader) iri(iri string) rdf.ID { return r.graph.Intern(rdf.Term{Kind: rdf.IRI, Value: iri}) }

func (r *reader) vocabulary(local string) rdf.ID {
	return r.term(xmlscan.Name{Space: owl.NamespaceRDF, Local: local}, r.Span)
}

// term returns the IRI that the name of an element or an attribute stands for.
func (r *reader) term(name xmlscan.Name, span owl.Span) rdf.ID {
	key := [2]string{name.Space, name.Local}
	term, known := r.named[key]
	if known {
		return term
	}
	if name.Space == "" {
		// It joins the names that rdf:ID makes, as its author will have meant.
		r.Tolerate(span, name.Raw+" is in no namespace, so it names no IRI; give it a prefix", "names with no prefix are taken for this document's own")
		name.Space = "#"
	}
	term = r.iri(r.Resolve(r.Base, name.Space+name.Local, span))
	r.named[key] = term
	return term
}

func (r *reader) resolved(reference string) rdf.ID {
	if r.snippet && xmlscan.Abbreviated(reference) {
		prefix, local, _ := strings.Cut(reference, ":")
		if prefix == "" {
			return r.iri(names.DefaultNamespace + local)
		}
		return r.iri(r.Namespace(prefix, r.Span) + local)
	}
	if !r.strict {
		reference = xmlscan.Trim(reference)
	}
	return r.iri(r.Resolve(r.Base, reference, r.Span))
}

// identified returns the IRI that an rdf:ID makes.
func (r *reader) identified(name string) rdf.ID {
	if r.strict {
		r.checkName("rdf:ID", name)
	} else {
		name = strings.TrimPrefix(name, "#")
	}
	term := r.iri(r.Resolve(r.Base, "#"+name, r.Span))
	if r.strict {
		if r.usedIDs[term] {
			r.Errorf(r.Span, `rdf:ID=%.60q is used twice; write rdf:about="#%.60[1]s" to say more about it`, name)
		}
		r.usedIDs[term] = true
	}
	return term
}

func (r *reader) checkName(attribute, name string) {
	if !xmlscan.IsName(name) {
		r.Errorf(r.Span, "%s=%.60q is not an XML name, which starts with a letter or _ and has no colon, slash or space", attribute, name)
	}
}

// labelled returns the blank node of an rdf:nodeID. It keeps its label, unless some other syntax
// could not hold that or blank has given it out.
func (r *reader) labelled(label string) rdf.ID {
	term, known := r.labels[label]
	if known {
		return term
	}
	if r.strict {
		r.checkName("rdf:nodeID", label)
	}
	blank := rdf.Term{Kind: rdf.Blank, Value: label}
	if _, taken := r.graph.Lookup(blank); !taken && xmlscan.IsName(label) && !strings.HasSuffix(label, ".") {
		term = r.graph.Intern(blank)
	} else {
		term = r.blank()
	}
	r.labels[label] = term
	return term
}

const freshLabel = "genid-x"

// freshStem returns how made-up labels begin. It avoids those of a text that we wrote earlier.
func freshStem(text string) string {
	if strings.Contains(text, freshLabel) {
		return freshLabel + strconv.Itoa(len(text)) + "-"
	}
	return freshLabel
}

func (r *reader) blank() rdf.ID {
	for unused := rdf.ID(r.graph.TermCount()); ; {
		r.blanks++
		if r.graph.Intern(rdf.Term{Kind: rdf.Blank, Value: r.stem + strconv.Itoa(r.blanks)}) == unused {
			return unused
		}
	}
}

func (r *reader) literal(text string, datatype owl.IRI, language string) rdf.ID {
	term := rdf.Term{Kind: rdf.Literal, Value: text, Datatype: datatype}
	if language != "" && (datatype == "" || datatype == owl.RDFLangString) {
		term.Datatype, term.Language = owl.RDFLangString, language
	} else if datatype == "" {
		term.Datatype = owl.XSDString
	}
	return r.graph.Intern(term)
}
