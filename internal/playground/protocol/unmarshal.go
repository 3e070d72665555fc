package protocol

import (
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Unmarshal decodes JSON into a zero message, given by pointer. It passes over nulls and unknown
// fields, and its error names the byte at which the text stops making sense.
func Unmarshal(text []byte, message any) error {
	d := decoder{text: string(text), fields: fieldCache{}}
	d.value(reflect.ValueOf(message).Elem())
	if d.peek(); d.at < len(d.text) {
		d.fail("the end")
	}
	return d.err
}

// deepest bounds the nesting of lists and objects, and so the stack.
const deepest = 1000

type decoder struct {
	text      string
	at, depth int
	fields    fieldCache
	err       error
}

// fail keeps the first error, and moves to the end of the text so that every loop stops.
func (d *decoder) fail(expected string) {
	if d.err == nil {
		d.err = errors.New("expected " + expected + " at byte " + strconv.Itoa(d.at))
	}
	d.at = len(d.text)
}

// peek passes over white space and returns the next byte, or 0 at the end.
func (d *decoder) peek() byte {
	for ; d.at < len(d.text); d.at++ {
		if c := d.text[d.at]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

func (d *decoder) take(token string) bool {
	d.peek()
	found := strings.HasPrefix(d.text[d.at:], token)
	if found {
		d.at += len(token)
	}
	return found
}

func (d *decoder) expect(token string) {
	if !d.take(token) {
		d.fail(token)
	}
}

func (d *decoder) value(v reflect.Value) {
	if d.take("null") {
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString(d.string())
	case reflect.Bool:
		if v.SetBool(d.take("true")); !v.Bool() && !d.take("false") {
			d.fail("true or false")
		}
	case reflect.Int:
		v.SetInt(d.integer())
	case reflect.Float64:
		v.SetFloat(d.float())
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.value(v.Elem())
	case reflect.Slice, reflect.Array:
		d.list(v)
	case reflect.Struct:
		d.object(v)
	default:
		panic("protocol: a message cannot hold a " + v.Kind().String())
	}
}

// items reads what stands between two brackets, calling item for each part.
func (d *decoder) items(opening, closing string, item func()) {
	if d.depth++; d.depth > deepest {
		d.fail("less nesting")
	}
	d.expect(opening)
	for first := true; d.err == nil && !d.take(closing); first = false {
		if !first && !d.take(",") {
			d.fail("a comma or " + closing)
		}
		item()
	}
	d.depth--
}

func (d *decoder) list(v reflect.Value) {
	if v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	i := 0
	d.items("[", "]", func() {
		if v.Kind() == reflect.Slice {
			v.Grow(1)
			v.SetLen(i + 1)
		}
		if i < v.Len() {
			d.value(v.Index(i))
		} else {
			d.fail("a shorter list")
		}
		i++
	})
}

func (d *decoder) object(v reflect.Value) {
	fields := d.fields.of(v.Type())
	d.items("{", "}", func() {
		name := d.string()
		d.expect(":")
		if i := slices.IndexFunc(fields, func(f field) bool { return f.name == name }); i >= 0 {
			d.value(v.Field(i))
		} else {
			d.skip()
		}
	})
}

func (d *decoder) skip() {
	switch d.peek() {
	case '"':
		d.string()
	case '[':
		d.items("[", "]", d.skip)
	case '{':
		d.object(reflect.ValueOf(struct{}{}))
	default:
		if !d.take("null") && !d.take("true") && !d.take("false") {
			d.float()
		}
	}
}

// numeral returns the characters ahead that may be part of a number.
func (d *decoder) numeral() string {
	rest := d.text[d.at:]
	return rest[:len(rest)-len(strings.TrimLeft(rest, "+-.0123456789Ee"))]
}

func (d *decoder) integer() int64 {
	n, err := strconv.ParseInt(d.numeral(), 10, 0)
	if err != nil {
		d.fail("a whole number")
	}
	d.at += len(d.numeral())
	return n
}

func (d *decoder) float() float64 {
	x, err := strconv.ParseFloat(d.numeral(), 64)
	if err != nil {
		d.fail("a number")
	}
	d.at += len(d.numeral())
	return x
}

func (d *decoder) string() string {
	if !d.take(`"`) {
		d.fail("a string")
	}
	var text []byte
	for d.at < len(d.text) {
		c := d.text[d.at]
		d.at++
		switch c {
		case '"':
			return string(text)
		case '\\':
			text = utf8.AppendRune(text, d.escape())
		default:
			text = append(text, c)
		}
	}
	d.fail("a closing quote")
	return ""
}

// escape reads what follows a backslash. Half a surrogate pair becomes U+FFFD, which keeps its
// length in the editor's units.
func (d *decoder) escape() rune {
	if d.at < len(d.text) {
		if at := strings.IndexByte(escapeLetters, d.text[d.at]); at >= 0 {
			d.at++
			return rune(escaped[at])
		}
	}
	first, ok := codeUnit(d.text[d.at-1:])
	if !ok {
		d.fail("an escape")
		return utf8.RuneError
	}
	d.at += len("u0000")
	second, _ := codeUnit(d.text[d.at:])
	if pair := utf16.DecodeRune(first, second); pair != utf8.RuneError {
		d.at += len(`\u0000`)
		return pair
	}
	return first
}

func codeUnit(text string) (rune, bool) {
	digits, ok := strings.CutPrefix(text, `\u`)
	if !ok || len(digits) < 4 {
		return 0, false
	}
	unit, err := strconv.ParseUint(digits[:4], 16, 16)
	return rune(unit), err == nil
}
