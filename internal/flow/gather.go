// Sending many small supplies down a search tree together.
//
// One path for each would cost the tree's depth each time. So once a search has spent
// more on paths than on its tree, it leaves supplies at their branches, and takes them
// all down in one pass.
//
// Invariant: a supply is gathered only if its branch's path has room for all that has
// been gathered, so the pass overfills no arc. Cost: O(size of the tree) for each pass.

package flow

type gatherer[A amount] struct {
	loads    []load[A] // by branch, as far as needed
	gathered A
}

type load[A amount] struct {
	room   A // the least residual capacity on the way to the sink
	amount A
}

// gather moves x along slot s to branch i and leaves it there, if there is room.
func (n *network[A]) gather(i, s int32, x A) bool {
	if len(n.loads) == 0 {
		n.loads = append(n.loads, load[A]{room: n.target})
	}
	for _, b := range n.tree[min(int32(len(n.loads)), i+1) : i+1] {
		n.loads = append(n.loads, load[A]{room: min(n.loads[b.parent].room, n.residual[b.slot])})
	}
	if n.gathered+x > n.loads[i].room {
		return false
	}
	n.move(s, n.far[s], n.tree[i].node, x)
	n.loads[i].amount += x
	n.gathered += x
	return true
}

// flush takes the gathered supply to the sink. Children come after their parents.
func (n *network[A]) flush() {
	if n.gathered > 0 {
		n.routes++
	}
	n.work += int64(len(n.loads))
	for j := len(n.loads) - 1; j > 0; j-- {
		if x, b := n.loads[j].amount, &n.tree[j]; x > 0 {
			n.move(b.slot, b.node, n.tree[b.parent].node, x)
			if n.loads[b.parent].amount += x; n.residual[b.slot] < n.threshold {
				b.checked = dead
			}
		}
	}
	n.loads, n.gathered = n.loads[:0], 0
}
