package playground_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func handle(text string, request protocol.Request) *protocol.Response {
	request.Workspace = &protocol.Workspace{Text: text}
	return playground.NewSession().Handle(request, nil)
}

func answer(text, question string) *protocol.Answer {
	return handle(text, protocol.Request{Kind: protocol.KindAnswer, Question: question}).Answer
}

// slice cuts a text as the editor would.
func slice(text string, r protocol.Range) string {
	return string(utf16.Decode(utf16.Encode([]rune(text))[r.From:r.To]))
}

func TestAnswersSayWhatTheyMean(t *testing.T) {
	const cars = "2CV ⊑ ∀axle.Front\nFront ⊓ Rear ⊑ ⊥\n2CV(myCar)"
	for question, want := range map[string]string{
		"":                  "consistent: There is a world in which every axiom holds.",
		"2CV ⊑ ∃axle.Front": "not entailed: There is a world in which every axiom holds, yet something is a 2CV but has no axle that is a Front.",
		"Disj(Front, Rear)": "entailed: In every world in which the axioms hold, nothing is both a Front and a Rear.",
		"Front ⊓ Rear":      "unsatisfiable: In every world in which the axioms hold, nothing is both a Front and a Rear.",
		"2CV(?x)":           "1 instance: It follows that myCar is a 2CV.",
	} {
		if got := answer(cars, question); got.Words+": "+got.Sentence != want || got.Inconsistent {
			t.Errorf("%s\n got %s: %s\nwant %s", question, got.Words, got.Sentence, want)
		}
	}
}

func TestInconsistencyIsSaidBesideWhatFollowsFromIt(t *testing.T) {
	got := answer("A(a)\n(¬A)(a)", "Penguin(a)")
	if got.Words != "entailed" || !got.Inconsistent || !strings.Contains(got.Sentence, "inconsistent") {
		t.Errorf("got %+v", got)
	}
}

func TestNothingIsAnsweredWhileALineIsFaulty(t *testing.T) {
	const text = "A ⊑ B\nB ⊑ ∃r C"
	if got := answer(text, "A ⊑ B"); got.Verdict != protocol.VerdictFaulty || !strings.Contains(got.Sentence, "Line 2") {
		t.Errorf("got %+v", got)
	}
	for _, kind := range []protocol.Kind{protocol.KindTrace, protocol.KindModel, protocol.KindHierarchy} {
		if got := handle(text, protocol.Request{Kind: kind}); !strings.Contains(got.Failure, "Line 2") {
			t.Errorf("%s: got %+v", kind, got)
		}
	}
}

func TestRangesCountUTF16(t *testing.T) {
	const text = "𝐶𝑎𝑡 ⊑ Bär\nBär ⊑ ¬(Small ⊓ ∃frisst.猫)"
	tree := handle(text, protocol.Request{Kind: protocol.KindParseTree, Range: &protocol.Range{From: 15}}).ParseTree
	var leaves []string
	for _, node := range tree.Nodes {
		if node.Category == protocol.CategoryConcept || node.Category == protocol.CategoryRole {
			leaves = append(leaves, slice(text, node.Range))
		}
	}
	if want := []string{"Bär", "Small", "frisst", "猫"}; !slices.Equal(leaves, want) || tree.Line != 2 {
		t.Errorf("line %d has the leaves %q", tree.Line, leaves)
	}
	lines := tree.NormalForms[0].Lines
	if last := lines[len(lines)-1]; !strings.Contains(last.Before+last.Changed+last.After, "¬Small ⊔ ∀frisst.¬猫") {
		t.Errorf("the derivation ends in %+v", last)
	}
}

func TestTheModelMarksWhatRefutesTheQuestion(t *testing.T) {
	view := handle("Cat ⊑ ∃eats.Fish", protocol.Request{Kind: protocol.KindModel, Question: "Cat ≡ ∃eats.Fish"}).Model
	marked := slices.IndexFunc(view.Elements, func(e protocol.Element) bool { return e.Mark != "" })
	if view.Elements[marked].Name != "x" || view.Question.Holds || !view.Checks[0].Holds {
		t.Errorf("got %+v", view)
	}
	if want := "Every axiom holds in this world, yet x eats some Fish but is not a Cat."; view.Caption != want {
		t.Errorf("got %q", view.Caption)
	}
}

func TestInferredLinksDifferFromToldOnes(t *testing.T) {
	view := handle("A ⊑ B ⊓ ∃r.⊤\nC ≡ ∃r.⊤\nA(a)\nr(b, a)", protocol.Request{Kind: protocol.KindHierarchy}).Hierarchy
	inferred := map[string]bool{}
	for _, group := range view.Groups[1:] {
		for _, child := range group.Children {
			inferred[view.Groups[child.Group].Names[0]+" ⊑ "+group.Names[0]] = child.Inferred
		}
		for _, instance := range group.Instances {
			inferred[instance.Name+" : "+group.Names[0]] = instance.Inferred
		}
	}
	if len(inferred) != 4 || inferred["A ⊑ B"] || inferred["a : A"] || !inferred["A ⊑ C"] || !inferred["b : C"] {
		t.Errorf("got %v", inferred)
	}
}

func TestJSONHasNoNullListsAndKeepsTheWorkspace(t *testing.T) {
	session := playground.NewSession()
	session.HandleJSON([]byte(`{"kind": "analysis", "workspace": {"text": "A ⊑ B"}}`), nil)
	got := string(session.HandleJSON([]byte(`{"kind": "answer", "question": "A ⊑ B"}`), nil))
	if strings.Contains(got, "null") || !strings.Contains(got, `"words":"entailed"`) {
		t.Errorf("got %s", got)
	}
}
