package rootcut

import (
	"context"

	"github.com/rootcut/rootcut/internal/problem"
	"github.com/rootcut/rootcut/internal/sweep"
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
	model *problem.Model
	sweep sweep.Solver
}

// EdgeCut is like the function [EdgeCut].
func (s *Solver) EdgeCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return s.cut(ctx, g, o, false)
}

// VertexCut is like the function [VertexCut].
func (s *Solver) VertexCut(ctx context.Context, g *Graph, o Options) (*Cut, error) {
	return s.cut(ctx, g, o, true)
}

// prepare builds the query's model, unless s has it. The model is nil if stopped.
func (s *Solver) prepare(in *problem.Instance) {
	if !s.model.Serves(in.Graph, in.Query) {
		s.model = nil // so that its memory can be reused
		s.model = problem.NewModel(in.Graph, in.Query, in.Threads, in.Stopped)
	}
	in.Model = s.model
}

// instance returns what the options ask of a solver, still without model and weights.
func (o *Options) instance(ctx context.Context, g *Graph, q problem.Query) problem.Instance {
	return problem.Instance{
		Graph: g.inner(), Query: q.Simplified(),
		Epsilon: o.Epsilon, Failure: o.failure(), Seed: o.Seed, Threads: o.threads(g),
		Stopped: func() bool { return ctx.Err() != nil },
	}
}

// progress adapts the caller's function to a search on the given scale. Until that
// finds a cut, the best is the one given.
func (o *Options) progress(scale problem.Scale, best Weight) *problem.Progress {
	if o.Progress == nil {
		return nil
	}
	return problem.NewProgress(scale.Bound, func(units uint64, done float64) {
		if units < scale.Bound {
			best = Weight(scale.Unit.Times(units))
		}
		o.Progress(Progress{best, done})
	})
}
