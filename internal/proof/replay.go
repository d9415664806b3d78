// Replaying one sweep.
//
// Flow may leave settled nodes freely. A node may be settled only while it holds the
// goal and no unsettled node has sent more than it received.
//
// Invariant: no cut lighter than the goal has a settled node on its sink side and the
// start on its source side. For when the first node of such a sink side was settled,
// the side as a whole held at least the goal, and all of that had crossed the cut.
//
// Cost: expected O(1) a line.

package proof

import (
	"context"
	"math"
	"math/bits"
	"strconv"
)

type sweep struct {
	*checker
	name     sweepName
	goal     uint64
	joined   map[int32]bool
	flow     map[[2]int32]wide // net, from the lower node to the higher
	excess   map[int32]wide
	overdraw int // the unsettled nodes with negative excess
}

// wide is a signed 128-bit integer, which no proof that fits a disk can overflow.
type wide struct{ hi, lo uint64 }

func (w wide) plus(x wide) wide {
	lo, carry := bits.Add64(w.lo, x.lo, 0)
	return wide{w.hi + x.hi + carry, lo}
}

func (w wide) negated() wide         { return wide{^w.hi, ^w.lo}.plus(wide{0, 1}) }
func (w wide) negative() bool        { return w.hi>>63 == 1 }
func (w wide) exceeds(x uint64) bool { return !w.negative() && (w.hi > 0 || w.lo > x) }

// For an edge cut, node v is vertex v. For a vertex cut, paths enter v at node 2v and
// leave it at node 2v+1. The collector is one more vertex, after the last.
func (c *checker) halves() int32 {
	if c.Vertex {
		return 2
	}
	return 1
}

func (c *checker) entry(v int32) int32 { return v * c.halves() }
func (c *checker) collector() int32    { return int32(len(c.Sides)) }

func (c *checker) newSweep(name sweepName) *sweep {
	s := &sweep{checker: c, name: name, goal: c.need, joined: map[int32]bool{}}
	whole := c.Roots
	if name.anchor != allAnchors {
		whole = c.Anchors[name.anchor : name.anchor+1]
		s.goal -= c.removed[name.anchor]
	} else {
		for _, v := range c.Anchors { // their entries only: a vertex cut may remove them
			s.joined[c.entry(v)] = true
		}
	}
	for _, v := range whole {
		s.joined[c.entry(v)], s.joined[c.entry(v+1)-1] = true, true
	}
	return s
}

func (s *sweep) settled(node int32) bool { return s.joined[node] }

// arc returns the capacity from vertex u to vertex v, in the sweep's direction.
func (s *sweep) arc(u, v int32) uint64 {
	if s.name.reverse {
		u, v = v, u
	}
	return s.capacity[[2]int32{u, v}]
}

// capacityOf returns the capacity from one node to another.
func (s *sweep) capacityOf(from, to int32) uint64 {
	u, v := from/s.halves(), to/s.halves()
	fromEntry, toEntry := from == s.entry(u), to == s.entry(v)
	switch {
	case u == s.collector() || v == s.collector():
		// The collector is on the sink side with the targets, so these arcs enter no sink side.
		if fromEntry && toEntry && s.Targets != nil && (u == s.collector() || s.isTarget[u]) {
			return infinite
		}
	case !s.Vertex || !fromEntry && toEntry:
		return s.arc(u, v)
	case u == v:
		if i, ok := s.position[u]; !ok || i >= s.name.anchor {
			return s.units(int(u))
		}
	}
	return 0
}

// replay reads a sweep, from its first line to the line after its last.
func (c *checker) replay(ctx context.Context, r *Reader) *sweep {
	name := sweepName{r.choice("forward", "reverse") == 1, allAnchors}
	if r.rest != "" && c.Vertex && c.Anchors != nil {
		name.anchor = int(r.number(uint64(len(c.Anchors) - 1)))
	}
	s := c.newSweep(name)
	s.flow, s.excess = map[[2]int32]wide{}, map[int32]wide{}
	node := func() int32 {
		x := int32(r.number(uint64(c.entry(c.collector()))))
		if v := x / c.halves(); v != c.collector() {
			return c.entry(r.ids[v]) + x%c.halves()
		}
		return x
	}
	for r.advance(); r.word == "m" || r.word == "j"; r.advance() {
		if r.word == "j" {
			s.join(r, node())
		} else {
			s.move(r, node(), node(), wide{0, r.number(math.MaxUint64)})
		}
		if r.err == nil {
			r.err = ctx.Err()
		}
	}
	return s
}

func (s *sweep) move(r *Reader, from, to int32, amount wide) {
	ends := [2]int32{min(from, to), max(from, to)}
	flow := s.flow[ends]
	if from > to {
		flow = flow.negated()
	}
	flow = flow.plus(amount)
	if capacity := s.capacityOf(from, to); from == to || capacity != infinite && flow.exceeds(capacity) {
		r.fail("the flow from %s to %s exceeds the capacity in this graph", s.describe(from), s.describe(to))
	}
	if from > to {
		flow = flow.negated()
	}
	s.flow[ends] = flow
	s.credit(from, amount.negated())
	s.credit(to, amount)
}

func (s *sweep) credit(node int32, amount wide) {
	if s.settled(node) {
		return
	}
	before := s.excess[node]
	after := before.plus(amount)
	s.excess[node] = after
	s.overdraw += int(after.hi>>63) - int(before.hi>>63)
}

func (s *sweep) join(r *Reader, node int32) {
	switch {
	case s.settled(node) || s.goal == 0:
		return
	case s.overdraw > 0:
		r.fail("%s is settled while a node has sent more flow than it received", s.describe(node))
	case !s.excess[node].exceeds(s.goal - 1):
		r.fail("%s is settled with less flow than the lower bound needs", s.describe(node))
	}
	s.joined[node] = true
}

func (s *sweep) describe(node int32) string {
	if v := node / s.halves(); v != s.collector() {
		return strconv.Quote(s.checker.name(v))
	}
	return "the collector"
}
