package xmlscan

import (
	"iter"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
)

const maxEntityNesting = 64

// entity is a general entity. Its size, height and markup take in the entities that it refers to.
type entity struct {
	text             string
	external, markup bool
	// size counts the references themselves too, so that it bounds time as well as memory.
	size   int64
	height int // 0 until measured
}

func (s *Scanner) doctype(start int) {
	if s.rooted || s.entities != nil {
		s.fail(start, s.at, "a document has at most one DOCTYPE, before its first element")
		return
	}
	s.entities = map[string]*entity{}
	if s.skipDeclaration(start, "[>") == '[' {
		s.declarations(start)
		s.skipDeclaration(start, ">")
	}
	if len(s.entities) > 0 {
		s.checkExpansion()
	}
}

// skipDeclaration moves past the first of the marks that is outside quotes, and returns it.
func (s *Scanner) skipDeclaration(start int, marks string) byte {
	for s.at < len(s.text) && !s.stopped {
		c := s.text[s.at]
		s.at++
		if c == '"' || c == '\'' {
			s.until(string(rune(c)), s.at-1, "quotation")
		} else if strings.IndexByte(marks, c) >= 0 {
			return c
		}
	}
	s.fail(start, start+2, "this declaration is never finished: > is missing")
	return 0
}

func (s *Scanner) declarations(doctype int) {
	for s.skipSpace(); !s.stopped && !s.skip("]"); s.skipSpace() {
		switch start := s.at; {
		case s.skip("<!--"):
			s.until("-->", start, "comment")
		case s.skip("<?"):
			s.until("?>", start, "processing instruction")
		case s.skip("<!ENTITY"):
			s.declareEntity(start)
		case s.skip("<!"):
			s.skipDeclaration(start, ">")
			if text := s.text[start:s.at]; strings.HasPrefix(text, "<!ATTLIST") && strings.ContainsAny(text, `"'`) {
				s.passOver(start, "default values of attributes are not applied")
			}
		case s.skip("%"):
			s.until(";", start, "reference")
			s.passOver(start, "parameter entities are not read, so whatever this one declares is missing")
		default:
			s.fail(doctype, doctype+len("<!DOCTYPE"), "this DOCTYPE must end in ]> after its declarations")
		}
	}
}

func (s *Scanner) passOver(start int, message string) {
	if len(s.Diagnostics) < maxAssumptions {
		s.Report(source.Diagnostic{Span: s.span(start, s.at), Severity: source.Warning, Message: message})
	}
}

func (s *Scanner) declareEntity(start int) {
	s.skipSpace()
	parameter := s.skip("%")
	s.skipSpace()
	name, named := s.name()
	s.skipSpace()
	e := &entity{}
	switch quote := s.peek(0); {
	case named && (quote == '"' || quote == '\''):
		s.at++
		e.text = replaceNumbers(s.until(string(rune(quote)), s.at-1, "quotation"))
	case named && (s.skip("SYSTEM") || s.skip("PUBLIC")):
		e.external = true
	default:
		s.fail(start, s.at, `an entity is declared as <!ENTITY name "text">`)
	}
	s.skipDeclaration(start, ">")
	if !parameter && named && s.entities[name.Raw] == nil && character(name.Raw) < 0 {
		s.entities[name.Raw] = e
	}
}

// references yields the offset and the name of each reference in a text.
func references(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for at := 0; ; at++ {
			ahead := strings.IndexByte(text[at:], '&')
			if ahead < 0 {
				return
			}
			at += ahead
			if name := referenceAt(text[at:]); name != "" && !yield(at, name) {
				return
			}
		}
	}
}

// replaceNumbers does what XML does when an entity is declared; named references wait for its use.
func replaceNumbers(text string) string {
	var out strings.Builder
	done := 0
	for at, name := range references(text) {
		if r := character(name); name[0] == '#' && r >= 0 {
			out.WriteString(text[done:at])
			out.WriteRune(r)
			done = at + len(name) + 2
		}
	}
	return out.String() + text[done:]
}

// checkExpansion measures every reference in the rest of the document before any is expanded.
func (s *Scanner) checkExpansion() {
	limit := int64(reading.MaxExpansion)
	if s.context.SizeLimit > 0 {
		limit = min(limit, int64(s.context.SizeLimit))
	}
	total := int64(len(s.text))
	for at, name := range references(s.text[s.at:]) {
		e := s.entities[name]
		if e == nil {
			continue
		}
		start, end := s.at+at, s.at+at+len(name)+2
		if !s.measure(e, maxEntityNesting) {
			s.fail(start, end, "the entity &%.60s; refers to itself, or nests entities more than %d deep, which is the limit", name, maxEntityNesting)
			return
		}
		if total += e.size; total > limit {
			s.fail(start, end, "expanding entities such as &%.60s; would take this text over the limit of %.4g MB", name, float64(limit)/(1<<20))
			return
		}
	}
}

// measure reports whether an entity's references nest within the room left, which a cycle's never do.
func (s *Scanner) measure(e *entity, room int) bool {
	if e.height > 0 || room == 0 {
		return room > 0 && e.height <= room
	}
	size, height, markup := int64(len(e.text)), 1, strings.Contains(e.text, "<")
	for _, name := range references(e.text) {
		if inner := s.entities[name]; inner != nil {
			if !s.measure(inner, room-1) {
				return false
			}
			size = min(size+inner.size, reading.MaxExpansion+1)
			height, markup = max(height, inner.height+1), markup || inner.markup
		}
	}
	e.size, e.height, e.markup = size, height, markup
	return true
}
