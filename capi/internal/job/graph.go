// The operations that make and describe graphs.

package job

import (
	"context"
	"fmt"
	"hash/maphash"
	"slices"
	"sync/atomic"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A graph is what most jobs are based on.
type graph struct {
	*rootcut.Graph
	undirected bool                            // edge i is the arcs 2i and 2i+1
	idle       *atomic.Pointer[rootcut.Solver] // shared by all weightings of the same arcs
}

func (in *inputs) graph() *graph { return baseAs[graph](in, "a graph") }

func (g *graph) inner() *digraph.Graph { return (*digraph.Graph)(g.Graph) }

// graph makes g the job's product.
func (o *outputs) graph(g *rootcut.Graph, undirected bool, idle *atomic.Pointer[rootcut.Solver]) {
	if idle == nil {
		idle = new(atomic.Pointer[rootcut.Solver])
	}
	o.product = &graph{g, undirected, idle}
	o.ints("num_vertices", g.NumVertices())
	o.ints("num_arcs", g.NumArcs())
}

// withSolver lends solve the graph's solver, or a new one while that is busy. One that has panicked is dropped.
func withSolver[T any](g *graph, solve func(*rootcut.Solver) (T, error)) (T, error) {
	solver := g.idle.Swap(nil)
	if solver == nil {
		solver = new(rootcut.Solver)
	}
	answer, err := solve(solver)
	g.idle.Store(solver)
	return answer, err
}

// newGraph fills the arrays of a graph itself, since a Builder takes about as long as a solve.
func newGraph(ctx context.Context, in *inputs) work {
	in.need("num_vertices", "tails", "heads")
	n, undirected := in.whole("num_vertices", 0), in.flag("undirected")
	tails, heads, w := in.ids("tails", n), in.ids("heads", n), in.weighting(ctx)
	return func(out *outputs) error {
		if len(tails) != len(heads) {
			return fmt.Errorf("there are %d tails, but %d heads", len(tails), len(heads))
		}
		if undirected {
			if listedBothWays(tails, heads) {
				out.texts("warnings", "every edge is listed from both ends, so each counts twice")
			}
			tails, heads = interleave(tails, heads), interleave(heads, tails)
		}
		if n > digraph.MaxVertices || len(tails) > digraph.MaxArcs {
			return fmt.Errorf("a graph has at most %d vertices and %d arcs", digraph.MaxVertices, digraph.MaxArcs)
		}
		var ones decimal.Column
		if w.arcs == nil {
			ones = decimal.Ones(len(tails))
		}
		out.texts("warnings")
		return w.apply(&graph{(*rootcut.Graph)(digraph.New(digraph.Numbered(n, 0), tails, heads, ones)), undirected, nil}, out)
	}
}

func interleave(even, odd []int32) []int32 {
	both := make([]int32, 0, 2*len(even))
	for i := range even {
		both = append(both, even[i], odd[i])
	}
	return both
}

// listedBothWays reports whether the edges pair off with their opposites. It errs with a chance of about 2^-64.
func listedBothWays(tails, heads []int32) bool {
	seed := maphash.MakeSeed()
	var balance uint64
	for i, tail := range tails {
		balance += maphash.Comparable(seed, [2]int32{tail, heads[i]}) - maphash.Comparable(seed, [2]int32{heads[i], tail})
	}
	return balance == 0 && !slices.Equal(tails, heads)
}

func reweigh(ctx context.Context, in *inputs) work {
	g, w := in.graph(), in.weighting(ctx)
	return func(out *outputs) error { return w.apply(g, out) }
}

// rename serves proofs, which match vertices by name.
func rename(_ context.Context, in *inputs) work {
	in.need("names")
	g, names := in.graph(), in.texts("names")
	return func(out *outputs) error {
		if len(names) != g.NumVertices() {
			return fmt.Errorf("%d names were given, but the graph has %d vertices", len(names), g.NumVertices())
		}
		seen := make(map[string]bool, len(names))
		for i, name := range names {
			if seen[name] {
				return &itemError{"names", i, fmt.Sprintf("is %q, as an earlier one is", name)}
			}
			seen[name] = true
		}
		old := g.inner()
		renamed := digraph.New(digraph.Texts(names), old.Shape().Tail, old.Shape().Head, *old.ArcWeights())
		if old.HasVertexWeights() {
			unweighed := slices.DeleteFunc(digraph.Identity(len(names)), func(v int32) bool { return old.IsWeighed(int(v)) })
			renamed = renamed.WithVertexWeights(*old.VertexWeights(), unweighed...)
		}
		out.graph((*rootcut.Graph)(renamed), g.undirected, nil)
		return nil
	}
}

func core(_ context.Context, in *inputs) work {
	in.need("k")
	g, k := in.graph(), in.whole("k", 0)
	return g.subgraph(func() *rootcut.Graph { return g.Core(k) })
}

func largestSCC(_ context.Context, in *inputs) work {
	g := in.graph()
	return g.subgraph(g.LargestSCC)
}

func (g *graph) subgraph(choose func() *rootcut.Graph) work {
	return func(out *outputs) error {
		part := choose()
		original := make([]int, part.NumVertices())
		for v := range original {
			original[v], _ = g.Lookup(part.Name(v))
		}
		out.graph(part, g.undirected, nil)
		out.ints("original", original...)
		return nil
	}
}

func listArcs(_ context.Context, in *inputs) work {
	g := in.graph()
	return func(out *outputs) error {
		out.arcs(slices.Collect(g.Arcs()))
		return nil
	}
}

func bestConnected(_ context.Context, in *inputs) work {
	in.need("k")
	g, k, vertex := in.graph(), in.whole("k", 1), in.flag("vertex")
	return func(out *outputs) error {
		out.ints("vertices", g.BestConnected(k, vertex)...)
		return nil
	}
}
