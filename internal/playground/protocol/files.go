package protocol

// File is a file that was opened with the text: an import, or Protégé's catalog.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
	// IRI is the import that the user gave this file for, if any.
	IRI string `json:"iri,omitempty"`
}

// Import is an imported ontology. File is empty if it is missing.
type Import struct {
	IRI  string `json:"iri"`
	File string `json:"file"`
}

// MainFile picks the file to edit among those of a workspace.
type MainFile struct {
	Index int `json:"index"`
}

// Syntax is what a text is written in. All is empty for a format that is not read.
type Syntax struct {
	// Format is a value of syntax.Format, such as "dl" or "turtle".
	Format    string `json:"format"`
	Title     string `json:"title"`
	Extension string `json:"extension"`
}

// ConversionRequest asks for the ontology in another syntax.
type ConversionRequest struct {
	// Format is a value of syntax.Format, or "latex".
	Format string `json:"format"`
	// Cursor, if given, narrows the request to the axiom there.
	Cursor *int `json:"cursor,omitempty"`
}

// Conversion is the ontology, or one axiom, in another syntax. A request with a Range gets only
// Highlight, for that range of the converted text.
type Conversion struct {
	Syntax Syntax `json:"syntax"`
	Text   string `json:"text"`
	// Axiom is the one at the cursor.
	Axiom     *Axiom     `json:"axiom,omitempty"`
	Highlight *Highlight `json:"highlight,omitempty"`
}
