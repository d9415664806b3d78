// Why a query has no finite cut.

package query

import (
	"fmt"
	"slices"

	"github.com/rootcut/rootcut/internal/digraph"
)

// InfiniteArc is the usual reason why there is no finite edge cut.
const InfiniteArc = "every cut has an arc of infinite weight"

// WhyNoCut says why the simplified query has no finite cut, given that it has none.
func (q Query) WhyNoCut(g *digraph.Graph) string {
	switch n := g.Shape().Vertices; {
	case n < 2:
		return "the graph has fewer than two vertices"
	case len(q.Roots) == n:
		return "every vertex is a root"
	case q.Terminals != nil && len(q.Terminals) == 0:
		return "every terminal is a root"
	case !q.Vertex:
		return InfiniteArc
	case q.Global():
	default:
		beyond, needed := q.beyondRoots(g), q.Targets
		if len(q.Terminals) == 1 {
			needed = slices.Concat(needed, q.Terminals)
		}
		for _, v := range needed {
			if !memberOf(beyond)(v) {
				return fmt.Sprintf("an arc joins a root and %q directly", g.Names().Name(int(v)))
			}
		}
		if len(beyond) == 0 || !q.allows(memberOf(beyond)) {
			return "an arc joins a root directly to each vertex that might be cut off"
		}
	}
	return "every cut has a vertex of infinite weight"
}

// beyondRoots returns the largest set that a cut can cut off, in order.
func (q Query) beyondRoots(g *digraph.Graph) []int32 {
	return CutOff(g, q, q.Roots, !q.Reverse).With(cutOffRole(q.Reverse))
}

// InfinitePath returns the vertices of a path that no finite cut of a simplified query can
// break, in the direction of its arcs, given that there is no such cut. It leads to a target if
// it can, else to a terminal or the farthest vertex. It is nil if the query has no such vertex.
func (q Query) InfinitePath(g *digraph.Graph) []int32 {
	shape, weights, roots := q.Oriented(g), q.Weights(g), q.Roots
	if q.Global() && shape.Vertices > 0 {
		roots = []int32{0}
	}
	isRoot := memberOf(roots)
	out := shape.Out(func(arc int) bool {
		if u := shape.Tail[arc]; q.Vertex {
			return weights.At(int(u)).IsInf() || isRoot(u)
		}
		return weights.At(arc).IsInf()
	})
	const unseen, start = -1, -2
	before, queue := slices.Repeat([]int32{unseen}, shape.Vertices), slices.Clone(roots)
	for _, r := range roots {
		before[r] = start
	}
	for i := 0; i < len(queue); i++ {
		for _, v := range out.Of(queue[i]) {
			if before[v] == unseen {
				before[v], queue = queue[i], append(queue, v)
			}
		}
	}
	queue = queue[len(roots):]
	end := slices.IndexFunc(queue, memberOf(q.Targets))
	if end < 0 {
		end = slices.IndexFunc(queue, memberOf(q.Terminals))
	}
	if len(q.Targets) == 0 && q.Terminals == nil {
		end = len(queue) - 1
	}
	if end < 0 {
		return nil
	}
	var path []int32
	for v := queue[end]; v != start; v = before[v] {
		path = append(path, v)
	}
	if !q.Reverse {
		slices.Reverse(path)
	}
	return path
}
