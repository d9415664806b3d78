// Drawing supply to a sink by push-relabel (Goldberg and Tarjan), for the few pulls
// that need many long paths. Searches find such paths one at a time, and could need a
// number of them that depends on the weights.
//
// The method runs backwards. The sink takes what it needs on credit, and a node in debt
// pulls from a neighbour closer to supply, handing the debt on. Debt that no supply can
// reach is stranded, and the sink pays it back.
//
// Invariant: a label is at most the node's distance from supply, counting only the supplies
// and arcs that reach the threshold. Labels only rise while the threshold stays.
//
// Cost: the threshold at least halves when it changes, so it takes at most 64 values.
// For each, labels rise O(n²) times, and highest-label pushing takes O(n³) steps. Every
// pass but the last raises a label and begins with O(m) work, which bounds a pull by
// O(n²m) whatever the weights. A few passes are the rule.

package flow

import (
	"cmp"
	"slices"

	"github.com/rootcut/rootcut/internal/memory"
)

type debtor struct {
	label   int32
	current int32 // the slots of the node before this one lead to no lower label
	lifts   int32 // in this pass
	next    int32 // the next debtor with this label, plus 1
}

type relabeler[A amount] struct {
	debts   []A      // by node
	debtors []debtor // by node, in the storage of the search tree
	buckets []int32  // by label: its first debtor, plus 1
	highest int32    // no bucket above this one is in use
}

const (
	// maxLifts is how often a node is relabelled in one pass. Debt that needs more is
	// usually circling behind a saturated cut, which the next pass's exact labels will see.
	maxLifts = 5

	// Arcs under 1/thinShare of the debt are ignored until wider ones fail. Otherwise a
	// path that can carry a trickle lures all the debt along it, pass after pass.
	thinShare = 32

	// A sink with many arcs is a short cut from everywhere to everywhere, but debt that
	// takes it is only back where it began. So the sink is labelled last, as if it were
	// far away. That breaks the invariant, and is therefore done for only this many passes.
	shunPasses = 64
)

