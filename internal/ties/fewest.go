// The minimum cut with the fewest elements, by a second flow.
//
// In it each residual arc is infinite, so that only minimum cuts are finite, and each full
// element that counts weighs 1. No weight is multiplied, so any that fit the first flow fit
// this one. Cost: that flow.

package ties

import (
	"math"

	"github.com/rootcut/rootcut/internal/bitset"
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/flow/maxflow"
)

// Fewest returns the sink side of a minimum cut with the fewest elements that count, and how many those are.
func (l *Lattice) Fewest(counts bitset.Set) (side []int32, count uint64) {
	p := &l.problem
	second := digraph.Shape{Vertices: len(l.roles)}
	open := func(arc int) bool { return l.roles[p.Tail[arc]]&l.roles[p.Head[arc]] == 0 } // its ends may be parted
	for arc := range p.Capacities.Len() {
		if open(arc) && l.flows[arc] > 0 && counts.Has(l.element(arc)) {
			second.Add(p.Tail[arc], p.Head[arc])
		}
	}
	ones := decimal.Ones(len(second.Tail))
	for arc, u := range p.Tail {
		if open(arc) && l.flows[arc] < p.Capacity(arc) {
			second.Add(u, p.Head[arc])
		}
		if open(arc) && l.flows[arc] > 0 {
			second.Add(p.Head[arc], u)
		}
	}
	preflow := maxflow.Solve(maxflow.Problem{
		Tail: second.Tail, Head: second.Head, Roles: l.roles, Capacities: ones, Limit: uint64(ones.Len()) + 1, Stop: p.Stop,
	})
	if preflow.Status().Stopped {
		return nil, math.MaxUint64
	}
	sourceSide := preflow.SourceSide()
	return l.side(func(node int32) bool { return !sourceSide[node] }), preflow.Value()
}
