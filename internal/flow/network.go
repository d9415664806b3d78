// The residual network, and the growth of its source set.
//
// Invariant: no residual capacity leads out of the source set, so a search need not ask
// whether a node has joined. Cost: each node joins once, for O(n + m) in all.

package flow

import (
	"math"

	"github.com/rootcut/rootcut/internal/memory"
)

type amount interface{ uint32 | uint64 }

type node[A amount] struct {
	supply A
	mark   uint32 // joined, or the last search that met the node
}

const joined = math.MaxUint32

// A backSlot is a slot without an arc in, whose residual capacity is flow that could
// be sent back. Few have any, so listing them spares searches the rest of a node's
// arcs out, however many those are.
type backSlot struct{ slot, next int32 }

type network[A amount] struct {
	*Layout
	reverse  bool
	limit    A
	target   A
	residual []A // by slot: the capacity left from its far node to its own
	saved    []A
	nodes    []node[A]
	volume   int64

	backHead []int32    // by node: its first entry in backs, or 0
	backs    []backSlot // entry 0 is not used
	freeBack int32      // the first entry in no node's list, or 0
	listed   bitset     // the slots in backs
	received bitset     // the nodes that a pull may have sent flow to

	searcher[A]
	relabeler[A]
	frontier
	standings []standing // by node; all untested between calls
	queue     []int32    // scratch
	journal   []event
	records   bool

	work, nextPoll int64
	stop           func() bool
	stopped        bool
}

type bitset []uint64

func (b bitset) has(i int32) bool { return b[i>>6]>>(i&63)&1 != 0 }
func (b bitset) add(i int32)      { b[i>>6] |= 1 << (i & 63) }
func (b bitset) drop(i int32)     { b[i>>6] &^= 1 << (i & 63) }

func (n *network[A]) load(l *Layout, c Capacities, stop func() bool) {
	n.Layout, n.reverse, n.limit = l, c.Reverse, A(c.Limit)
	n.stop, n.stopped, n.work, n.nextPoll = stop, false, 0, 0
	n.records = false
	n.residual = memory.Reuse(n.residual, len(l.far))
	n.clearFlow()
	// Each loop over a batch is short enough for many of its cache misses to overlap.
	const batch = 512
	var slots [batch]int32
	var amounts [batch]A
	residual, mate, limit := n.residual, l.mate, n.limit
	for first := 0; first < l.Arcs(); first += batch {
		if n.stopped = first%pollWork == 0 && stop(); n.stopped {
			return
		}
		count := 0
		for i, s := range l.slotOf[first:min(first+batch, l.Arcs())] {
			if slots[count], amounts[count] = s, limit; first+i < c.Of.Len() {
				amounts[count] = A(min(c.Limit, c.Of.Word(first+i)))
			}
			if s != none {
				count++
			}
		}
		if c.Reverse {
			for i, s := range slots[:count] {
				slots[i] = mate[s]
			}
		}
		for i, s := range slots[:count] {
			residual[s] = min(residual[s]+amounts[i], limit)
		}
	}
}

func (n *network[A]) clearFlow() {
	nodes := n.Nodes()
	n.target, n.volume, n.round = n.limit, 0, 0
	n.nodes = memory.Reuse(n.nodes, nodes)
	n.backHead = memory.Reuse(n.backHead, nodes)
	n.listed = memory.Reuse(n.listed, len(n.far)/64+1)
	n.received = memory.Reuse(n.received, nodes/64+1)
	n.journal = n.journal[:0]
	n.resetFrontier(n.Layout)
	n.tree, n.queue, n.loads = memory.Room(n.tree, nodes), memory.Room(n.queue, nodes), memory.Room(n.loads, nodes)
	n.backs, n.freeBack = append(memory.Room(n.backs, nodes), backSlot{}), 0
}

func (n *network[A]) Save() { n.saved = append(n.saved[:0], n.residual...) }

func (n *network[A]) Restore() {
	copy(n.residual, n.saved)
	n.clearFlow()
}

func (n *network[A]) Remove(arc int) {
	s := n.slotOf[arc]
	n.residual[s], n.residual[n.mate[s]] = 0, 0
}

