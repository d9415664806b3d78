package quanrud

import (
	"math/rand/v2"
	"testing"

	"github.com/rootcut/rootcut/internal/flow"
)

// ring returns the local structure of a two-way ring in which no cut is as light as λ, so
// that each query does all its work. A hub beside the vertices queried has an arc to every vertex.
func ring(n int, vertex bool) (*Sparsifier, *Local) {
	const weight = 1 << 30
	var arcs arcList
	vertexWeights := make([]uint64, n)
	for v := range n {
		vertexWeights[v] = weight
		arcs.add(v, (v+1)%n, weight)
		arcs.add((v+1)%n, v, weight)
		arcs.add(n/2, v, weight/100)
	}
	in := rooted(arcs.graph(vertexWeights), vertex, 0.5)
	s := Sparsify(in, Focus{Lambda: weight, Truncation: 2 * weight, Size: 4}, failure, rand.New(rand.NewPCG(1, 1)))
	return s, NewLocal(s)
}

func TestLocalWorkStaysFlat(t *testing.T) {
	for _, vertex := range []bool{false, true} {
		work := func(n int) int64 {
			_, l := ring(n, vertex)
			before := l.net.Work()
			for v := n/2 - 20; v < n/2+20; v++ {
				if side := l.Around(int32(v)); side != nil {
					t.Fatalf("found the side %v", side)
				}
			}
			return l.net.Work() - before
		}
		if small, large := work(3_000), work(300_000); small < 40*50 || large > 2*small {
			t.Errorf("vertex %v: work %d with 3,000 vertices, and %d with 300,000", vertex, small, large)
		}
	}
}

func TestFewVerticesAreSaturated(t *testing.T) {
	const n = 3000
	for _, vertex := range []bool{false, true} {
		s, l := ring(n, vertex)
		outcome, saturated := l.net.Pull(s.in.Entry(n/3, false)), 0
		for v := range int32(n) {
			if entry := s.in.Entry(v, false); !l.net.Joined(entry) && l.net.Supply(entry) == 0 {
				saturated++
			}
		}
		// The flow is at most (1+2a)λ, and each saturated vertex gave about aλ/2k of it.
		a := slackFor(0.5)
		if most := int(1.01 * (1 + 2*a) * 2 * float64(s.Size) / a); outcome != flow.Reached || saturated > most || saturated < most/4 {
			t.Errorf("vertex %v: %d vertices are saturated, of at most %d", vertex, saturated, most)
		}
	}
}
