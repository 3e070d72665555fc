package exercise

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/alcove-dl/alcove/internal/playground/english"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner/model"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// model asks for a model of the axioms, in which the question's concept, if any, has a member.
func (e *exercise) model(ctx context.Context) marker {
	read := (*syntax.Document).AskConcept
	e.posed.Instruction = "Build a world in which every axiom holds and this concept has a member."
	if e.Question == "" {
		if len(e.posed.Axioms) == 0 {
			return e.refuse("axioms", "An exercise of the kind model needs axioms, or a concept as its question.")
		}
		read, e.posed.Instruction = (*syntax.Document).Ask, "Build a world in which every axiom holds."
	}
	question := e.ask(read)
	if question == nil {
		return nil
	}
	if answer := e.base.Answer(ctx, question); answer.Verdict == protocol.VerdictNo {
		return e.refuse("question", "There is no such model. "+answer.Sentence)
	}
	return func(_ context.Context, attempt protocol.Attempt) *protocol.Marked {
		world, refusal := e.readModel(attempt.Text, question)
		switch {
		case refusal != nil:
			return refusal
		case question.Class == nil:
			return correct("Every axiom holds in your world.")
		case len(model.NewEvaluator(world).Extension(question.Class)) == 0:
			return wrong("Not yet", "Every axiom holds in your world, but nothing is in "+e.posed.Question+".")
		}
		return correct("Every axiom holds in your world, and " + e.posed.Question + " has a member.")
	}
}

func (e *exercise) countermodel(ctx context.Context) marker {
	e.posed.Instruction = "Show that this does not follow: build a world in which it is false, though every axiom holds."
	question := e.ask((*syntax.Document).AskAxiom)
	if question == nil {
		return nil
	}
	if e.base.Answer(ctx, question).Verdict == protocol.VerdictYes {
		return e.refuse("question", "This follows from the axioms, so it has no countermodel.")
	}
	return func(_ context.Context, attempt protocol.Attempt) *protocol.Marked {
		world, refusal := e.readModel(attempt.Text, question)
		if refusal != nil {
			return refusal
		}
		if model.NewEvaluator(world).Holds(question.Axiom) {
			return wrong("Not a countermodel", "Every axiom holds in your world, but so does "+e.posed.Question+".")
		}
		return correct("Every axiom holds in your world, and " + e.posed.Question + " does not.")
	}
}

// readModel returns a student's world if every axiom holds in it, and else the mark that it gets.
func (e *exercise) readModel(text string, question *syntax.Question) (*model.Interpretation, *protocol.Marked) {
	if isBlank(text) {
		return nil, unanswered()
	}
	var asked []owl.Node
	if question.Axiom != nil {
		asked = append(asked, question.Axiom)
	} else if question.Class != nil {
		asked = append(asked, question.Class)
	}
	world, diagnostics := e.base.ReadInterpretation(text, asked...)
	if fault := firstError(diagnostics); fault != nil {
		return nil, unreadableAt(text, fault)
	}
	// An axiom about an individual who is nowhere in the world would count as false.
	for _, name := range owl.SignatureOf(question.Ontology.Axioms, asked...).Individuals {
		if _, placed := world.Individuals[name]; !placed {
			return nil, unreadable("Say which element " + e.base.Document().Label(name) + " is.")
		}
	}
	evaluator := model.NewEvaluator(world)
	for _, axiom := range logical(question.Ontology.Axioms) {
		if !evaluator.Holds(axiom) {
			return nil, wrong("Not a model", e.print(axiom)+" does not hold. "+e.base.WhyFails(world, axiom))
		}
	}
	return world, nil
}

func (e *exercise) extension(context.Context) marker {
	e.posed.Instruction = "Which elements of this world are in the concept?"
	question := e.ask((*syntax.Document).AskConcept)
	if question == nil {
		return nil
	}
	world, diagnostics := e.base.ReadInterpretation(e.Interpretation, question.Class)
	if e.faulty(slot{e.index, "interpretation"}, e.Interpretation, diagnostics) {
		return nil
	}
	e.posed.Elements = world.Domain
	members := model.NewEvaluator(world).Extension(question.Class)
	return func(_ context.Context, attempt protocol.Attempt) *protocol.Marked {
		for _, label := range attempt.Elements {
			if !slices.Contains(world.Domain, label) {
				return unreadable("The world has no element “" + label + "”.")
			}
		}
		var mistaken []model.Element
		for x, label := range world.Domain {
			if slices.Contains(members, model.Element(x)) != slices.Contains(attempt.Elements, label) {
				mistaken = append(mistaken, model.Element(x))
			}
		}
		if len(mistaken) == 0 {
			return correct("These are exactly the members of the concept.")
		}
		return wrong("Wrong about "+english.Count(len(mistaken), "element"),
			e.membership(world, question.Class, mistaken[0], slices.Contains(members, mistaken[0])))
	}
}

// membership says why an element is, or is not, in a concept, by refuting the opposite assertion.
func (e *exercise) membership(world *model.Interpretation, class owl.ClassExpression, x model.Element, member bool) string {
	verb := "is not"
	if member {
		verb, class = "is", &owl.ObjectComplementOf{Operand: class}
	}
	name := owl.IRI("urn:alcove:element#" + world.Domain[x])
	named := *world
	named.Individuals = map[owl.IRI]model.Element{name: x}
	maps.Copy(named.Individuals, world.Individuals)
	why := e.base.WhyFails(&named, &owl.ClassAssertion{Class: class, Individual: &owl.NamedIndividual{IRI: name}})
	return fmt.Sprintf("Look again at %s, which %s in the concept. %s", world.Domain[x], verb, why)
}
