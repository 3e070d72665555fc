package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) proof(context.Context, protocol.Request) (*protocol.Proof, error) {
	return nil, errors.ErrUnsupported
}
