// Package solvertest makes instances for the solvers' own tests.
package solvertest

import (
	"math/rand/v2"

	"github.com/rootcut/rootcut/internal/decimal"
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

// HeavySeparator returns n vertices of weight 1 with every arc but those between two equal
// parts. The other vertices separate them, and a root among those shows no cut.
func HeavySeparator(n, separator int, seed uint64) *digraph.Graph {
	var tail, head []int32
	label := rand.New(rand.NewPCG(seed, 0)).Perm(n)
	for u := range n {
		for v := range n {
			if u != v && (u < separator || v < separator || u%2 == v%2) {
				tail, head = append(tail, int32(label[u])), append(head, int32(label[v]))
			}
		}
	}
	return digraph.New(digraph.Numbered(n, 0), tail, head, decimal.Ones(len(tail)))
}
