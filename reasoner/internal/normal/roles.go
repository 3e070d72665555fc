package normal

import (
	"slices"

	"github.com/alcove-dl/alcove/syntax/owl"
)

// Role is a property or its inverse: twice the property's number, plus one for the inverse.
type Role int32

// Inverse returns r⁻.
func (r Role) Inverse() Role { return r ^ 1 }

// Chain is the axiom Steps[0] ∘ … ⊑ Super. Transitivity is one too.
type Chain struct {
	Steps []Role
	Super Role
}

type roleInfo struct {
	told []Role
	// supers and above are the reflexive, transitive closure of told, as a list and as bits.
	supers []Role
	above  []uint64
	// chains are those whose Super is this role or lies below it. A role with none is simple.
	chains []Chain
	// toldDomain is what the axioms give this very role, and domain what it has with its supers.
	toldDomain, domain []Lit
	disjoint           []Role
}

// Role returns the role of a property expression.
func (kb *KB) Role(property owl.ObjectPropertyExpression) Role {
	name, inverse := property.Named()
	r := kb.roleNamed(name)
	if inverse {
		return r.Inverse()
	}
	return r
}

func (kb *KB) roleNamed(name owl.IRI) Role {
	r, known := kb.roleNumbers[name]
	if !known {
		r = Role(len(kb.roles))
		kb.roleNumbers[name], kb.Properties = r, append(kb.Properties, name)
		kb.roles = append(kb.roles, roleInfo{supers: []Role{r}}, roleInfo{supers: []Role{r.Inverse()}})
	}
	return r
}

// Sub reports whether the role hierarchy puts r below s.
func (kb *KB) Sub(r, s Role) bool {
	above := kb.roles[r].above
	return r == s || int(s>>6) < len(above) && above[s>>6]&(1<<(s&63)) != 0
}

// Supers returns the role and those above it.
func (kb *KB) Supers(r Role) []Role { return kb.roles[r].supers }

// Simple reports whether nothing but single edges makes up the role.
func (kb *KB) Simple(r Role) bool { return len(kb.roles[r].chains) == 0 }

// Domain returns what a node gets for having an edge of the role.
func (kb *KB) Domain(r Role) []Lit { return kb.roles[r].domain }

// Disjoint returns roles that may not join two nodes which the role joins. Their sub-roles may not either.
func (kb *KB) Disjoint(r Role) []Role { return kb.roles[r].disjoint }

func (kb *KB) addSubRole(sub, super Role) {
	kb.roles[sub].told = append(kb.roles[sub].told, super)
	kb.roles[sub^1].told = append(kb.roles[sub^1].told, super^1)
}

func (kb *KB) addChain(steps []Role, super Role) {
	if len(steps) == 1 {
		kb.addSubRole(steps[0], super)
		return
	}
	back := make([]Role, len(steps))
	for i, step := range steps {
		back[len(steps)-1-i] = step.Inverse()
	}
	kb.Chains = append(kb.Chains, Chain{steps, super}, Chain{back, super.Inverse()})
}

func (kb *KB) addDisjointRoles(r, s Role) {
	for _, pair := range [][2]Role{{r, s}, {s, r}, {r ^ 1, s ^ 1}, {s ^ 1, r ^ 1}} {
		kb.roles[pair[0]].disjoint = append(kb.roles[pair[0]].disjoint, pair[1])
	}
}

// closeRoles ends the role axioms. It comes before any concept, since ∀ depends on what is simple.
func (kb *KB) closeRoles() {
	for r := range kb.roles {
		info := &kb.roles[r]
		if len(info.told) == 0 {
			continue
		}
		info.above = make([]uint64, (len(kb.roles)+63)/64)
		for i := 0; i < len(info.supers); i++ {
			for _, super := range kb.roles[info.supers[i]].told {
				if !kb.Sub(Role(r), super) {
					info.above[super>>6] |= 1 << (super & 63)
					info.supers = append(info.supers, super)
				}
			}
		}
	}
	for _, chain := range kb.Chains {
		for _, super := range kb.Supers(chain.Super) {
			kb.roles[super].chains = append(kb.roles[super].chains, chain)
		}
	}
	disjoint := make([][]Role, len(kb.roles))
	for r := range kb.roles {
		for _, super := range kb.roles[r].supers {
			disjoint[r] = append(disjoint[r], kb.roles[super].disjoint...)
		}
	}
	for r := range kb.roles {
		kb.roles[r].disjoint = disjoint[r]
	}
}

// addDomain says ∃r.⊤ ⊑ C.
func (kb *KB) addDomain(r Role, concept Lit) {
	if concept != Top {
		kb.roles[r].toldDomain = append(kb.roles[r].toldDomain, concept)
	}
}

// closeDomains ends the domain axioms. Edges alone enforce a domain, unless a chain makes up the
// role whose first step does not have that domain too. Then every node carries ∀r⁻.C.
func (kb *KB) closeDomains() {
	for r := range kb.roles {
		var domain []Lit
		for _, super := range kb.roles[r].supers {
			domain = append(domain, kb.roles[super].toldDomain...)
		}
		slices.Sort(domain)
		kb.roles[r].domain = slices.Compact(domain)
	}
	for r := range Role(len(kb.roles)) {
		for _, concept := range kb.roles[r].toldDomain {
			escapes := func(chain Chain) bool { return !slices.Contains(kb.Domain(chain.Steps[0]), concept) }
			if slices.ContainsFunc(kb.roles[r].chains, escapes) {
				kb.Globals = append(kb.Globals, kb.All(r.Inverse(), concept))
			}
		}
	}
}
