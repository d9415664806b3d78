// The choice of a sink beside the nodes that joined last, which is where the preflow
// has just left its supply.
//
// The frontier is only a hint: it may forget nodes, and holds some that have joined.
// Cost: O(1) amortised for each arc out of the source set, and O(m/n) for each sink.

package flow

import (
	"slices"

	"github.com/rootcut/rootcut/internal/memory"
)

type frontier struct {
	fed []int32 // a stack of the entries that arcs from joined vertices lead to

	// By vertex of a split layout: how many in-neighbours have joined. Their supply is
	// two arcs away, in their other halves, so it does not show at the entry itself.
	feeders []int32

	// window is how many of the latest nodes compete to be the next sink: the neighbours
	// of a few vertices. Taking the best fed of them keeps the source set compact, so
	// that more nodes join without a search.
	window int
}

func (f *frontier) resetFrontier(l *Layout) {
	f.window = max(8, 2*len(l.far)/l.Nodes())
	room := l.Nodes()/2 + 2*f.window
	f.fed = memory.Room(f.fed, room)[:0:room]
	if l.split {
		f.feeders = memory.Reuse(f.feeders, l.Nodes()/2)
	}
}

func (n *network[A]) feed(v int32) {
	if len(n.fed) == cap(n.fed) {
		n.trimFrontier()
	}
	n.fed = append(n.fed, v)
}

func (n *network[A]) trimFrontier() {
	fed := slices.DeleteFunc(n.fed, n.Joined)
	n.fed = fed[:copy(fed, fed[max(0, len(fed)-cap(fed)/2):])]
}

// passThrough feeds the out-neighbours of the vertex whose half u has joined.
func (n *network[A]) passThrough(u int32) {
	if !n.IsEntry(u, n.reverse) {
		return
	}
	heads := n.Tails(u^1, !n.reverse)
	n.work += int64(len(heads))
	for _, w := range heads {
		n.feeders[w>>1]++
		n.feed(w)
	}
}

func (n *network[A]) NearSink(wanted func(int32) bool) (sink int32, ok bool) {
	n.nextRound()
	nodes, fed, round := n.nodes, n.fed, n.round
	// Going down from the top, the nodes that still count are packed up against it.
	next, kept := len(fed)-1, len(fed)
	var best A
	for last := kept - n.window; next >= 0 && kept > last; next-- {
		v := fed[next]
		at := &nodes[v]
		if at.mark >= round || wanted != nil && !wanted(v) { // joined, or a repeat
			continue
		}
		kept--
		at.mark, fed[kept] = round, v
		score := at.supply
		if n.split {
			score = A(n.feeders[v>>1])
		}
		if score > best || !ok {
			sink, best, ok = v, score, true
		}
	}
	n.work += int64(len(fed) - next)
	n.fed = slices.Delete(fed, next+1, kept)
	return sink, ok
}
