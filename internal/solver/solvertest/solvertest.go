// Package solvertest makes instances for the solvers' own tests.
package solvertest

import (
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/network"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
	"github.com/rootcut/rootcut/internal/units"
)

// Instance returns the exact instance of a query on one thread, bounded by the cut that
// needs no search. The graph's weights are whole, so a unit is a weight of 1.
func Instance(g *digraph.Graph, q query.Query) *solver.Instance {
	never := func() bool { return false }
	q = q.Simplified()
	bound := units.AboveAll(q.Weights(g), never)
	if start := query.Start(g, q, never); start != nil && !start.Value.IsZero() {
		bound = units.Bound{Weight: start.Value}
	}
	scale := units.NewScale(q.Weights(g), bound, never)
	return &solver.Instance{
		Network: network.New(g, q, 1, never), Graph: g, Query: q,
		Weights: scale.Weights, Bound: scale.Bound, Seed: 1, Threads: 1, Stopped: never,
	}
}