func (n *network[A]) SetTarget(target uint64) { n.target = A(target) }
func (n *network[A]) Joined(v int32) bool     { return n.nodes[v].mark == joined }
func (n *network[A]) Supply(v int32) uint64   { return uint64(n.nodes[v].supply) }
func (n *network[A]) Work() int64             { return n.work }
func (n *network[A]) Volume() int64           { return n.volume }
func (n *network[A]) Stopped() bool           { return n.stopped }

func (n *network[A]) Pad(v int32, x uint64) {
	n.nodes[v].supply = min(n.nodes[v].supply+A(min(x, uint64(n.limit))), n.limit)
}

// poll reports whether to stop, asking the caller once per pollWork.
func (n *network[A]) poll() bool { return n.work >= n.nextPoll && n.ask() }

func (n *network[A]) ask() bool {
	if n.stopped = n.stopped || n.stop(); !n.stopped {
		n.nextPoll = n.work + pollWork
	}
	return n.stopped
}

func (n *network[A]) Join(v int32) {
	if n.Joined(v) {
		return
	}
	n.queue = n.queue[:0]
	n.admit(v)
	for len(n.queue) > 0 && !n.poll() {
		u := n.queue[len(n.queue)-1]
		n.queue = n.queue[:len(n.queue)-1]
		n.saturate(u)
	}
}

func (n *network[A]) admit(v int32) {
	n.nodes[v] = node[A]{mark: joined}
	n.queue = append(n.queue, v)
	if n.records {
		n.journal = append(n.journal, event{slot: ^v})
	}
}

// saturate turns the residual capacity out of u, which has joined, into its neighbours' supply.
func (n *network[A]) saturate(u int32) {
	nodes, residual, target := n.nodes, n.residual, n.target
	lo, hi := n.spans[u].first, n.spans[u+1].first
	n.volume += int64(hi-lo) + 1
	for e := n.backHead[u]; e != 0; {
		n.backs[e].next, n.freeBack, e = n.freeBack, e, n.backs[e].next
	}
	if !n.received.has(u) {
		lo, hi = n.inSlots(u, !n.reverse) // it has no flow to send back
	}
	n.work += int64(hi-lo) + 1
	far, mate := n.far[lo:hi], n.mate[lo:hi]

	// The loop below branches on these cache misses. Without branches they overlap.
	var left A
	for _, s := range mate {
		left |= residual[s]
	}
	if n.split {
		n.passThrough(u)
	}
	if left == 0 {
		return
	}
	for i, s := range mate {
		w := far[i]
		to, x := &nodes[w], min(residual[s], target)
		if x == 0 || to.mark == joined {
			continue
		}
		residual[s] = 0
		if n.records {
			n.journal = append(n.journal, event{s, uint64(x)})
		}
		if to.supply += x; to.supply >= target {
			n.admit(w)
		} else if !n.split {
			n.feed(w)
		}
	}
}

// move sends x along slot s, from its far node to its own. The caller moves the supply.
func (n *network[A]) move(s, from, to int32, x A) {
	back := n.mate[s]
	n.residual[s] -= x
	n.residual[back] += x
	n.received.add(to)
	if n.records {
		n.journal = append(n.journal, event{s, uint64(x)})
	}
	if to != n.sink { // a sink usually joins next, and then has no flow to send back
		n.list(back, from)
	}
}

// list notes that a slot of the node has residual capacity, unless searches see it anyway.
func (n *network[A]) list(back, from int32) {
	if lo, hi := n.inSlots(from, n.reverse); back >= lo && back < hi || n.listed.has(back) {
		return
	}
	n.listed.add(back)
	e := n.freeBack
	if e == 0 {
		e = int32(len(n.backs))
		n.backs = append(n.backs, backSlot{})
	}
	n.freeBack = n.backs[e].next
	n.backs[e] = backSlot{back, n.backHead[from]}
	n.backHead[from] = e
}

// nextBack returns the first back slot from *link on that has residual capacity, or none,
// and the link after it. It unlists the empty ones that it passes.
func (n *network[A]) nextBack(link *int32) (slot int32, next *int32) {
	for e := *link; e != 0; e = *link {
		b := &n.backs[e]
		if n.residual[b.slot] > 0 {
			return b.slot, &b.next
		}
		n.listed.drop(b.slot)
		*link, b.next, n.freeBack = b.next, n.freeBack, e
	}
	return none, link
}
