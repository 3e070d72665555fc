package playground

import (
	"context"
	"errors"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/syntax"
	"github.com/alcove-dl/alcove/syntax/owl"
)

func (k *KnowledgeBase) proof(context.Context, protocol.Request) (*protocol.Proof, error) {
	return nil, errors.ErrUnsupported
}

// Prove tells in English why the justification answers the question.
func (k *KnowledgeBase) Prove(context.Context, *syntax.Question, []owl.Axiom) (*protocol.Proof, error) {
	return &protocol.Proof{}, nil
}
