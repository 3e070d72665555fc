package main

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"
)

// AfterApply is called by the parser of the command line. Unless --memory was given, it lowers the
// default to what the system allows, so that reasoning ends in unknown and not in a crash.
//
//nolint:unparam // The parser takes only hooks that return an error.
func (line *commandLine) AfterApply(parsed *kong.Context) error {
	given := slices.ContainsFunc(parsed.Path, func(part *kong.Path) bool {
		return part.Flag != nil && part.Flag.Name == "memory"
	})
	if !given {
		line.Flags.Memory = int(max(1, min(float64(line.Flags.Memory), affordableBytes()/(1<<20))))
	}
	return nil
}

// affordableBytes is how much a heap may hold under Linux's caps, and is infinite elsewhere. Garbage
// needs as much again, and address space more still, since a table that grows cannot reuse its own.
func affordableBytes() float64 {
	physical := min(numberAfter("/proc/meminfo", "MemTotal:")*1024, numberAfter("/sys/fs/cgroup/memory.max", ""))
	addresses := numberAfter("/proc/self/limits", "Max address space")
	if taken := numberAfter("/proc/self/status", "VmSize:") * 1024; taken < addresses {
		addresses -= taken
	}
	return min(physical/2, addresses/4)
}

// numberAfter reads the number that follows a label in a file. Where there is none, nothing is capped.
func numberAfter(path, label string) float64 {
	text, _ := os.ReadFile(path)
	_, rest, _ := strings.Cut(string(text), label)
	if words := strings.Fields(rest); len(words) > 0 {
		if number, err := strconv.ParseFloat(words[0], 64); err == nil {
			return number
		}
	}
	return math.Inf(1)
}
