package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) exercise(context.Context, protocol.Request) (*protocol.Exercise, error) {
	return nil, errors.ErrUnsupported
}
