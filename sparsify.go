package rootcut

import (
	"context"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/search"
)

// A Sparsifier is a graph with small whole weights and small in-degrees that stands in for
// another one's light cuts. With k for Size, λ for Lambda and a for ε/(4(1+ε)), the cut
// around any set S of its vertices that were the other's satisfies
//
//	min((1-a)·old, 2λ)  ≤  Step·new  ≤  (1+a)·old + a·λ·|S|/k
//
// except with the options' FailureProbability, where the upper bound is for old ≤ 2λ.
// No set of at most k vertices whose cut weighs at most λ loses a vertex.
type Sparsifier struct {
	// Graph has the root as vertex 0. Its vertices have no names but their ids.
	Graph *Graph
	// Step is the paper's τ: the old weight for which a new weight of 1 stands.
	Step Weight
	// Original gives the old id of each vertex, or -1 for the root and for auxiliary vertices.
	Original []int
}

// Sparsify carries out the paper's sparsification lemma, in linear time. It rounds the
// weights at random, gives every vertex a light arc from the root, and merges the roots.
// For edge cuts it also merges every vertex of high in-degree into them. For vertex cuts
// such a vertex keeps just one arc in, from the root, and each light arc passes through
// an auxiliary vertex. With Reverse, all of this holds with the arcs turned round.
func Sparsify(ctx context.Context, g *Graph, o LocalOptions) (*Sparsifier, error) {
	request, err := o.request(ctx, g)
	if err != nil {
		return nil, err
	}
	s, unit := search.Sparsify(request, decimal.Decimal(o.Lambda), o.Size)
	if s == nil {
		return nil, ctx.Err()
	}
	graph, original := s.Graph()
	step := unit
	for range s.Shift {
		step = step.Times(2)
	}
	for range -s.Shift {
		step = step.Half()
	}
	return &Sparsifier{(*Graph)(graph), Weight(step), widen(original)}, nil
}
