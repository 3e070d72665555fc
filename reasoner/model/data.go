package model

import "github.com/alcove-dl/alcove/syntax/owl"

// An Interpretation holds no data values, so in it every data property is empty.

func (e *Evaluator) dataExtension(class owl.ClassExpression) set {
	holds := false
	switch c := class.(type) {
	case *owl.DataAllValuesFrom, *owl.DataMaxCardinality:
		holds = true
	case *owl.DataMinCardinality:
		holds = c.N == 0
	case *owl.DataExactCardinality:
		holds = c.N == 0
	}
	return e.where(func(Element) bool { return holds })
}

func (e *Evaluator) checkData(axiom owl.Axiom) *Violation {
	if assertion, ok := axiom.(*owl.DataPropertyAssertion); ok {
		return violation(e.element(assertion.Subject))
	}
	return nil
}
