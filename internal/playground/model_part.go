package playground

import (
	"maps"
	"slices"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/internal/playground/relevance"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// A model with no more elements and names than these is shown whole.
const (
	mostWholeElements = 24
	mostWholeNames    = 30
)

// partThatMatters returns nil for a model that is small, or makes its point at no element.
func (k *KnowledgeBase) partThatMatters(question *syntax.Question, witness *reasoner.Witness) *protocol.ModelPart {
	world := witness.Interpretation
	small := len(world.Domain) <= mostWholeElements && len(world.Classes)+len(world.ObjectProperties) <= mostWholeNames
	if small || len(witness.Elements) == 0 {
		return nil
	}
	part := relevance.Find(world, question.Ontology.Axioms, subjectOf(question)[0], witness.Elements)
	return &protocol.ModelPart{
		Elements: indices(part.Elements),
		Concepts: k.conceptViews(part.Members),
		Absent:   k.conceptViews(part.NonMembers),
		Roles:    k.roleViews(part.Edges),
	}
}

func (k *KnowledgeBase) conceptViews(classes map[owl.IRI][]model.Element) (views []protocol.ConceptExtension) {
	for _, name := range k.sortedByLabel(slices.Collect(maps.Keys(classes))) {
		members := indices(classes[name])
		slices.Sort(members)
		views = append(views, protocol.ConceptExtension{Name: k.document.Label(name), Members: members})
	}
	return views
}

func (k *KnowledgeBase) roleViews(roles map[owl.IRI][]model.Pair) (views []protocol.RoleExtension) {
	for _, name := range k.sortedByLabel(slices.Collect(maps.Keys(roles))) {
		extension := protocol.RoleExtension{Name: k.document.Label(name)}
		for _, pair := range roles[name] {
			extension.Pairs = append(extension.Pairs, [2]int{int(pair.From), int(pair.To)})
		}
		slices.SortFunc(extension.Pairs, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
		views = append(views, extension)
	}
	return views
}

// subjectOf returns the axiom or the concept that a question is about, if it has one.
func subjectOf(question *syntax.Question) []owl.Node {
	switch question.Task {
	case syntax.Consistency:
		return nil
	case syntax.Entailment:
		return []owl.Node{question.Axiom}
	}
	return []owl.Node{question.Class}
}

func indices(elements []model.Element) []int {
	result := make([]int, len(elements))
	for i, x := range elements {
		result[i] = int(x)
	}
	return result
}
