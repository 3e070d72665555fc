// Package locality extracts syntactic locality modules. An axiom is ⊥-local for a signature if it
// holds once all other names are empty, and ⊤-local if it holds once they are full. Any model of
// the remaining axioms extends to one of all, so those hold every justification over the signature.
package locality

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Index leads from names to the axioms that use them. Axioms are known by their positions.
// A punned IRI counts as one name, which can only make a module larger.
type Index struct {
	Axioms []owl.Axiom
	// Logical lists the axioms that have a meaning.
	Logical []int

	numbers map[owl.IRI]int
	namesOf [][]int
	usesOf  [][]int
}

// NewIndex indexes the axioms.
func NewIndex(axioms []owl.Axiom) *Index {
	x := &Index{Axioms: axioms, numbers: map[owl.IRI]int{}, namesOf: make([][]int, len(axioms))}
	for i, axiom := range axioms {
		if owl.BoxOf(axiom) == owl.NoBox {
			continue
		}
		x.Logical = append(x.Logical, i)
		eachName(axiom, func(name owl.IRI) {
			number, known := x.numbers[name]
			if !known {
				number = len(x.usesOf)
				x.numbers[name], x.usesOf = number, append(x.usesOf, nil)
			}
			if uses := x.usesOf[number]; len(uses) == 0 || uses[len(uses)-1] != i {
				x.usesOf[number], x.namesOf[i] = append(uses, i), append(x.namesOf[i], number)
			}
		})
	}
	return x
}

func eachName(root owl.Node, visit func(owl.IRI)) {
	owl.Walk(root, func(node owl.Node) bool {
		if named, ok := node.(interface{ Name() owl.IRI }); ok && !named.Name().Builtin() {
			visit(named.Name())
		}
		return true
	})
}

// Module returns the ⊥⊤*-module of some of the axioms for the names in the nodes. The axioms that
// are fewest steps from those names come first.
func (x *Index) Module(within []int, signature ...owl.Node) []int {
	var seed []int
	for _, node := range signature {
		eachName(node, func(name owl.IRI) {
			if number, known := x.numbers[name]; known {
				seed = append(seed, number)
			}
		})
	}
	module := x.extract(within, seed, empty)
	for {
		smaller := x.extract(module, seed, full)
		if len(smaller) == len(module) {
			return module
		}
		module = x.extract(smaller, seed, empty)
	}
}

// extract looks at an axiom once, and once more for each of its names that joins the signature.
func (x *Index) extract(within, seed []int, outside extent) []int {
	waiting, inside := make([]bool, len(x.Axioms)), make([]bool, len(x.usesOf))
	for _, i := range within {
		waiting[i] = true
	}
	r := reading{outside: outside, inside: func(name owl.IRI) bool { return inside[x.numbers[name]] }}
	var module []int
	queue := slices.Clone(seed)
	consider := func(i int) {
		if waiting[i] && !r.local(x.Axioms[i]) {
			waiting[i], module, queue = false, append(module, i), append(queue, x.namesOf[i]...)
		}
	}
	spread := func() {
		for ; len(queue) > 0; queue = queue[1:] {
			if name := queue[0]; !inside[name] {
				inside[name] = true
				for _, i := range x.usesOf[name] {
					consider(i)
				}
			}
		}
	}
	spread()
	// Some axioms, such as assertions, are local for no signature at all.
	for _, i := range within {
		consider(i)
		spread()
	}
	return module
}
