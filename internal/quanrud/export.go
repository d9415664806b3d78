package quanrud

import (
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// Graph returns the sparsifier as the paper describes it, for the instance's roots, with
// the root as vertex 0. It also returns each vertex's id in the instance, or -1.
func (s *Sparsifier) Graph() (g *digraph.Graph, original []int32) {
	in, limit := s.in, s.Capacities.Limit
	attached := make([]bool, in.Vertices())
	for _, node := range s.Attached(in.Query.Roots) {
		attached[in.Vertex(node)] = true
	}
	merged := attached
	if in.Split() {
		merged = make([]bool, in.Vertices())
		for _, r := range in.Query.Roots {
			merged[r] = true
		}
	}
	id, original := make([]int32, in.Vertices()), []int32{-1}
	for v := range int32(in.Vertices()) {
		if !merged[v] {
			id[v], original = int32(len(original)), append(original, v)
		}
	}

	var tails, heads []int32
	var weights []uint64
	arcs := map[[2]int32]int{} // parallel arcs are merged
	add := func(from, to int32, weight uint64) {
		if s.Reverse {
			from, to = to, from
		}
		i, ok := arcs[[2]int32{from, to}]
		if !ok {
			i, arcs[[2]int32{from, to}] = len(tails), len(tails)
			tails, heads, weights = append(tails, from), append(heads, to), append(weights, 0)
		}
		if weights[i] = min(weights[i]+weight, limit); in.Split() {
			weights[i] = 1 // it plays no part
		}
	}
	vertexWeights := make([]uint64, len(original))
	vertexWeights[0] = limit
	for arc := range s.Layout.Arcs() {
		from, to := s.Layout.Ends(arc)
		if from == to {
			continue
		}
		if s.Reverse {
			from, to = to, from
		}
		weight := limit
		if arc < s.Capacities.Of.Len() {
			weight = s.Capacities.Of.Word(arc)
		}
		switch u, v := in.Vertex(from), in.Vertex(to); {
		case u == v && !merged[v]:
			vertexWeights[id[v]] = weight
		case !attached[v]:
			add(id[u], id[v], weight)
		}
	}
	for v, w := range id {
		switch {
		case merged[v]:
		case attached[v]:
			add(0, w, limit)
		case s.Padding == 0:
		case in.Split():
			auxiliary := int32(len(original))
			original, vertexWeights = append(original, -1), append(vertexWeights, s.Padding)
			add(0, auxiliary, limit)
			add(auxiliary, w, limit)
		default:
			add(0, w, s.Padding)
		}
	}
	g = digraph.New(digraph.Numbered(len(original), 0), tails, heads, decimal.WordColumn(weights))
	if in.Split() {
		g = g.WithVertexWeights(decimal.WordColumn(vertexWeights))
	}
	return g, original
}
