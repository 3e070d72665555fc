package bench

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// medicalTerminology writes an OWL 2 EL ontology shaped like SNOMED CT: a few large hierarchies with
// several parents to a class, a role hierarchy with a transitive role and a chain, restrictions in
// role groups that point into the other hierarchies, and a third of the classes defined.
func medicalTerminology(classes int) string {
	random := rand.New(rand.NewPCG(1, uint64(classes)))
	var text strings.Builder
	text.WriteString("Prefix(:=<http://example.org/medicine#>)\nOntology(<http://example.org/medicine>\n")
	const roles = 40
	for _, name := range []string{"group", "partOf", "site"} {
		fmt.Fprintf(&text, "Declaration(ObjectProperty(:%s))\n", name)
	}
	text.WriteString("TransitiveObjectProperty(:partOf)\nSubObjectPropertyOf(ObjectPropertyChain(:site :partOf) :site)\n")
	for r := range roles {
		fmt.Fprintf(&text, "Declaration(ObjectProperty(:r%d))\n", r)
		if r >= roles/2 {
			fmt.Fprintf(&text, "SubObjectPropertyOf(:r%d :r%d)\n", r, r-roles/2)
		}
	}
	// earlier picks a parent for member i, so that a hierarchy is about log₄ of its size deep.
	earlier := func(i int) int { return i/5 + random.IntN(i/10+1) }
	anatomy, values := classes/8, classes/4
	sizes := []int{anatomy, values, classes - anatomy - values}
	for hierarchy, kind := range []string{"Anatomy", "Value", "Finding"} {
		for i := range sizes[hierarchy] {
			fmt.Fprintf(&text, "Declaration(Class(:%s%d))\n", kind, i)
			if i == 0 {
				continue
			}
			parts := []string{fmt.Sprintf(":%s%d", kind, earlier(i))}
			if random.IntN(4) == 0 {
				parts = append(parts, fmt.Sprintf(":%s%d", kind, earlier(i)))
			}
			// General findings speak of general things.
			scaled := func(size int) int { return random.IntN(1 + i*(size-1)/sizes[hierarchy]) }
			switch {
			case kind == "Anatomy" && i%3 == 0:
				parts = append(parts, fmt.Sprintf("ObjectSomeValuesFrom(:partOf :Anatomy%d)", earlier(i)))
			case kind == "Finding":
				site := fmt.Sprintf("ObjectSomeValuesFrom(:site :Anatomy%d)", scaled(anatomy))
				value := fmt.Sprintf("ObjectSomeValuesFrom(:r%d :Value%d)", random.IntN(roles), scaled(values))
				parts = append(parts, []string{site, value, "ObjectSomeValuesFrom(:group ObjectIntersectionOf(" + site + " " + value + "))"}[random.IntN(3)])
			}
			if kind == "Finding" && random.IntN(15) < 8 {
				fmt.Fprintf(&text, "EquivalentClasses(:%s%d ObjectIntersectionOf(%s))\n", kind, i, strings.Join(parts, " "))
				continue
			}
			for _, part := range parts {
				fmt.Fprintf(&text, "SubClassOf(:%s%d %s)\n", kind, i, part)
			}
		}
	}
	return text.String() + ")\n"
}

