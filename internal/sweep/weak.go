// Weak spots: a minimum cut for every vertex whose connectivity from the roots is under a bound.
//
// Of a vertex's minimum cuts, the one listed cuts off the most. It is unique, and is the
// same for each vertex of that connectivity on its sink side, so the list is as short
// as it can be and does not depend on the order of the search.
//
// This is one sweep whose target falls. Each vertex has a ceiling: either the value of a
// listed cut around it, or a number that its connectivity is known to be below, or the
// bound. The vertex with the highest ceiling is pulled to that target. If it gets there
// it joins the source set. If not, its cut is listed and lowers the ceilings inside.
//
// Invariant: no cut that has yet to be listed has a node of the source set on its sink side.
//
// A pull is quick only when many nodes have joined, so ceilings should be tight from the
// start. A first, rough sweep sees to that: it lets every sink join, weak or not, and
// each cut that it meets is a true cut, though perhaps not a minimum one.
//
// Cost: two sweeps, plus a pull for each cut listed and a search around its sink side.

package sweep

import (
	"container/heap"
	"math/rand/v2"
	"slices"

	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
)

type weakSearch struct {
	*solver.Instance
	*worker
	reach    *query.Reach
	sinks    []int32
	ceilings []uint64 // by node; 0 for a node that is no sink
	net      flow.Preflow
}

// Weak returns the spots of a rooted instance, in no order: all under the bound or, if top
// is not 0, the lightest until at least top of them cut off minSize vertices or more.
// If stopped it returns the ones found.
func (s *Solver) Weak(in *solver.Instance, top, minSize int) (spots []query.Spot, a solver.Answer) {
	reach := query.NewReach(in.Graph, in.Query, &in.Weights, in.Stopped)
	if reach == nil {
		return nil, solver.Answer{Stopped: true}
	}
	if len(s.workers) == 0 {
		s.workers = append(s.workers, &worker{})
	}
	w := &weakSearch{Instance: in, worker: s.workers[0], reach: reach}
	var dry []query.Spot
	if spot, ok := reach.DrySpot(); ok {
		dry = append(dry, spot)
	}
	candidates := reach.Candidates()
	w.sinks = in.Entries(candidates, in.Query.Reverse)
	inflows := make([]uint64, len(candidates))
	for i, v := range candidates {
		if in.Stopped.At(i) {
			return nil, solver.Answer{Stopped: true}
		}
		inflows[i] = reach.Inflow(v, in.Bound)
	}

	// For the top few, guess a bound under which there are a few times as many cuts.
	// Cuts may prove to be one and the same, or too small, so a guess can fail.
	ranks := []int{len(candidates)}
	if top = min(top, len(candidates)+1); top > 0 {
		ranks = []int{4 * top, 64 * top, len(candidates)}
	}
	for _, rank := range ranks {
		guess := cutoff{rank: rank, bound: in.Bound}
		for _, inflow := range inflows {
			guess.add(inflow)
		}
		bound := guess.update()
		w.ceilings = make([]uint64, in.Nodes())
		for i, v := range w.sinks {
			w.ceilings[v] = min(inflows[i]+1, bound)
		}
		bound, weak := w.roughSweep(bound, rank)
		found := dry
		if weak {
			a.Work += w.net.Status().Work
			found = append(w.fallingSweep(bound), dry...)
		}
		a.Work += w.net.Status().Work
		if a.Stopped = w.Stopped(); !a.Stopped || len(found) > len(spots) {
			spots = found
		}
		large := 0
		for _, spot := range spots {
			if len(spot.CutOff) >= minSize {
				large++
			}
		}
		unlisted := slices.ContainsFunc(w.sinks, func(v int32) bool { return w.ceilings[v] >= bound })
		if a.Stopped || bound == in.Bound || large >= top || !unlisted {
			break
		}
	}
	return spots, a
}

// A cutoff follows a series of values, and gives the least number above the one of a
// given rank, or its first bound if that is lower.
type cutoff struct {
	rank     int
	bound    uint64
	smallest []uint64
}

func (c *cutoff) add(value uint64) {
	if value+1 < c.bound {
		if c.smallest = append(c.smallest, value); len(c.smallest) > 2*c.rank {
			c.update()
		}
	}
}

