package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func (k *KnowledgeBase) why(context.Context, protocol.Request) (*protocol.Why, error) {
	return nil, errors.ErrUnsupported
}
