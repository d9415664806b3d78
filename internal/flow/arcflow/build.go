// Building a layout from a list of arcs.
//
// The arcs are sorted by their lower ends, which brings together all that join one pair
// of nodes. Invariant: the slots' order depends only on the arcs' order, and not on
// the number of threads. Cost: O(n + m), in five passes.

package arcflow

import (
	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/memory"
	"github.com/rootcut/rootcut/internal/parallel"
)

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

// A builder holds the arcs of a layout, sorted by their lower ends.
type builder struct {
	*Layout
	first   []int32 // the links of node v are links[first[v]:first[v+1]]
	links   []link
	stopped func() bool

	// By link. For the first link of a pair of nodes: the ways in which arcs join them,
	// and later the pair's slot at the lower one. For any other: ^ the first link.
	pairs []int32
}

// NewLayout lays out the arcs from tail[i] to head[i], and takes over both slices.
// It returns nil if stopped.
func NewLayout(nodes int, tail, head []int32, threads int, stopped func() bool) *Layout {
	b := &builder{Layout: &Layout{spans: memory.Make[span](nodes + 1), slotOf: head}, pairs: tail, stopped: stopped}
	b.first, b.links = fileLinks(nodes, tail, head, stopped)
	for _, step := range []func(){b.count, b.placeLow, func() {
		// This step has most of the cache misses, and no two links write the same place.
		parallel.Do(threads, nodes/pollNodes+1, func(_, part int) { b.placeHigh(part*pollNodes, min(nodes, (part+1)*pollNodes)) })
	}} {
		if stopped() {
			return nil
		}
		step()
	}
	if stopped() {
		return nil
	}
	return b.Layout
}

// count finds the pairs, and leaves each field of a span at the end of its range.
func (b *builder) count() {
	spans, links, pairs := b.spans, b.links, b.pairs
	seen := memory.Make[int32](b.Nodes()) // by higher end: the pair's first link, plus 1
	for low := range b.Nodes() {
		if low%pollNodes == 0 && b.stopped() {
			return
		}
		lo, hi := b.first[low], b.first[low+1]
		for i := lo; i < hi; i++ {
			k := links[i]
			way := up + k.arc&1
			if j := seen[k.high] - 1; j >= lo {
				pairs[j] |= way
				pairs[i] = ^j
			} else {
				seen[k.high], pairs[i] = i+1, way
			}
		}
		for i := lo; i < hi; i++ {
			if ways := pairs[i]; ways > 0 {
				*spans[low].kind(ways, down)++
				*spans[links[i].high].kind(ways, up)++
			}
		}
	}
	var slots int32
	for v := range spans {
		s := &spans[v]
		s.first += slots
		s.twoWay += s.first
		s.outOnly += s.twoWay
		slots = s.outOnly
	}
	b.far, b.mate = memory.Make[int32](int(slots)), memory.Make[int32](int(slots))
}

// placeLow gives each pair its two slots, from the ends of their ranges backwards, and
// fills the one at the lower node.
func (b *builder) placeLow() {
	spans, links, pairs, far, mate := b.spans, b.links, b.pairs, b.far, b.mate
	for low := b.Nodes() - 1; low >= 0; low-- {
		if low%pollNodes == 0 && b.stopped() {
			return
		}
		for i := b.first[low]; i < b.first[low+1]; i++ {
			if ways, high := pairs[i], links[i].high; ways > 0 {
				atLow, atHigh := spans[low].kind(ways, down), spans[high].kind(ways, up)
				*atLow--
				*atHigh--
				pairs[i], far[*atLow], mate[*atLow] = *atLow, high, *atHigh
			}
		}
	}
}

// placeHigh fills the other slot of the pairs whose lower node is from start to end.
func (b *builder) placeHigh(start, end int) {
	if b.stopped() {
		return
	}
	links, pairs, far, mate, slotOf := b.links, b.pairs, b.far, b.mate, b.slotOf
	for low := start; low < end; low++ {
		for i := b.first[low]; i < b.first[low+1]; i++ {
			atLow, arc := pairs[i], links[i].arc
			if atLow < 0 {
				atLow = pairs[^atLow]
			}
			atHigh := mate[atLow]
			far[atHigh], mate[atHigh] = int32(low), atLow
			slotOf[arc>>1] = [2]int32{atHigh, atLow}[arc&1]
		}
	}
}

const pollNodes = 1 << 7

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
		if i%flow.PollWork == 0 && stopped() {
			return nil, nil
		}
		if v := head[i]; u != v {
			first[min(u, v)+2]++
		}
	}
	for v := range nodes {
		first[v+2] += first[v+1]
	}
	links = memory.Make[link](int(first[nodes+1]))
	for i, u := range tail {
		if i%flow.PollWork == 0 && stopped() {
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

// Without returns the layout of the arcs that are not dropped, or nil if stopped.
func (l *Layout) Without(dropped func(arc int) bool, stopped func() bool) *Layout {
	tail, head := make([]int32, 0, l.Arcs()), make([]int32, 0, l.Arcs())
	for arc, s := range l.slotOf {
		switch {
		case arc%flow.PollWork == 0 && stopped():
			return nil
		case dropped(arc):
		case s == none:
			tail, head = append(tail, 0), append(head, 0)
		default:
			tail, head = append(tail, l.far[s]), append(head, l.far[l.mate[s]])
		}
	}
	return NewLayout(l.Nodes(), tail, head, 1, stopped)
}
