package manchester

import "strings"

// detectWindow bounds the search: a text of frames shows what it is long before.
const detectWindow = 1 << 20

const longestKeyword = len("DifferentIndividuals:")

// Detect reports whether a text is made of frames: it has an "Ontology:" header, or a section under
// the head of a frame. Declarations and prefixes alone do not count, as the DL notation has them too.
func Detect(text string) bool {
	l := lexer{text: text[:min(len(text), detectWindow)]}
	if opensFunctional(l) {
		return false
	}
	inFrame, headLine, subjectAt := false, false, -1
	for t := l.next(); t.kind != endToken; t = l.next() {
		headLine = headLine && !t.first
		if !t.first && !headLine {
			continue
		}
		name, _, colon := strings.Cut(t.text, ":")
		keyword, headsFrame := keywordOf(name)
		ahead := l
		after := ahead.next()
		if keyword == "" && after.kind == wordToken && !after.first && t.first && len(t.text)+len(after.text) <= longestKeyword {
			keyword, headsFrame = keywordOf(t.text + after.text)
			after = ahead.next()
		}
		alone := t.kind == wordToken && (t.text == name+":" || !colon && startsOperand(after, t))
		switch {
		case keyword == "" || !alone && !colon:
			// A line that starts otherwise is an axiom of the DL notation, or a subject on its own line.
			inFrame = inFrame && (!t.first || t.Start == subjectAt)
		case !headsFrame:
			if inFrame && alone {
				return true
			}
		case !t.first || keyword == "Prefix":
		case spelling(entityFrames, keyword) != "":
			inFrame, headLine, subjectAt = true, true, after.Start
		case keyword == "Ontology" && colon, keyword != "Rule" && t.text == keyword+":":
			return true
		}
	}
	return false
}

// opensFunctional spares a text in the Functional syntax the search of the whole window.
func opensFunctional(l lexer) bool {
	first := l.next()
	return (first.text == "Prefix" || first.text == "Ontology") && strings.HasPrefix(l.text[first.End:], "(")
}

// startsOperand tells what follows a keyword without its colon from what follows a name that looks
// like one, as in "Range ⊑ Place" or "Range(a)".
func startsOperand(t, keyword token) bool {
	switch t.kind {
	case iriToken, quotedToken:
		return true
	case signToken:
		return t.Start > keyword.End && (t.text == "{" || t.text == "(")
	case wordToken:
		next, _ := keywordOf(t.text)
		operator := operatorOf(t.text)
		return next == "" && (operator == "" || operator == "not" || operator == "inverse") &&
			!strings.ContainsFunc(t.text, foreignSign) && !strings.ContainsAny(t.text[:1], `\:`)
	}
	return false
}
