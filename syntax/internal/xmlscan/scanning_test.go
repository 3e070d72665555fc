package xmlscan

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alcove-dl/alcove/syntax/internal/reading"
	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func events(text string, context reading.Context) (string, []source.Diagnostic) {
	var out strings.Builder
	s := New(text, context)
	for kind := s.Next(); kind != Done; kind = s.Next() {
		switch kind {
		case Start:
			out.WriteString("(" + s.Name.Space + s.Name.Local + s.Language + s.Base)
			for _, a := range s.Attributes {
				if a.Space != NamespaceXML {
					out.WriteString(" " + a.Space + a.Local + "=" + a.Value)
				}
			}
			out.WriteString("|")
		case End:
			out.WriteString(")")
		case Text:
			out.WriteString(s.Text)
		}
	}
	return out.String(), s.Diagnostics
}

var wellFormed = map[string]string{
	"<a b='1\r\n\t2&#10;\"'>x\r\ny\r&#13;&lt;<![CDATA[<&]]><!--c--></a>":                         "(a b=1  2\n\"|x\ny\n\r<<&)",
	`<a xmlns="n:" xmlns:p="p:"><p:b xmlns:p="q:" p:c="1" d="2"/><p:b/><b xmlns=""/></a>`:        "(n:a|(q:b q:c=1 d=2|)(p:b|)(b|))",
	`<a xml:base="h:/x/"><b xml:base="y" xml:lang="en"/><c/></a>`:                                "(ah:/x/|(benh:/x/y|)(ch:/x/|))",
	`<!DOCTYPE a [<!ENTITY y "&x;2"><!--]>--><!ENTITY x '1'><!ENTITY x '9'>]><a b="&y;">&y;</a>`: "(a b=12|12)",
	`<!DOCTYPE a SYSTEM "unread" [<!ENTITY x "<b>&#38;#60;</b>">]><a>1&x;2</a>`:                  "(a|1(b|<)2)",
}

func TestWellFormedXMLIsScanned(t *testing.T) {
	for text, want := range wellFormed {
		if got, faults := events(text, reading.Context{Strict: true}); got != want || faults != nil {
			t.Errorf("%q: got %q and %v, want %q", text, got, faults, want)
		}
	}
}

func TestMalformedXMLIsExplainedInPlace(t *testing.T) {
	for _, c := range [][3]string{
		{`<a><b></a>`, "</a", "<b> is still open"},
		{`<a><b>`, "<b", "never closed"},
		{`<a <b/>`, "<a", "never finished"},
		{`<a b=“1”/>`, "b=", "straight quotation marks"},
		{`<a b="1" b="2"/>`, `b="2"`, "twice"},
		{`<a>R & D</a>`, "&", "&amp;"},
		{`<a>&nbsp;</a>`, "&nbsp;", "not declared"},
		{`<a>&#0;</a>`, "&#0;", "not a character"},
		{`<!DOCTYPE a [<!ENTITY x SYSTEM "other.xml">]><a>&x;</a>`, "&x;", "never read"},
		{`<!DOCTYPE a [<!ENTITY x "&y;"><!ENTITY y "&x;">]><a>&x;</a>`, "&x;", "refers to itself"},
		{`<!DOCTYPE a [<!ENTITY x "</a>">]><a>&x;`, "&x;", "never opened"},
	} {
		_, faults := events(c[0], reading.Context{})
		if len(faults) != 1 || c[0][faults[0].Span.Start:faults[0].Span.End] != c[1] || !strings.Contains(faults[0].Message, c[2]) {
			t.Errorf("%s: got %v, want %q at %q", c[0], faults, c[2], c[1])
		}
	}
}

func TestExpansionIsRefusedBeforeItBegins(t *testing.T) {
	nested := func(innermost string, levels int) string {
		text := `<!DOCTYPE a [<!ENTITY e0 "` + innermost + `">`
		for i := range levels {
			text += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
		}
		return text + fmt.Sprintf("]><a>&e%d;</a>", levels)
	}
	for _, c := range []struct {
		text    string
		limit   int
		refused bool
	}{{nested("ha", 30), 0, true}, {nested("", 30), 0, true}, {nested("ha", 4), 1e4, true}, {nested("ha", 4), 1e6, false}} {
		got, faults := events(c.text, reading.Context{SizeLimit: c.limit})
		if refused := got == "" && len(faults) == 1 && strings.Contains(faults[0].Message, "limit"); refused != c.refused {
			t.Errorf("limit %d: got %d bytes and %v", c.limit, len(got), faults)
		}
	}
}

func TestAWindowIsColoured(t *testing.T) {
	text := `<!-- <x> --><owl:Class rdf:about="#A">hi</owl:Class>`
	var got []string
	for _, token := range Tokens(text, owl.Span{Start: 7, End: 40}) {
		got = append(got, token.Kind.String()+" "+text[token.Span.Start:token.Span.End])
	}
	if want := `comment <!-- <x> -->, operator owl:Class, class "#A", literal hi`; strings.Join(got, ", ") != want {
		t.Errorf("got %q", got)
	}
}

func FuzzTokens(f *testing.F) {
	for text := range wellFormed {
		f.Add(text, 3)
	}
	f.Fuzz(func(t *testing.T, text string, from int) {
		end := 0
		for _, token := range Tokens(text, owl.Span{Start: from, End: len(text)}) {
			if token.Span.Start < end || token.Span.End > len(text) {
				t.Fatalf("%v is out of place", token)
			}
			end = token.Span.End
		}
	})
}

func BenchmarkScan(b *testing.B) {
	text := "<a>" + strings.Repeat("\n  <SubClassOf>\n    <Class IRI=\"#Margherita\"/>\n    <Class IRI=\"#Pizza\"/>\n  </SubClassOf>", 10000) + "</a>"
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		s := New(text, reading.Context{})
		for !s.Stopped() {
			s.NextTag()
		}
	}
}
