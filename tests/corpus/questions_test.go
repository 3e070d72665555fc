package corpus

import (
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

type questionCase struct {
	name, logic, text string
	questions         []question
}

type question struct{ command, argument, answer string }

func questionCases(t testing.TB, file string) []questionCase {
	var cases []questionCase
	for _, block := range strings.Split("\n"+read(t, "questions", file), "\n== ")[1:] {
		title, body, _ := strings.Cut(block, "\n")
		var c questionCase
		c.name, c.logic, _ = strings.Cut(title, " ")
		for line := range strings.Lines(body) {
			if asked, answer, isQuestion := strings.Cut(line, " => "); isQuestion {
				command, argument, _ := strings.Cut(asked, " ")
				c.questions = append(c.questions, question{command, argument, strings.TrimSpace(answer)})
			} else {
				c.text += line
			}
		}
		cases = append(cases, c)
	}
	return cases
}

// Beyond ALC a question may be left unknown, but never answered wrongly.
func TestQuestionFiles(t *testing.T) {
	for _, file := range []string{"lectures.txt", "random-alc.txt", "random-shi.txt", "random-shiq.txt", "random-sroiq.txt"} {
		for _, c := range questionCases(t, file) {
			base := playground.Open(c.text)
			for _, q := range c.questions {
				asked := base.Document().Ask(q.argument)
				got := base.Answer(t.Context(), asked)
				if got.Words != q.answer && (c.logic == "ALC" || got.Verdict != protocol.VerdictUnknown) {
					t.Errorf("%s: %s %s: got %s, want %s. %s", c.name, q.command, q.argument, got.Words, q.answer, got.Sentence)
				}
				if _, err := base.Witness(t.Context(), asked); got.HasModel && err != nil {
					t.Errorf("%s: %s %s: %v", c.name, q.command, q.argument, err)
				}
			}
		}
	}
}
