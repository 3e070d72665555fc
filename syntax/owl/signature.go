package owl

// Signature lists names by kind, each once, in order of first use. The top and bottom classes and
// properties are left out. Individuals includes the anonymous ones, as "_:id".
type Signature struct {
	Classes              []IRI
	ObjectProperties     []IRI
	DataProperties       []IRI
	AnnotationProperties []IRI
	Datatypes            []IRI
	Individuals          []IRI
}

// SignatureOf returns the names that occur in the axioms and in any further nodes.
func SignatureOf(axioms []Axiom, more ...Node) Signature {
	var signature Signature
	seen := map[*[]IRI]map[IRI]bool{}
	add := func(list *[]IRI, name IRI) {
		names := seen[list]
		if names == nil {
			names = map[IRI]bool{}
			seen[list] = names
		}
		if !names[name] && !name.Builtin() {
			names[name] = true
			*list = append(*list, name)
		}
	}
	var visit func(Node)
	visit = func(node Node) {
		switch n := node.(type) {
		case *Class:
			add(&signature.Classes, n.IRI)
		case *ObjectProperty:
			add(&signature.ObjectProperties, n.IRI)
		case *DataProperty:
			add(&signature.DataProperties, n.IRI)
		case *AnnotationProperty:
			add(&signature.AnnotationProperties, n.IRI)
		case *Datatype:
			add(&signature.Datatypes, n.IRI)
		case Individual:
			add(&signature.Individuals, n.Name())
		case *AnnotationAssertion:
			// A blank node that is only annotated is not an individual of the logic.
			visit(n.Property)
		default:
			EachOperand(node, visit)
		}
	}
	each(axioms, visit)
	each(more, visit)
	return signature
}
