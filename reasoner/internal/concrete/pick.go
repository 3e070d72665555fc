package concrete

import (
	"errors"
	"fmt"
	"slices"
)

const (
	maxOptions    = 20_000
	tooManyCombos = "the data values of one individual can be combined in too many ways to decide"
)

// A pick gives count values of a region, under one reading, the properties of a label.
type pick struct {
	region  *region
	reading string
	label   label
	count   int64
}

// adds reports whether the pick's values count towards a row in which they are not yet booked.
func (k pick) adds(i int, r row) bool {
	return k.reading[i] == 1 && (r.property == anyProperty || k.label.has(r.property) && !k.region.given.has(r.property))
}

// widen adds the property of an at-least row to a pick, if that serves the row and breaks nothing.
func (p *plan) widen(k pick, rows []row, i int) (pick, bool) {
	if !rows[i].wants() || k.reading[i] == 0 || k.label.has(rows[i].property) {
		return k, false
	}
	wider := k
	wider.label = p.with(k.label, rows[i].property)
	for j, r := range rows {
		if r.atMost && r.left <= 0 && wider.adds(j, r) {
			return k, false
		}
	}
	if !p.allows(wider.label, k.region.barred) {
		return k, false
	}
	return wider, true
}

// pickGreedily serves each row from the regions that serve most rows, sharing values where it can.
// It settles nearly every satisfiable group, but its failure proves nothing.
func (p *plan) pickGreedily(regions []*region) bool {
	rows, used := slices.Clone(p.rows), map[*region]int64{}
	p.picks = nil
	serves := map[*region]int{}
	for _, r := range regions {
		for i := range rows {
			serves[r] += int(r.readings[0][i] & bit(rows[i].wants()))
		}
	}
	slices.SortStableFunc(regions, func(a, b *region) int { return serves[b] - serves[a] })
	for i := range rows {
		for _, r := range regions {
			for _, reading := range r.readings {
				for used[r] < r.size && p.poll() == nil {
					k, ok := p.widen(pick{r, reading, r.given, r.size - used[r]}, rows, i)
					if !ok {
						break
					}
					for j := range rows {
						k, _ = p.widen(k, rows, j)
					}
					k.book(rows)
					used[r] += k.count
					p.picks = append(p.picks, k)
				}
			}
		}
		if rows[i].wants() {
			return false
		}
	}
	return true
}

// book lowers the count to what fills the first row, and enters it in the rows.
func (k *pick) book(rows []row) {
	for i, r := range rows {
		if r.left > 0 && k.adds(i, r) {
			k.count = min(k.count, r.left)
		}
	}
	for i, r := range rows {
		if k.adds(i, r) {
			rows[i].left -= k.count
		}
	}
}

// pickExactly has an unknown for each way of labelling a region's values, and solves for their counts.
func (p *plan) pickExactly(regions []*region) (bool, error) {
	p.markSlack()
	var options []pick
	for _, r := range regions {
		for _, reading := range r.readings {
			options = append(options, p.options(pick{region: r, reading: reading, label: r.given})...)
			if p.poll() != nil {
				return false, p.stopped
			}
			if len(options) > maxOptions {
				return false, errors.New(tooManyCombos)
			}
		}
	}
	counts, ok, err := solveIntegers(p.inequalities(regions, options), len(options), p.poll)
	p.picks = nil
	for i, count := range counts {
		if count > 0 {
			options[i].count = count
			p.picks = append(p.picks, options[i])
		}
	}
	return ok, err
}

// markSlack finds the limits that have room for every value wanted below their property.
// A trimmed solution cannot break them, so they need not tell labels apart.
func (p *plan) markSlack() {
	for i, limit := range p.rows {
		if !limit.atMost || limit.property == anyProperty {
			continue
		}
		room := limit.left
		for _, r := range p.rows {
			if r.wants() && p.with(nil, r.property).has(limit.property) {
				room -= r.left
			}
		}
		p.rows[i].slack = room >= 0
	}
}

// options lists the labels worth giving: those to which no wanted property can be added for free.
func (p *plan) options(start pick) []pick {
	var options []pick
	queue, seen := []pick{start}, map[string]bool{p.cost(start): true}
	for ; len(queue) > 0 && len(seen) <= 2*maxOptions && p.poll() == nil; queue = queue[1:] {
		k, cost := queue[0], p.cost(queue[0])
		for i := range p.rows {
			wider, ok := p.widen(k, p.rows, i)
			if !ok {
				continue
			}
			if more := p.cost(wider); more == cost {
				k = wider
			} else if !seen[more] {
				seen[more], queue = true, append(queue, wider)
			}
		}
		if !slices.Equal(k.label, start.label) {
			options = append(options, k)
		}
	}
	// Cut short, the list is longer than maxOptions or the poll has stopped, so it is not used.
	return append(options, queue...)
}

// cost describes what a pick uses up: the limits it counts in, and its properties that exclude others.
func (p *plan) cost(k pick) string {
	var cost []byte
	for i, r := range p.rows {
		cost = append(cost, bit(r.atMost && !r.slack && k.adds(i, r)))
	}
	for i, q := range p.properties {
		cost = append(cost, bit(len(q.disjoint) > 0 && k.label.has(i)))
	}
	return string(cost)
}

func (p *plan) inequalities(regions []*region, options []pick) []inequality {
	var system []inequality
	seen := map[string]bool{}
	add := func(atMost bool, bound int64, counts func(pick) bool) {
		q := inequality{atMost: atMost, bound: bound}
		for i, k := range options {
			if counts(k) {
				q.unknowns = append(q.unknowns, i)
			}
		}
		if key := fmt.Sprint(q); !seen[key] && (len(q.unknowns) > 0 || !atMost) {
			seen[key], system = true, append(system, q)
		}
	}
	var wanted int64
	for i, r := range p.rows {
		if r.wants() {
			wanted += r.left
		}
		if r.wants() || r.atMost && !r.slack {
			add(r.atMost, r.left, func(k pick) bool { return k.adds(i, r) })
		}
	}
	// A solution can be trimmed to the wanted number of values, so a larger region never runs out.
	for _, r := range regions {
		if r.size < wanted {
			add(true, r.size, func(k pick) bool { return k.region == r })
		}
	}
	return system
}
