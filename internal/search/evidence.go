package search

import (
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/proof"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
	"github.com/rootcut/rootcut/internal/sweep"
	"github.com/rootcut/rootcut/internal/units"
)

// evidence collects the sweeps of one solve.
type evidence struct {
	in      *solver.Instance
	unit    decimal.Decimal
	anchors []int32
	sweeps  []*proof.Sweep
}

func (e *evidence) witness(t sweep.Task) flow.Recorder {
	node := func(node int32) int32 {
		switch v, exit := e.in.Half(node, t.Reverse); {
		case !e.in.Query.Vertex:
			return v
		case exit:
			return 2*v + 1
		default:
			return 2 * v
		}
	}
	s := proof.NewSweep(t.Reverse, node)
	switch q := e.in.Query; {
	case q.Global() && q.Vertex && !t.Soft:
		s = proof.NewAnchorSweep(t.Reverse, len(t.Removed), node)
	case q.Global():
		e.anchors = t.Roots
	}
	return e.add(s)
}

func (e *evidence) add(s *proof.Sweep) *proof.Sweep {
	e.sweeps = append(e.sweeps, s)
	return s
}

// proof states the query as it was asked, not as it was simplified.
func (r *search) proof() *proof.Proof {
	e, g, q, best := &r.evidence, r.in.Graph, r.request.Query, r.best
	claim := proof.Claim{
		Vertex: q.Vertex, Reverse: q.Reverse, Roots: q.Roots, Targets: q.Targets, Terminals: q.Terminals,
		Value: r.value(), LowerBound: r.lower,
		Sides: make([]proof.Side, g.Shape().Vertices), Unit: e.unit, Anchors: e.anchors,
	}
	if e.unit.IsZero() { // no flow was needed, so any unit in which the bound can be counted will do
		claim.Unit = units.AboveAll(q.Weights(g), nil).Weight
	}
	if best != nil {
		sides := [...]proof.Side{query.Source: proof.Source, query.Sink: proof.Sink, query.Removed: proof.Removed}
		for v, role := range best.Roles {
			claim.Sides[v] = sides[role]
		}
	}
	return &proof.Proof{Claim: claim, Names: g.Names(), Sweeps: e.sweeps}
}
