package playground

import (
	"context"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/internal/playground/slip"
)

func (k *KnowledgeBase) slips(ctx context.Context, _ protocol.Request) (*protocol.Slips, error) {
	if err := k.readable(nil); err != nil {
		return nil, err
	}
	slips, ontology := &protocol.Slips{}, k.document.Ontology
	for _, note := range slip.Find(ctx, ontology, k.reasonerFor(ontology), k.document.Label) {
		// What an import says is not the user's slip.
		if cited := k.cite(note.Axiom); cited.Line > 0 {
			slips.Notes = append(slips.Notes, protocol.Slip{Kind: note.Kind, Message: note.Message, Axiom: cited})
		}
	}
	return slips, nil
}
