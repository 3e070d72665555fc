package fold

import (
	"github.com/alcove-dl/alcove/reasoner/internal/normal"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// closure closes edges under the role hierarchy and the chains. Each edge is kept in both directions.
type closure struct {
	kb    *normal.KB
	known map[edge]bool
	next  map[start][]model.Element
	order []edge
}

type start struct {
	from model.Element
	role normal.Role
}

type edge struct {
	start
	to model.Element
}

func newClosure(kb *normal.KB) *closure {
	return &closure{kb: kb, known: map[edge]bool{}, next: map[start][]model.Element{}}
}

func (c *closure) add(from model.Element, r normal.Role, to model.Element) {
	if c.known[edge{start{from, r}, to}] {
		return
	}
	for _, super := range c.kb.Supers(r) {
		for _, e := range []edge{{start{from, super}, to}, {start{to, super.Inverse()}, from}} {
			if !c.known[e] {
				c.known[e], c.next[e.start], c.order = true, append(c.next[e.start], e.to), append(c.order, e)
			}
		}
	}
}

// close tries each edge in each place of each chain. Since the chains come in both directions, the
// places in the first half are enough.
func (c *closure) close() map[owl.IRI][]model.Pair {
	type place struct {
		normal.Chain
		at int
	}
	places := map[normal.Role][]place{}
	for _, chain := range c.kb.Chains {
		for at, step := range chain.Steps[:(len(chain.Steps)+1)/2] {
			places[step] = append(places[step], place{chain, at})
		}
	}
	pairs := map[owl.IRI][]model.Pair{}
	for i := 0; i < len(c.order); i++ {
		e := c.order[i]
		if name := c.kb.Properties[e.role>>1]; e.role&1 == 0 && !normal.Internal(name) {
			pairs[name] = append(pairs[name], model.Pair{From: e.from, To: e.to})
		}
		for _, p := range places[e.role] {
			starts, ends := []model.Element{e.from}, []model.Element{e.to}
			for at := p.at - 1; at >= 0; at-- {
				starts = c.step(starts, p.Steps[at].Inverse())
			}
			for _, r := range p.Steps[p.at+1:] {
				ends = c.step(ends, r)
			}
			for _, from := range starts {
				for _, to := range ends {
					c.add(from, p.Super, to)
				}
			}
		}
	}
	return pairs
}

func (c *closure) step(from []model.Element, r normal.Role) []model.Element {
	if len(from) == 1 {
		return c.next[start{from[0], r}]
	}
	var reached []model.Element
	for _, x := range from {
		reached = append(reached, c.next[start{x, r}]...)
	}
	return reached
}
