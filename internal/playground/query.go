package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) query(context.Context, protocol.Request) (*protocol.Query, error) {
	return nil, errors.ErrUnsupported
}
