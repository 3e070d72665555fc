package protocol

import (
	"bytes"
	"encoding/json"
	"reflect"
)

// Marshal encodes a message, given by pointer, with [] in place of each nil list.
func Marshal(message any) []byte {
	fillLists(reflect.ValueOf(message))
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(message); err != nil {
		panic(err) // Messages hold only strings, numbers, lists and structs.
	}
	return encoded.Bytes()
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
		if value.IsNil() {
			value.Set(reflect.MakeSlice(value.Type(), 0, 0))
		}
		for i := range value.Len() {
			fillLists(value.Index(i))
		}
	}
}
