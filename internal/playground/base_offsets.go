package playground

import (
	"sort"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// offsets converts between Go's byte offsets and the editor's UTF-16 offsets in one text.
type offsets struct {
	// After each character outside ASCII, where the two counts drift apart, both are recorded.
	bytes, units []int
	length       int
}

func offsetsOf(text string) *offsets {
	o := &offsets{bytes: []int{0}, units: []int{0}, length: len(text)}
	drift := 0
	for at := 0; at < len(text); at++ {
		if text[at] < utf8.RuneSelf {
			continue
		}
		letter, size := utf8.DecodeRuneInString(text[at:])
		at += size - 1
		drift += size - utf16.RuneLen(letter)
		o.bytes, o.units = append(o.bytes, at+1), append(o.units, at+1-drift)
	}
	return o
}

func convert(offset int, from, to []int) int {
	offset = max(offset, 0)
	last := sort.SearchInts(from, offset+1) - 1
	return to[last] + offset - from[last]
}

func (o *offsets) byteAt(unit int) int { return min(convert(unit, o.units, o.bytes), o.length) }

func (o *offsets) rangeOf(span owl.Span) protocol.Range {
	return protocol.Range{From: convert(span.Start, o.bytes, o.units), To: convert(span.End, o.bytes, o.units)}
}

func (o *offsets) spanOf(r protocol.Range) owl.Span {
	return owl.Span{Start: o.byteAt(r.From), End: o.byteAt(r.To)}
}
