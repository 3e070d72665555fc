package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) hints(context.Context, protocol.Request) (*protocol.Hints, error) {
	return nil, errors.ErrUnsupported
}
