package playground

import (
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// Profile says which logic the knowledge base is in.
func (k *KnowledgeBase) Profile() (*protocol.Profile, error) { return nil, errors.ErrUnsupported }
