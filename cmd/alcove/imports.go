package main

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

// folder holds the files beside a knowledge base, among which its imports are looked for.
type folder struct {
	console *console
	path    string
}

func (f folder) Names() []string {
	entries, _ := os.ReadDir(f.path)
	var names []string
	for _, entry := range entries {
		// A pipe or a device would block whoever reads it.
		if info, err := os.Stat(filepath.Join(f.path, entry.Name())); err == nil && info.Mode().IsRegular() {
			names = append(names, entry.Name())
		}
	}
	return names
}

func (f folder) Read(name string) (string, error) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(f.path, filepath.FromSlash(name))
	}
	data, err := f.console.readBytes(name)
	text, _ := syntax.Decode(data)
	return text, err
}

// givenImports reads the --import flags. An IRI may hold "=", so the last one splits.
func (c *console) givenImports() (map[owl.IRI]string, error) {
	given := map[owl.IRI]string{}
	for _, flag := range c.Import {
		cut := strings.LastIndexByte(flag, '=')
		if cut < 1 {
			c.logf("alcove: --import takes IRI=FILE, but got %q", flag)
			return nil, exitStatus(statusBadInput)
		}
		path, err := filepath.Abs(flag[cut+1:])
		if err == nil {
			_, err = os.Stat(path)
		}
		if err != nil {
			return nil, c.unreadable(flag[cut+1:], err)
		}
		given[owl.IRI(strings.Trim(flag[:cut], "<>"))] = path
	}
	return given, nil
}

// fileIRI returns a file's own address, or nothing for standard input.
func fileIRI(path string) string {
	absolute, err := filepath.Abs(path)
	if path == "-" || err != nil {
		return ""
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}).String()
}
