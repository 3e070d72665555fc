package xmlscan

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/syntax/internal/source"
	"github.com/alcove-dl/alcove/syntax/owl"
)

const (
	maxDiagnostics = 100
	maxAssumptions = 6
)

// Report records a diagnostic. An error after very many ends the scan.
func (s *Scanner) Report(d source.Diagnostic) {
	if s.stopped {
		return
	}
	s.Diagnostics = append(s.Diagnostics, d)
	s.stopped = d.Severity == source.Error && len(s.Diagnostics) >= maxDiagnostics
}

// Errorf records an error that the scan can go on after.
func (s *Scanner) Errorf(span owl.Span, format string, arguments ...any) {
	s.Report(source.Diagnostic{Span: span, Message: fmt.Sprintf(format, arguments...)})
}

// Tolerate meets a departure from the grammar whose meaning is plain. To a strict scanner it is the
// error given. Any other adds what is assumed to the document's one note.
func (s *Scanner) Tolerate(span owl.Span, fault, assumption string) {
	if s.context.Strict {
		s.Errorf(span, "%s", fault)
		return
	}
	if len(s.assumed) == maxAssumptions || slices.Contains(s.assumed, assumption) {
		return
	}
	if s.assumed == nil {
		s.note = len(s.Diagnostics)
		s.Diagnostics = append(s.Diagnostics, source.Diagnostic{Span: span, Severity: source.Note})
	}
	s.assumed = append(s.assumed, assumption)
	s.Diagnostics[s.note].Message = "this is not a complete, standard document, so " + strings.Join(s.assumed, "; ")
}

// RefuseNesting ends the scan at an element that lies too deep.
func (s *Scanner) RefuseNesting() {
	s.Errorf(s.Span, "this is nested more than %d deep, which is the limit", source.MaxNesting)
	s.stopped = true
}

// Stopped reports whether the scan has ended.
func (s *Scanner) Stopped() bool { return s.stopped }

// fail ends the scan: after malformed XML there is no telling what belongs to what.
func (s *Scanner) fail(start, end int, format string, arguments ...any) {
	s.Errorf(s.span(start, end), format, arguments...)
	s.stopped = true
}
