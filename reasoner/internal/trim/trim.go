// Package trim drops from a model the elements, edges and memberships that it does not need.
package trim

import (
	"maps"
	"slices"

	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Model returns a part of the world that still passes the test, and leaves the world as it is.
// It tries at most the given number of smaller worlds, so a large one may keep something needless.
func Model(world *model.Interpretation, passes func(*model.Interpretation) bool, attempts int) *model.Interpretation {
	t := trimmer{world: world, passes: passes, attempts: attempts}
	for before := -1; before != Size(t.world) && t.attempts > 0; {
		before = Size(t.world)
		t.elements()
		t.edges()
		t.memberships()
	}
	return t.world
}

// Size counts a world's elements, memberships and edges.
func Size(world *model.Interpretation) int {
	size := len(world.Domain)
	for _, members := range world.Classes {
		size += len(members)
	}
	for _, pairs := range world.ObjectProperties {
		size += len(pairs)
	}
	return size
}

type trimmer struct {
	world    *model.Interpretation
	passes   func(*model.Interpretation) bool
	attempts int
}

// try adopts the world that change makes of a shallow copy, if it passes.
func (t *trimmer) try(change func(*model.Interpretation)) bool {
	if t.attempts <= 0 {
		return false
	}
	t.attempts--
	smaller := *t.world
	smaller.Classes = maps.Clone(smaller.Classes)
	smaller.ObjectProperties = maps.Clone(smaller.ObjectProperties)
	change(&smaller)
	if !t.passes(&smaller) {
		return false
	}
	t.world = &smaller
	return true
}

// elements drops each unnamed element, or else lets an earlier twin with the same classes stand in for it.
func (t *trimmer) elements() {
	for x := model.Element(len(t.world.Domain) - 1); x >= 0 && len(t.world.Domain) > 1 && t.attempts > 0; x-- {
		if t.named(x) || t.try(func(w *model.Interpretation) { remove(w, x, -1) }) {
			continue
		}
		for twin := range x {
			if !t.named(twin) && t.sameClasses(x, twin) && t.try(func(w *model.Interpretation) { remove(w, x, twin) }) {
				break
			}
		}
	}
}

func (t *trimmer) named(x model.Element) bool {
	return slices.Contains(slices.Collect(maps.Values(t.world.Individuals)), x)
}

func (t *trimmer) sameClasses(x, y model.Element) bool {
	for _, members := range t.world.Classes {
		if slices.Contains(members, x) != slices.Contains(members, y) {
			return false
		}
	}
	return true
}

func (t *trimmer) edges() {
	for _, name := range sortedNames(t.world.ObjectProperties) {
		for _, pair := range t.world.ObjectProperties[name] {
			t.try(func(w *model.Interpretation) { w.ObjectProperties[name] = without(w.ObjectProperties[name], pair) })
		}
	}
}

// memberships first tries all of an element's classes at once, since they may hold each other in place.
func (t *trimmer) memberships() {
	names := sortedNames(t.world.Classes)
	for x := range model.Element(len(t.world.Domain)) {
		t.try(func(w *model.Interpretation) {
			for _, name := range names {
				w.Classes[name] = without(w.Classes[name], x)
			}
		})
	}
	for _, name := range names {
		for _, x := range t.world.Classes[name] {
			t.try(func(w *model.Interpretation) { w.Classes[name] = without(w.Classes[name], x) })
		}
	}
}

// remove takes x out of the domain. Edges into x go to heir, an earlier element, unless that is -1.
func remove(w *model.Interpretation, x, heir model.Element) {
	renumber := func(y model.Element) model.Element {
		if y > x {
			return y - 1
		}
		return y
	}
	w.Domain = slices.Delete(slices.Clone(w.Domain), int(x), int(x)+1)
	w.Individuals = maps.Clone(w.Individuals)
	for name, y := range w.Individuals {
		w.Individuals[name] = renumber(y)
	}
	for name, members := range w.Classes {
		members = without(members, x)
		for i, y := range members {
			members[i] = renumber(y)
		}
		w.Classes[name] = members
	}
	for name, pairs := range w.ObjectProperties {
		var kept []model.Pair
		for _, pair := range pairs {
			if pair.To == x && !slices.Contains(pairs, model.Pair{From: pair.From, To: heir}) {
				pair.To = heir
			}
			if pair.From != x && pair.To != x && pair.To >= 0 {
				kept = append(kept, model.Pair{From: renumber(pair.From), To: renumber(pair.To)})
			}
		}
		w.ObjectProperties[name] = kept
	}
}

func without[T comparable](items []T, unwanted T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return item == unwanted })
}

func sortedNames[T any](extensions map[owl.IRI]T) []owl.IRI {
	return slices.Sorted(maps.Keys(extensions))
}
