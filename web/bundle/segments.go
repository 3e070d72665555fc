package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// Parts of WebAssembly's binary format.
const (
	wasmHeader  = "\x00asm\x01\x00\x00\x00"
	dataSection = 11
	// A segment is this, an address, addressEnd, a size and the bytes.
	segmentStart = "\x00\x41"
	addressEnd   = "\x0b"
)

var errWasmLayout = errors.New("the WebAssembly file is not laid out as Go's linker does it")

// joinSegments gives a module one data segment that fills memory just as its many did. Go's linker
// starts a new one after each run of zeros, and their addresses compress far worse than the zeros.
func joinSegments(module []byte) ([]byte, error) {
	r := wasmReader{rest: module}
	r.expect(wasmHeader)
	joined := []byte(wasmHeader)
	for len(r.rest) > 0 {
		id := r.number()
		section := r.sized()
		if id == dataSection {
			memory, err := memoryOf(section)
			if err != nil {
				return nil, err
			}
			section = appendSized([]byte("\x01"+segmentStart+"\x00"+addressEnd), memory)
		}
		joined = appendSized(binary.AppendUvarint(joined, id), section)
	}
	return joined, r.err
}

// memoryOf returns what a data section puts into memory, from address 0 on.
func memoryOf(section []byte) ([]byte, error) {
	r := wasmReader{rest: section}
	var memory []byte
	for count := r.number(); count > 0 && r.err == nil; count-- {
		r.expect(segmentStart)
		address := int(r.number()) // Signed, but never negative.
		r.expect(addressEnd)
		data := r.sized()
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, r.err
}

func appendSized(to, data []byte) []byte {
	return slices.Concat(binary.AppendUvarint(to, uint64(len(data))), data)
}

// wasmReader has nothing left to read once it has an error.
type wasmReader struct {
	rest []byte
	err  error
}

func (r *wasmReader) fail() { r.rest, r.err = nil, errWasmLayout }

func (r *wasmReader) expect(prefix string) {
	var found bool
	if r.rest, found = bytes.CutPrefix(r.rest, []byte(prefix)); !found {
		r.fail()
	}
}

func (r *wasmReader) number() uint64 {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n >= 1<<31 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return n
}

func (r *wasmReader) sized() []byte {
	size := r.number()
	if size > uint64(len(r.rest)) {
		r.fail()
		return nil
	}
	data := r.rest[:size]
	r.rest = r.rest[size:]
	return data
}
