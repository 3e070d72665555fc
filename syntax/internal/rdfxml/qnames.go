package rdfxml

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// qnames turns IRIs into the names of elements.
type qnames struct {
	namespaces map[string]string // by prefix
	prefixes   map[string]string // by namespace
}

func newQNames(given reading.Prefixes) qnames {
	q := qnames{map[string]string{}, map[string]string{}}
	q.declare("rdf", owl.NamespaceRDF)
	for _, prefix := range slices.Sorted(maps.Keys(given)) {
		if prefix == "" || xmlscan.IsName(prefix) && !strings.HasPrefix(strings.ToLower(prefix), "xml") {
			q.declare(prefix, given[prefix])
		}
	}
	return q
}

// declare binds a prefix, unless it is taken or XML forbids binding the namespace.
func (q qnames) declare(prefix, namespace string) {
	if q.namespaces[prefix] != "" || !bindable(namespace) {
		return
	}
	q.namespaces[prefix] = namespace
	if _, has := q.prefixes[namespace]; !has {
		q.prefixes[namespace] = prefix
	}
}

func bindable(namespace string) bool {
	return namespace != "" && namespace != xmlscan.NamespaceXML && namespace != "http://www.w3.org/2000/xmlns/"
}

// of returns the element name for an IRI, declaring a prefix if need be, or "" if it can have none.
func (q qnames) of(iri string) string {
	namespace, local := xmlscan.SplitName(iri)
	if local == "" || !bindable(namespace) ||
		namespace == owl.NamespaceRDF && (reserved(local) || local == "li" || local == "Description") {
		return ""
	}
	if _, has := q.prefixes[namespace]; !has {
		q.declare(q.freePrefix(namespace), namespace)
	}
	return strings.TrimPrefix(q.prefixes[namespace]+":"+local, ":")
}

func (q qnames) freePrefix(namespace string) string {
	for prefix, known := range names.WellKnown {
		if known == namespace && q.namespaces[prefix] == "" {
			return prefix
		}
	}
	for n := len(q.namespaces); ; n++ {
		if prefix := "ns" + strconv.Itoa(n); q.namespaces[prefix] == "" {
			return prefix
		}
	}
}
