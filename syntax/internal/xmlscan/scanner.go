// Package xmlscan is a namespace-aware pull scanner for the XML that OWL files are written in. It
// takes decoded text, expands internal entities within a limit, and never reads anything external.
package xmlscan

import (
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// NamespaceXML is what the prefix xml always means.
const NamespaceXML = "http://www.w3.org/XML/1998/namespace"

// Kind tells what the scanner has come to.
type Kind uint8

// The kinds. An empty element gives a Start and an End. Done comes at the end of the text, and
// for good once the XML has proved malformed. One run of text may come in several pieces.
const (
	Done Kind = iota
	Start
	End
	Text
	Comment
	Instruction
)

// Name is the name of an element or an attribute: as written, and as resolved.
type Name struct{ Raw, Space, Local string }

// Prefix returns what stands before the name's colon, if it has one.
func (n Name) Prefix() string { return n.Raw[:max(0, len(n.Raw)-len(n.Local)-1)] }

// Attribute is an attribute with its value normalised.
type Attribute struct {
	Name
	Value string
	Span  owl.Span
}

// element is an open element, with what its end restores.
type element struct {
	name                   string
	start, shadowed, scope int
}

// input is a text that waits while the markup in one of its entities is scanned.
type input struct {
	text      string
	at, depth int
}

// Scanner walks through a document. Its exported fields describe the place it has come to.
type Scanner struct {
	// Span is the place in the document. Whatever comes from an entity has the reference's.
	Span owl.Span
	// Name and Attributes are set by a Start. Namespace declarations are not among the attributes.
	Name       Name
	Attributes []Attribute
	// Text is set by a Text, a Comment and an Instruction.
	Text string
	Scope
	// Prefixes holds the first declaration of each prefix, and those that were assumed.
	Prefixes    reading.Prefixes
	Diagnostics []source.Diagnostic

	context reading.Context
	text    string
	at      int
	open    []element
	closing bool // the last Start was an empty element
	rooted  bool
	stopped bool
	assumed []string
	note    int // the index of the note on what was assumed

	namespaces map[string]string
	unprefixed string
	shadowed   []binding
	scopes     []Scope

	entities  map[string]*entity
	waiting   []input
	reference owl.Span
	buffer    []byte
}

// New returns a scanner that stands before the text.
func New(text string, context reading.Context) *Scanner {
	s := &Scanner{
		text: text, context: context, Scope: Scope{Base: context.Base},
		Prefixes: reading.Prefixes{}, namespaces: map[string]string{"xml": NamespaceXML},
	}
	s.skip("\uFEFF")
	return s
}

// Depth returns the number of open elements.
func (s *Scanner) Depth() int { return len(s.open) }

// Next moves on to whatever comes next.
func (s *Scanner) Next() Kind {
	for !s.stopped {
		if s.closing {
			s.closing = false
			s.leave()
			return End
		}
		if s.at == len(s.text) {
			s.endOfInput()
		} else if kind := s.scan(); kind != Done && !s.stopped {
			return kind
		}
	}
	return Done
}

// NextTag moves on to the next Start or End, or to Done. Text on the way is an error.
func (s *Scanner) NextTag() Kind {
	for {
		if !s.closing {
			s.skipSpace()
		}
		switch kind := s.Next(); kind {
		case Start, End, Done:
			return kind
		case Text:
			s.RefuseText(s.Span, s.Text)
		}
	}
}

// RefuseText reports text that stands where only elements may, unless it is blank.
func (s *Scanner) RefuseText(span owl.Span, text string) {
	if text = Trim(text); text != "" {
		s.Errorf(span, "the text %.40q stands where only elements belong", text)
	}
}

// SkipElement moves to the End of the innermost open element.
func (s *Scanner) SkipElement() {
	for depth := len(s.open); len(s.open) >= depth; {
		if s.Next() == Done {
			return
		}
	}
}

// Content returns the text up to the End of the innermost open element, or else up to its first
// child, and which of the two it came to.
func (s *Scanner) Content() (string, Kind) {
	var first string
	var joined []byte
	for {
		switch kind := s.Next(); {
		case kind == Text && first == "":
			first = s.Text
		case kind == Text:
			joined = append(joined, s.Text...)
		case kind != Comment && kind != Instruction:
			return first + string(joined), kind
		}
	}
}

// scan reads one construct, and returns Done if it was nothing that a caller sees.
func (s *Scanner) scan() Kind {
	start := s.at
	var kind Kind
	switch {
	case s.text[start] != '<':
		kind = s.characters()
	case s.peek(1) == '/':
		kind = s.endTag()
	case s.peek(1) != '!' && s.peek(1) != '?':
		return s.startTag()
	case s.skip("<!--"):
		kind, s.Text = Comment, s.until("-->", start, "comment")
	case s.skip("<?"):
		kind, s.Text = Instruction, s.until("?>", start, "processing instruction")
	case s.skip("<![CDATA["):
		kind, s.Text = Text, s.until("]]>", start, "CDATA section")
	case s.skip("<!DOCTYPE"):
		s.doctype(start)
	default:
		s.fail(start, start+2, "<! must begin a comment (<!-- … -->), <![CDATA[ or <!DOCTYPE")
	}
	s.Span = s.span(start, s.at)
	return kind
}

func (s *Scanner) endOfInput() {
	depth, n := 0, len(s.waiting)
	if n > 0 {
		depth = s.waiting[n-1].depth
	}
	switch {
	case len(s.open) > depth:
		e := s.open[len(s.open)-1]
		s.fail(e.start, e.start+1+len(e.name), "<%.60s> is never closed: </%.60[1]s> is missing", e.name)
	case n > 0:
		s.text, s.at, s.waiting = s.waiting[n-1].text, s.waiting[n-1].at, s.waiting[:n-1]
	case !s.rooted:
		s.fail(s.at, s.at, "this XML document has no element")
	default:
		s.stopped = true
	}
}

func (s *Scanner) span(start, end int) owl.Span {
	if len(s.waiting) > 0 {
		return s.reference
	}
	return owl.Span{Start: start, End: min(end, len(s.text))}
}

func (s *Scanner) peek(ahead int) byte {
	if s.at+ahead < len(s.text) {
		return s.text[s.at+ahead]
	}
	return 0
}

func (s *Scanner) skip(mark string) bool {
	found := strings.HasPrefix(s.text[s.at:], mark)
	if found {
		s.at += len(mark)
	}
	return found
}

func (s *Scanner) skipSpace() { s.at = spaceEnd(s.text, s.at) }

// until returns the text before a mark, and moves past the mark.
func (s *Scanner) until(mark string, start int, what string) string {
	text, _, found := strings.Cut(s.text[s.at:], mark)
	if !found {
		s.fail(start, s.at, "this %s is never closed: %s is missing", what, mark)
		return ""
	}
	s.at += len(text) + len(mark)
	if len(s.waiting) > 0 {
		return text
	}
	return plainLineEnds(text)
}

func plainLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
