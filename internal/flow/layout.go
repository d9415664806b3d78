package flow

import "github.com/rootcut/rootcut/internal/memory"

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

// A link is an arc, filed under its lower end.
type link struct {
	high int32 // its higher end
	arc  int32 // its index times 2, plus 1 if it runs from high to low
}

// The ways in which arcs join a pair of nodes, as seen from the lower one.
const (
	up   = 1
	down = 2
)

// NewLayout lays out the arcs from tail[i] to head[i], and takes over both slices.
// It returns nil if stopped. Cost: O(n + m).
func NewLayout(nodes int, tail, head []int32, split bool, stopped func() bool) *Layout {
	first, links := fileLinks(nodes, tail, head, stopped)
	l := &Layout{split: split, spans: memory.Make[span](nodes + 1), slotOf: head}
	if stopped() {
		return nil
	}

	// Count each node's slots of each kind. The links of one pair all get that pair's ways,
	// which tail has room for.
	ways := tail
	seen := memory.Make[int32](nodes) // by higher end: the pair's first link, plus 1
	for low := range int32(nodes) {
		if low%pollNodes == 0 && stopped() {
			return nil
		}
		lo, hi := first[low], first[low+1]
		for i := lo; i < hi; i++ {
			k := links[i]
			way := up + k.arc&1
			if j := seen[k.high] - 1; j >= lo {
				ways[j] |= way
				ways[i] = ^j
			} else {
				seen[k.high], ways[i] = i+1, way
			}
		}
		for i := lo; i < hi; i++ {
			if ways[i] > 0 {
				*l.spans[low].kind(ways[i], down)++
				*l.spans[links[i].high].kind(ways[i], up)++
			}
		}
	}

	// Make each count the end of its range, and fill the ranges backwards.
	var slots int32
	for v := range l.spans {
		s := &l.spans[v]
		s.first += slots
		s.twoWay += s.first
		s.outOnly += s.twoWay
		slots = s.outOnly
	}
	l.far, l.mate = memory.Make[int32](int(slots)), memory.Make[int32](int(slots))
	for low := int32(nodes - 1); low >= 0; low-- {
		if low%pollNodes == 0 && stopped() {
			return nil
		}
		for i := first[low]; i < first[low+1]; i++ {
			k := links[i]
			var atLow, atHigh int32
			if ways[i] > 0 {
				a, b := l.spans[low].kind(ways[i], down), l.spans[k.high].kind(ways[i], up)
				*a--
				*b--
				atLow, atHigh = *a, *b
				l.far[atLow], l.mate[atLow] = k.high, atHigh
				l.far[atHigh], l.mate[atHigh] = low, atLow
				ways[i] = atLow
			} else {
				atLow = ways[^ways[i]]
				atHigh = l.mate[atLow]
			}
			if k.arc&1 == 1 {
				atHigh = atLow
			}
			l.slotOf[k.arc>>1] = atHigh
		}
	}
	return l
}

const pollNodes = 1 << 10

// kind returns the field for slots of the given ways, at the end that the way in leads to.
func (s *span) kind(ways, in int32) *int32 {
	switch ways {
	case up | down:
		return &s.twoWay
	case in:
		return &s.first
	}
	return &s.outOnly
}

// fileLinks sorts the arcs by their lower end, and sets the head of each loop to none.
func fileLinks(nodes int, tail, head []int32, stopped func() bool) (first []int32, links []link) {
	first = memory.Make[int32](nodes + 2)
	for i, u := range tail {
		if v := head[i]; u != v {
			first[min(u, v)+2]++
		}
	}
	for v := range nodes {
		first[v+2] += first[v+1]
	}
	links = memory.Make[link](int(first[nodes+1]))
	for i, u := range tail {
		if i%pollWork == 0 && stopped() {
			break
		}
		v := head[i]
		if u == v {
			head[i] = none
			continue
		}
		next := &first[min(u, v)+1]
		links[*next] = link{max(u, v), int32(i)<<1 | int32(uint32(v-u)>>31)}
		*next++
	}
	return first, links
}
