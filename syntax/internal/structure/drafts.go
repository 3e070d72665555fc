package structure

import (
	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// drafts maps the names of OWL 1.1 and of OWL 2's drafts to today's: for individuals, and for data
// values where the old name served both.
var drafts = map[string][2]string{
	"OWLClass": {"Class"}, "Individual": {"NamedIndividual"}, "SameIndividuals": {"SameIndividual"},
	"SubObjectPropertyChain": {"ObjectPropertyChain"}, "PropertyChain": {"ObjectPropertyChain"},
	"InverseObjectProperty": {"ObjectInverseOf"}, "InverseOf": {"ObjectInverseOf"},
	"ObjectExistsSelf": {"ObjectHasSelf"}, "ExistsSelf": {"ObjectHasSelf"}, "HasSelf": {"ObjectHasSelf"},
	"InverseProperties": {"InverseObjectProperties"}, "KeyFor": {"HasKey"},
	"InverseFunctionalProperty":   {"InverseFunctionalObjectProperty"},
	"ReflexiveProperty":           {"ReflexiveObjectProperty"},
	"IrreflexiveProperty":         {"IrreflexiveObjectProperty"},
	"SymmetricProperty":           {"SymmetricObjectProperty"},
	"AsymmetricProperty":          {"AsymmetricObjectProperty"},
	"AntisymmetricObjectProperty": {"AsymmetricObjectProperty"},
	"TransitiveProperty":          {"TransitiveObjectProperty"},

	"IntersectionOf":            {"ObjectIntersectionOf", "DataIntersectionOf"},
	"UnionOf":                   {"ObjectUnionOf", "DataUnionOf"},
	"ComplementOf":              {"ObjectComplementOf", "DataComplementOf"},
	"OneOf":                     {"ObjectOneOf", "DataOneOf"},
	"SomeValuesFrom":            {"ObjectSomeValuesFrom", "DataSomeValuesFrom"},
	"AllValuesFrom":             {"ObjectAllValuesFrom", "DataAllValuesFrom"},
	"HasValue":                  {"ObjectHasValue", "DataHasValue"},
	"MinCardinality":            {"ObjectMinCardinality", "DataMinCardinality"},
	"MaxCardinality":            {"ObjectMaxCardinality", "DataMaxCardinality"},
	"ExactCardinality":          {"ObjectExactCardinality", "DataExactCardinality"},
	"SubPropertyOf":             {"SubObjectPropertyOf", "SubDataPropertyOf"},
	"EquivalentProperties":      {"EquivalentObjectProperties", "EquivalentDataProperties"},
	"DisjointProperties":        {"DisjointObjectProperties", "DisjointDataProperties"},
	"PropertyDomain":            {"ObjectPropertyDomain", "DataPropertyDomain"},
	"PropertyRange":             {"ObjectPropertyRange", "DataPropertyRange"},
	"FunctionalProperty":        {"FunctionalObjectProperty", "FunctionalDataProperty"},
	"PropertyAssertion":         {"ObjectPropertyAssertion", "DataPropertyAssertion"},
	"NegativePropertyAssertion": {"NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion"},
}

// Modern returns today's name for a constructor of OWL 2's drafts, and "" for any other name.
// Where the old name served both individuals and data values, the operands decide, with the help
// of what kinds (which may be nil) says about the names among them.
func Modern(name string, operands []owl.Node, kinds reading.Kinds) string {
	today := drafts[name]
	if today[1] != "" {
		for _, operand := range operands {
			if IsData(operand, kinds) {
				return today[1]
			}
		}
	}
	return today[0]
}

// IsData reports whether a node is known to be a literal, a data range or a data property.
func IsData(node owl.Node, kinds reading.Kinds) bool {
	switch n := node.(type) {
	case *owl.Literal, owl.DataRange, *owl.DataProperty:
		return true
	case *owl.Resource:
		return (kinds[n.IRI]|BuiltinKind(n.IRI))&(reading.Datatype|reading.DataProperty) != 0
	}
	return false
}
