package owl

import "strings"

// IRI names an entity or an ontology.
type IRI string

// The namespaces that OWL 2 reserves.
const (
	NamespaceOWL  = "http://www.w3.org/2002/07/owl#"
	NamespaceRDF  = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	NamespaceRDFS = "http://www.w3.org/2000/01/rdf-schema#"
	NamespaceXSD  = "http://www.w3.org/2001/XMLSchema#"
)

// Entities whose meaning is fixed.
const (
	Thing                IRI = NamespaceOWL + "Thing"
	Nothing              IRI = NamespaceOWL + "Nothing"
	TopObjectProperty    IRI = NamespaceOWL + "topObjectProperty"
	BottomObjectProperty IRI = NamespaceOWL + "bottomObjectProperty"
	TopDataProperty      IRI = NamespaceOWL + "topDataProperty"
	BottomDataProperty   IRI = NamespaceOWL + "bottomDataProperty"
	RDFSLiteral          IRI = NamespaceRDFS + "Literal"
	RDFSLabel            IRI = NamespaceRDFS + "label"
	RDFLangString        IRI = NamespaceRDF + "langString"
	XSDString            IRI = NamespaceXSD + "string"
)

// Short returns what follows the IRI's last '#', '/' or ':', or all of it if nothing does.
func (i IRI) Short() string {
	if cut := strings.LastIndexAny(string(i), "#/:"); cut+1 < len(i) {
		return string(i[cut+1:])
	}
	return string(i)
}

// Builtin reports whether the IRI is a top or bottom class or property.
func (i IRI) Builtin() bool {
	switch i {
	case Thing, Nothing, TopObjectProperty, BottomObjectProperty, TopDataProperty, BottomDataProperty:
		return true
	}
	return false
}

// Anonymous reports whether this is the Name of an anonymous individual.
func (i IRI) Anonymous() bool { return strings.HasPrefix(string(i), "_:") }
