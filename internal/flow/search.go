// Drawing supply to a sink along short paths.
//
// A search grows a tree backwards from the sink, breadth first, and sends each supply
// that it meets down the tree at once. It never passes a node that has supply left, so
// it stays among the nodes that are saturated, in the paper's word. It follows only
// arcs whose residual capacity reaches a threshold, because thin paths are as slow to
// find as wide ones. A search that has found nothing lowers the threshold and goes on.
//
// Invariant: every arc on the tree path of a live branch has residual capacity of at
// least the threshold. So a search that moves nothing and passes over no thin arc has
// found a set that nothing more can enter.
//
// Cost: a search takes O(n + m) for each of at most 64 thresholds, plus O(n) for each
// supply that it meets. A pull hands over to relabel.go once its searches have had the work of a pass over the network.

package flow

import "math/bits"

// A branch is a node of the search tree.
type branch struct {
	node    int32
	slot    int32 // from node to its parent's node
	parent  int32
	checked int32 // the value of routes when its path was last known to be live; or dead
}

const dead = -1

type searcher[A amount] struct {
	sink      int32
	tree      []branch
	round     uint32 // numbers the searches
	need      A      // what the sink still lacks
	threshold A
	budget    int64 // the work at which the pull hands over
	over      bool  // the search has drawn something, and is to end
	routes    int32 // counts the times that this search has moved flow down the tree
	steps     int   // the length of those paths, since gathering last failed

	passed  bitset // the branches with an arc under the threshold
	thin    A      // the widest such arc
	lowered bool   // the tree is complete but for those, so it pays to ask where they come from

	gatherer[A]

	touched int32 // keeps the reads of touch from being optimised away
}

func (n *network[A]) Settle(sink int32) Outcome {
	// Flow into the sink turns back into supply when the sink joins. If it would all
	// come from the neighbours, moving it changes nothing.
	if n.records || !n.adjacentSuffices(sink) {
		if outcome := n.pull(sink); outcome != Reached {
			n.listFlowInto(sink)
			return outcome
		}
	}
	if n.Join(sink); n.stopped {
		return Stopped
	}
	return Reached
}

func (n *network[A]) adjacentSuffices(sink int32) bool {
	lo, hi := n.inSlots(sink, n.reverse)
	have, far := n.nodes[sink].supply, n.far[lo:hi]
	n.work += int64(hi - lo)
	for i, r := range n.residual[lo:hi] {
		if have >= n.target {
			break
		}
		have += min(r, n.nodes[far[i]].supply, n.target)
	}
	return have >= n.target
}

func (n *network[A]) Pull(sink int32) Outcome {
	defer n.listFlowInto(sink)
	return n.pull(sink)
}

// listFlowInto lists the back slots that move left out, for a sink that may not join.
func (n *network[A]) listFlowInto(sink int32) {
	s, hi := n.inSlots(sink, n.reverse)
	n.work += int64(hi - s)
	for ; s < hi; s++ {
		if back := n.mate[s]; n.residual[back] > 0 && !n.Joined(n.far[s]) {
			n.list(back, n.far[s])
		}
	}
}

func (n *network[A]) pull(sink int32) Outcome {
	t := &n.nodes[sink]
	n.sink = sink
	n.drawAdjacent(sink)
	n.budget = n.work + n.Size()
	for n.threshold = n.target; t.supply < n.target; {
		n.threshold = max(1, min(n.threshold, (n.target-t.supply)/2))
		switch {
		case n.poll():
			return Stopped
		case n.work > n.budget:
			return n.pullByRelabeling(sink)
		case n.search(sink):
			return Short
		}
	}
	return Reached
}

// drawAdjacent takes the supply of the sink's in-neighbours, however thin their arcs.
func (n *network[A]) drawAdjacent(sink int32) {
	t := &n.nodes[sink]
	s, hi := n.inSlots(sink, n.reverse)
	n.work += int64(hi - s)
	for ; s < hi && t.supply < n.target; s++ {
		u := n.far[s]
		if x := min(n.residual[s], n.nodes[u].supply, n.target-t.supply); x > 0 {
			n.move(s, u, sink, x)
			n.nodes[u].supply -= x
			t.supply += x
		}
	}
}

// search grows one tree, until the sink needs less than the threshold, or the tree can
// grow no more, or it has drawn something and the work has passed the budget. It
// reports whether no supply can reach the sink at all.
func (n *network[A]) search(sink int32) (closed bool) {
	t := &n.nodes[sink]
	wanted := n.target - t.supply
	t.supply, n.need, n.over = 0, wanted, false // no branch may draw on the sink
	n.plant(sink)
	for next, touched := int32(0), int32(1); !n.poll(); next++ {
		for int(next) == len(n.tree) && n.need == wanted && n.thin > 0 && !n.stopped {
			n.lowerThreshold()
		}
		if int(next) == len(n.tree) || n.over {
			closed = n.need == wanted && !n.stopped
			break
		}
		if next == touched {
			touched = n.touch(next)
		}
		n.scan(next)
	}
	n.flush()
	t.supply = n.target - n.need
	return closed
}

