// The tight sets, kept so that any two are nested or apart.
//
// If two tight sets cross, their union and their intersection are tight too, and a tree
// enters those as often in all as it does the two. So a new set that a tree enters twice can
// be traded for one of them, until it crosses none.
//
// Invariant: there are under 2n sets. Cost: O(n) for each set, to add one.

package pack

import (
	"slices"

	"github.com/rootcut/rootcut/internal/bitset"
)

const none = -1

type laminar struct {
	sets      []bitset.Set // the largest first
	parents   []int32      // by set: the smallest around it, or none
	innermost []int32      // by vertex: likewise
}

func newLaminar(vertices int) laminar {
	return laminar{innermost: slices.Repeat([]int32{none}, vertices)}
}

// add adds a tight set that a tree enters twice, or one that it is traded for.
func (l *laminar) add(set bitset.Set, enteredTwice func(bitset.Set) bool) {
	// A trade makes no new crossing, so one pass is enough.
	for _, other := range l.sets {
		both, either := slices.Clone(set), slices.Clone(set)
		for i, word := range other {
			both[i] &= word
			either[i] |= word
		}
		switch size := both.Len(); {
		case size == 0 || size == set.Len() || size == other.Len():
		case enteredTwice(both):
			set = both
		default:
			set = either
		}
	}
	i, _ := slices.BinarySearchFunc(l.sets, set.Len(), func(s bitset.Set, size int) int { return size - s.Len() })
	l.sets, l.parents = slices.Insert(l.sets, i, set), append(l.parents, none)
	for v := range l.innermost {
		l.innermost[v] = none
	}
	for s, set := range l.sets {
		for v := range set.All {
			l.parents[s], l.innermost[v] = l.innermost[v], int32(s)
		}
	}
}
