package story

import (
	"strconv"
	"strings"

	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const subscriptDigits = "₀₁₂₃₄₅₆₇₈₉"

// nodeNames calls a fresh root x and the nodes made by the ∃-rule x₁, x₂, …, with another letter
// if an individual could be mistaken for one of them.
func nodeNames(nodes []tableau.Node, label func(owl.IRI) string) []string {
	names, stems := make([]string, len(nodes)), map[string]bool{}
	for i, node := range nodes {
		if node.Individual != "" {
			names[i] = label(node.Individual)
			stems[strings.TrimRight(names[i], "0123456789"+subscriptDigits)] = true
		}
	}
	stem, made := freeStem(stems), 0
	for i, node := range nodes {
		switch {
		case node.Parent >= 0:
			made++
			names[i] = stem + subscript(made)
		case node.Individual == "":
			names[i] = stem
		}
	}
	return names
}

func freeStem(taken map[string]bool) string {
	for primes := ""; ; primes += "′" {
		for _, letter := range []string{"x", "y", "z", "w"} {
			if !taken[letter+primes] {
				return letter + primes
			}
		}
	}
}

func subscript(n int) string {
	return strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(n))
}
