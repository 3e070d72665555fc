// Alcove is the command line of the description-logic playground. docs/command-line.md is its manual.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/alecthomas/kong"
)

// The exit statuses.
const (
	statusAnswered = 0
	statusFailed   = 1
	statusBadInput = 2
	statusUnknown  = 3
)

// flags are the options that every command takes.
type flags struct {
	JSON     bool          `help:"Write JSON." name:"json"`
	Timeout  time.Duration `help:"Answer unknown after this long." default:"5m"`
	Memory   int           `help:"Answer unknown beyond this many megabytes." default:"8192" placeholder:"MB"`
	Import   []string      `help:"Read an imported ontology from a file. May be repeated." placeholder:"IRI=FILE" sep:"none"`
	Smallest bool          `help:"Give a smallest model, where that can be proved in the time."`
	Labels   bool          `help:"Show entities by their rdfs:label, not their short name."`
	Notation string        `help:"Print formulas in symbols, words or latex." enum:"symbols,words,latex" default:"symbols"`
}

type commandLine struct {
	Flags flags `embed:""`

	Check    checkCommand    `cmd:"" help:"Is the knowledge base consistent?"`
	Sat      satCommand      `cmd:"" help:"Can a concept have a member?"`
	Ask      askCommand      `cmd:"" help:"Does an axiom follow?"`
	Entails  entailsCommand  `cmd:"" help:"Do all the axioms of another file follow?"`
	Run      runCommand      `cmd:"" help:"Answer the file's own ? lines."`
	Classify classifyCommand `cmd:"" help:"Print the class hierarchy."`
	Trace    traceCommand    `cmd:"" help:"Print the tableau, step by step."`
	Explain  explainCommand  `cmd:"" help:"Why does an axiom follow, or why not?"`
	Query    queryCommand    `cmd:"" help:"Answer a conjunctive or SPARQL query."`
	Infer    inferCommand    `cmd:"" help:"Apply the RDFS or the OWL 2 RL rules."`
	Convert  convertCommand  `cmd:"" help:"Write the ontology, with its imports, in another syntax."`
	Triples  triplesCommand  `cmd:"" help:"Write an RDF graph as N-Triples."`
	Eval     evalCommand     `cmd:"" help:"Is an interpretation a model of the knowledge base?"`
	Grade    gradeCommand    `cmd:"" help:"Mark students' answers to exercises, as CSV."`
	Profile  profileCommand  `cmd:"" help:"Which logic and which OWL profiles is it in?"`
	Serve    serveCommand    `cmd:"" help:"Serve the page on this computer."`
}

// console is what a command reads from and writes to.
type console struct {
	flags
	in       io.Reader
	out, log io.Writer
}

// exitStatus ends a command that has already said all that there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() { os.Exit(run(os.Args[1:])) }

func run(arguments []string) int {
	var line commandLine
	parser := kong.Must(&line, kong.Name("alcove"),
		kong.Description("A description-logic reasoner that shows its work. FILE may be - for standard input."))
	if len(arguments) == 0 {
		arguments = []string{"--help"}
	}
	command, err := parser.Parse(arguments)
	if err != nil {
		fmt.Fprintf(os.Stderr, "alcove: %v\nSee alcove --help.\n", err)
		return statusBadInput
	}
	out := bufio.NewWriterSize(os.Stdout, 1<<16)
	err = command.Run(&console{flags: line.Flags, in: os.Stdin, out: out, log: os.Stderr})
	if flushErr := out.Flush(); flushErr != nil {
		err = flushErr
	}
	if status, said := errors.AsType[exitStatus](err); said {
		return int(status)
	}
	if err != nil {
		fmt.Fprintf(os.Stderr, "alcove: %v\n", err)
		return statusFailed
	}
	return statusAnswered
}

// printf writes to the output, whose first error is reported when it is flushed.
func (c *console) printf(format string, arguments ...any) {
	_, _ = fmt.Fprintf(c.out, format, arguments...)
}

// logf writes a line to standard error.
func (c *console) logf(format string, arguments ...any) {
	_, _ = fmt.Fprintf(c.log, format+"\n", arguments...)
}
