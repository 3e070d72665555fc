package rdfxml

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// The attributes that belong to the syntax, as bits.
const (
	about = 1 << iota
	id
	nodeID
	resource
	datatype
	parseType
)

// attributes is a tag's attributes, sorted into those of the syntax and those that are properties.
type attributes struct {
	given                                            int
	about, id, nodeID, resource, datatype, parseType string
	properties                                       []xmlscan.Attribute
}

// reserved reports whether a name in RDF's namespace can be neither a class nor a property.
func reserved(local string) bool {
	switch local {
	case "RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "aboutEach", "aboutEachPrefix", "bagID":
		return true
	}
	return false
}

func (r *reader) attributes() (a attributes) {
	for _, given := range r.Attributes {
		if given.Space != owl.NamespaceRDF && len(given.Raw) >= 3 && strings.EqualFold(given.Raw[:3], "xml") {
			continue
		}
		if given.Space == "" {
			given.Space = r.unqualified(given)
		}
		switch {
		case given.Space != owl.NamespaceRDF:
			a.properties = append(a.properties, given)
		case a.set(given.Local, given.Value):
		case reserved(given.Local) || given.Local == "li" || given.Local == "Description":
			r.Errorf(given.Span, "RDF/XML does not allow %s as an attribute", given.Raw)
		case !r.strict && (given.Local == "id" || given.Local == "Id"):
			r.Tolerate(given.Span, "", given.Raw+" is taken for rdf:ID")
			a.set("ID", given.Value)
		default:
			a.properties = append(a.properties, given)
		}
	}
	return a
}

// unqualified returns the namespace of an attribute with no prefix. The grammar itself allows five.
func (r *reader) unqualified(a xmlscan.Attribute) string {
	switch a.Local {
	case "ID", "about", "resource", "parseType", "type":
	case "nodeID", "datatype":
		r.Tolerate(a.Span, a.Local+" must be written rdf:"+a.Local, a.Local+" is taken for rdf:"+a.Local)
	default:
		return ""
	}
	return owl.NamespaceRDF
}

// set records an attribute, and reports whether it is one of the syntax.
func (a *attributes) set(local, value string) bool {
	switch local {
	case "about":
		a.given, a.about = a.given|about, value
	case "ID":
		a.given, a.id = a.given|id, value
	case "nodeID":
		a.given, a.nodeID = a.given|nodeID, value
	case "resource":
		a.given, a.resource = a.given|resource, value
	case "datatype":
		a.given, a.datatype = a.given|datatype, value
	case "parseType":
		a.given, a.parseType = a.given|parseType, value
	default:
		return false
	}
	return true
}
