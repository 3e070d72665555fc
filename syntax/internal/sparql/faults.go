package sparql

import (
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/names"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
	"github.com/alcove-dl/alcove/syntax/rdf"
)

const maxWarnings = 10

// refuseUnsupported fails if the next word begins a part of SPARQL that is not answered.
func (p *parser) refuseUnsupported() {
	if feature := unsupported(strings.ToUpper(p.Token())); feature != "" {
		p.Fail(p.Span(), "Alcove does not support "+feature+".")
	}
}

func unsupported(word string) string {
	switch word {
	case "BIND":
		return "BIND. A FILTER can compute with values"
	case "VALUES":
		return "VALUES. Write FILTER(?x IN (…))"
	case "MINUS", "EXISTS":
		return word + ". " + negationAdvice
	case "NOT":
		return "NOT EXISTS. " + negationAdvice
	case "GRAPH", "SERVICE", "FROM":
		return word + ": a query is about the one knowledge base"
	case "CONSTRUCT", "DESCRIBE":
		return word + " queries. Use SELECT or ASK"
	case "GROUP":
		return "GROUP BY and aggregates"
	case "HAVING", "COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT":
		return word + " or any other part of aggregates"
	case "INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "WITH", "ADD", "MOVE", "COPY":
		return "updates, such as " + word + ". Edit the knowledge base instead"
	}
	return ""
}

const negationAdvice = "For what is known not to hold, use owl:complementOf; for what is not known, OPTIONAL with FILTER(!BOUND(?x))"

// warnings tells of the usual causes of an empty table: a mistyped variable, name or namespace.
func (p *parser) warnings() (warnings []source.Diagnostic) {
	graph, matched := p.Read().Graph, p.matchedTerms()
	for id := rdf.ID(0); int(id) < graph.TermCount() && len(warnings) < maxWarnings; id++ {
		name, span := owl.IRI(graph.Term(id).Value), p.Mention(id)
		_, isVariable := query.VariableName(name)
		switch {
		case span == owl.Span{}:
		case isVariable && !matched[id]:
			warnings = append(warnings, source.Diagnostic{
				Span: span, Severity: source.Warning, Message: string(name) + " is in no triple pattern, so it never has a value.",
			})
		case !isVariable && matched[id] && len(p.known) > 0 && p.known[name] == 0 && !isReserved(name):
			warnings = append(warnings, p.unknown(name, span))
		}
	}
	return warnings
}

func isReserved(name owl.IRI) bool {
	namespace, _ := names.Split(name)
	return slices.Contains([]string{owl.NamespaceOWL, owl.NamespaceRDF, owl.NamespaceRDFS, owl.NamespaceXSD}, namespace)
}

func (p *parser) unknown(name owl.IRI, span owl.Span) source.Diagnostic {
	warning := source.Diagnostic{Span: span, Severity: source.Warning, Message: "“" + p.spell(name) + "” does not occur in the knowledge base."}
	best, fewest := owl.IRI(""), 0
	for candidate := range p.known {
		slips, alike := names.Likeness(name.Short(), candidate.Short())
		if alike && (best == "" || slips < fewest || slips == fewest && candidate < best) {
			best, fewest = candidate, slips
		}
	}
	if best != "" {
		warning.Message += " Did you mean “" + p.spell(best) + "”?"
		warning.Suggestions = []source.Suggestion{{Label: "Write " + p.spell(best), Span: span, Text: p.spell(best)}}
	}
	return warning
}

// spell returns the shortest sure way to write a name in this query.
func (p *parser) spell(name owl.IRI) string {
	best := "<" + string(name) + ">"
	namespace, local := names.Split(name)
	if strings.Trim(strings.ToLower(local), "abcdefghijklmnopqrstuvwxyz0123456789_") != "" {
		return best
	}
	for prefix, bound := range p.Read().Prefixes {
		if short := prefix + ":" + local; bound == namespace && (len(short) < len(best) || len(short) == len(best) && short < best) {
			best = short
		}
	}
	return best
}
