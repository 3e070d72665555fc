package rdfxml

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/xmlscan"
)

// canonicaliser writes Exclusive XML Canonicalization, with comments.
type canonicaliser struct {
	strings.Builder
	// declared holds the namespaces that the open elements have written out.
	declared map[string]string
	open     []openElement
}

type openElement struct {
	name     string
	shadowed [][2]string
}

// canonicalContent reads to the end of the open element, and returns its content as an rdf:XMLLiteral.
func canonicalContent(s *xmlscan.Scanner) string {
	c := canonicaliser{declared: map[string]string{"xml": xmlscan.NamespaceXML}}
	for {
		switch kind := s.Next(); kind {
		case xmlscan.Start:
			c.start(s.Name, s.Attributes)
		case xmlscan.Text:
			c.WriteString(xmlscan.EscapeText(s.Text))
		case xmlscan.Comment:
			c.WriteString("<!--" + s.Text + "-->")
		case xmlscan.Instruction:
			c.WriteString("<?" + s.Text + "?>")
		default:
			if kind == xmlscan.Done || len(c.open) == 0 {
				return c.String()
			}
			c.end()
		}
	}
}

func (c *canonicaliser) start(name xmlscan.Name, attributes []xmlscan.Attribute) {
	used := []xmlscan.Name{name}
	for _, a := range attributes {
		if a.Space != "" {
			used = append(used, a.Name)
		}
	}
	slices.SortFunc(used, func(a, b xmlscan.Name) int { return cmp.Compare(a.Prefix(), b.Prefix()) })
	slices.SortFunc(attributes, func(a, b xmlscan.Attribute) int {
		return cmp.Or(cmp.Compare(a.Space, b.Space), cmp.Compare(a.Local, b.Local))
	})
	element := openElement{name: name.Raw}
	c.WriteString("<" + name.Raw)
	for _, n := range used {
		if prefix := n.Prefix(); c.declared[prefix] != n.Space {
			element.shadowed = append(element.shadowed, [2]string{prefix, c.declared[prefix]})
			c.declared[prefix] = n.Space
			c.attribute(declaration(prefix), n.Space)
		}
	}
	for _, a := range attributes {
		c.attribute(a.Raw, a.Value)
	}
	c.WriteString(">")
	c.open = append(c.open, element)
}

// declaration returns the name of the attribute that declares a prefix.
func declaration(prefix string) string { return strings.TrimSuffix("xmlns:"+prefix, ":") }

func (c *canonicaliser) attribute(name, value string) {
	c.WriteString(" " + name + `="` + xmlscan.EscapeValue(value) + `"`)
}

func (c *canonicaliser) end() {
	element := c.open[len(c.open)-1]
	c.open = c.open[:len(c.open)-1]
	for _, old := range element.shadowed {
		c.declared[old[0]] = old[1]
	}
	c.WriteString("</" + element.name + ">")
}
