// Package playground is everything between a user's text and what they are shown. The page reaches
// it through Session.Handle, a plain function from request to response, and the command line calls
// the methods of KnowledgeBase that Handle calls.
//
// A file's name starts with its subject:
//
//	session   reads the workspace and hands each request to a method of KnowledgeBase
//	base      KnowledgeBase itself: the document, its reasoner, places in its text and edits to it
//	warnings  what is legal to write but deserves a remark
//
// Every other subject is a kind of request in package protocol, such as answer, model or why. These
// files gather what the reasoner found into a view; longer work is done in the packages below this
// one, which never import it. Files that end in _full.go are left out of the lean build: see package lean.
package playground
