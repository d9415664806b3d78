// Graphs on which one direction will do for a global cut.
//
// If as much weight enters each vertex as leaves it, the same holds for each set, so every
// edge cut weighs the same both ways. Undirected graphs are the usual case, and circulations
// another. For a vertex cut, each arc must have an opposite.
//
// Cost: O(n + m), and a quick look at one vertex for most graphs that are not so.

package sweep

import (
	"slices"

	"github.com/rootcut/rootcut/internal/solver"
)

// directions returns the task, and its reverse too unless that could find nothing new.
func (j *job) directions(t Task) []Task {
	if j.symmetric {
		return []Task{t}
	}
	t.share /= 2
	back := t
	back.Reverse = true
	return []Task{t, back}
}

func symmetric(in *solver.Instance) bool {
	if !in.Query.Global() {
		return false
	}
	if in.Query.Vertex {
		return in.Undirected()
	}
	shape := in.Graph.Shape()
	var first uint64 // the balance of vertex 0, which may wrap
	for arc, u := range shape.Tail {
		if shape.Head[arc] == 0 {
			first += in.Weights.Word(arc)
		}
		if u == 0 {
			first -= in.Weights.Word(arc)
		}
	}
	if first != 0 {
		return false
	}
	// The halves of the weights are added apart, so that nothing overflows.
	type balance struct{ high, low int64 }
	balances := make([]balance, shape.Vertices)
	for arc, u := range shape.Tail {
		if in.Stopped.At(arc) {
			return false
		}
		w := in.Weights.Word(arc)
		from, to, high, low := &balances[u], &balances[shape.Head[arc]], int64(w>>32), int64(uint32(w))
		from.high, from.low = from.high-high, from.low-low
		to.high, to.low = to.high+high, to.low+low
	}
	return !slices.ContainsFunc(balances, func(b balance) bool { return uint32(b.low) != 0 || b.high+b.low>>32 != 0 })
}
