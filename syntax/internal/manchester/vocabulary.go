package manchester

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/owl"
)

var (
	frameKeywords = strings.Fields("Prefix Ontology Import Class ObjectProperty DataProperty AnnotationProperty Datatype " +
		"Individual EquivalentClasses DisjointClasses EquivalentProperties DisjointProperties " +
		"SameIndividual DifferentIndividuals Rule")
	sectionKeywords = strings.Fields("Annotations SubClassOf SuperClassOf EquivalentTo DisjointWith DisjointUnionOf HasKey " +
		"Individuals Domain Range Characteristics SubPropertyOf SuperPropertyOf InverseOf SubPropertyChain " +
		"Types Facts SameAs DifferentFrom")
	sectionSlips = strings.Fields("Type Fact Instances Annotation")
	entityFrames = strings.Fields("Class ObjectProperty DataProperty AnnotationProperty Datatype Individual")
	// firstHalves start the headings that Protégé shows as two words.
	firstHalves     = strings.Fields("SubClass SubProperty Equivalent Disjoint Same Different")
	operators       = strings.Fields("and or not that some only value min max exactly Self inverse o")
	characteristics = strings.Fields("Functional InverseFunctional Reflexive Irreflexive Symmetric Asymmetric Transitive")
	facetNames      = strings.Fields("length minLength maxLength pattern langRange totalDigits fractionDigits " +
		"minInclusive minExclusive maxInclusive maxExclusive")
	xsdNames = strings.Fields("string boolean decimal integer float double long int short byte nonNegativeInteger " +
		"positiveInteger nonPositiveInteger negativeInteger unsignedLong unsignedInt unsignedShort unsignedByte " +
		"dateTime dateTimeStamp date time anyURI hexBinary base64Binary normalizedString token language NCName NMTOKEN")
)

// spelling returns the member of a list that equals the word but for case, or "".
func spelling(list []string, word string) string {
	for _, member := range list {
		if len(member) == len(word) && strings.EqualFold(member, word) {
			return member
		}
	}
	return ""
}

// keywordOf returns the keyword that a word spells, in any case and with or without its colon.
func keywordOf(word string) (keyword string, headsFrame bool) {
	word = strings.TrimSuffix(word, ":")
	if keyword = spelling(frameKeywords, word); keyword != "" {
		return keyword, true
	}
	switch spelling(sectionSlips, word) {
	case "Type":
		return "Types", false
	case "Fact":
		return "Facts", false
	case "Instances":
		return "Individuals", false
	case "Annotation":
		return "Annotations", false
	}
	return spelling(sectionKeywords, word), false
}

func operatorOf(word string) string {
	if word == "inv" {
		return "inverse"
	}
	return spelling(operators, word)
}

// bareDatatype returns the built-in datatype that Protégé shows under a name, or "".
func bareDatatype(name string) owl.IRI {
	switch {
	case name == "Literal":
		return owl.RDFSLiteral
	case name == "PlainLiteral" || name == "XMLLiteral":
		return owl.IRI(owl.NamespaceRDF + name)
	case name == "real" || name == "rational":
		return owl.IRI(owl.NamespaceOWL + name)
	case name != "" && spelling(xsdNames, name) == name:
		return owl.IRI(owl.NamespaceXSD + name)
	}
	return ""
}

// bareBuiltin returns the built-in class or property that Protégé shows under a name, or "".
func bareBuiltin(name string) owl.IRI {
	switch name {
	case "Thing", "Nothing", "topObjectProperty", "bottomObjectProperty", "topDataProperty", "bottomDataProperty":
		return owl.IRI(owl.NamespaceOWL + name)
	case "label", "comment", "seeAlso", "isDefinedBy":
		return owl.IRI(owl.NamespaceRDFS + name)
	}
	return ""
}

func builtinDatatype(name owl.IRI) bool {
	return strings.HasPrefix(string(name), owl.NamespaceXSD) || name == owl.RDFLangString ||
		name != "" && bareDatatype(name.Short()) == name
}

// facetOf returns the facet that a sign or word stands for, or "".
func facetOf(text string) owl.IRI {
	switch text {
	case "<=", "≤":
		return owl.NamespaceXSD + "maxInclusive"
	case "<":
		return owl.NamespaceXSD + "maxExclusive"
	case ">=", "≥":
		return owl.NamespaceXSD + "minInclusive"
	case ">":
		return owl.NamespaceXSD + "minExclusive"
	}
	switch name := spelling(facetNames, text); name {
	case "":
		return ""
	case "langRange":
		return owl.NamespaceRDF + "langRange"
	default:
		return owl.IRI(owl.NamespaceXSD + name)
	}
}

func digits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func unsigned(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

// bareLiteral reads a number or truth value. The datatype is "" for any other word.
func bareLiteral(word string) (lexical string, datatype owl.IRI) {
	if word == "true" || word == "false" {
		return word, owl.NamespaceXSD + "boolean"
	}
	if word == "" || word[0] > '9' {
		return "", ""
	}
	lexical = word
	if last := word[len(word)-1]; last == 'f' || last == 'F' {
		lexical = word[:len(word)-1]
	}
	mantissa, exponent, scaled := strings.Cut(strings.ToLower(unsigned(lexical)), "e")
	whole, fraction, pointed := strings.Cut(mantissa, ".")
	switch {
	case !digits(whole+fraction) || scaled && !digits(unsigned(exponent)):
		return "", ""
	case lexical != word:
		return lexical, owl.NamespaceXSD + "float"
	case scaled:
		return lexical, owl.NamespaceXSD + "double"
	case pointed:
		return lexical, owl.NamespaceXSD + "decimal"
	}
	return lexical, owl.NamespaceXSD + "integer"
}
