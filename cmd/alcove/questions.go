package main

import (
	"context"
	"errors"
	"strings"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax"
)

type checkCommand struct{ fileArgument }

func (command *checkCommand) Run(c *console) error {
	return c.answerOne(command.File, (*syntax.Document).Ask, "")
}

type satCommand struct {
	fileArgument
	Concept string `arg:"" help:"A concept, such as 'Cat ⊓ ∃eats.Fish'."`
}

func (command *satCommand) Run(c *console) error {
	return c.answerOne(command.File, (*syntax.Document).AskConcept, command.Concept)
}

type askCommand struct {
	fileArgument
	Axiom string `arg:"" help:"An axiom, such as 'Cat ⊑ Animal'."`
}

func (command *askCommand) Run(c *console) error {
	return c.answerOne(command.File, (*syntax.Document).AskAxiom, command.Axiom)
}

// answerJSON is what --json writes for an answer.
type answerJSON struct {
	Question     string     `json:"question,omitempty"`
	Line         int        `json:"line,omitempty"`
	Answer       string     `json:"answer"`
	Reason       string     `json:"reason,omitempty"`
	Inconsistent bool       `json:"inconsistent,omitempty"`
	Instances    *[]string  `json:"instances,omitempty"`
	Columns      []string   `json:"columns,omitempty"`
	Rows         [][]string `json:"rows,omitempty"`
	Model        *modelJSON `json:"model,omitempty"`
	// Smallest comes with a model under --smallest, and says whether that was proved.
	Smallest *bool `json:"smallest,omitempty"`
}

func (c *console) answerOne(path string, read func(*syntax.Document, string) *syntax.Question, text string) error {
	base, err := c.open(path)
	if err != nil {
		return err
	}
	question := read(base.Document(), text)
	if err := c.reportQuestion(question, text); err != nil {
		return err
	}
	ctx, cancel := c.budget()
	defer cancel()
	answer := base.Answer(ctx, question)
	if c.JSON {
		c.writeJSON(c.answerAsJSON(ctx, base, question, answer))
		return statusOf(answer)
	}
	c.printf("%s\n%s\n", answer.Words, answer.Sentence)
	if answer.HasModel {
		c.printModel(ctx, base, question)
	}
	return statusOf(answer)
}

func statusOf(answer *protocol.Answer) error {
	if answer.Verdict == protocol.VerdictUnknown {
		return exitStatus(statusUnknown)
	}
	return nil
}

func (c *console) answerAsJSON(ctx context.Context, base *playground.KnowledgeBase, question *syntax.Question, answer *protocol.Answer) *answerJSON {
	result := &answerJSON{Answer: answer.Words, Inconsistent: answer.Inconsistent}
	switch {
	case answer.Verdict == protocol.VerdictUnknown:
		result.Reason = answer.Sentence
	case answer.Task == protocol.TaskRetrieval:
		result.Instances = &answer.Instances
	case answer.HasModel:
		if witness, err := base.Witness(ctx, question); err != nil {
			c.logf("note: no model is given. %s", base.Explain(err))
		} else {
			c.addModel(result, witness, base)
		}
	}
	return result
}

// addModel puts a witness into the JSON, if there is one and it is a model.
func (c *console) addModel(result *answerJSON, witness *reasoner.Witness, base *playground.KnowledgeBase) {
	switch {
	case witness == nil:
	case len(witness.Repeats) > 0:
		c.logf("note: no finite model was found, and there may be only infinite ones")
	default:
		result.Model = modelAsJSON(witness.Interpretation, base.Document())
		if c.Smallest {
			result.Smallest = &witness.Smallest
		}
	}
}

// unknown reports a task that ended without its result.
func (c *console) unknown(base *playground.KnowledgeBase, err error) error {
	if c.JSON {
		c.writeJSON(&answerJSON{Answer: "unknown", Reason: base.Explain(err)})
	} else {
		c.printf("unknown\n%s\n", base.Explain(err))
	}
	return exitStatus(statusUnknown)
}

type runCommand struct{ fileArgument }

func (command *runCommand) Run(c *console) error {
	base, err := c.open(command.File)
	if err != nil {
		return err
	}
	document := base.Document()
	written := document.Questions
	if len(written) == 0 {
		c.logf("%s: note: no line starts with ?, so this checks consistency", displayName(command.File))
		written = []syntax.WrittenQuestion{{}}
	}
	for _, line := range written {
		err = errors.Join(err, c.report(displayName(command.File), faultsOf(document, line.Text), func(offset int) (int, int) {
			return document.Position(line.Span.Start + offset)
		}))
	}
	if err != nil {
		return err
	}
	var all struct {
		Answers []*answerJSON `json:"answers"`
	}
	for _, line := range written {
		answer, result := c.runLine(base, line.Text)
		if c.JSON {
			result.Question = answer.Question
			result.Line, _ = document.Position(line.Span.Start)
			all.Answers = append(all.Answers, result)
		} else {
			c.printRunLine(answer, result.Rows)
		}
		err = errors.Join(err, statusOf(answer))
	}
	if c.JSON {
		c.writeJSON(&all)
	}
	return err
}

func faultsOf(document *syntax.Document, question string) []syntax.Diagnostic {
	if syntax.IsQuery(question) {
		_, diagnostics := document.Query(question)
		return diagnostics
	}
	return document.Ask(question).Diagnostics
}

// runLine answers a question or a query within a budget of its own. It builds a model only for --json.
func (c *console) runLine(base *playground.KnowledgeBase, text string) (*protocol.Answer, *answerJSON) {
	ctx, cancel := c.budget()
	defer cancel()
	if !syntax.IsQuery(text) {
		question := base.Document().Ask(text)
		answer := base.Answer(ctx, question)
		if !c.JSON {
			return answer, &answerJSON{}
		}
		return answer, c.answerAsJSON(ctx, base, question, answer)
	}
	answer, table := base.AnswerQuery(ctx, text)
	result := c.answerAsJSON(ctx, base, nil, answer)
	if table != nil && len(table.Columns) > 0 {
		result.Columns, result.Rows = table.Columns, make([][]string, len(table.Rows))
		for i, row := range table.Rows {
			result.Rows[i] = base.Cells(row)
		}
	}
	return answer, result
}

func (c *console) printRunLine(answer *protocol.Answer, rows [][]string) {
	c.printf("%s\t%s\n", answer.Words, answer.Question)
	for _, instance := range answer.Instances {
		c.printf("\t%s\n", instance)
	}
	for _, row := range rows {
		c.printf("\t%s\n", strings.Join(row, "\t"))
	}
	if answer.Verdict == protocol.VerdictUnknown || answer.Inconsistent && answer.Task != protocol.TaskConsistency {
		c.printf("\t%s\n", answer.Sentence)
	}
}
