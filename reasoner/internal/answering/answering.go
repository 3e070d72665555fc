// Package answering finds the certain answers to a query, under SPARQL's OWL 2 Direct Semantics
// entailment regime. It asks an Oracle for what is entailed, and does the joins and the algebra.
package answering

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
	"github.com/alcove-dl/alcove/syntax/query"
)

// Oracle tells what a consistent ontology entails. The ontology's anonymous individuals count as names.
type Oracle interface {
	Members(class owl.ClassExpression) ([]owl.IRI, error)
	Related(property owl.IRI) ([][2]owl.IRI, error)
	Values(property owl.IRI, visit func(individual owl.IRI, value *owl.Literal)) error
	// Synonyms returns the groups of two or more individuals that are the same.
	Synonyms() ([][]owl.IRI, error)
	// Types maps each named individual to all its classes.
	Types() (map[owl.IRI][]owl.IRI, error)
	// Above maps each class or property of a kind to all that include it, itself among them.
	Above(kind Kind) (map[owl.IRI][]owl.IRI, error)
	Entails(axiom owl.Axiom) (bool, error)
	// Inhabited reports whether every model has a member of the class.
	Inhabited(class owl.ClassExpression) (bool, error)
	// Poll returns an error once the budget is spent.
	Poll() error
}

// Row is one answer, field for field as the reasoner gives it out.
type Row struct {
	Values []owl.AnnotationValue
	Atoms  []owl.Axiom
	Told   bool
}

// evaluation is the state of answering one query.
type evaluation struct {
	oracle Oracle
	*Index
	// slots gives each variable its place in a solution.
	slots map[string]int
	// plans holds the atoms of each basic pattern, once rolled up.
	plans    map[*query.Basic][]*atom
	members  map[string]*extension // by the key of the class
	matchers map[[2]string]func(string) bool
	steps    int
	// failure ends the evaluation from within an expression, whose own errors only reject a solution.
	failure error
}

// Answer returns the rows of a query, in the order that it asks for and otherwise by their values.
// An ASK has at most one. An error is the oracle's, or says why the query is not decided.
func Answer(q *query.Query, index *Index, oracle Oracle) ([]Row, error) {
	e := &evaluation{
		oracle: oracle, Index: index, slots: map[string]int{}, plans: map[*query.Basic][]*atom{},
		members: map[string]*extension{}, matchers: map[[2]string]func(string) bool{},
	}
	columns := make([]int, len(q.Select))
	for i, name := range q.Select {
		columns[i] = e.slot(name)
	}
	if err := e.prepare(q); err != nil {
		return nil, err
	}
	solutions, err := e.match(q.Where)
	if err != nil {
		return nil, err
	}
	if solutions, err = e.sorted(solutions, q.OrderBy, columns); err != nil {
		return nil, err
	}
	if q.Distinct {
		if solutions, err = e.distinct(solutions, columns); err != nil {
			return nil, err
		}
	}
	solutions = solutions[min(max(q.Offset, 0), len(solutions)):]
	if q.Limit >= 0 {
		solutions = solutions[:min(q.Limit, len(solutions))]
	}
	if q.Ask {
		if solutions, err = e.distinct(solutions, nil); err != nil {
			return nil, err
		}
	}
	return e.rows(solutions, columns)
}

func (e *evaluation) slot(name string) int {
	if _, known := e.slots[name]; !known {
		e.slots[name] = len(e.slots)
	}
	return e.slots[name]
}

// step counts a unit of work, such as a solution made, so that the budget bounds time and memory.
func (e *evaluation) step() error {
	if e.steps++; e.failure == nil && e.steps%256 == 0 {
		e.failure = e.oracle.Poll()
	}
	return e.failure
}

// distinct keeps one solution for each row of values, in the place of the first. It prefers a told one.
func (e *evaluation) distinct(solutions []solution, columns []int) ([]solution, error) {
	var kept []solution
	var told []bool
	places := map[string]int{}
	for _, s := range solutions {
		if err := e.step(); err != nil {
			return nil, err
		}
		key := string(e.key(nil, s.values, columns))
		if place, seen := places[key]; !seen {
			places[key] = len(kept)
			kept, told = append(kept, s), append(told, e.allTold(e.evidence(s)))
		} else if !told[place] && e.allTold(e.evidence(s)) {
			kept[place], told[place] = s, true
		}
	}
	return kept, nil
}

func (e *evaluation) rows(solutions []solution, columns []int) ([]Row, error) {
	rows := make([]Row, len(solutions))
	for i, s := range solutions {
		if err := e.step(); err != nil {
			return nil, err
		}
		values := make([]owl.AnnotationValue, len(columns))
		for j, slot := range columns {
			values[j] = e.value(s.values[slot])
		}
		atoms := e.evidence(s)
		rows[i] = Row{Values: values, Atoms: atoms, Told: e.allTold(atoms)}
	}
	return rows, nil
}

// evidence returns the atoms that a solution matched, with its values.
func (e *evaluation) evidence(s solution) []owl.Axiom {
	var axioms []owl.Axiom
	for _, a := range s.matched {
		axioms = append(axioms, e.instance(a, s.values))
	}
	return axioms
}

func (e *evaluation) allTold(axioms []owl.Axiom) bool {
	return !slices.ContainsFunc(axioms, func(axiom owl.Axiom) bool { return !e.told(axiom) })
}
