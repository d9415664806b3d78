// Growing a tree that enters each tight set once, widest arc first.
//
// Invariant: a tight set that has been entered can be spanned from inside, because the trees
// of a packing fill every arc into it and enter it once each. So growth stops short only if
// further sets are barred. Cost: O(m log m), and for each arc the tight sets around its head.

package pack

import (
	"container/heap"
	"slices"

	"github.com/rootcut/rootcut/internal/bitset"
)

// grow extends the first arcs of a tree as far as it can, without entering the barred sets.
func (p *packer) grow(tree []int32, barred []bitset.Set) []int32 {
	reached, entered := make([]bool, p.shape.Vertices), make([]bool, len(p.tight.sets))
	waiting := &widest{capacities: p.left}
	reach := func(v int32) {
		reached[v] = true
		for s := p.tight.innermost[v]; s != none && !entered[s]; s = p.tight.parents[s] {
			entered[s] = true
		}
		for _, arc := range p.arcsOut.Of(v) {
			if p.left[arc] > 0 && !reached[p.shape.Head[arc]] {
				heap.Push(waiting, arc)
			}
		}
	}
	for _, root := range p.Query.Roots {
		reach(root)
	}
	for _, arc := range tree {
		reach(p.shape.Head[arc])
	}
	for waiting.Len() > 0 {
		arc := heap.Pop(waiting).(int32)
		v := p.shape.Head[arc]
		if reached[v] {
			continue
		}
		s := p.tight.innermost[v]
		for s != none && !entered[s] {
			s = p.tight.parents[s]
		}
		enters := func(set bitset.Set) bool { return p.enters(arc, set) }
		if (s == none || !enters(p.tight.sets[s])) && !slices.ContainsFunc(barred, enters) {
			tree = append(tree, arc)
			reach(v)
		}
	}
	return tree
}

// widest is a heap of arcs.
type widest struct {
	arcs       []int32
	capacities []uint64
}

func (h *widest) Len() int           { return len(h.arcs) }
func (h *widest) Less(i, j int) bool { return h.capacities[h.arcs[i]] > h.capacities[h.arcs[j]] }
func (h *widest) Swap(i, j int)      { h.arcs[i], h.arcs[j] = h.arcs[j], h.arcs[i] }
func (h *widest) Push(arc any)       { h.arcs = append(h.arcs, arc.(int32)) }

func (h *widest) Pop() any {
	arc := h.arcs[len(h.arcs)-1]
	h.arcs = h.arcs[:len(h.arcs)-1]
	return arc
}