const kinship = `
SubClassOf(:Man :Person) SubClassOf(:Woman :Person) DisjointClasses(:Man :Woman)
SubObjectPropertyOf(:hasFather :hasParent) SubObjectPropertyOf(:hasMother :hasParent)
FunctionalObjectProperty(:hasFather) FunctionalObjectProperty(:hasMother)
ObjectPropertyRange(:hasFather :Man) ObjectPropertyRange(:hasMother :Woman) ObjectPropertyDomain(:hasParent :Person)
InverseObjectProperties(:hasParent :hasChild) InverseObjectProperties(:hasAncestor :hasDescendant)
SubObjectPropertyOf(:hasParent :hasAncestor) TransitiveObjectProperty(:hasAncestor)
SymmetricObjectProperty(:hasSpouse) FunctionalObjectProperty(:hasSpouse)
SymmetricObjectProperty(:hasSibling) SubObjectPropertyOf(:hasBrother :hasSibling) SubObjectPropertyOf(:hasSister :hasSibling)
ObjectPropertyRange(:hasBrother :Man) ObjectPropertyRange(:hasSister :Woman)
SubObjectPropertyOf(ObjectPropertyChain(:hasParent :hasParent) :hasGrandparent)
SubObjectPropertyOf(ObjectPropertyChain(:hasGrandparent :hasParent) :hasGreatGrandparent)
SubObjectPropertyOf(ObjectPropertyChain(:hasParent :hasBrother) :hasUncle)
SubObjectPropertyOf(ObjectPropertyChain(:hasParent :hasSister) :hasAunt)
SubObjectPropertyOf(ObjectPropertyChain(:hasParent :hasSibling :hasChild) :hasCousin)
SubObjectPropertyOf(ObjectPropertyChain(:hasSpouse :hasParent) :hasParentInLaw)
SubClassOf(:Person ObjectIntersectionOf(ObjectSomeValuesFrom(:hasFather :Man) ObjectSomeValuesFrom(:hasMother :Woman)))
EquivalentClasses(:Parent ObjectSomeValuesFrom(:hasChild :Person))
EquivalentClasses(:Father ObjectIntersectionOf(:Man :Parent)) EquivalentClasses(:Mother ObjectIntersectionOf(:Woman :Parent))
EquivalentClasses(:Grandfather ObjectIntersectionOf(:Man ObjectSomeValuesFrom(ObjectInverseOf(:hasGrandparent) :Person)))
EquivalentClasses(:GreatGrandparent ObjectSomeValuesFrom(ObjectInverseOf(:hasGreatGrandparent) :Person))
EquivalentClasses(:Uncle ObjectSomeValuesFrom(ObjectInverseOf(:hasUncle) :Person))
EquivalentClasses(:Aunt ObjectSomeValuesFrom(ObjectInverseOf(:hasAunt) :Person))
EquivalentClasses(:Cousin ObjectSomeValuesFrom(:hasCousin :Person))
EquivalentClasses(:MotherInLaw ObjectIntersectionOf(:Woman ObjectSomeValuesFrom(ObjectInverseOf(:hasParentInLaw) :Person)))
EquivalentClasses(:Heir ObjectSomeValuesFrom(:hasAncestor :Founder))
EquivalentClasses(:AncestorOfAnUncle ObjectSomeValuesFrom(:hasDescendant :Uncle))
ClassAssertion(:Founder :p0)
`

// familyTree writes couples and their children, who marry newcomers, until there are that many people.
// Every tenth father is also known by a second name, which the functional role merges.
func familyTree(people int) string {
	random := rand.New(rand.NewPCG(2, uint64(people)))
	var text strings.Builder
	text.WriteString("Prefix(:=<http://example.org/family#>)\nOntology(<http://example.org/family>" + kinship)
	relate := func(role string, from, to int) {
		fmt.Fprintf(&text, "ObjectPropertyAssertion(:%s :p%d :p%d)\n", role, from, to)
	}
	couples, count := [][2]int{{0, 1}}, 2
	for ; count < people; couples = couples[1:] {
		relate("hasSpouse", couples[0][0], couples[0][1])
		var siblings []int
		for range 2 + random.IntN(2) {
			child, sex := count, random.IntN(2)
			relate("hasFather", child, couples[0][0])
			relate("hasMother", child, couples[0][1])
			fmt.Fprintf(&text, "ClassAssertion(:%s :p%d)\n", []string{"Man", "Woman"}[sex], child)
			if child%20 == 0 {
				fmt.Fprintf(&text, "ObjectPropertyAssertion(:hasFather :p%d :fatherOf%[1]d)\n", child)
			}
			for _, sibling := range siblings {
				relate([]string{"hasBrother", "hasSister"}[sex], sibling, child)
			}
			siblings, count = append(siblings, child), count+2
			couples = append(couples, [2]int{child + sex, child + 1 - sex})
		}
	}
	for _, couple := range couples {
		relate("hasSpouse", couple[0], couple[1])
	}
	return text.String() + ")\n"
}
