package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) hand(context.Context, protocol.Request) (*protocol.Hand, error) {
	return nil, errors.ErrUnsupported
}
