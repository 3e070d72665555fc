package tableau

import "github.com/alcove-dl/alcove/syntax/owl"

// UnsupportedError reports a construct that the calculus has no rule for.
type UnsupportedError struct {
	// Axiom holds the construct. It is nil when the concept of a satisfiability test does.
	Axiom owl.Axiom
	// Construct is a noun phrase for a beginner, such as "a number restriction".
	Construct string
}

func (e *UnsupportedError) Error() string { return e.Construct + " is beyond ALC" }

// beyondALC names the first construct of the node that ALC lacks, or returns "".
func beyondALC(root owl.Node) (construct string) {
	if root == nil {
		return ""
	}
	owl.Walk(root, func(node owl.Node) bool {
		if construct == "" && !inALC(node) {
			construct = constructName(node)
		}
		return construct == ""
	})
	return construct
}

func inALC(node owl.Node) bool {
	switch n := node.(type) {
	case *owl.ObjectProperty:
		return !n.IRI.Builtin()
	case *owl.Class, owl.Individual, *owl.ObjectIntersectionOf, *owl.ObjectUnionOf, *owl.ObjectComplementOf,
		*owl.ObjectSomeValuesFrom, *owl.ObjectAllValuesFrom,
		*owl.SubClassOf, *owl.EquivalentClasses, *owl.DisjointClasses, *owl.DisjointUnion,
		*owl.ObjectPropertyDomain, *owl.ObjectPropertyRange,
		*owl.ClassAssertion, *owl.ObjectPropertyAssertion, *owl.NegativeObjectPropertyAssertion:
		return true
	}
	return false
}

var constructNames = map[string]string{
	"ObjectProperty":                  "the universal or the empty role",
	"ObjectInverseOf":                 "an inverse role",
	"InverseObjectProperties":         "an inverse role",
	"ObjectOneOf":                     "a nominal (a concept that lists individuals)",
	"ObjectHasValue":                  "a nominal (a concept that lists individuals)",
	"ObjectHasSelf":                   "a Self restriction",
	"ObjectMinCardinality":            "a number restriction",
	"ObjectMaxCardinality":            "a number restriction",
	"ObjectExactCardinality":          "a number restriction",
	"SubObjectPropertyOf":             "a role inclusion",
	"EquivalentObjectProperties":      "an equivalence of roles",
	"DisjointObjectProperties":        "disjointness of roles",
	"FunctionalObjectProperty":        "a functional role",
	"InverseFunctionalObjectProperty": "an inverse functional role",
	"ReflexiveObjectProperty":         "a reflexive role",
	"IrreflexiveObjectProperty":       "an irreflexive role",
	"SymmetricObjectProperty":         "a symmetric role",
	"AsymmetricObjectProperty":        "an asymmetric role",
	"TransitiveObjectProperty":        "a transitive role",
	"SameIndividual":                  "an equality of individuals",
	"DifferentIndividuals":            "an inequality of individuals",
	"HasKey":                          "a key",
	"DatatypeDefinition":              "a datatype definition",
}

func constructName(node owl.Node) string {
	if inclusion, ok := node.(*owl.SubObjectPropertyOf); ok && len(inclusion.Chain) > 1 {
		return "a role chain"
	}
	if name, ok := constructNames[owl.KindOf(node)]; ok {
		return name
	}
	return "a data property"
}
