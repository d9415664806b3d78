package query

import (
	"math"
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// Start returns the best cut that needs no search, or nil if none of those is finite:
// the cut around one vertex, around the targets or around the roots.
// If stopped, it settles for any vertex.
func Start(g *digraph.Graph, q Query, stopped digraph.Stop) *Cut {
	if g.Shape().Vertices == 0 {
		return nil
	}
	var best *Cut
	try := func(c *Cut) {
		if c.Answers(q) {
			best = Better(best, c)
		}
	}
	if q.Global() {
		in, out := inflows(g, q, false, stopped), inflows(g, q, true, stopped)
		if v, u := lightest(in, nil), lightest(out, nil); in[v] <= out[u] {
			try(CutOff(g, q, []int32{v}, false))
		} else {
			try(CutOff(g, q, []int32{u}, true))
		}
		if q.Vertex {
			try(allButHeaviest(g))
		}
		return best
	}
	side := q.Targets
	if ends := q.Ends(); ends != nil {
		side = ends
	} else {
		side = append(slices.Clone(side), lightest(inflows(g, q, q.Reverse, stopped), q.Terminals))
	}
	try(CutOff(g, q, side, q.Reverse))
	try(CutOff(g, q, q.Roots, !q.Reverse))
	return best
}

// inflows estimates the value of the cut around each single vertex; it is infinite where
// there is none. A vertex cut's estimate counts a neighbour once for each parallel arc.
func inflows(g *digraph.Graph, q Query, reverse bool, stopped digraph.Stop) []float64 {
	shape, weights := oriented(g, reverse), q.Weights(g)
	inflow := make([]float64, shape.Vertices)
	var ofVertex []float64
	if q.Vertex {
		ofVertex = make([]float64, shape.Vertices)
		for v := range ofVertex {
			ofVertex[v] = weights.Estimate(v)
		}
		for _, r := range q.Roots {
			ofVertex[r] = math.Inf(1)
		}
	}
	for arc, v := range shape.Head {
		if stopped.At(arc) {
			break
		}
		switch u := shape.Tail[arc]; {
		case u == v:
		case q.Vertex:
			inflow[v] += ofVertex[u]
		default:
			inflow[v] += weights.Estimate(arc)
		}
	}
	for _, r := range q.Roots {
		inflow[r] = math.Inf(1)
	}
	return inflow
}

// lightest returns the vertex of least inflow among the candidates, or among all if there are none.
func lightest(inflow []float64, candidates []int32) int32 {
	if len(candidates) == 0 {
		return int32(slices.Index(inflow, slices.Min(inflow)))
	}
	best := candidates[0]
	for _, v := range candidates {
		if inflow[v] < inflow[best] {
			best = v
		}
	}
	return best
}

func allButHeaviest(g *digraph.Graph) *Cut {
	weights := g.VertexWeights()
	c := &Cut{Roles: slices.Repeat([]Role{Removed}, weights.Len()), LeavesOneVertex: true}
	var heaviest int
	var most decimal.Decimal
	for v := range weights.Len() {
		if w := weights.At(v); most.Less(w) {
			heaviest, most = v, w
		}
	}
	c.Roles[heaviest] = Source
	c.Elements = c.With(Removed)
	c.Value = weights.Sum(c.Elements)
	return c
}
