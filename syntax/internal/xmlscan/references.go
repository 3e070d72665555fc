package xmlscan

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/syntax/internal/names"
)

// referenceAt returns the name in the &name; or &#number; that begins a text, or else "".
func referenceAt(text string) string {
	start := 1
	if strings.HasPrefix(text, "&#") {
		start++
	}
	if end, _ := nameEnd(text, start); end < len(text) && text[end] == ';' {
		return text[1:end]
	}
	return ""
}

// character returns what a numeric or predefined reference stands for, or else -1.
func character(name string) rune {
	switch name {
	case "lt":
		return '<'
	case "gt":
		return '>'
	case "amp":
		return '&'
	case "quot":
		return '"'
	case "apos":
		return '\''
	}
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return -1
	}
	radix := 10
	if strings.HasPrefix(digits, "x") {
		digits, radix = digits[1:], 16
	}
	if n, err := strconv.ParseUint(digits, radix, 31); err == nil && isCharacter(rune(n)) {
		return rune(n)
	}
	return -1
}

// characters reads text up to the next markup. At an entity that holds markup it turns to that.
func (s *Scanner) characters() Kind {
	start, plain := s.at, true
	for ; ; s.at++ {
		s.at = firstOf(textStop, s.text, s.at)
		if s.at == len(s.text) || s.text[s.at] == '<' {
			break
		}
		if s.text[s.at] == '&' {
			name := referenceAt(s.text[s.at:])
			if e := s.entities[name]; e != nil && e.markup {
				if s.at > start {
					break
				}
				end := start + len(name) + 2
				s.reference = s.span(start, end)
				s.waiting = append(s.waiting, input{s.text, end, len(s.open)})
				s.text, s.at = e.text, 0
				return Done
			}
		}
		plain = false
	}
	if s.Text = s.text[start:s.at]; !plain {
		s.Text = s.decode(start, s.at, false)
	}
	return Text
}

// decoder rewrites references, line ends and, in an attribute's value, white space.
type decoder struct {
	*Scanner
	inValue bool
	out     []byte
	// start and end place a fault: they hold the outermost reference that is being expanded.
	start, end int
}

func (s *Scanner) decode(start, end int, inValue bool) string {
	d := decoder{Scanner: s, inValue: inValue, out: s.buffer[:0]}
	d.expand(s.text[start:end], start)
	s.buffer = d.out
	return string(d.out)
}

// expand appends a text that stands at an offset, which is negative for an entity's text.
func (d *decoder) expand(text string, offset int) {
	stops := uint8(textStop)
	if d.inValue {
		stops = valueStop
	}
	for at := 0; !d.stopped; at++ {
		stop := firstOf(stops, text, at)
		d.out = append(d.out, text[at:stop]...)
		if at = stop; at == len(text) {
			return
		}
		c, name := text[at], ""
		if c == '&' {
			name = referenceAt(text[at:])
		}
		if offset >= 0 {
			d.start, d.end = offset+at, offset+at+1
			if name != "" {
				d.end += len(name) + 1
			}
		}
		if c == '\r' && offset >= 0 && len(d.waiting) == 0 {
			if c = '\n'; strings.HasPrefix(text[at:], "\r\n") {
				at++
			}
		}
		if name != "" {
			d.replace(name)
			at += len(name) + 1
		} else {
			d.put(c)
		}
	}
}

func (d *decoder) put(c byte) {
	switch {
	case c == '&':
		d.Errorf(d.span(d.start, d.end), "& begins a reference such as &owl; in XML; write the sign itself as &amp;")
	case classes[c]&space != 0 && d.inValue:
		c = ' '
	case c < ' ' && classes[c]&space == 0:
		d.Tolerate(d.span(d.start, d.end), "XML does not allow control characters", "control characters are kept")
	}
	d.out = append(d.out, c)
}

func (d *decoder) replace(name string) {
	if r := character(name); r >= 0 {
		d.out = utf8.AppendRune(d.out, r)
		return
	}
	span := d.span(d.start, d.end)
	switch e := d.entities[name]; {
	case name[0] == '#':
		d.Errorf(span, "&%.60s; is not a character that XML allows", name)
	case e == nil && (names.WellKnown[name] != "" || d.inValue && len(d.out) == 0):
		d.Tolerate(span, "the entity &"+name+"; is not declared", assumedPrefixes)
		d.out = append(d.out, d.Namespace(name, span)...)
	case e == nil:
		d.Errorf(span, "the entity &%.60s; is not declared; write the text itself, or declare it in a DOCTYPE", name)
	case e.external:
		d.fail(d.start, d.end, "&%.60s; is an external entity, and those are never read; put its text in this file", name)
	case e.markup:
		d.fail(d.start, d.end, "&%.60s; holds a <, so it cannot stand in an attribute's value", name)
	default:
		d.expand(e.text, -1)
	}
}
