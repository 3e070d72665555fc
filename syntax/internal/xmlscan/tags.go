package xmlscan

import (
	"strings"
	"unicode/utf8"
)

// maxAttributes keeps the pairwise search for a repeated attribute cheap.
const maxAttributes = 1000

func (s *Scanner) name() (Name, bool) {
	start := s.at
	end, colon := nameEnd(s.text, start)
	s.at = end
	name := Name{Raw: s.text[start:end], Local: s.text[max(start, colon+1):end]}
	if name.Local == "" {
		return name, false
	}
	first, _ := utf8.DecodeRuneInString(name.Local)
	return name, startsName(first)
}

func (s *Scanner) startTag() Kind {
	start := s.at
	s.at++
	var named bool
	if s.Name, named = s.name(); !named {
		s.fail(start, s.at, "< must be followed by an element's name; in text, write it as &lt;")
		return Done
	}
	s.open = append(s.open, element{s.Name.Raw, start, len(s.shadowed), len(s.scopes)})
	s.attributes(start)
	s.Span = s.span(start, s.at)
	if len(s.open) == 1 && s.rooted {
		s.Tolerate(s.Span, "an XML document has one outermost element, and this is a second", "several outermost elements are read as one document")
	}
	s.rooted = true
	s.resolveNames()
	return Start
}

// attributes reads the rest of a start tag.
func (s *Scanner) attributes(tag int) {
	s.Attributes = s.Attributes[:0]
	for !s.stopped {
		s.skipSpace()
		if s.peek(0) == '>' {
			s.at++
			return
		}
		if s.closing = s.skip("/>"); s.closing {
			return
		}
		start := s.at
		name, named := s.name()
		switch {
		case named && len(s.Attributes) < maxAttributes:
			s.attribute(name, start)
		case named:
			s.fail(start, s.at, "this element has more than %d attributes, which is the limit", maxAttributes)
		case s.at == len(s.text) || s.peek(0) == '<':
			s.fail(tag, tag+1+len(s.Name.Raw), "the tag <%.60s is never finished: > or /> is missing", s.Name.Raw)
		default:
			r, size := utf8.DecodeRuneInString(s.text[start:])
			s.fail(start, start+size, "the tag <%.60s needs an attribute, > or /> here, but has %q", s.Name.Raw, r)
		}
	}
}

func (s *Scanner) attribute(name Name, start int) {
	s.skipSpace()
	if s.peek(0) != '=' {
		s.fail(start, start+len(name.Raw), `the attribute %.60s needs a value, as in %.60[1]s="…"`, name.Raw)
		return
	}
	s.at = spaceEnd(s.text, s.at+1)
	quote := s.peek(0)
	if quote != '"' && quote != '\'' {
		s.fail(start, s.at, `the value of %.60s must stand between straight quotation marks, as in %.60[1]s="…"`, name.Raw)
		return
	}
	value := s.value(quote)
	switch {
	case name.Raw == "xmlns":
		s.bind("", value)
	case strings.HasPrefix(name.Raw, "xmlns:"):
		s.bind(name.Local, value)
	default:
		s.Attributes = append(s.Attributes, Attribute{name, value, s.span(start, s.at)})
	}
}

func (s *Scanner) value(quote byte) string {
	start := s.at + 1
	end := firstOf(valueStop, s.text, start)
	if end < len(s.text) && s.text[end] == quote {
		s.at = end + 1
		return s.text[start:end]
	}
	length := strings.IndexByte(s.text[start:], quote)
	if length < 0 || strings.Contains(s.text[start:start+length], "<") {
		s.fail(s.at, end, "this value lacks its closing %c, or holds a < that must be written &lt;", quote)
		return ""
	}
	s.at = start + length + 1
	return s.decode(start, start+length, true)
}

func (s *Scanner) endTag() Kind {
	start, depth := s.at, len(s.open)
	if depth == 0 || len(s.waiting) > 0 && s.waiting[len(s.waiting)-1].depth == depth {
		end, _ := nameEnd(s.text, start+2)
		s.fail(start, end, "%.60s> closes an element that was never opened", s.text[start:end])
		return Done
	}
	wanted := s.open[depth-1].name
	s.at += 2
	matches := s.skip(wanted)
	if s.skipSpace(); matches && s.peek(0) == '>' {
		s.at++
		s.leave()
		return End
	}
	if end, _ := nameEnd(s.text, start+2); s.text[start+2:end] == wanted {
		s.fail(start, end, "the tag </%.60s is never finished: > is missing", wanted)
	} else {
		s.fail(start, end, "%.60s> comes while <%.60s> is still open; close that first, with </%.60[2]s> or by ending its tag in />", s.text[start:end], wanted)
	}
	return Done
}
