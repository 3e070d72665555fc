package protocol

import (
	"reflect"
	"strconv"
	"strings"
)

// Marshal encodes a message as a line of JSON, with [] for each nil list.
//
// Messages are not left to encoding/json, which would be a tenth of what a first visit downloads.
// They hold only strings, booleans, ints, floats, lists, pointers and structs with tagged fields.
func Marshal(message any) []byte {
	e := encoder{fields: fieldCache{}}
	e.value(reflect.ValueOf(message))
	return append(e.text, '\n')
}

// field is what a struct tag says.
type field struct {
	name      string
	omitEmpty bool
}

type fieldCache map[reflect.Type][]field

func (c fieldCache) of(t reflect.Type) []field {
	fields, known := c[t]
	if !known {
		for i := range t.NumField() {
			name, option, _ := strings.Cut(t.Field(i).Tag.Get("json"), ",")
			fields = append(fields, field{name: name, omitEmpty: option == "omitempty"})
		}
		c[t] = fields
	}
	return fields
}

type encoder struct {
	text   []byte
	fields fieldCache
}

func (e *encoder) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		e.string(v.String())
	case reflect.Bool:
		e.text = strconv.AppendBool(e.text, v.Bool())
	case reflect.Int:
		e.text = strconv.AppendInt(e.text, v.Int(), 10)
	case reflect.Float64:
		e.text = strconv.AppendFloat(e.text, v.Float(), 'f', -1, 64)
	case reflect.Slice, reflect.Array:
		e.list(v)
	case reflect.Struct:
		e.object(v)
	case reflect.Pointer:
		if v.IsNil() {
			e.text = append(e.text, "null"...)
		} else {
			e.value(v.Elem())
		}
	default:
		panic("protocol: a message cannot hold a " + v.Kind().String())
	}
}

func (e *encoder) list(v reflect.Value) {
	e.text = append(e.text, '[')
	for i := range v.Len() {
		if i > 0 {
			e.text = append(e.text, ',')
		}
		e.value(v.Index(i))
	}
	e.text = append(e.text, ']')
}

func (e *encoder) object(v reflect.Value) {
	e.text = append(e.text, '{')
	start := len(e.text)
	for i, f := range e.fields.of(v.Type()) {
		if f.omitEmpty && isEmpty(v.Field(i)) {
			continue
		}
		if len(e.text) > start {
			e.text = append(e.text, ',')
		}
		e.string(f.name)
		e.text = append(e.text, ':')
		e.value(v.Field(i))
	}
	e.text = append(e.text, '}')
}

func isEmpty(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Slice, reflect.Array:
		return v.Len() == 0
	case reflect.Struct:
		return false
	}
	return v.IsZero()
}

// The characters that JSON has a short escape for, and the letter of each.
const (
	escaped       = "\"\\\b\f\n\r\t/"
	escapeLetters = `"\bfnrt/`
)

func (e *encoder) string(s string) {
	const hex = "0123456789abcdef"
	s = strings.ToValidUTF8(s, "\uFFFD")
	text, written := e.text, 0
	text = append(text, '"')
	for i := range len(s) {
		c := s[i]
		if c >= ' ' && c != '"' && c != '\\' {
			continue
		}
		text, written = append(text, s[written:i]...), i+1
		if at := strings.IndexByte(escaped, c); at >= 0 {
			text = append(text, '\\', escapeLetters[at])
		} else {
			text = append(text, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		}
	}
	text = append(text, s[written:]...)
	text = append(text, '"')
	e.text = text
}
