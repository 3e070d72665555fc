package owl1

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/functional/bracket"
)

// Detect reports whether a text of keywords and brackets is OWL 1's abstract syntax and not OWL 2's
// Functional syntax. It stops at the first keyword that only one of them has; a text with none
// means the same in both.
func Detect(text string) bool {
	depth, top := 0, 0
	keyword := ""
	for token := bracket.Scan(text, 0); token.Kind != bracket.End; token = bracket.Scan(text, token.End) {
		switch token.Kind {
		case bracket.Word:
			keyword = strings.TrimPrefix(text[token.Start:token.End], "\ufeff")
			continue
		case bracket.Close:
			depth--
		case bracket.Open:
			if keyword == "Ontology" {
				top = depth + 1
			}
			if old, decides := age(keyword, depth == top); decides {
				return old
			}
			depth++
		}
		keyword = ""
	}
	return false
}

func age(keyword string, outermost bool) (old, decides bool) {
	switch keyword {
	case "restriction", "unionOf", "intersectionOf", "complementOf", "oneOf", "annotation", "type", "value",
		"super", "domain", "range", "inverseOf", "EnumeratedClass", "DatatypeProperty", "OntologyProperty":
		return true, true
	case "Class", "Individual", "ObjectProperty", "Datatype", "AnnotationProperty":
		return outermost, outermost
	}
	return false, keyword == "Declaration" || strings.HasSuffix(keyword, "Assertion") ||
		strings.HasPrefix(keyword, "Object") || strings.HasPrefix(keyword, "Data")
}
