package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) readings(context.Context, protocol.Request) (*protocol.Readings, error) {
	return nil, errors.ErrUnsupported
}