func (c *cutoff) update() uint64 {
	if len(c.smallest) > c.rank {
		slices.Sort(c.smallest)
		c.bound, c.smallest = c.smallest[c.rank]+1, c.smallest[:c.rank]
	}
	return c.bound
}

func (w *weakSearch) begin(bound uint64) {
	q := w.Query
	setup := w.Setup(q.Reverse)
	setup.Limit, setup.Target, setup.Roots, setup.Sinks = bound, bound, w.Roots(q.Roots, q.Reverse), w.Set(w.sinks)
	w.net = w.Load(&w.space, setup)
	w.order.start(w.Instance, w.net, q.Reverse, rand.NewPCG(w.Seed, 0))
	w.order.want(w.sinks, setup.Sinks)
}

// lower brings the ceilings of the nodes down to the given one, and returns those that it changed.
func (w *weakSearch) lower(nodes []int32, ceiling uint64) (changed []int32) {
	for _, v := range nodes {
		if w.ceilings[v] > ceiling {
			w.ceilings[v], changed = ceiling, append(changed, v)
		}
	}
	return changed
}

// roughSweep lowers the ceilings, and reports whether it met any cut. It returns a bound
// that leaves about rank of those cuts under it.
func (w *weakSearch) roughSweep(bound uint64, rank int) (lowered uint64, weak bool) {
	values := cutoff{rank: rank, bound: bound}
	w.begin(bound)
	meter := w.Progress.Meter(0.3, w.Size())
	for sink, ok := w.order.next(); ok && !w.net.Status().Stopped; sink, ok = w.order.next() {
		if cut, short := w.net.Settle(sink); short {
			value := cut.Value
			values.add(value)
			weak = true
			w.Progress.Add(value, 0)
			w.lower(cut.Side, value+1)
			w.net.SetTarget(values.bound)
			w.net.Join(sink)
		}
		meter.Reach(w.net.Status().Volume)
	}
	return values.update(), weak
}

func (w *weakSearch) fallingSweep(bound uint64) (spots []query.Spot) {
	w.begin(bound)
	w.lower(w.sinks, bound)
	var levels levelHeap
	positions := map[uint64]int{}
	for i := 0; i < len(w.sinks) && !w.Stopped.At(i); i++ {
		ceiling := w.ceilings[w.sinks[i]]
		j, ok := positions[ceiling]
		if !ok {
			j, positions[ceiling], levels = len(levels), len(levels), append(levels, level{ceiling: ceiling})
		}
		levels[j].nodes = append(levels[j].nodes, w.sinks[i])
	}
	heap.Init(&levels)
	meter := w.Progress.Meter(0.7, w.Size())
	for len(levels) > 0 && !w.Stopped() {
		l := heap.Pop(&levels).(level)
		w.net.SetTarget(l.ceiling)
		w.order.wantIf(l.nodes, func(v int32) bool { return w.ceilings[v] >= l.ceiling })
		for sink, ok := w.order.next(); ok && !w.net.Status().Stopped; sink, ok = w.order.next() {
			meter.Reach(w.net.Status().Volume)
			cut, short := w.net.Settle(sink)
			if !short {
				continue
			}
			value, side := cut.Value, w.net.Widen()
			if w.net.Status().Stopped {
				break
			}
			heap.Push(&levels, level{value, w.lower(side, value)})
			spot := w.reach.Spot(w.Side(side, w.Query.Reverse))
			spot.Units = value
			spots = append(spots, spot)
			// No cut still to be listed is heavier, and one as heavy that held the sink would be this one.
			if value == l.ceiling-1 {
				w.net.Join(sink)
			}
		}
	}
	return spots
}

// A level is nodes that were given the same ceiling. Some may have a lower one by now.
type level struct {
	ceiling uint64
	nodes   []int32
}

type levelHeap []level

func (h levelHeap) Len() int           { return len(h) }
func (h levelHeap) Less(i, j int) bool { return h[i].ceiling > h[j].ceiling }
func (h levelHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *levelHeap) Push(l any)        { *h = append(*h, l.(level)) }
func (h *levelHeap) Pop() any          { return pop((*[]level)(h)) }
