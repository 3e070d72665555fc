package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) slips(context.Context, protocol.Request) (*protocol.Slips, error) {
	return nil, errors.ErrUnsupported
}
