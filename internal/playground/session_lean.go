//go:build lean

package playground

import (
	"context"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// respondInFull refers the page to the full build. The linker drops whatever only that one calls,
// which keeps the first load within its budget.
func (*Session) respondInFull(_ context.Context, _ protocol.Request, response *protocol.Response) error {
	response.NeedsFull = true
	return nil
}
