package syntax

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode turns a file's bytes into text. It reads UTF-8 and UTF-16, with or without a byte order
// mark, and takes anything else for Windows-1252. The note is empty unless it had to guess.
func Decode(data []byte) (text string, note string) {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return fromUTF16(data[2:], binary.LittleEndian), ""
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return fromUTF16(data[2:], binary.BigEndian), ""
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return string(data[3:]), ""
	}
	if order := guessUTF16(data); order != nil {
		return fromUTF16(data, order), "The file has no byte order mark; it was read as UTF-16."
	}
	if utf8.Valid(data) || mostlyUTF8(data) {
		return string(data), ""
	}
	return fromWindows1252(data), "The file is not UTF-8; it was read as Windows-1252."
}

// guessUTF16 looks for the zero bytes that spaces and ASCII letters have in UTF-16.
func guessUTF16(data []byte) binary.ByteOrder {
	var zeros [2]int
	sample := data[:min(len(data), 4096)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case len(data)%2 != 0 || (zeros[0]+zeros[1])*16 <= len(sample):
		return nil
	case zeros[1] > zeros[0]:
		return binary.LittleEndian
	case zeros[0] > zeros[1]:
		return binary.BigEndian
	}
	return nil
}

// mostlyUTF8 spots UTF-8 with a few damaged bytes, which are better reported where they stand
// than allowed to garble every symbol of the file.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2, len(data)/2+1)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	if len(data)%2 != 0 {
		units = append(units, utf8.RuneError)
	}
	return string(utf16.Decode(units))
}

func fromWindows1252(data []byte) string {
	// Outside 0x80 to 0x9F the encoding agrees with Unicode.
	special := []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")
	var text strings.Builder
	for _, b := range data {
		if b >= 0x80 && b < 0xa0 {
			text.WriteRune(special[b-0x80])
		} else {
			text.WriteRune(rune(b))
		}
	}
	return text.String()
}
