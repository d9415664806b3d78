package digraph

import (
	"cmp"
	"slices"
)

// BestConnected returns up to k vertices that make good roots: those of the largest
// strong component for which the lighter of the cuts around them, in and out, is heaviest.
// For vertex cuts, that is the weight of their neighbours.
func (g *Graph) BestConnected(k int, vertexCuts bool) []int32 {
	shape, carries := g.Shape(), g.Carries(vertexCuts)
	inside := shape.LargestComponent(carries)
	strength := make([][2]float64, shape.Vertices)
	if vertexCuts {
		weights := g.VertexWeights()
		for way, neighbours := range [2]Adjacency{shape.Neighbours(nil), shape.Reversed().Neighbours(nil)} {
			for v := range strength {
				for _, u := range neighbours.Of(int32(v)) {
					strength[v][way] += weights.Estimate(int(u))
				}
			}
		}
	} else {
		for arc, u := range shape.Tail {
			if v := shape.Head[arc]; u != v {
				strength[u][0] += g.arcWeights.Estimate(arc)
				strength[v][1] += g.arcWeights.Estimate(arc)
			}
		}
	}
	weaker := func(v int32) float64 { return min(strength[v][0], strength[v][1]) }
	var best []int32
	for v := range int32(shape.Vertices) {
		if inside[v] && (len(best) < k || weaker(v) > weaker(best[k-1])) {
			best = append(best, v)
			slices.SortStableFunc(best, func(u, v int32) int { return cmp.Compare(weaker(v), weaker(u)) })
			best = best[:min(k, len(best))]
		}
	}
	return best
}

// Carries returns the test for an arc that paths may use: nil, which accepts all, for
// vertex cuts, and otherwise Positive.
func (g *Graph) Carries(vertexCuts bool) func(arc int) bool {
	if vertexCuts {
		return nil
	}
	return g.Positive
}
