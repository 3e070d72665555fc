package protocol

// Analysis is what can be said of the text without reasoning.
type Analysis struct {
	Syntax  Syntax   `json:"syntax"`
	Imports []Import `json:"imports"`
	// Diagnostics are cut short when there are hundreds, errors being kept first.
	Diagnostics []Diagnostic `json:"diagnostics"`
	// Faulty is set when a diagnostic is an error. No question is answered then.
	Faulty bool `json:"faulty"`
	// Logic is the badge, such as "ALC", and LogicNote a sentence on what its letters stand for.
	Logic     string `json:"logic"`
	LogicNote string `json:"logicNote"`
	Axioms    int    `json:"axioms"`
	// Names are for completion, and are cut short when there are many thousands.
	Names []Name `json:"names"`
	// Questions are the text's own "?" lines.
	Questions []WrittenQuestion `json:"questions"`
}

// WrittenQuestion is a question that stands in the text. Text lacks the "?".
type WrittenQuestion struct {
	Text  string `json:"text"`
	Line  int    `json:"line"`
	Range Range  `json:"range"`
}

// Severity tells errors, which stop reasoning, from remarks that do not.
type Severity string

// The severities.
const (
	SeverityError   Severity = "error"
	SeverityWarning Severity = "warning"
	SeverityNote    Severity = "info"
)

// Diagnostic is a fault or a remark at a place. Line and Column count from 1.
type Diagnostic struct {
	Range    Range    `json:"range"`
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`
	Fixes    []Fix    `json:"fixes"`
}

// Fix is an edit offered with a diagnostic: Text replaces Range.
type Fix struct {
	Label string `json:"label"`
	Range Range  `json:"range"`
	Text  string `json:"text"`
}

// Category is what a name or a piece of text is.
type Category string

// The categories. The first four are those of names.
const (
	CategoryConcept    Category = "concept"
	CategoryRole       Category = "role"
	CategoryIndividual Category = "individual"
	CategoryDatatype   Category = "datatype"
	CategoryLiteral    Category = "literal"
	CategoryOperator   Category = "operator"
	CategoryComment    Category = "comment"
	CategoryAxiom      Category = "axiom"
)

// Name is a name of the knowledge base, spelt as it would be typed.
type Name struct {
	Text     string   `json:"text"`
	Category Category `json:"category"`
}

// Highlight colours a stretch of the text. Both lists are in text order.
type Highlight struct {
	Tokens []Token `json:"tokens"`
	Marks  []Mark  `json:"marks"`
}

// Token is a coloured range.
type Token struct {
	Range    Range    `json:"range"`
	Category Category `json:"category"`
}

// Mark goes in the gutter of the line that holds the offset At.
type Mark struct {
	At int `json:"at"`
	// Box is "T", "R", "A" or "?".
	Box string `json:"box"`
}
