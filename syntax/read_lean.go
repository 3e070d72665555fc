//go:build lean

package syntax

import "github.com/alcove-dl/alcove/syntax/owl"

func (d *Document) readOWL(Options) {
	d.unread = true
	d.refuse("this build does not read " + d.Format.Title())
}

func (*Document) owlTokens(owl.Span) []Token { return nil }
