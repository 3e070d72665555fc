package playground

import (
	"slices"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/internal/profile"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// Analysis says what can be said of the text without reasoning.
func (k *KnowledgeBase) Analysis() *protocol.Analysis {
	axioms := k.document.Ontology.Axioms
	logic := profile.LogicOf(axioms)
	analysis := &protocol.Analysis{
		Diagnostics: diagnosticViews(k.document.Diagnostics, k.offsets(), k.document.Position),
		Faulty:      k.document.Err() != nil,
		Logic:       logic.Name(),
		LogicNote:   logic.Note(),
		Axioms:      len(logicalAxioms(axioms)),
		Names:       k.names(),
	}
	for _, question := range k.document.Questions {
		analysis.Questions = append(analysis.Questions, protocol.WrittenQuestion{
			Text: question.Text, Line: k.lineOf(question.Span), Range: k.offsets().rangeOf(question.Span),
		})
	}
	return analysis
}

func logicalAxioms(axioms []owl.Axiom) []owl.Axiom {
	return slices.DeleteFunc(slices.Clone(axioms), func(axiom owl.Axiom) bool { return owl.BoxOf(axiom) == owl.NoBox })
}

func (k *KnowledgeBase) names() []protocol.Name {
	signature, typed := owl.SignatureOf(k.document.Ontology.Axioms), k.document.Printer(syntax.Symbols)
	var names []protocol.Name
	add := func(category protocol.Category, iris []owl.IRI) {
		for _, iri := range iris {
			names = append(names, protocol.Name{Text: typed.Name(iri), Category: category})
		}
	}
	add(protocol.CategoryConcept, signature.Classes)
	add(protocol.CategoryRole, signature.ObjectProperties)
	add(protocol.CategoryRole, signature.DataProperties)
	add(protocol.CategoryIndividual, signature.Individuals)
	add(protocol.CategoryDatatype, signature.Datatypes)
	return names
}

var severities = map[syntax.Severity]protocol.Severity{
	syntax.Error:   protocol.SeverityError,
	syntax.Warning: protocol.SeverityWarning,
	syntax.Note:    protocol.SeverityNote,
}

func diagnosticViews(diagnostics []syntax.Diagnostic, text *offsets, position func(int) (line, column int)) []protocol.Diagnostic {
	views := make([]protocol.Diagnostic, len(diagnostics))
	for i, diagnostic := range diagnostics {
		view := &views[i]
		view.Range, view.Severity, view.Message = text.rangeOf(diagnostic.Span), severities[diagnostic.Severity], diagnostic.Message
		view.Line, view.Column = position(diagnostic.Span.Start)
		for _, fix := range diagnostic.Suggestions {
			view.Fixes = append(view.Fixes, protocol.Fix{Label: fix.Label, Range: text.rangeOf(fix.Span), Text: fix.Text})
		}
	}
	return views
}

var tokenCategories = map[syntax.TokenKind]protocol.Category{
	syntax.ClassToken:      protocol.CategoryConcept,
	syntax.PropertyToken:   protocol.CategoryRole,
	syntax.IndividualToken: protocol.CategoryIndividual,
	syntax.DatatypeToken:   protocol.CategoryDatatype,
	syntax.LiteralToken:    protocol.CategoryLiteral,
	syntax.OperatorToken:   protocol.CategoryOperator,
	syntax.CommentToken:    protocol.CategoryComment,
}

var boxMarks = map[owl.Box]string{owl.TBox: "T", owl.RBox: "R", owl.ABox: "A"}

func (k *KnowledgeBase) highlight(visible protocol.Range) *protocol.Highlight {
	text := k.offsets()
	within := text.spanOf(visible)
	highlight := &protocol.Highlight{}
	for _, token := range k.document.Tokens(within) {
		highlight.Tokens = append(highlight.Tokens, protocol.Token{Range: text.rangeOf(token.Span), Category: tokenCategories[token.Kind]})
	}
	mark := func(span owl.Span, box string) {
		if box != "" && within.Start <= span.Start && span.Start <= within.End {
			highlight.Marks = append(highlight.Marks, protocol.Mark{At: text.rangeOf(span).From, Box: box})
		}
	}
	for _, axiom := range k.document.Ontology.Axioms {
		if axiom.About().Source == "" {
			mark(axiom.Where(), boxMarks[owl.BoxOf(axiom)])
		}
	}
	for _, question := range k.document.Questions {
		mark(question.Span, "?")
	}
	slices.SortStableFunc(highlight.Marks, func(a, b protocol.Mark) int { return a.At - b.At })
	return highlight
}
