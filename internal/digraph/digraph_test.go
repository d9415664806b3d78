package digraph

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rootcut/rootcut/internal/decimal"
)

// random returns a small graph, and a matrix of its arcs of positive weight other than loops.
func random(seed int) (*Graph, [][]bool) {
	rng := rand.New(rand.NewPCG(uint64(seed), 0))
	n := 1 + rng.IntN(12)
	matrix := make([][]bool, n)
	for v := range matrix {
		matrix[v] = make([]bool, n)
	}
	var tail, head []int32
	var weights []uint64
	for range rng.IntN(8 * n) {
		u, v, w := rng.IntN(n), rng.IntN(n), rng.Uint64N(3)
		tail, head, weights = append(tail, int32(u)), append(head, int32(v)), append(weights, w)
		matrix[u][v] = matrix[u][v] || w > 0 && u != v
	}
	return New(Numbered(n, 0), tail, head, decimal.WordColumn(weights)), matrix
}

func TestComponentsAreMutualReachability(t *testing.T) {
	for seed := range 1000 {
		g, path := random(seed)
		for k := range path {
			for u := range path {
				for v := range path {
					path[u][v] = path[u][v] || u == v || path[u][k] && path[k][v]
				}
			}
		}
		component, sizes := g.Shape().Components(g.Positive)
		for u := range path {
			size := 0
			for v := range path {
				if together := path[u][v] && path[v][u]; together != (component[u] == component[v]) {
					t.Fatalf("seed %d: vertices %d and %d in %v", seed, u, v, component)
				} else if together {
					size++
				}
			}
			if size != sizes[component[u]] {
				t.Fatalf("seed %d: sizes %v of %v", seed, sizes, component)
			}
		}
	}
}

func TestComponentsOfAVeryLongRing(t *testing.T) {
	const n = 3_000_000
	tail, head := make([]int32, n), make([]int32, n)
	for v := range int32(n) {
		tail[v], head[v] = v, (v+1)%n
	}
	if _, sizes := New(Numbered(n, 0), tail, head, decimal.Ones(n)).Shape().Components(nil); !slices.Equal(sizes, []int{n}) {
		t.Errorf("%d components", len(sizes))
	}
}

func TestCoreIsWhatPeelingLeaves(t *testing.T) {
	for seed := range 1000 {
		g, arc := random(seed)
		k, keep := seed%4, slices.Repeat([]bool{true}, len(arc))
		for range arc {
			for v := range arc {
				in, out := 0, 0
				for u, kept := range keep {
					if kept && arc[u][v] {
						in++
					}
					if kept && arc[v][u] {
						out++
					}
				}
				keep[v] = keep[v] && min(in, out) >= k
			}
		}
		if got := g.Core(k); !slices.Equal(got, keep) {
			t.Fatalf("seed %d: the %d-core is %v, not %v", seed, k, got, keep)
		}
	}
}

func TestLookupFindsEachNameAndNoOther(t *testing.T) {
	for _, names := range []*Names{Numbered(30, 1), Numbers([]uint32{7, 4e9, 1}), Texts([]string{"a", "", "7"})} {
		for range 20 { // past the point where an index is built
			for v := range names.Len() {
				if got, ok := names.Lookup(names.Name(v)); !ok || got != v {
					t.Fatalf("Lookup(%q) = %d, %v", names.Name(v), got, ok)
				}
			}
			for _, name := range []string{"07", "+7", "0", "31", "b"} {
				if _, ok := names.Lookup(name); ok {
					t.Fatalf("%q is found", name)
				}
			}
		}
	}
}
