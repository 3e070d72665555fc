package protocol_test

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// messages reaches every type that crosses between the page and the reasoner.
type messages struct {
	Request  protocol.Request  `json:"request"`
	Response protocol.Response `json:"response"`
	Progress protocol.Progress `json:"progress"`
}

var texts = []string{"", "A ⊑ ∃r.B", "\"\\/\b\f\n\r\t", "\x00\x1f\x7f", "<b>&amp;", "𝒜😀\uFFFD", `\u0041`}

// fill gives each part a random value, often the empty one. It leaves no list nil.
func fill(v reflect.Value, random *rand.Rand, depth int) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(texts[random.IntN(len(texts))])
	case reflect.Bool:
		v.SetBool(random.IntN(2) == 0)
	case reflect.Int:
		v.SetInt(int64(random.IntN(3)-1) << random.IntN(31))
	case reflect.Float64:
		v.SetFloat(float64(random.IntN(9)-4) / 7)
	case reflect.Pointer:
		if random.IntN(12) > depth {
			v.Set(reflect.New(v.Type().Elem()))
			fill(v.Elem(), random, depth+1)
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			n := random.IntN(max(1, 3-depth/4))
			v.Set(reflect.MakeSlice(v.Type(), n, n))
		}
		for i := range v.Len() {
			fill(v.Index(i), random, depth+1)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), random, depth)
		}
	}
}

func decodeBothWays(t *testing.T, text []byte) {
	t.Helper()
	var got, want messages
	if err := json.Unmarshal(text, &want); err != nil {
		t.Fatal(err)
	}
	if err := protocol.Unmarshal(text, &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("%s\nis read as %s with the error %v", text, protocol.Marshal(got), err)
	}
}

func TestRandomMessagesAgreeWithTheStandardLibrary(t *testing.T) {
	for seed := range uint64(100) {
		var message messages
		fill(reflect.ValueOf(&message).Elem(), rand.New(rand.NewPCG(seed, 0)), 0)
		var want bytes.Buffer
		encoder := json.NewEncoder(&want)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(message); err != nil {
			t.Fatal(err)
		}
		if got := protocol.Marshal(&message); !bytes.Equal(got, want.Bytes()) {
			t.Fatalf("got  %swant %s", got, &want)
		}
		decodeBothWays(t, want.Bytes())
	}
}

func TestOtherSpellingsAreReadAsByTheStandardLibrary(t *testing.T) {
	for _, request := range []string{
		`{"question": "\ud835\udc9c \ud835 \udc9c \ud835\u0041 \u2291 \/"}`,
		" {\n\t\"workspace\" : null , \"settings\" : { \"seconds\" : 1e-7 } } ",
		`{"later": [1, -2.5e3, {"a": [true, false, null, "]"]}, []], "kind": "answer"}`,
	} {
		decodeBothWays(t, []byte(`{"request":`+request+`}`))
	}
}

func TestNilListsAreEmptyAndBrokenTextIsMended(t *testing.T) {
	got := string(protocol.Marshal(struct {
		List []int  `json:"list"`
		Text string `json:"text"`
	}{Text: "a\xffb"}))
	if want := "{\"list\":[],\"text\":\"a\uFFFDb\"}\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFaultsAreNamedWithTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		`{"kind": 1}`:                        "a string at byte 9",
		`{"kind": "a`:                        "a closing quote at byte 11",
		`{"kind": "\x"}`:                     "an escape at byte 11",
		`{"kind": "a" "b"}`:                  "a comma or } at byte 13",
		`{"test": 1.5}`:                      "a whole number at byte 9",
		`{"told": 0}`:                        "true or false at byte 9",
		`{} {}`:                              "the end at byte 3",
		`{"a":` + strings.Repeat("[", 10000): "less nesting at byte 1004",
	} {
		if err := protocol.Unmarshal([]byte(text), new(protocol.Request)); err == nil || err.Error() != "expected "+want {
			t.Errorf("%.20s: got %v, want %s", text, err, want)
		}
	}
}

func TestEveryTruncatedRequestIsRefused(t *testing.T) {
	text := []byte(`{"workspace":{"text":"\ud835\udc9c\n","files":[{"name":"a"}]},"told":true,"test":12,"x":[null]}`)
	for size := range len(text) + 1 {
		if err := protocol.Unmarshal(text[:size], new(protocol.Request)); (err == nil) != (size == len(text)) {
			t.Errorf("%s: the error is %v", text[:size], err)
		}
	}
}
