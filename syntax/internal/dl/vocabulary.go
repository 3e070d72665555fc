package dl

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/owl"
)

const (
	xsdInteger owl.IRI = owl.NamespaceXSD + "integer"
	xsdDecimal owl.IRI = owl.NamespaceXSD + "decimal"
	xsdBoolean owl.IRI = owl.NamespaceXSD + "boolean"
)

// vocabulary holds the RDF terms that may stand between the sides of an axiom.
var vocabulary = map[string]symbol{
	owl.NamespaceRDF + "type": symIn, owl.NamespaceRDFS + "subClassOf": symSub,
	owl.NamespaceRDFS + "subPropertyOf": symSubProperty, owl.NamespaceRDFS + "domain": symDomain,
	owl.NamespaceRDFS + "range": symRange, owl.NamespaceOWL + "equivalentClass": symEquivalent,
	owl.NamespaceOWL + "equivalentProperty": symEquivalentProperty, owl.NamespaceOWL + "inverseOf": symInverseOf,
	owl.NamespaceOWL + "disjointWith": symDisjoint, owl.NamespaceOWL + "sameAs": symSame,
	owl.NamespaceOWL + "differentFrom": symDifferent,
}

var facetSigns = map[symbol]owl.IRI{
	symAtLeast: owl.NamespaceXSD + "minInclusive", symAtMost: owl.NamespaceXSD + "maxInclusive",
	symGreater: owl.NamespaceXSD + "minExclusive", symLess: owl.NamespaceXSD + "maxExclusive",
}

var facetWords = map[string]owl.IRI{
	"length": owl.NamespaceXSD + "length", "minlength": owl.NamespaceXSD + "minLength",
	"maxlength": owl.NamespaceXSD + "maxLength", "pattern": owl.NamespaceXSD + "pattern",
	"langrange": owl.NamespaceRDF + "langRange",
}

// shortDatatypes may go without "xsd:" wherever only a datatype can stand.
var shortDatatypes = spellings(map[bool]string{true: "integer int decimal float double string boolean dateTime"})

func datatypeIRI(name *node) owl.IRI {
	if name.token().isBare() && shortDatatypes[name.text] {
		return owl.IRI(owl.NamespaceXSD + name.text)
	}
	return name.iri
}

// builtinKind returns the kind that OWL 2 fixes for an IRI, or zero.
func builtinKind(iri owl.IRI) kind {
	switch iri {
	case owl.Thing, owl.Nothing:
		return classKind
	case owl.TopObjectProperty, owl.BottomObjectProperty:
		return roleKind | objectKind
	case owl.TopDataProperty, owl.BottomDataProperty:
		return roleKind | dataKind
	case owl.RDFSLiteral, owl.RDFLangString, owl.NamespaceRDF + "PlainLiteral", owl.NamespaceRDF + "XMLLiteral",
		owl.NamespaceOWL + "real", owl.NamespaceOWL + "rational":
		return datatypeKind
	}
	if strings.HasPrefix(string(iri), owl.NamespaceXSD) {
		return datatypeKind
	}
	return 0
}
