package rootcut

import (
	"context"
	"errors"
	"io"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/problem"
	"github.com/rootcut/rootcut/internal/proof"
	"github.com/rootcut/rootcut/internal/sweep"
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

// evidence collects the sweeps of one solve.
type evidence struct {
	in      *problem.Instance
	unit    decimal.Decimal
	anchors []int32
	sweeps  []*proof.Sweep
}

func (e *evidence) witness(t sweep.Task) flow.Recorder {
	model := e.in.Model
	node := func(node int32) int32 {
		switch v := model.Vertex(node); {
		case !model.Split():
			return v
		case model.IsEntry(node, t.Reverse):
			return 2 * v
		default:
			return 2*v + 1
		}
	}
	s := proof.NewSweep(t.Reverse, node)
	switch q := e.in.Query; {
	case q.Global() && q.Vertex && !t.Soft:
		s = proof.NewAnchorSweep(t.Reverse, len(t.Removed), node)
	case q.Global():
		e.anchors = t.Roots
	}
	e.sweeps = append(e.sweeps, s)
	return s
}

func (e *evidence) proof(g *Graph, q problem.Query, best *problem.Cut, cut *Cut) *proof.Proof {
	claim := proof.Claim{
		Vertex: q.Vertex, Reverse: q.Reverse, Roots: q.Roots, Targets: q.Targets, Terminals: q.Terminals,
		Value: decimal.Decimal(cut.Value), LowerBound: decimal.Decimal(cut.LowerBound),
		Sides: make([]proof.Side, g.NumVertices()), Unit: e.unit, Anchors: e.anchors,
	}
	if e.unit.IsZero() { // no flow was needed, so any unit in which the bound can be counted will do
		claim.Unit = problem.AboveAll(q.Weights(g.inner()), nil).Weight
	}
	if best != nil {
		sides := [...]proof.Side{problem.Source: proof.Source, problem.Sink: proof.Sink, problem.Removed: proof.Removed}
		for v, role := range best.Roles {
			claim.Sides[v] = sides[role]
		}
	}
	return &proof.Proof{Claim: claim, Names: g.inner().Names(), Sweeps: e.sweeps}
}
