package main

import (
	"encoding/json"
	"reflect"
	"strings"
)

// writeJSON writes a message with [] for each nil list. Unlike the page's messages, those of the
// command line hold maps and embedded structs, so they need encoding/json.
func (c *console) writeJSON(message any) {
	fillLists(reflect.ValueOf(message))
	var encoded strings.Builder
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(message); err != nil {
		panic(err) // Messages hold nothing that JSON cannot.
	}
	c.printf("%s", encoded.String())
}

func fillLists(value reflect.Value) {
	switch value.Kind() {
	case reflect.Pointer:
		if !value.IsNil() {
			fillLists(value.Elem())
		}
	case reflect.Struct:
		for i := range value.NumField() {
			fillLists(value.Field(i))
		}
	case reflect.Slice:
		if value.IsNil() && value.CanSet() {
			value.Set(reflect.MakeSlice(value.Type(), 0, 0))
		}
		for i := range value.Len() {
			fillLists(value.Index(i))
		}
	}
}
