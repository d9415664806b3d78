package rootcut

import (
	"context"
	"fmt"

	"github.com/rootcut/rootcut/internal/search"
)

// EdgeCut returns the lightest set of arcs that parts the graph as the options ask.
//
// If ctx ends first, it returns the best cut so far, with a LowerBound of 0, and ctx's error.
func EdgeCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return new(Solver).EdgeCut(ctx, g, o)
}

// VertexCut is like [EdgeCut], but removes vertices. Arc weights play no part, and
// roots and targets are never removed.
func VertexCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return new(Solver).VertexCut(ctx, g, o)
}

// A Solver gives the same answers as the package's functions, but keeps its memory
// between calls, and its adjacency arrays too while only the weights, roots and terminals
// change. Its zero value is ready. It is for one goroutine at a time.
type Solver struct {
	workspace search.Workspace
}

// EdgeCut is like the function [EdgeCut].
func (s *Solver) EdgeCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return s.cut(ctx, g, o, false)
}

// VertexCut is like the function [VertexCut].
func (s *Solver) VertexCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return s.cut(ctx, g, o, true)
}

func (s *Solver) cut(ctx context.Context, g *Graph, o Options, vertex bool) (*Cut, error) {
	request, err := o.request(ctx, g, vertex)
	if err != nil {
		return nil, err
	}
	result, err := s.workspace.Cut(request)
	if err != nil {
		return nil, err
	}
	cut := newCut(g, result.Cut, vertex)
	cut.Algorithm = max(o.Algorithm, Sweep)
	if result.Stopped {
		return cut, ctx.Err()
	}
	cut.LowerBound, cut.FailureProbability, cut.proof = Weight(result.Lower), result.Failure, result.Proof
	cut.Exact = cut.LowerBound == cut.Value && result.Failure == 0
	if result.Lower.IsInf() {
		cut.Reason = request.Query.Simplified().WhyNoCut(g.inner())
	}
	if cut.LowerBound.Cmp(o.AtLeast) < 0 && cut.Value.Cmp(o.AtLeast) >= 0 {
		return cut, fmt.Errorf("cannot tell whether every cut weighs at least %v: the minimum is between %v and %v, "+
			"and the weights have too many digits to narrow that", o.AtLeast, cut.LowerBound, cut.Value)
	}
	return cut, nil
}
