package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) world(context.Context, protocol.Request) (*protocol.World, error) {
	return nil, errors.ErrUnsupported
}
