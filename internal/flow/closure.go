// Growing the sink side of a minimum cut as far as it goes.
//
// A node costs nothing to add if no supply but the sink's can reach it. Any such node
// that the source set has a path to lies downstream of the sink side, so it is enough
// to test the nodes that the side has residual arcs to.
//
// Invariant: nothing more can enter the side. Cost: one search for each neighbour of
// the side, which ends at the nearest supply or at a path that an earlier one found.

package flow

import "github.com/rootcut/rootcut/internal/memory"

// What is known of a node while the side grows.
type standing uint8

const (
	untested standing = iota
	inside
	supplied
)

func (n *network[A]) LargestSinkSide() []int32 {
	if len(n.standings) != len(n.nodes) {
		n.standings = memory.Reuse(n.standings, len(n.nodes))
	}
	side := n.SinkSide()
	for _, v := range side {
		n.standings[v] = inside
	}
	var outside []int32
	for i := 0; i < len(side) && !n.poll(); i++ {
		v := side[i]
		n.work += int64(n.Degree(v))
		for s := n.spans[v].first; s < n.spans[v+1].first; s++ {
			w := n.far[s]
			if n.standings[w] != untested || n.Joined(w) || n.residual[n.mate[s]] == 0 {
				continue
			}
			found := n.findSupply(w)
			for j := found; j != none; j = n.tree[j].parent {
				n.standings[n.tree[j].node] = supplied
				outside = append(outside, n.tree[j].node)
			}
			for j := 0; found == none && j < len(n.tree); j++ {
				n.standings[n.tree[j].node] = inside
				side = append(side, n.tree[j].node)
			}
		}
	}
	for _, nodes := range [][]int32{side, outside} {
		for _, v := range nodes {
			n.standings[v] = untested
		}
	}
	n.queue = side
	return side
}

// findSupply searches backwards from v, outside the side, and returns a branch that
// supply reaches, or none.
func (n *network[A]) findSupply(v int32) int32 {
	if n.plant(v); n.nodes[v].supply > 0 {
		return 0
	}
	for i := int32(0); int(i) < len(n.tree) && !n.poll(); i++ {
		w := n.tree[i].node
		for s := n.spans[w].first; s < n.spans[w+1].first; s++ {
			n.work++
			u := n.far[s]
			switch {
			case n.residual[s] == 0 || n.standings[u] == inside || n.nodes[u].mark == n.round:
			case n.standings[u] == supplied || n.nodes[u].supply > 0:
				return i
			default:
				n.nodes[u].mark = n.round
				n.tree = append(n.tree, branch{node: u, parent: i})
			}
		}
	}
	return none
}
