package latex

import (
	"strings"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// Interpretation writes the domain and every extension as on a blackboard.
func Interpretation(world *protocol.Model) *protocol.LaTeX {
	elements := make([]string, len(world.Elements))
	for i, element := range world.Elements {
		elements[i] = `\textit{` + text(element.Name) + "}"
	}
	items := []string{equation(`\Delta`, set(elements, func(name string) string { return name }))}
	for _, concept := range world.Concepts {
		items = append(items, equation(formula(concept.Name), set(concept.Members, func(x int) string { return elements[x] })))
	}
	for _, role := range world.Roles {
		items = append(items, equation(formula(role.Name), set(role.Pairs, func(pair [2]int) string {
			return "(" + elements[pair[0]] + ", " + elements[pair[1]] + ")"
		})))
	}
	for _, property := range world.Data {
		items = append(items, equation(formula(property.Name), set(property.Values, func(value protocol.DataValue) string {
			return "(" + elements[value.Element] + `, \texttt{` + text(value.Literal) + "})"
		})))
	}
	for _, individual := range world.Individuals {
		items = append(items, equation(formula(individual.Name), elements[individual.Element]))
	}
	for _, pair := range world.Repeats {
		items = append(items, `\item $`+elements[pair[0]]+"$ goes on as $"+elements[pair[1]]+"$ does, and so on for ever.\n")
	}
	if world.Caption == "" {
		return article(list(items))
	}
	return article(`\noindent ` + text(world.Caption) + "\n" + list(items))
}

func equation(name, value string) string {
	return `\item $` + name + `^{\mathcal{I}} = ` + value + "$\n"
}

func set[T any](members []T, write func(T) string) string {
	if len(members) == 0 {
		return `\emptyset`
	}
	written := make([]string, len(members))
	for i, member := range members {
		written[i] = write(member)
	}
	return `\{` + strings.Join(written, `,\allowbreak `) + `\}`
}
