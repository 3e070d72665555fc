package engine

import (
	"cmp"
	"slices"
)

// nogood is a set of literals that no node can have together. Its first two are watched.
//
// All nodes share the watches, so at one node a watch may rest on a literal that is already true,
// and a consequence go unnoticed. That costs time only: a nogood follows from the axioms.
type nogood struct {
	lits []lit
	// used is the number of nogoods that had been learned when this one last had a consequence.
	used int32
}

type learned struct {
	all   []*nogood
	count int32
	// slack is how far beyond firstLimit the list may grow.
	slack int
}

const firstLimit = 4000

func (e *Engine) learn(lits []lit) {
	l := &e.learned
	if len(l.all) >= firstLimit+l.slack {
		e.dropNogoods()
	}
	l.count++
	n := &nogood{lits: lits, used: l.count}
	l.all = append(l.all, n)
	e.watch(n)
}

func (e *Engine) watch(n *nogood) {
	for _, l := range n.lits[:min(2, len(n.lits))] {
		index := e.index(l)
		index.watches = append(index.watches, n)
	}
}

// dropNogoods keeps the half that are short or were used lately.
func (e *Engine) dropNogoods() {
	l := &e.learned
	for _, n := range l.all {
		for _, watched := range n.lits[:min(2, len(n.lits))] {
			e.byLit[watched].watches = e.byLit[watched].watches[:0]
		}
	}
	burden := func(n *nogood) int64 { return int64(l.count-n.used+1) * int64(len(n.lits)) * int64(len(n.lits)) }
	slices.SortFunc(l.all, func(a, b *nogood) int { return cmp.Compare(burden(a), burden(b)) })
	clear(l.all[len(l.all)/2:])
	l.all, l.slack = l.all[:len(l.all)/2], l.slack+200
	for _, n := range l.all {
		e.watch(n)
	}
}

// propagateNogoods visits the nogoods that watch a literal which has become true at x.
func (e *Engine) propagateNogoods(x nodeID, l lit, index *litIndex) {
	kept := index.watches[:0]
	for _, n := range index.watches {
		if e.halted || !e.rewatch(x, l, n) {
			kept = append(kept, n)
		}
	}
	index.watches = kept
}

// rewatch moves a watch off a true literal. If it cannot, the other watched literal must be false.
func (e *Engine) rewatch(x nodeID, l lit, n *nogood) bool {
	lits := n.lits
	if len(lits) == 1 {
		n.used = e.learned.count
		e.clash(e.find(x, l))
		return false
	}
	if lits[0] == l {
		lits[0], lits[1] = lits[1], l
	}
	if e.find(x, lits[0].Not()) != none {
		return false
	}
	because := e.gather(e.find(x, l))
	for i := 2; i < len(lits); i++ {
		f := e.find(x, lits[i])
		if f == none {
			lits[1], lits[i] = lits[i], l
			index := e.index(lits[1])
			index.watches = append(index.watches, n)
			return true
		}
		because = append(because, f)
	}
	e.because, n.used = because, e.learned.count
	e.add(x, lits[0].Not(), passive, because...)
	return false
}
