package rootcut

import (
	"context"
	"errors"
	"io"

	"github.com/rootcut/rootcut/internal/proof"
)

// ErrInvalidProof is wrapped by each error of [Verify] that is the fault of the proof.
var ErrInvalidProof = proof.ErrInvalid

// WriteProof writes the query, the cut and the evidence for its lower bound. The cut must
// come from a finished search with [Options.Prove].
//
// Input, which may be nil, is stored with the proof. The command keeps its input flags
// there, so that it can read the graph in the same way again.
func (c *Cut) WriteProof(w io.Writer, input map[string]string) error {
	if c == nil || c.proof == nil {
		return errors.New("this cut has no proof: it needs a finished search with Options.Prove")
	}
	return c.proof.Write(w, input)
}

// A Claim is what a proof shows: that a query has a cut of this Value, and none under
// LowerBound. The fields mean what they do in [Options] and [Cut].
type Claim struct {
	Vertex                    bool // a vertex cut, not an edge cut
	Roots, Targets, Terminals []int
	Reverse                   bool
	Value, LowerBound         Weight
}

// Verify replays a proof against g, and returns its claim if that holds. The caller
// should see that the claim is the one it expects. Vertices are matched by name.
// Verify runs no solver, and takes time linear in the graph and the proof.
func Verify(ctx context.Context, g *Graph, r io.Reader) (*Claim, error) {
	reader, err := proof.NewReader(r)
	if err != nil {
		return nil, err
	}
	c, err := reader.Check(ctx, g.inner())
	if err != nil {
		return nil, err
	}
	return &Claim{
		Vertex: c.Vertex, Reverse: c.Reverse,
		Roots: widen(c.Roots), Targets: widen(c.Targets), Terminals: widen(c.Terminals),
		Value: Weight(c.Value), LowerBound: Weight(c.LowerBound),
	}, nil
}
