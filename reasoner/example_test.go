package reasoner_test

import (
	"context"
	"fmt"
	"log"

	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax"
)

func Example() {
	document := syntax.Parse("Parent ≡ ∃hasChild.⊤\nMother ≡ Woman ⊓ ∃hasChild.Person", syntax.Options{})
	if err := document.Err(); err != nil {
		log.Fatal(err)
	}
	r := reasoner.New(document.Ontology, reasoner.Options{})
	fmt.Println(r.Entails(context.Background(), document.AskAxiom("Mother ⊑ Parent").Axiom))
	fmt.Println(r.Entails(context.Background(), document.AskAxiom("Parent ⊑ Mother").Axiom))
	// Output:
	// true <nil>
	// false <nil>
}

func ExampleReasoner_Classify() {
	document := syntax.Parse("Parent ≡ ∃hasChild.⊤\nMother ≡ Woman ⊓ ∃hasChild.Person", syntax.Options{})
	hierarchy, err := reasoner.New(document.Ontology, reasoner.Options{}).Classify(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, group := range hierarchy.Groups[1:] {
		for _, child := range group.Children {
			fmt.Println(hierarchy.Groups[child].Names[0].Short(), "⊑", group.Names[0].Short())
		}
	}
	// Unordered output:
	// Mother ⊑ Parent
	// Mother ⊑ Woman
}

func ExampleReasoner_Instances() {
	document := syntax.Parse("Parent ≡ ∃hasChild.⊤\nhasChild(ann, bob)", syntax.Options{})
	r := reasoner.New(document.Ontology, reasoner.Options{})
	parents, err := r.Instances(context.Background(), document.AskConcept("Parent").Class)
	if err != nil {
		log.Fatal(err)
	}
	for _, name := range parents {
		fmt.Println(name.Short())
	}
	// Output: ann
}
