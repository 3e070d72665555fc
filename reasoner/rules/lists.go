package rules

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/syntax/rdf"
)

// A listRule has one pattern whose object is a list, written (?c₁ … ?cₙ). A pattern that ends in
// "for every i" is repeated for each member. Otherwise ?cᵢ is any member, and ?cⱼ any later one.
type listRule struct {
	rule *Rule
	// body has ?list in the list's place.
	body []string
	// owner is the variable that has the list, and member is "?c" for (?c₁ … ?cₙ).
	owner, member string
}

const everyMember = " for every i"

// lists is what has been read of the graph's lists.
type lists struct {
	listRules   map[rdf.ID][]listRule // by the predicate that points to the list
	first, rest map[rdf.ID]rdf.ID
	scanned     int
	// waiting has the triples that point to a list which is not complete yet.
	waiting []pattern
}

func (e *evaluator) installListRule(rule *Rule) {
	if e.listRules == nil {
		e.lists = lists{listRules: map[rdf.ID][]listRule{}, first: map[rdf.ID]rdf.ID{}, rest: map[rdf.ID]rdf.ID{}}
	}
	body := patterns(rule.If)
	at := slices.IndexFunc(body, func(text string) bool { return strings.Contains(text, "…") })
	words := strings.Fields(body[at])
	body[at] = words[0] + " " + words[1] + " ?list"
	predicate := e.term(words[1])
	e.listRules[predicate] = append(e.listRules[predicate], listRule{rule, body, words[0], strings.Trim(words[2], "(₁")})
}

// instantiateLists makes clauses for the lists that are new, and reports whether there were any.
func (e *evaluator) instantiateLists() (progress bool) {
	if e.listRules == nil {
		return false
	}
	e.scanLists()
	e.waiting = slices.DeleteFunc(e.waiting, func(t pattern) bool {
		members := e.members(t[2])
		if len(members) == 0 {
			return false
		}
		for _, rule := range e.listRules[t[1]] {
			e.instantiate(rule, t, members)
		}
		progress = true
		return true
	})
	return progress
}

// scanLists reads the triples added since it last ran. Where a list forks, the first branch counts.
func (e *evaluator) scanLists() {
	links := map[rdf.ID]map[rdf.ID]rdf.ID{e.term("rdf:first"): e.first, e.term("rdf:rest"): e.rest}
	for _, t := range e.triples[e.scanned:] {
		if link := links[t[1]]; link != nil {
			if _, known := link[t[0]]; !known {
				link[t[0]] = t[2]
			}
		} else if e.listRules[t[1]] != nil {
			e.waiting = append(e.waiting, t)
		}
	}
	e.scanned = len(e.triples)
}

// members returns nil for a list that breaks off or runs in a circle.
func (e *evaluator) members(node rdf.ID) (members []rdf.ID) {
	for end := e.term("rdf:nil"); node != end; {
		member, hasFirst := e.first[node]
		next, hasRest := e.rest[node]
		if !hasFirst || !hasRest || len(members) == len(e.first) || !e.tick() {
			return nil
		}
		members, node = append(members, member), next
	}
	return members
}

func (e *evaluator) instantiate(r listRule, t pattern, members []rdf.ID) {
	names := scope{r.owner: t[0], "?list": t[2]}
	switch {
	case strings.Contains(r.rule.If, everyMember):
		e.start(e.forAllMembers(r, names, members))
	case strings.Contains(r.rule.If, "ⱼ"):
		e.start(e.forTwoMembers(r, names, members))
	default:
		for _, member := range members {
			instance := maps.Clone(names)
			instance[r.member+"ᵢ"] = member
			e.start(e.compile(r.rule, r.body, patterns(r.rule.Then), instance))
		}
	}
}

// start applies a clause to the triples revealed so far, and to all later ones.
func (e *evaluator) start(c *clause) {
	e.watch(c)
	e.join(c)
}

func (e *evaluator) forAllMembers(r listRule, names scope, members []rdf.ID) *clause {
	subscript := func(i int) string { return "_" + strconv.Itoa(i) }
	for i, member := range members {
		names[r.member+subscript(i)] = member
	}
	var body []string
	for _, text := range r.body {
		text, repeated := strings.CutSuffix(text, everyMember)
		if !repeated {
			body = append(body, text)
			continue
		}
		for i := range members {
			body = append(body, strings.ReplaceAll(strings.ReplaceAll(text, "ᵢ₊₁", subscript(i+1)), "ᵢ", subscript(i)))
		}
	}
	head := strings.ReplaceAll(strings.ReplaceAll(r.rule.Then, "ₙ₊₁", subscript(len(members))), "₁", subscript(0))
	return e.compile(r.rule, body, patterns(head), names)
}

// forTwoMembers makes one clause for all pairs, of which a long list has too many for a clause each.
func (e *evaluator) forTwoMembers(r listRule, names scope, members []rdf.ID) *clause {
	c := e.compile(r.rule, r.body, patterns(r.rule.Then), names)
	// Positions count from 1, which leaves 0 for a term that is not in the list.
	first, last := map[rdf.ID]int{}, map[rdf.ID]int{}
	for at, member := range members {
		if last[member] = at + 1; first[member] == 0 {
			first[member] = at + 1
		}
	}
	first[free], last[free] = -1, len(members)+1
	i, j := names[r.member+"ᵢ"], names[r.member+"ⱼ"]
	c.choices = map[rdf.ID][]rdf.ID{i: members, j: members}
	c.admits = func(values []rdf.ID) bool {
		from, to := first[values[^i]], last[values[^j]]
		return from != 0 && to != 0 && from < to
	}
	return c
}
