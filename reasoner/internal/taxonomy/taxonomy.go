// Package taxonomy turns "who subsumes whom" into groups of equivalents and the direct links
// between them. Its items are numbers, so it serves classes and properties alike.
package taxonomy

import "slices"

// Taxonomy is the transitive reduction of a preorder.
type Taxonomy struct {
	// Members and Parents are indexed by group. Group 0 holds item 0, the top.
	Members [][]int32
	Parents [][]int32
	// GroupOf is indexed by item, and is -1 for the items that are empty.
	GroupOf []int32

	ancestors []int32 // by group: how many items subsume it; an ancestor has fewer
	subsumers [][]int32
	covered   []int32 // by item: the last stamp under which it was seen above a chosen parent
	stamp     int32
}

// Build reduces a preorder. subsumers[i] lists every item that subsumes i, with i itself and the
// top, item 0, in any order. It is nil for an empty item.
func Build(subsumers [][]int32) *Taxonomy {
	t := &Taxonomy{subsumers: subsumers, GroupOf: make([]int32, len(subsumers)), covered: make([]int32, len(subsumers))}
	for item := range t.GroupOf {
		t.GroupOf[item] = -1
	}
	for item, above := range subsumers {
		if above != nil && t.GroupOf[item] < 0 {
			t.addGroup(above)
		}
	}
	t.Parents = make([][]int32, len(t.Members))
	for group, members := range t.Members {
		t.Parents[group] = t.lowest(subsumers[members[0]], int32(group))
	}
	return t
}

// addGroup groups the equivalents of an item: those of its subsumers that have as many as it has.
func (t *Taxonomy) addGroup(above []int32) {
	var members []int32
	for _, other := range above {
		if len(t.subsumers[other]) == len(above) {
			members = append(members, other)
			t.GroupOf[other] = int32(len(t.Members))
		}
	}
	slices.Sort(members)
	t.Members = append(t.Members, members)
	t.ancestors = append(t.ancestors, int32(len(above)))
}

// Lowest returns the most specific groups among those of the items.
func (t *Taxonomy) Lowest(items []int32) []int32 { return t.lowest(items, -1) }

func (t *Taxonomy) lowest(items []int32, except int32) []int32 {
	groups := make([]int32, 0, len(items))
	for _, item := range items {
		if group := t.GroupOf[item]; group != except {
			groups = append(groups, group)
		}
	}
	slices.SortFunc(groups, func(a, b int32) int { return int(t.ancestors[b] - t.ancestors[a]) })
	t.stamp++
	var lowest []int32
	for _, group := range groups {
		member := t.Members[group][0]
		if t.covered[member] == t.stamp {
			continue
		}
		lowest = append(lowest, group)
		for _, above := range t.subsumers[member] {
			t.covered[above] = t.stamp
		}
	}
	slices.Sort(lowest)
	return lowest
}
