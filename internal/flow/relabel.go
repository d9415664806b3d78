// Drawing supply to a sink by push-relabel (Goldberg and Tarjan), for the few pulls
// that need many long paths. Searches find such paths one at a time, and could need a
// number of them that depends on the weights.
//
// The method runs backwards. The sink takes what it needs on credit, and a node in debt
// pulls from a neighbour closer to supply, handing the debt on. Debt that no supply can
// reach is stranded, and the sink pays it back.
//
// Invariant: a label is at most the node's distance from supply, over the arcs whose
// residual capacity reaches the threshold. Labels only rise while the threshold stays.
//
// Cost: the threshold at least halves when it changes, so it takes at most 64 values.
// For each, labels rise O(n²) times, and highest-label pushing takes O(n³) steps. Every
// pass but the last raises a label and begins with O(m) work, which bounds a pull by
// O(n²m) whatever the weights. A few passes are the rule.

package flow

import "github.com/rootcut/rootcut/internal/memory"

type debtor[A amount] struct {
	debt    A
	label   int32
	current int32 // the slots of the node before this one lead to no lower label
	lifts   int32 // in this pass
	next    int32 // the next debtor with this label, plus 1
}

type relabeler[A amount] struct {
	debtors []debtor[A] // by node
	buckets []int32     // by label: its first debtor, plus 1
	highest int32       // no bucket above this one is in use
}

const (
	// maxLifts is how often a node is relabelled in one pass. Debt that needs more is
	// usually circling behind a saturated cut, which the next pass's exact labels will see.
	maxLifts = 5

	// Arcs under 1/thinShare of the debt are ignored until wider ones fail. Otherwise a
	// path that can carry a trickle lures all the debt along it, pass after pass.
	thinShare = 32
)

func (n *network[A]) pullByRelabeling(sink int32) Outcome {
	n.debtors = memory.Reuse(n.debtors, len(n.nodes))
	n.buckets = n.buckets[:0]
	t := &n.nodes[sink]
	need := n.target - t.supply
	t.supply, n.debtors[sink].debt = 0, need
	stranded := n.repay(need, need)
	t.supply = stranded
	n.repay(stranded, 1) // only the sink can reach these debts, so it pays them all
	t.supply = n.target - stranded
	if stranded > 0 {
		n.threshold = 1
		n.search(sink, 0) // it moves nothing, and leaves the sink side in the tree
	}
	switch {
	case n.stopped:
		return Stopped
	case stranded > 0:
		return Short
	}
	return Reached
}

// repay pays what it can of the total debt, and returns the rest.
func (n *network[A]) repay(total, threshold A) A {
	for total > 0 && threshold > 0 && !n.stopped {
		if share := max(1, total/thinShare); share <= threshold/2 {
			threshold = share
		}
		if n.labelAll(threshold) {
			total -= n.pushAll(threshold)
		} else {
			threshold = (n.widestUnused() + 1) / 2
		}
	}
	return total
}

// labelAll sets the labels to the distances from supply, and
// files the debtors. It reports whether supply reaches any.
func (n *network[A]) labelAll(threshold A) bool {
	debtors, unreached := n.debtors, int32(len(n.debtors))
	queue := n.queue[:0]
	for v := range debtors {
		debtors[v] = debtor[A]{debt: debtors[v].debt, label: unreached}
		if n.nodes[v].supply > 0 {
			debtors[v].label = 0
			queue = append(queue, int32(v))
		}
	}
	n.work += int64(len(debtors))
	n.highest = none
	for i := 0; i < len(queue) && !n.poll(); i++ {
		u := queue[i]
		if debtors[u].debt > 0 {
			n.file(u)
		}
		lo, hi := n.spans[u].first, n.spans[u+1].first
		if !n.received.has(u) {
			lo, hi = n.inSlots(u, !n.reverse)
		}
		n.work += int64(hi - lo)
		for s := lo; s < hi; s++ {
			if w := n.far[s]; debtors[w].label == unreached && n.residual[n.mate[s]] >= threshold && !n.Joined(w) {
				debtors[w].label = debtors[u].label + 1
				queue = append(queue, w)
			}
		}
	}
	n.queue = queue
	return n.highest != none
}

func (n *network[A]) file(v int32) {
	d := &n.debtors[v]
	for int(d.label) >= len(n.buckets) {
		n.buckets = append(n.buckets, 0)
	}
	d.next, n.buckets[d.label] = n.buckets[d.label], v+1
	n.highest = max(n.highest, d.label)
}

// widestUnused returns the largest residual capacity from the nodes that supply
// reaches at this threshold to the others.
func (n *network[A]) widestUnused() (widest A) {
	unreached := int32(len(n.debtors))
	for v := range unreached {
		if n.debtors[v].label != unreached || n.Joined(v) {
			continue
		}
		n.work += int64(n.Degree(v))
		for s := n.spans[v].first; s < n.spans[v+1].first; s++ {
			if n.residual[s] > widest && n.debtors[n.far[s]].label != unreached {
				widest = n.residual[s]
			}
		}
		if n.poll() {
			break
		}
	}
	return widest
}

// pushAll discharges the debtors, highest label first, and returns the debt paid.
func (n *network[A]) pushAll(threshold A) (paid A) {
	for n.highest >= 0 && !n.poll() {
		v := n.buckets[n.highest] - 1
		if v == none {
			n.highest--
			continue
		}
		d := &n.debtors[v]
		n.buckets[n.highest] = d.next
		x := min(d.debt, n.nodes[v].supply)
		d.debt -= x
		n.nodes[v].supply -= x
		paid += x
		n.discharge(v, threshold)
	}
	return paid
}

// discharge hands on the debt of v, unless that takes too many lifts. Then v waits for the next pass.
func (n *network[A]) discharge(v int32, threshold A) {
	debtors, residual, far := n.debtors, n.residual, n.far
	d, unreached := &debtors[v], int32(len(debtors))
	lo, hi := n.spans[v].first, n.spans[v+1].first
	for d.debt > 0 && d.label < unreached && d.lifts < maxLifts {
		for s := lo + d.current; s < hi; s++ {
			n.work++
			if u := far[s]; residual[s] >= threshold && debtors[u].label < d.label {
				x := min(d.debt, residual[s])
				n.move(s, u, v, x)
				if debtors[u].debt == 0 {
					n.file(u)
				}
				debtors[u].debt += x
				if d.debt -= x; d.debt == 0 {
					d.current = s - lo
					return
				}
			}
		}
		d.label, d.current, d.lifts = unreached, 0, d.lifts+1
		for s := lo; s < hi; s++ {
			if residual[s] >= threshold {
				d.label = min(d.label, debtors[far[s]].label+1)
			}
		}
		n.work += int64(hi - lo)
	}
}
