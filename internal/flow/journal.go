package flow

// An event is a move of an amount along a slot or, if slot is negative, the joining of node ^slot.
type event struct {
	slot   int32
	amount uint64
}

// A Recorder is told what a network did, in order.
type Recorder interface {
	// Move is flow sent from one node to another.
	Move(from, to int32, amount uint64)
	// Join is a node joining the source set.
	Join(v int32)
}

func (n *network[A]) Record(on bool) { n.records, n.journal = on, n.journal[:0] }

func (n *network[A]) Replay(r Recorder) {
	for _, e := range n.journal {
		if e.slot < 0 {
			r.Join(^e.slot)
		} else {
			r.Move(n.far[e.slot], n.far[n.mate[e.slot]], e.amount)
		}
	}
	n.journal = n.journal[:0]
}

func (n *network[A]) Undo() {
	// The order is free: a value may wrap on the way, but ends where it began.
	for _, e := range n.journal {
		x, back := A(e.amount), n.mate[e.slot]
		n.residual[e.slot] += x
		n.residual[back] -= x
		n.nodes[n.far[e.slot]].supply += x
		n.nodes[n.far[back]].supply -= x
	}
	n.journal = n.journal[:0]
}
