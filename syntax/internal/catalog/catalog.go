// Package catalog reads the XML catalog in which Protégé notes where each imported ontology lies.
package catalog

import (
	"net/url"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
)

// Read maps ontology IRIs to local paths. Entries for other hosts are left out, as is whatever
// follows a fault in the XML: an import that is then not found is reported in its turn.
func Read(text string) map[string]string {
	paths := map[string]string{}
	scanner := xmlscan.New(text, reading.Context{SizeLimit: len(text) + 1<<20})
	for kind := scanner.Next(); kind != xmlscan.Done; kind = scanner.Next() {
		if kind != xmlscan.Start || scanner.Name.Local != "uri" {
			continue
		}
		values := map[string]string{}
		for _, attribute := range scanner.Attributes {
			values[attribute.Local] = attribute.Value
		}
		if target, err := url.Parse(values["uri"]); err == nil && target.Host == "" && target.Path != "" {
			paths[strings.TrimPrefix(values["name"], "duplicate:")] = target.Path
		}
	}
	return paths
}
