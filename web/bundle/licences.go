package main

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// licences returns Alcove's licence and that of everything that ships in the page or the command
// line: Go, its modules, the font, and the npm packages among the bundler's inputs.
func licences(inputs []string) ([]byte, error) {
	folders := map[string]string{"DejaVu fonts": "node_modules/dejavu-fonts-ttf"}
	for _, input := range inputs {
		if at := strings.LastIndex(input, "node_modules/"); at >= 0 {
			root := input[:at+len("node_modules/")]
			parts := strings.SplitN(input[len(root):], "/", 3)
			name := parts[0]
			if strings.HasPrefix(name, "@") {
				name += "/" + parts[1]
			}
			folders[name] = root + name
		}
	}
	const format = `{{if .Standard}}Go={{.Root}}{{else if not .Module.Main}}{{.Module.Path}}={{.Module.Dir}}{{end}}`
	modules, err := output(exec.Command("go", "list", "-deps", "-f", format, "./cmd/alcove"))
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(modules)) {
		if name, folder, found := strings.Cut(strings.TrimSpace(line), "="); found {
			folders[name] = folder
		}
	}
	text, err := os.ReadFile("LICENSE")
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		licence, found := licenceIn(folders[name])
		if !found {
			fmt.Fprintf(os.Stderr, "bundle: warning: %s has no licence file, so licences.txt only names it\n", folders[name])
		}
		text = fmt.Appendf(text, "\n\n===== Alcove includes %s, under this licence =====\n\n%s", name, licence)
	}
	return text, nil
}

// licenceIn also looks in the folder above, where some installations of Go keep theirs.
func licenceIn(folder string) (text []byte, found bool) {
	for _, name := range []string{"LICENSE", "LICENSE.md", "LICENSE.txt", "COPYING", "../LICENSE"} {
		if text, err := os.ReadFile(filepath.Join(folder, name)); err == nil {
			return text, true
		}
	}
	return nil, false
}
