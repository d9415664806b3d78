package arcflow

import "github.com/rootcut/rootcut/internal/flow"

// An event is a move of an amount along a slot.
type event struct {
	slot   int32
	amount uint64
}

func (p *preflow[A]) Probe(sink int32) (cut flow.Cut, short bool) {
	p.probing = true
	cut, short = p.pull(sink)
	p.probing = false
	// The order is free: a value may wrap on the way, but ends where it began.
	for _, e := range p.journal {
		x, back := A(e.amount), p.mate[e.slot]
		p.residual[e.slot] += x
		p.residual[back] -= x
		p.nodes[p.far[e.slot]].supply += x
		p.nodes[p.far[back]].supply -= x
	}
	p.journal = p.journal[:0]
	return cut, short
}
