package main

import (
	"errors"
	"testing"
)

// A memory section, then "cd" at address 6 and "ab" at address 1.
const scattered = wasmHeader + "\x05\x03\x01\x00\x01" + "\x0b\x0f\x02" + "\x00\x41\x06\x0b\x02cd" + "\x00\x41\x01\x0b\x02ab"

func TestJoinedSegmentsFillMemoryAlike(t *testing.T) {
	want := wasmHeader + "\x05\x03\x01\x00\x01" + "\x0b\x0e\x01" + "\x00\x41\x00\x0b\x08\x00ab\x00\x00\x00cd"
	if got, err := joinSegments([]byte(scattered)); err != nil || string(got) != want {
		t.Errorf("got %q and the error %v", got, err)
	}
}

func TestOtherLayoutsAreRefused(t *testing.T) {
	passive := wasmHeader + "\x0b\x04\x01\x01\x01a"
	for _, module := range []string{"", "<html>", scattered[:len(scattered)-1], passive} {
		if _, err := joinSegments([]byte(module)); !errors.Is(err, errWasmLayout) {
			t.Errorf("%q: the error is %v", module, err)
		}
	}
}
