// Package cli tests the built command line from outside.
package cli

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var program string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "alcove-cli")
	if err != nil {
		panic(err)
	}
	program = filepath.Join(folder, "alcove")
	if output, err := exec.Command("go", "build", "-o", program, "../../cmd/alcove").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, output))
	}
	m.Run()
	_ = os.RemoveAll(folder)
}

type outcome struct {
	out, log string
	status   int
}

func (o outcome) firstLine() string { return strings.SplitN(o.out, "\n", 2)[0] }

// alcove runs the program in a folder that holds the files, with the one named "-" as its input.
func alcove(t *testing.T, files map[string]string, arguments ...string) outcome {
	t.Helper()
	command := exec.Command(program, arguments...)
	command.Dir = t.TempDir()
	for name, text := range files {
		path := filepath.Join(command.Dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var out, log bytes.Buffer
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(files["-"]), &out, &log
	if err := command.Run(); command.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{out.String(), log.String(), command.ProcessState.ExitCode()}
}

func kb(text string) map[string]string { return map[string]string{"kb.dl": text} }
