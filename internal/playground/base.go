package playground

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/alcove-dl/alcove/internal/playground/english"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// KnowledgeBase is a text that has been read, and the reasoning done on it so far.
type KnowledgeBase struct {
	document *syntax.Document
	settings protocol.Settings
	progress func(protocol.Progress)

	printer   *syntax.Printer
	editor    *offsets
	reasoner  *reasoner.Reasoner
	converted *converted
	searched  searched
	queried   queried
}

// converted is the last text that was written in another syntax, kept for colouring it as it scrolls.
type converted struct {
	format   syntax.Format
	axiom    owl.Axiom
	text     string
	offsets  *offsets
	document *syntax.Document
}

// Open reads a text. Its faults are in the document's diagnostics.
func Open(text string) *KnowledgeBase { return OpenWith(text, syntax.Options{}) }

// OpenWith is Open for a text that has imports, or is read in some other special way.
func OpenWith(text string, options syntax.Options) *KnowledgeBase {
	document := syntax.Parse(text, options)
	return &KnowledgeBase{document: document, printer: document.Printer(syntax.Symbols)}
}

// Document returns the text as it was read.
func (k *KnowledgeBase) Document() *syntax.Document { return k.document }

var styles = map[protocol.Notation]syntax.Style{
	protocol.NotationSymbols: syntax.Symbols,
	protocol.NotationWords:   syntax.Words,
	protocol.NotationLaTeX:   syntax.LaTeX,
}

// Configure sets the choices for the calls that follow. The progress function may be nil.
func (k *KnowledgeBase) Configure(settings protocol.Settings, progress func(protocol.Progress)) {
	if settings.Notation != k.settings.Notation {
		k.printer = k.document.Printer(styles[cmp.Or(settings.Notation, protocol.NotationSymbols)])
	}
	if settings.Megabytes != k.settings.Megabytes || (settings.Smallest == protocol.SearchFull) != (k.settings.Smallest == protocol.SearchFull) {
		k.reasoner = nil
	}
	k.settings, k.progress = settings, progress
}

func (k *KnowledgeBase) megabytes() int { return cmp.Or(k.settings.Megabytes, DefaultMegabytes) }

func (k *KnowledgeBase) reasonerOptions() reasoner.Options {
	return reasoner.Options{
		MemoryLimit: uint64(k.megabytes()) << 20,
		Label:       k.document.Label,
		Progress: func(task string, done, total int) {
			if k.progress != nil {
				k.progress(protocol.Progress{Task: task, Done: done, Total: total})
			}
		},
	}
}

// reasonerFor keeps the reasoner of the document's own ontology. A question that changes how the
// text is read gets one of its own.
func (k *KnowledgeBase) reasonerFor(ontology *owl.Ontology) *reasoner.Reasoner {
	if ontology != k.document.Ontology {
		return reasoner.New(ontology, k.searchOptions())
	}
	if k.reasoner == nil {
		k.reasoner = reasoner.New(ontology, k.searchOptions())
	}
	return k.reasoner
}

func (k *KnowledgeBase) offsets() *offsets {
	if k.editor == nil {
		k.editor = offsetsOf(k.document.Text)
	}
	return k.editor
}

func (k *KnowledgeBase) reader() english.Reader {
	return english.Reader{Label: k.document.Label, Print: k.printer.Print}
}

func (k *KnowledgeBase) lineOf(span owl.Span) int {
	line, _ := k.document.Position(span.Start)
	return line
}

// cite prints one of the knowledge base's axioms with its place.
func (k *KnowledgeBase) cite(axiom owl.Axiom) protocol.Axiom {
	cited := protocol.Axiom{Text: k.printer.Print(axiom)}
	if info := axiom.About(); info.Source == "" && info.End > 0 {
		cited.Line, cited.Range = k.lineOf(info.Span), k.offsets().rangeOf(info.Span)
	}
	return cited
}

// readable returns an error unless the text and the question, which may be nil, are free of faults.
func (k *KnowledgeBase) readable(question *syntax.Question) error {
	if fault := syntax.FirstError(k.document.Diagnostics); fault != nil {
		return fmt.Errorf("line %d has an error, so nothing is answered until it is mended", k.lineOf(fault.Span))
	}
	if question == nil {
		return nil
	}
	if fault := syntax.FirstError(question.Diagnostics); fault != nil {
		return errors.New("the question cannot be read. " + sentence(fault.Message))
	}
	return nil
}

// Explain words an error of this knowledge base's methods for the user.
func (k *KnowledgeBase) Explain(err error) string {
	switch {
	case errors.Is(err, reasoner.ErrTimeLimit):
		seconds := cmp.Or(k.settings.Seconds, DefaultSeconds)
		return fmt.Sprintf("The time limit of %g s was reached before an answer. You can raise it.", seconds)
	case errors.Is(err, reasoner.ErrMemoryLimit):
		return fmt.Sprintf("The memory limit of %d MB was reached before an answer. You can raise it.", k.megabytes())
	}
	text := sentence(err.Error())
	if unknown, ok := errors.AsType[*reasoner.UnknownError](err); ok {
		for _, axiom := range unknown.Axioms {
			text += " " + k.blame(axiom)
		}
	}
	return text
}

func (k *KnowledgeBase) blame(axiom owl.Axiom) string {
	for _, own := range k.document.Ontology.Axioms {
		if own.Where() == axiom.Where() && owl.Key(own) == owl.Key(axiom) {
			if cited := k.cite(own); cited.Line > 0 {
				return fmt.Sprintf("See line %d: %s.", cited.Line, shorten(cited.Text))
			}
		}
	}
	return "See " + shorten(k.printer.Print(axiom)) + "."
}

// sentence starts a message with a capital and ends it with a stop.
func sentence(message string) string {
	letters := []rune(message)
	if len(letters) == 0 {
		return ""
	}
	letters[0] = unicode.ToUpper(letters[0])
	if !strings.ContainsRune(".?!", letters[len(letters)-1]) {
		letters = append(letters, '.')
	}
	return string(letters)
}

// shorten cuts a formula or a phrase that would not fit in a sentence.
func shorten(text string) string { return english.Cut(text, 240) }
