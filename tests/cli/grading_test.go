package cli

import (
	"strings"
	"testing"
)

func homework() map[string]string {
	sheet := func(student, answers string) string {
		return `{"format": "alcove answers", "version": 1, "course": "w1", "student": "` + student + `", "answers": [` + answers + `]}`
	}
	return map[string]string{
		"week":  "alcove exercises 1\nid: w1\ntitle: Week 1\nexercise a\nkind: translate\ntask: t\nsolution: A ⊑ B\nexercise b\nkind: nnf\nquestion: ¬¬A",
		"right": sheet("Lee, Zoë", `{"exercise": "a", "text": "¬B ⊑ ¬A"}, {"exercise": "b", "text": "A"}`),
		"wrong": sheet("=1+1", `{"exercise": "a", "text": "B ⊑ A", "grade": "correct"}`),
		"cut":   `{"format": "alc`,
	}
}

func TestGradeMarksAgainAndGoesOnPastBrokenFiles(t *testing.T) {
	got := alcove(t, homework(), "grade", "week", "cut", "wrong", "missing", "right")
	rows := strings.Split(got.out, "\n")
	if got.status != 1 || len(rows) != 6 {
		t.Fatalf("%+v", got)
	}
	for i, want := range []string{
		"file,student,solved,total,a,b,message", `cut,,,2,,,"this is not an answer file`,
		"wrong,'=1+1,0,2,wrong,unanswered,", "missing,,,2,,,", `right,"Lee, Zoë",2,2,correct,correct,`,
	} {
		if !strings.HasPrefix(rows[i], want) {
			t.Errorf("got %q, want %q", rows[i], want)
		}
	}
}

func TestGradesExitStatus(t *testing.T) {
	for _, c := range []struct {
		arguments string
		status    int
		says      string
	}{
		{"week right --json", 0, `"solved":2`},
		{"week wrong", 1, "wrong"},
		{"right right", 2, "right:1:1: An exercise file starts"},
		{"week right --timeout 1ns", 3, "unknown,correct"},
	} {
		got := alcove(t, homework(), strings.Fields("grade "+c.arguments)...)
		if got.status != c.status || !strings.Contains(got.out+got.log, c.says) {
			t.Errorf("%s: %+v", c.arguments, got)
		}
	}
}
