package model

// Each function here states a condition on sets or relations, and returns where it fails or nil.

func unless(holds bool, elements ...Element) *Violation {
	if holds {
		return nil
	}
	return violation(elements...)
}

func empty(s set) *Violation {
	for x := range s.all() {
		return violation(x)
	}
	return nil
}

func equal(s, t set) *Violation { return empty(s.minus(t).or(t.minus(s))) }

func noPair(r relation, offends func(x, y Element) bool) *Violation {
	for x, y := range r.pairs() {
		if offends(x, y) {
			return violation(x, y)
		}
	}
	return nil
}

func within(sub, super relation) *Violation {
	return noPair(sub, func(x, y Element) bool { return !super.has(x, y) })
}

func same(r, s relation) *Violation {
	if found := within(r, s); found != nil {
		return found
	}
	return within(s, r)
}

func functional(r relation) *Violation {
	for at, successors := range r.targets {
		if len(successors) > 1 {
			return violation(r.sources[at], successors[0], successors[1])
		}
	}
	return nil
}

func eachWithNext[T any](items []T, check func(a, b T) *Violation) *Violation {
	for i := 1; i < len(items); i++ {
		if found := check(items[i-1], items[i]); found != nil {
			return found
		}
	}
	return nil
}

func eachTwo[T any](items []T, check func(a, b T) *Violation) *Violation {
	for i, b := range items {
		for _, a := range items[:i] {
			if found := check(a, b); found != nil {
				return found
			}
		}
	}
	return nil
}
