package xmlscan

import (
	"bufio"
	"fmt"
	"strings"
)

// Writer writes indented XML, an element a line. After a fault it carries on, and Err tells of it.
type Writer struct {
	out  *bufio.Writer
	open []string
	// inTag says that the last start tag still lacks its >, and inText that text has followed it.
	inTag, inText bool
	err           error
}

// indentation also caps the indent, which keeps the output of deep nesting linear.
const indentation = "                                                                                "

// NewWriter returns a writer that leaves flushing to its caller.
func NewWriter(out *bufio.Writer) *Writer { return &Writer{out: out} }

// put leaves errors to the bufio.Writer, which keeps the first one for Err.
func (w *Writer) put(text string) { _, _ = w.out.WriteString(text) }

func (w *Writer) indent() { w.put(indentation[:min(2*len(w.open), len(indentation))]) }

// Header writes the XML declaration.
func (w *Writer) Header() { w.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n") }

// BlankLine leaves a line empty between two elements.
func (w *Writer) BlankLine() {
	w.finishTag()
	w.put("\n")
}

func (w *Writer) finishTag() {
	if w.inTag {
		w.put(">\n")
		w.inTag = false
	}
}

// Start opens an element.
func (w *Writer) Start(name string) {
	w.finishTag()
	w.indent()
	w.put("<")
	w.put(name)
	w.open, w.inTag = append(w.open, name), true
}

// Attribute adds to the element just opened.
func (w *Writer) Attribute(name, value string) {
	w.put(" ")
	w.put(name)
	w.put(`="`)
	w.escape(value, EscapeValue)
	w.put(`"`)
}

// AttributeBelow is Attribute on a line of its own.
func (w *Writer) AttributeBelow(name, value string) {
	w.put("\n   ")
	w.Attribute(name, value)
}

// Text gives the element just opened its whole content.
func (w *Writer) Text(text string) {
	w.put(">")
	w.escape(text, EscapeText)
	w.inTag, w.inText = false, true
}

// End closes the innermost element.
func (w *Writer) End() {
	name := w.open[len(w.open)-1]
	w.open = w.open[:len(w.open)-1]
	if w.inTag {
		w.put("/>\n")
	} else {
		if !w.inText {
			w.indent()
		}
		w.put("</")
		w.put(name)
		w.put(">\n")
	}
	w.inTag, w.inText = false, false
}

// Err returns the first fault, be it a text that XML cannot hold or a failure to write.
func (w *Writer) Err() error {
	if w.err != nil {
		return w.err
	}
	_, err := w.out.WriteString("")
	return err
}

func (w *Writer) escape(text string, escape func(string) string) {
	for _, r := range text {
		if (r < ' ' || r > 0xD7FF) && !isCharacter(r) && w.err == nil {
			w.err = fmt.Errorf("XML cannot hold the character %U in %.60q; Turtle and the Functional syntax can", r, text)
		}
	}
	w.put(escape(text))
}

var (
	textEscapes  = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	valueEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")
)

// EscapeText escapes an element's text as Canonical XML does.
func EscapeText(text string) string { return textEscapes.Replace(text) }

// EscapeValue escapes an attribute's value as Canonical XML does.
func EscapeValue(value string) string { return valueEscapes.Replace(value) }
