package rootcut_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/oracle"
)

// cutAround returns the weight of the cut that cuts off just these vertices.
func cutAround(g oracle.Graph, q oracle.Query, set []int) oracle.Number {
	near, far := oracle.Source, oracle.Sink
	if q.Reverse {
		near, far = far, near
	}
	sides := slices.Repeat([]oracle.Side{near}, len(g.Vertices))
	for _, a := range g.Arcs {
		if q.Reverse {
			a.From, a.To = a.To, a.From
		}
		if q.Vertex && slices.Contains(set, a.To) {
			sides[a.From] = oracle.Removed
		}
	}
	for _, v := range set {
		sides[v] = far
	}
	return g.Weigh(q, sides)
}

func subsets(n int) (sets [][]int) {
	sets = [][]int{nil}
	for v := range n {
		for _, set := range sets {
			sets = append(sets, append(slices.Clone(set), v))
		}
	}
	return sets[1:]
}

func localCase(rng *rand.Rand, p oracle.Palette) (oracle.Graph, oracle.Query, rootcut.LocalOptions) {
	g := oracle.Tiny(rng, 7, p)
	g.Arcs = g.Arcs[rng.IntN(1+len(g.Arcs)):]
	q := oracle.Query{Vertex: rng.IntN(2) == 0, Reverse: rng.IntN(2) == 0, Roots: []int{0}}
	lambda := "2.5"
	if c := cutAround(g, q, []int{rng.IntN(len(g.Vertices))}); c != nil && c.Sign() > 0 {
		lambda = c.FloatString(340)
	}
	return g, q, rootcut.LocalOptions{
		Vertex: q.Vertex, Reverse: q.Reverse, Roots: q.Roots, Lambda: weight(lambda), Size: 1 + rng.IntN(4),
		Epsilon: []float64{1, 0.3, 0.01}[rng.IntN(3)], FailureProbability: 1e-12, Seed: rng.Uint64(),
	}
}

func TestLocalCutsAgainstExhaustiveSearch(t *testing.T) {
	forSeeds(t, 1500, func(rng *rand.Rand, p oracle.Palette) error {
		g, q, o := localCase(rng, p)
		local, lambda := must(rootcut.NewLocalCuts(t.Context(), build(g), o)), number(o.Lambda)
		lightest := make([]oracle.Number, len(g.Vertices))
		for _, set := range subsets(len(g.Vertices)) {
			for _, v := range set {
				if len(set) <= o.Size {
					lightest[v] = oracle.Min(lightest[v], cutAround(g, q, set))
				}
			}
		}
		for v, c := range lightest {
			most := oracle.Add(oracle.Min(c, lambda), new(big.Rat).Sub(times(lambda, o.Epsilon), lambda))
			switch s := must(local.Around(v)); {
			case s == nil && !oracle.Less(lambda, c):
				return fmt.Errorf("%+v: nothing around %d, where a cut weighs %v", o, v, c)
			case s == nil:
			case !slices.Contains(s.CutOff, v) || !oracle.Equal(cutAround(g, q, s.CutOff), number(s.Value)) || oracle.Less(most, number(s.Value)):
				return fmt.Errorf("%+v: %+v around %d, where a cut weighs %v", o, s, v, c)
			}
		}
		return nil
	})
}

func TestSparsifyKeepsLightCutsInTheCallersWeights(t *testing.T) {
	forSeeds(t, 600, func(rng *rand.Rand, p oracle.Palette) error {
		g, q, o := localCase(rng, p)
		s := must(rootcut.Sparsify(t.Context(), build(g), o))
		var sparse oracle.Graph
		for v := range s.Graph.NumVertices() {
			sparse.Vertices = append(sparse.Vertices, s.Graph.VertexWeight(v).String())
		}
		for i := range s.Graph.NumArcs() {
			a := s.Graph.Arc(i)
			sparse.Arcs = append(sparse.Arcs, oracle.Arc{From: a.From, To: a.To, Weight: a.Weight.String()})
		}
		lambda, a := number(o.Lambda), o.Epsilon/(4*(1+o.Epsilon))
		for _, set := range subsets(len(g.Vertices)) {
			before, after := cutAround(g, q, set), oracle.Parse("inf")
			for i, v := range set {
				set[i] = slices.Index(s.Original, v)
			}
			if !slices.Contains(set, -1) && cutAround(sparse, q, set) != nil {
				after = new(big.Rat).Mul(cutAround(sparse, q, set), number(s.Step))
			}
			light := len(set) <= o.Size && !oracle.Less(lambda, before)
			if oracle.Less(after, oracle.Min(times(before, -a), times(lambda, 1))) ||
				light && oracle.Less(oracle.Add(times(before, a), times(lambda, a-1)), after) {
				return fmt.Errorf("%+v: a cut went from %v to %v", o, before, after)
			}
		}
		return nil
	})
}

func TestSparsifyKeepsItsBoundWhenSizeExceedsTheGraph(t *testing.T) {
	g := oracle.Graph{Vertices: []string{"1", "1"}, Arcs: []oracle.Arc{{From: 0, To: 1, Weight: "0"}}}
	for _, size := range []int{1000, math.MaxInt} {
		o := rootcut.LocalOptions{Roots: []int{0}, Lambda: rootcut.Int(8), Size: size, Epsilon: 1}
		s, cut := must(rootcut.Sparsify(t.Context(), build(g), o)), 0.0
		for i := range s.Graph.NumArcs() {
			cut += s.Graph.Arc(i).Weight.Float64() * s.Step.Float64()
		}
		if most := 1 / float64(size); cut > most { // a·λ/k
			t.Errorf("size %d: a cut of 0 became %v, over %v", size, cut, most)
		}
	}
}

// Nothing reaches this long path, so a query that is not local runs to its start and returns it.
func TestAroundStaysLocalWhenLambdaIsUnderOneUnit(t *testing.T) {
	const n = 5000
	b := rootcut.NewBuilder(n)
	for v := 1; v < n-1; v++ {
		b.AddArc(v, v+1, rootcut.Int(1))
	}
	for _, vertex := range []bool{false, true} {
		o := rootcut.LocalOptions{Vertex: vertex, Roots: []int{0}, Lambda: weight("0.25"), Size: 3, Epsilon: 0.5}
		local := must(rootcut.NewLocalCuts(t.Context(), must(b.Build()), o))
		if near, far := must(local.Around(3)), must(local.Around(n-1)); near == nil || far != nil {
			t.Errorf("vertex %v: found a cut near the start: %v; at the far end: %v", vertex, near != nil, far != nil)
		}
	}
}
