package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) latex(context.Context, protocol.Request) (*protocol.LaTeX, error) {
	return nil, errors.ErrUnsupported
}
