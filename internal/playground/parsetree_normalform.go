package playground

import (
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner/tableau"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// mostDerivationLines is as many laws as anyone will follow one by one.
const mostDerivationLines = 40

// normalForms derives the negation normal form of each concept that a formula comes down to.
func (k *KnowledgeBase) normalForms(root owl.Node) []protocol.Derivation {
	const everywhere = "An inclusion C ⊑ D says that everything is in ¬C ⊔ D."
	switch n := root.(type) {
	case owl.ClassExpression:
		return []protocol.Derivation{k.derive("Negations move inwards until they stand before names.", n)}
	case *owl.ClassAssertion:
		return []protocol.Derivation{k.derive("The concept that "+k.printer.Print(n.Individual)+" belongs to.", n.Class)}
	case *owl.SubClassOf:
		return []protocol.Derivation{k.derive(everywhere, implication(n.Sub, n.Super))}
	case *owl.EquivalentClasses:
		if len(n.Classes) == 2 {
			return []protocol.Derivation{
				k.derive("From left to right. "+everywhere, implication(n.Classes[0], n.Classes[1])),
				k.derive("From right to left.", implication(n.Classes[1], n.Classes[0])),
			}
		}
	case *owl.DisjointClasses:
		if len(n.Classes) == 2 {
			neither := &owl.ObjectComplementOf{Operand: &owl.ObjectIntersectionOf{Operands: n.Classes}}
			return []protocol.Derivation{k.derive("That C and D are disjoint says that everything is in ¬(C ⊓ D).", neither)}
		}
	}
	var derivations []protocol.Derivation
	owl.EachOperand(root, func(operand owl.Node) {
		if class, ok := operand.(owl.ClassExpression); ok && largerThan(class, 1) && len(derivations) < mostDerivationLines {
			derivations = append(derivations, k.derive("A concept of this axiom.", class))
		}
	})
	return derivations
}

func implication(sub, super owl.ClassExpression) owl.ClassExpression {
	return &owl.ObjectUnionOf{Operands: []owl.ClassExpression{&owl.ObjectComplementOf{Operand: sub}, super}}
}

func (k *KnowledgeBase) derive(caption string, class owl.ClassExpression) protocol.Derivation {
	derivation := protocol.Derivation{Caption: caption, Lines: []protocol.DerivationLine{{Before: k.printer.Print(class)}}}
	for step := range tableau.NormalFormSteps(class) {
		if len(derivation.Lines) > mostDerivationLines {
			derivation.Skipped++
			continue
		}
		line := protocol.DerivationLine{Law: step.Law.Name(), Pattern: step.Law.Pattern()}
		line.Before, line.Changed, line.After = k.printer.PrintMarked(step.Whole, step.Changed)
		derivation.Lines = append(derivation.Lines, line)
	}
	if derivation.Skipped > 0 {
		derivation.Skipped--
		derivation.Lines = append(derivation.Lines, protocol.DerivationLine{Before: k.printer.Print(tableau.NormalForm(class)), Law: "the same laws"})
	}
	return derivation
}
