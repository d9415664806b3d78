package network

import (
	"slices"

	"github.com/rootcut/rootcut/internal/bitset"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/flow/arcflow"
	"github.com/rootcut/rootcut/internal/flow/vertexflow"
)

// WithoutWeightless returns the network without the arcs that can carry nothing in the
// given direction, the capacities that go with it, and how many arcs it has left out.
// The nodes stay the same. The network is nil if stopped.
func (n *Network) WithoutWeightless(capacities []uint64, reverse bool, stopped digraph.Stop) (_ *Network, kept []uint64, dropped int) {
	if !slices.Contains(capacities, 0) {
		return n, capacities, 0
	}
	without := *n
	switch l := n.Layout.(type) {
	case *vertexflow.Layout:
		weightless := bitset.New(n.Nodes())
		for v, capacity := range capacities {
			if capacity == 0 {
				weightless.Add(n.positions[v])
				dropped += l.InDegree(n.positions[v], !reverse)
			}
		}
		without.Layout, kept = l.WithoutTails(weightless, reverse), capacities
	case *arcflow.Layout:
		kept = slices.DeleteFunc(slices.Clone(capacities), func(c uint64) bool { return c == 0 })
		without.Layout = l.Without(func(arc int) bool { return arc < len(capacities) && capacities[arc] == 0 }, stopped)
		dropped = len(capacities) - len(kept)
	}
	if stopped() {
		return nil, nil, 0
	}
	return &without, kept, dropped
}
