//go:build !js

package dl

import "golang.org/x/text/unicode/norm"

func nfkc(name string) string { return norm.NFKC.String(name) }
