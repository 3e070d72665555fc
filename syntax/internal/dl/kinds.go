package dl

import (
	"github.com/alcove-dl/alcove/syntax/internal/slab"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// A kind is a set of the things that a name is known to be.
type kind uint8

const (
	classKind kind = 1 << iota
	roleKind       // a property of either sort
	objectKind
	dataKind
	datatypeKind
	individualKind
	annotationKind

	// A name with none of these is open: it reads as a concept, until a question says otherwise.
	settled = classKind | roleKind | datatypeKind
)

// An entry gathers the evidence on one name.
type entry struct {
	iri owl.IRI
	is  kind
	// pinned is what a declaration says, or in a question what the knowledge base does.
	pinned kind
	// lead is the number of uses as a concept less those as a role. If the uses disagree the
	// majority is believed, and in a tie the first, so that the error lands on the odd one out.
	lead  int
	first kind
	// peers are the names that must be of the same kind, as r and s in r ⊑ s.
	peers []*entry
	// equated marks a side of "a = b", which is about concepts if either side is one.
	equated bool
	// compared marks a side of ⊑, ≡ or Disj, which no individual can be.
	compared bool
}

// kinds infers what each name is from its uses.
type kinds struct {
	// numbered holds the entries of the names that have numbers, and entries the others.
	numbers  *numbers
	numbered []*entry
	entries  map[owl.IRI]*entry
	slab     slab.Slab[entry]
	order    []*entry
	// base is the knowledge base's, when these are a question's.
	base *kinds
	// fixed holds for an ontology from another reader, which no question can make read otherwise.
	fixed bool
}

func inferKinds(statements []*node, numbers *numbers, base *kinds) *kinds {
	k := &kinds{entries: map[owl.IRI]*entry{}, numbers: numbers, base: base}
	if numbers != nil {
		k.numbered, k.order = make([]*entry, len(numbers.iris)), make([]*entry, 0, len(numbers.iris))
	}
	for _, n := range statements {
		if n.symbol == symDeclare {
			e := k.entryAt(n.args[0])
			e.pinned |= n.declares
			e.is |= n.declares
		}
	}
	k.findDatatypes(statements)
	// Whether Domain(x, y) is about a role called Domain depends on all the other lines.
	var keyworded []*node
	for _, n := range statements {
		if function(n) == none {
			k.statement(n)
		} else {
			keyworded = append(keyworded, n)
		}
	}
	for _, n := range keyworded {
		k.statement(n)
	}
	if numbers != nil && !numbers.hasNumerals {
		// Only a question, which comes last, can hold any.
		statements = statements[max(len(statements)-1, 0):]
	}
	for _, n := range statements {
		k.numerals(n)
	}
	k.spread()
	return k
}

// find returns the entry of a name, or nil if there is no evidence on it.
func (k *kinds) find(iri owl.IRI) *entry {
	if k.numbers != nil && k.numbers.find(iri) != 0 {
		return k.numbered[k.numbers.find(iri)]
	}
	return k.entries[iri]
}

func (k *kinds) newEntry(iri owl.IRI) *entry {
	e := k.slab.Put(entry{iri: iri, is: builtinKind(iri)})
	if k.base != nil {
		if old := k.base.find(iri); old != nil {
			e.is, e.equated = old.is, old.equated
		}
	}
	e.pinned = e.is
	k.order = append(k.order, e)
	return e
}

// entry returns the entry of a name that has no number, and makes it if need be.
func (k *kinds) entry(iri owl.IRI) *entry {
	e := k.entries[iri]
	if e == nil {
		e = k.newEntry(iri)
		k.entries[iri] = e
	}
	return e
}

// number returns a name's number, or 0. A question's nodes do not carry theirs.
func (k *kinds) number(name *node) int32 {
	switch {
	case k.numbers == nil:
		return 0
	case name.number != 0 && name.symbol == symName:
		return name.number
	}
	return k.numbers.find(name.iri)
}

func (k *kinds) entryAt(name *node) *entry {
	id := k.number(name)
	if id == 0 {
		return k.entry(name.iri)
	}
	if k.numbered[id] == nil {
		k.numbered[id] = k.newEntry(name.iri)
	}
	return k.numbered[id]
}

// at is of for a node.
func (k *kinds) at(name *node) kind {
	if name.number == 0 || name.symbol != symName {
		return k.of(name.iri)
	}
	if e := k.numbered[name.number]; e != nil {
		return e.is
	}
	return builtinKind(name.iri)
}

func (k *kinds) of(iri owl.IRI) kind {
	if e := k.find(iri); e != nil {
		return e.is
	}
	if k.base != nil {
		return k.base.of(iri)
	}
	return builtinKind(iri)
}

func (k *kinds) pinned(iri owl.IRI) kind {
	if e := k.find(iri); e != nil {
		return e.pinned
	}
	return 0
}

// findDatatypes marks each name that is defined as a data range.
func (k *kinds) findDatatypes(statements []*node) {
	for _, n := range statements {
		if n.symbol == symEquivalent && n.args[0].symbol == symName && k.isDataRange(n.args[1]) {
			if e := k.entryAt(n.args[0]); e.pinned&settled == 0 {
				e.is, e.pinned = e.is|datatypeKind, e.pinned|datatypeKind
			}
		}
	}
}

// isDataRange reports whether an expression is one on its face.
func (k *kinds) isDataRange(n *node) bool {
	switch n.symbol {
	case symFacets, symLiteral:
		return true
	case symName:
		return k.at(n)&(datatypeKind|classKind) == datatypeKind
	case symAnd, symOr, symNot, symOpenSet:
		for _, arg := range n.args {
			if (n.symbol != symOpenSet || arg.symbol == symLiteral) && k.isDataRange(arg) {
				return true
			}
		}
	default:
	}
	return false
}

// isNumeral reports whether a name, such as 42 or true, may also be read as a value.
func isNumeral(n *node) bool {
	return n.symbol == symName && n.form == bare && (n.word == symBoolean || isDigits(n.text))
}

// constant returns symTop or symBottom for any spelling of those concepts.
func constant(n *node) symbol {
	s := n.symbol
	if s == symName {
		s = n.word
	}
	if s == symTop || s == symBottom {
		return s
	}
	return none
}

// function returns the keyword that heads an application such as Trans(r).
func function(n *node) symbol {
	if n.symbol == symApply && n.args[0].symbol == symName && n.args[0].word.isFunction() {
		return n.args[0].word
	}
	return none
}

// reading returns a statement's form and operands. A keyword that is used as a name elsewhere, or
// has the wrong number of arguments, is that name.
func (k *kinds) reading(n *node) (symbol, []*node) {
	s := function(n)
	if s == none {
		return n.symbol, n.args
	}
	args := n.args[1:]
	is := k.at(n.args[0])
	onIndividual := args[0].symbol == symName && k.at(args[0])&(settled|individualKind) == individualKind && s != symAllDifferent
	switch {
	case len(args) == 1 && (!s.isCharacteristic() || onIndividual || is&classKind != 0 && k.at(args[0])&roleKind == 0 && args[0].symbol == symName),
		len(args) == 2 && (onIndividual || is&roleKind != 0 && k.at(args[0])&settled == 0 && args[0].symbol == symName):
		return symApply, n.args
	}
	return s, args
}

func (e *entry) vote(as kind) {
	if e.pinned&(objectKind|dataKind) != 0 || e.is&(objectKind|dataKind) != 0 {
		as &^= objectKind | dataKind
	}
	e.is |= as &^ settled
	if as &= settled; as == 0 || e.pinned&settled != 0 {
		return
	}
	if e.first == 0 {
		e.first = as
	}
	if as == classKind {
		e.lead++
	} else {
		e.lead--
	}
	e.is &^= settled
	switch {
	case e.lead > 0:
		e.is |= classKind
	case e.lead < 0:
		e.is |= roleKind
	default:
		e.is |= e.first
	}
}

// spread passes kinds on from each name to those of its peers that have none.
func (k *kinds) spread() {
	k.flood(roleKind, settled)
	for _, e := range k.order {
		if e.equated && e.compared && e.is&(settled|individualKind) == 0 {
			e.is |= classKind
		}
	}
	k.flood(classKind, settled)
	k.flood(datatypeKind, settled)
	k.flood(objectKind, objectKind|dataKind|classKind)
	k.flood(dataKind, objectKind|dataKind|classKind)
}

func (k *kinds) flood(what, unless kind) {
	var queue []*entry
	for _, e := range k.order {
		// A name declared as both concept and role says nothing about its peers.
		if e.is&what != 0 && len(e.peers) > 0 && e.is&(classKind|roleKind) != classKind|roleKind {
			queue = append(queue, e)
		}
	}
	for len(queue) > 0 {
		e := queue[0]
		queue = queue[1:]
		for _, peer := range e.peers {
			if peer.is&unless == 0 && (peer.is&individualKind == 0 || !peer.equated) {
				peer.is |= what
				queue = append(queue, peer)
			}
		}
	}
}

// revises reports whether a question's kinds change the reading of the knowledge base.
func (k *kinds) revises() bool {
	if k.base.fixed {
		return false
	}
	for _, e := range k.order {
		if old := k.base.find(e.iri); old != nil {
			gained := e.is &^ old.is
			if gained&(roleKind|dataKind) != 0 || gained&classKind != 0 && old.equated {
				return true
			}
		}
	}
	return false
}

// uses measures how firmly a name is held to be a concept or a role.
func (k *kinds) uses(iri owl.IRI) int {
	e := k.find(iri)
	if e == nil || e.pinned&settled != 0 {
		return 2
	}
	return max(e.lead, -e.lead)
}
