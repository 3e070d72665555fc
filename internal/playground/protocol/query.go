package protocol

// QueryRequest asks for the table of a query.
type QueryRequest struct{}

// Query is the table of a query.
type Query struct{}
