package exercise_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func firstCourse(t *testing.T) string {
	t.Helper()
	source, err := os.ReadFile("../../../web/courses/first-course.exercises")
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

func text(answer string) protocol.Attempt     { return protocol.Attempt{Text: answer} }
func set(elements ...string) protocol.Attempt { return protocol.Attempt{Elements: elements} }

// movesFor solves a tableau by following its hints.
func movesFor(t *testing.T, question string) (moves []protocol.Move) {
	t.Helper()
	base := playground.Open("")
	for range 50 {
		hand, err := base.Hand(t.Context(), base.Document().Ask(question), protocol.HandRequest{Moves: moves, Hint: true})
		if err != nil {
			t.Fatal(err)
		}
		if hand.Solved {
			return moves
		}
		moves = append(moves, hand.Hint.Move)
	}
	t.Fatalf("the hints do not solve %s", question)
	return nil
}

func TestTheFirstCoursePassesRightAnswersAndFailsTypicalWrongOnes(t *testing.T) {
	course := playground.ReadCourse(firstCourse(t), protocol.Settings{})
	view := course.Check(t.Context())
	if len(view.Faults) > 0 || len(view.Posed) != 10 {
		t.Fatalf("%d exercises, with faults %v", len(view.Posed), view.Faults)
	}
	closed, open := movesFor(t, view.Form.Exercises[8].Question), movesFor(t, view.Form.Exercises[9].Question)
	const eve = "Δ = {a, e}\nadam = a\nPerson = {a, e}\nMan = {a}\nWoman = {e}\n"
	for i, c := range []struct {
		right, wrong protocol.Attempt
		says         string
	}{
		{set("bob", "ann"), set("ann"), "bob:\nbob ∈ ∃owns.Dog"},
		{set("ann", "rex", "fido", "tom"), set("ann"), "Wrong about 3 elements"},
		{text("Parent ⊑ Person\nParent SubClassOf hasChild some Person"), text("Parent ≡ Person ⊓ ∃hasChild.Person"), "Too strong"},
		{text("¬∃eats.¬Plant ⊓ Person ≡ Vegan"), text("Vegan ≡ Person ⊓ ∃eats.Plant"), "Neither"},
		{text("Margherita ⊑ ∀hasTopping.(Tomato ⊔ Cheese) ⊓ ∃hasTopping.Cheese"), text("Margherita ⊑ ∀hasTopping.(Cheese ⊔ Tomato)"), "Too weak"},
		{text(eve + "hasParent = {(a, e), (e, e)}"), text(eve + "hasParent = {(a, e)}"), "Not a model"},
		{
			text("Δ = {a, b}\nann = a\nRich = {a}\nFamous = {b}\nhasFriend = {(a, a), (a, b)}"),
			text("Δ = {a, b}\nann = a\nRich = {b}\nFamous = {b}\nhasFriend = {(a, b)}"), "Not a countermodel",
		},
		{text("∃eats.(Sweet ⊓ ¬Plant) ⊔ ¬Person"), text("¬Person ⊔ ∃eats.(¬Plant ⊔ Sweet)"), "astray at ¬Plant ⊔ Sweet"},
		{protocol.Attempt{Moves: closed}, protocol.Attempt{Moves: []protocol.Move{{Rule: "finish"}}}, "Not by hand"},
		{protocol.Attempt{Moves: open}, protocol.Attempt{Moves: append(slices.Clone(open[:len(open)-1]), protocol.Move{Rule: "closed"})}, "refused"},
	} {
		id := view.Form.Exercises[i].ID
		c.right.Exercise, c.wrong.Exercise = id, id
		if marked, err := course.Mark(t.Context(), c.right); err != nil || marked.Grade != protocol.GradeCorrect {
			t.Errorf("%s: the right answer got %+v, %v", id, marked, err)
		}
		marked, err := course.Mark(t.Context(), c.wrong)
		if err != nil || marked.Grade != protocol.GradeWrong || !strings.Contains(marked.Words+marked.Sentence, c.says) {
			t.Errorf("%s: the wrong answer got %+v, %v; want %q", id, marked, err, c.says)
		}
	}
}