func (n *network[A]) pullByRelabeling(sink int32) Outcome {
	n.debts, n.debtors = memory.Reuse(n.debts, len(n.nodes)), memory.Borrow[debtor](n.tree, len(n.nodes))
	n.buckets = n.buckets[:0]
	t := &n.nodes[sink]
	need := n.target - t.supply
	t.supply, n.debts[sink] = 0, need
	stranded := n.repay(need, need, sink)
	t.supply = stranded
	n.repay(stranded, 1, none) // only the sink can reach these debts, so it pays them all
	t.supply = n.target - stranded
	if stranded > 0 {
		n.threshold = 1
		n.search(sink) // it moves nothing, and leaves the sink side in the tree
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
func (n *network[A]) repay(total, threshold A, shunned int32) A {
	for pass := 0; total > 0 && threshold > 0 && !n.stopped; pass++ {
		if pass == shunPasses {
			shunned = none
		}
		if share := max(1, total/thinShare); share <= threshold/2 {
			threshold = share
		}
		if n.labelAll(threshold, shunned) {
			total -= n.pushAll(threshold, shunned)
		} else {
			threshold = (n.widestUnused() + 1) / 2
		}
	}
	return total
}

// labelAll sets the labels to the distances from supply, and
// files the debtors. It reports whether supply reaches any.
func (n *network[A]) labelAll(threshold A, shunned int32) bool {
	debtors, unreached := n.debtors, int32(len(n.debtors))
	queue := n.queue[:0]
	for v := range debtors {
		debtors[v] = debtor{label: unreached}
		if n.nodes[v].supply >= threshold {
			debtors[v].label = 0
			queue = append(queue, int32(v))
		}
	}
	n.work += int64(len(debtors))
	n.highest = none
	met := false
	for i := 0; (i < len(queue) || met) && !n.poll(); i++ {
		if i == len(queue) {
			debtors[shunned].label, met = debtors[queue[i-1]].label+1, false
			queue = append(queue, shunned)
		}
		u := queue[i]
		if n.debts[u] > 0 {
			n.file(u)
		}
		lo, hi := n.spans[u].first, n.spans[u+1].first
		if !n.received.has(u) {
			lo, hi = n.inSlots(u, !n.reverse)
		}
		n.work += int64(hi - lo)
		for s := lo; s < hi; s++ {
			switch w := n.far[s]; {
			case debtors[w].label != unreached || n.residual[n.mate[s]] < threshold || n.Joined(w):
			case w == shunned:
				met = true
			default:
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

// widestUnused returns the largest supply or residual capacity that could reach more
// nodes than this threshold does.
func (n *network[A]) widestUnused() (widest A) {
	unreached := int32(len(n.debtors))
	for v := range unreached {
		if n.debtors[v].label != unreached || n.Joined(v) {
			continue
		}
		n.work += int64(n.Degree(v))
		widest = max(widest, n.nodes[v].supply)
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
func (n *network[A]) pushAll(threshold A, shunned int32) (paid A) {
	for n.highest >= 0 && !n.poll() {
		v := n.buckets[n.highest] - 1
		if v == none {
			n.highest--
			continue
		}
		d := &n.debtors[v]
		n.buckets[n.highest] = d.next
		x := min(n.debts[v], n.nodes[v].supply)
		n.debts[v] -= x
		n.nodes[v].supply -= x
		paid += x
		if v != shunned {
			n.discharge(v, threshold)
		} else if d.lifts == 0 {
			d.lifts++
			n.borrowNearest(v, n.openSlots(v, threshold, d.label))
		}
	}
	return paid
}

// discharge hands on the debt of v, unless that takes too many lifts. Then v waits for the next pass.
func (n *network[A]) discharge(v int32, threshold A) {
	debtors, residual, far := n.debtors, n.residual, n.far
	d, unreached := &debtors[v], int32(len(debtors))
	lo, hi := n.spans[v].first, n.spans[v+1].first
	for again := false; n.debts[v] > 0 && d.label < unreached && d.lifts < maxLifts; again = true {
		for s := lo + d.current; s < hi; s++ {
			n.work++
			if residual[s] >= threshold && debtors[far[s]].label < d.label {
				if n.borrow(v, s); n.debts[v] == 0 {
					d.current = s - lo
					return
				}
			}
		}
		d.label, d.current, d.lifts = unreached, 0, d.lifts+1
		open := n.openSlots(v, threshold, unreached)
		if again && len(open) > maxLifts {
			// One lift at a time, a hub whose neighbours all have different labels would
			// scan its slots for each of them.
			d.label = n.borrowNearest(v, open)
			return
		}
		for _, s := range open {
			d.label = min(d.label, debtors[far[s]].label+1)
		}
	}
}

// openSlots returns the slots of v that reach the threshold and lead to a label under the given one.
func (n *network[A]) openSlots(v int32, threshold A, under int32) []int32 {
	n.queue = n.queue[:0]
	n.work += int64(n.Degree(v))
	for s := n.spans[v].first; s < n.spans[v+1].first; s++ {
		if n.residual[s] >= threshold && n.debtors[n.far[s]].label < under {
			n.queue = append(n.queue, s)
		}
	}
	return n.queue
}

// borrowNearest hands on the debt of v through the slots, lowest label first. It returns
// the label to which that run of lifts and pulls would have brought v.
func (n *network[A]) borrowNearest(v int32, slots []int32) int32 {
	label := func(s int32) int32 { return n.debtors[n.far[s]].label }
	slices.SortFunc(slots, func(s, t int32) int { return cmp.Or(cmp.Compare(label(s), label(t)), cmp.Compare(s, t)) })
	for _, s := range slots {
		if n.borrow(v, s); n.debts[v] == 0 {
			return label(s) + 1
		}
	}
	return int32(len(n.debtors))
}

// borrow hands on as much of the debt of v as slot s can carry.
func (n *network[A]) borrow(v, s int32) {
	u, x := n.far[s], min(n.debts[v], n.residual[s])
	n.move(s, u, v, x)
	if n.debts[u] == 0 {
		n.file(u)
	}
	n.debts[u] += x
	n.debts[v] -= x
}
