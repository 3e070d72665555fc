package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) rules(context.Context, protocol.Request) (*protocol.Rules, error) {
	return nil, errors.ErrUnsupported
}
