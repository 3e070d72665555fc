// Package web carries the built page inside the command line's binary.
package web

import "io/fs"

var site fs.FS

// Site returns the page's files, or nil unless the program was built with the tag "site". The tag
// keeps `go build` and `go install` working where the page has not been built.
func Site() fs.FS { return site }
