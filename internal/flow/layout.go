package flow

// A Layout is the adjacency structure of a network, without capacities. It serves both
// directions and is never written after it is built, so networks share it.
//
// All arcs between two nodes, either way, become one pair of slots, one at each end.
// A node's slots are contiguous: first those with arcs only in, then those with arcs
// both ways, then those with arcs only out.
//
// In a split layout, nodes 2p and 2p+1 are the halves of one vertex. Arcs enter the
// first and leave the second, and an arc between the halves carries the vertex's weight.
type Layout struct {
	split  bool
	spans  []span  // by node, with one more to end the last
	far    []int32 // by slot: the node at the other end
	mate   []int32 // by slot: the slot at the other end
	slotOf []int32 // by arc: the slot at its head, or none for a loop
}

type span struct{ first, twoWay, outOnly int32 }

const none = -1

// Nodes returns the number of nodes.
func (l *Layout) Nodes() int { return len(l.spans) - 1 }

// Arcs returns the number of arcs that the layout was built from.
func (l *Layout) Arcs() int { return len(l.slotOf) }

// Size returns the number of nodes and slots: the work of one pass over the network.
func (l *Layout) Size() int64 { return int64(l.Nodes() + len(l.far)) }

// Split reports whether each vertex is two nodes.
func (l *Layout) Split() bool { return l.split }

// Degree returns the number of nodes that share an arc with v.
func (l *Layout) Degree(v int32) int { return int(l.spans[v+1].first - l.spans[v].first) }

// IsEntry reports whether arcs from other vertices enter v, in the network or in its reverse.
func (l *Layout) IsEntry(v int32, reverse bool) bool { return !l.split || (v&1 == 1) == reverse }

// Tails returns the nodes with an arc to v, in the network or in its reverse.
func (l *Layout) Tails(v int32, reverse bool) []int32 {
	lo, hi := l.inSlots(v, reverse)
	return l.far[lo:hi]
}

func (l *Layout) inSlots(v int32, reverse bool) (lo, hi int32) {
	if reverse {
		return l.spans[v].twoWay, l.spans[v+1].first
	}
	return l.spans[v].first, l.spans[v].outOnly
}

// Ends returns the ends of an arc. For a loop they are equal and name no node.
func (l *Layout) Ends(arc int) (tail, head int32) {
	s := l.slotOf[arc]
	if s == none {
		return none, none
	}
	return l.far[s], l.far[l.mate[s]]
}
