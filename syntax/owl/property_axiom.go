package owl

// SubObjectPropertyOf is r ⊑ s when Chain has one member, and r₁ ∘ … ∘ rₙ ⊑ s otherwise.
type SubObjectPropertyOf struct {
	Info
	Chain []ObjectPropertyExpression
	Super ObjectPropertyExpression
}

// EquivalentObjectProperties is r ≡ s ≡ ….
type EquivalentObjectProperties struct {
	Info
	Properties []ObjectPropertyExpression
}

// DisjointObjectProperties says that no two of the properties share a pair.
type DisjointObjectProperties struct {
	Info
	Properties []ObjectPropertyExpression
}

// InverseObjectProperties means First ≡ Second⁻.
type InverseObjectProperties struct {
	Info
	First  ObjectPropertyExpression
	Second ObjectPropertyExpression
}

// ObjectPropertyDomain means ∃r.⊤ ⊑ C.
type ObjectPropertyDomain struct {
	Info
	Property ObjectPropertyExpression
	Domain   ClassExpression
}

// ObjectPropertyRange means ⊤ ⊑ ∀r.C.
type ObjectPropertyRange struct {
	Info
	Property ObjectPropertyExpression
	Range    ClassExpression
}

// FunctionalObjectProperty means ⊤ ⊑ ≤1 r.
type FunctionalObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// InverseFunctionalObjectProperty means ⊤ ⊑ ≤1 r⁻.
type InverseFunctionalObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// ReflexiveObjectProperty means ⊤ ⊑ ∃r.Self.
type ReflexiveObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// IrreflexiveObjectProperty means ∃r.Self ⊑ ⊥.
type IrreflexiveObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// SymmetricObjectProperty means r ⊑ r⁻.
type SymmetricObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// AsymmetricObjectProperty says that r and r⁻ share no pair.
type AsymmetricObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// TransitiveObjectProperty means r ∘ r ⊑ r.
type TransitiveObjectProperty struct {
	Info
	Property ObjectPropertyExpression
}

// SubDataPropertyOf is d ⊑ e.
type SubDataPropertyOf struct {
	Info
	Sub   *DataProperty
	Super *DataProperty
}

// EquivalentDataProperties is d ≡ e ≡ ….
type EquivalentDataProperties struct {
	Info
	Properties []*DataProperty
}

// DisjointDataProperties says that no two of the properties share a pair.
type DisjointDataProperties struct {
	Info
	Properties []*DataProperty
}

// DataPropertyDomain says that whatever has a value of the property is in Domain.
type DataPropertyDomain struct {
	Info
	Property *DataProperty
	Domain   ClassExpression
}

// DataPropertyRange says that every value of the property is in Range.
type DataPropertyRange struct {
	Info
	Property *DataProperty
	Range    DataRange
}

// FunctionalDataProperty says that nothing has two values of the property.
type FunctionalDataProperty struct {
	Info
	Property *DataProperty
}