// lowerThreshold lets the tree grow on through the widest arcs that it passed over.
func (n *network[A]) lowerThreshold() {
	n.threshold, n.thin, n.lowered = (n.thin+1)/2, 0, true
	passed := n.passed
	n.work += int64(len(passed))
	for word := range passed {
		for todo := passed[word]; todo != 0 && !n.over && !n.poll(); todo &= todo - 1 {
			i := int32(word<<6 + bits.TrailingZeros64(todo))
			passed.drop(i)
			n.scan(i)
		}
	}
}

// touch reads the first slot of each of the next few branches, and returns the branch
// after them. Here their cache misses overlap; in scan they would come one by one.
func (n *network[A]) touch(first int32) (end int32) {
	const ahead = 32
	end = min(first+ahead, int32(len(n.tree)))
	var sum int32
	for _, b := range n.tree[first:end] {
		if s, hi := n.inSlots(b.node, n.reverse); s < hi {
			sum += n.far[s] + int32(n.residual[s]) + n.backHead[b.node]
		}
	}
	n.touched = sum
	return end
}

// plant starts a tree at v.
func (n *network[A]) plant(v int32) {
	n.nextRound()
	n.nodes[v].mark = n.round
	n.tree, n.passed = append(n.tree[:0], branch{v, none, none, 0}), n.passed[:0]
	n.thin, n.lowered, n.routes, n.steps = 0, false, 0, 0
}

func (n *network[A]) nextRound() {
	if n.round++; n.round == joined {
		for v := range n.nodes {
			if n.nodes[v].mark != joined {
				n.nodes[v].mark = 0
			}
		}
		n.round = 1
	}
}

// scan adds the children of branch i to the tree, and draws on their supply.
func (n *network[A]) scan(i int32) {
	nodes, residual, far, round, threshold := n.nodes, n.residual, n.far, n.round, n.threshold
	v := n.tree[i].node
	if n.routes > 0 && !n.alive(i) {
		nodes[v].mark = 0 // another branch may take it
		return
	}
	children := len(n.tree)
	var thin A
	next, hi := n.inSlots(v, n.reverse)
	for link := &n.backHead[v]; ; next++ {
		n.work++
		s := next
		if next >= hi {
			if *link == 0 {
				break
			}
			if s, link = n.nextBack(link); s == none {
				break
			}
		}
		r, u := residual[s], far[s]
		if r < threshold {
			if r > thin && (!n.lowered || nodes[u].mark != round) {
				thin = r
			}
			continue
		}
		from := &nodes[u]
		if from.supply > 0 {
			x := n.route(i, s, min(r, from.supply, n.need))
			from.supply -= x
			n.need -= x
			if n.over = n.need < threshold || n.work > n.budget; n.over {
				return
			}
			if n.tree[i].checked == dead {
				for _, b := range n.tree[children:] {
					nodes[b.node].mark = 0
				}
				n.tree = n.tree[:children]
				return
			}
			if r-x < threshold {
				continue
			}
		}
		if from.mark != round {
			from.mark = round
			n.tree = append(n.tree, branch{u, s, i, n.routes})
		}
	}
	if thin > 0 {
		n.thin = max(n.thin, thin)
		for len(n.passed) <= int(i>>6) {
			n.passed = append(n.passed, 0)
		}
		n.passed.add(i)
	}
}

// route sends up to x along slot s and down the tree from branch i, and returns how much.
func (n *network[A]) route(i, s int32, x A) A {
	tree, threshold := n.tree, n.threshold
	if n.steps > 2*len(tree) {
		if n.gather(i, s, x) {
			return x
		}
		n.steps = 0
	}
	if n.flush(); !n.alive(i) {
		return 0
	}
	for j := i; j > 0; j = tree[j].parent {
		x = min(x, n.residual[tree[j].slot])
	}
	n.routes++
	n.move(s, n.far[s], tree[i].node, x)
	for j := i; j > 0; j = tree[j].parent {
		b := &tree[j]
		n.move(b.slot, b.node, tree[b.parent].node, x)
		n.work++
		n.steps++
		if n.residual[b.slot] < threshold {
			b.checked, tree[i].checked = dead, dead
		}
	}
	return x
}

// alive reports whether no route has used up an arc between branch i and the sink.
func (n *network[A]) alive(i int32) bool {
	tree, j := n.tree, i
	for j > 0 && tree[j].checked != n.routes && tree[j].checked != dead {
		j = tree[j].parent
	}
	state := n.routes
	if tree[j].checked == dead {
		state = dead
	}
	for ; i != j; i = tree[i].parent {
		tree[i].checked = state
		n.work++
	}
	return state != dead
}

func (n *network[A]) SinkSide() []int32 {
	n.queue = n.queue[:0]
	for _, b := range n.tree {
		n.queue = append(n.queue, b.node)
	}
	return n.queue
}
