package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) comparison(context.Context, protocol.Request) (*protocol.Comparison, error) {
	return nil, errors.ErrUnsupported
}
