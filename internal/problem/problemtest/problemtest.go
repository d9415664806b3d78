// Package problemtest makes instances for the solvers' own tests.
package problemtest

import (
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/problem"
)

// Instance returns the exact instance of a query on one thread, bounded by the cut that
// needs no search. The graph's weights are whole, so a unit is a weight of 1.
func Instance(g *digraph.Graph, q problem.Query) *problem.Instance {
	never := func() bool { return false }
	q = q.Simplified()
	bound := problem.AboveAll(q.Weights(g), never)
	if start := problem.Start(g, q, never); start != nil && !start.Value.IsZero() {
		bound = problem.Bound{Weight: start.Value}
	}
	scale := problem.NewScale(q.Weights(g), bound, never)
	return &problem.Instance{
		Model: problem.NewModel(g, q, 1, never), Graph: g, Query: q,
		Weights: scale.Weights, Bound: scale.Bound, Seed: 1, Threads: 1, Stopped: never,
	}
}
