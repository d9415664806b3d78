package families

import (
	"math"
	"sort"
)

// plant joins two expanders of degree d; about 60% of a vertex's weight enters the first k vertices.
func (g *generator) plant(n, k, d int) int {
	g.cycles(0, k, d, 900, 1100)
	g.cycles(k, n, d, 900, 1100)
	for range 6 * d {
		g.arc(g.between(k, n-1), g.IntN(k), g.between(90, 110))
		g.arc(g.IntN(k), g.between(k, n-1), g.between(900, 1100))
	}
	return n
}

// Standard is the eleven families of the headline benchmark.
var Standard = []Family{
	// Sparse expander with widely spread weights.
	{Name: "random", add: func(g *generator, m int) int { g.cycles(0, m/10, 10, 1, 1000); return m / 10 }},
	// Sparse expander in which every vertex is a near-minimum cut.
	{Name: "regular", add: func(g *generator, m int) int { g.cycles(0, m/8, 8, 990, 1010); return m / 8 }},
	// The minimum cut hides 20 vertices.
	{Name: "small-sink", add: func(g *generator, m int) int { return g.plant(m/16, 20, 16) }},
	// The minimum cut hides a third of the vertices.
	{Name: "large-sink", add: func(g *generator, m int) int { return g.plant(m/16, m/48, 16) }},
	// A third of the vertices is fed through ten gateway vertices alone.
	{Name: "gateways", add: func(g *generator, m int) int {
		const d, gates = 16, 10
		n := m / d
		k := n / 3
		g.cycles(0, k, d, 900, 1100)
		g.cycles(k, n, d, 900, 1100)
		for i := range gates * d {
			g.arc(k+i%gates, g.IntN(k), g.between(900, 1100))
			g.arc(g.IntN(k), g.between(k, n-1), g.between(900, 1100))
		}
		return n
	}},
	// Complete digraph with a weakly fed tenth.
	{Name: "dense", add: func(g *generator, m int) int {
		n := int(math.Sqrt(float64(m)))
		for u := range n {
			for v := range n {
				if v < n/10 && u >= n/10 {
					g.arc(u, v, g.between(1, 100))
				} else {
					g.arc(u, v, g.between(1, 200*n))
				}
			}
		}
		return n
	}},
	// Two-dimensional torus, a different weight each way.
	{Name: "torus", add: func(g *generator, m int) int {
		s := int(math.Sqrt(float64(m / 4)))
		for v := range s * s {
			for _, u := range []int{v/s*s + (v+1)%s, (v + s) % (s * s)} {
				g.arc(v, u, g.between(900, 1100))
				g.arc(u, v, g.between(900, 1100))
			}
		}
		return s * s
	}},
	// One-way ring of layers, 16 vertices wide: long paths.
	{Name: "layers", add: func(g *generator, m int) int {
		const width, d = 16, 4
		n := m / d / width * width
		for first := 0; first < n; first += width {
			for range d {
				for i, j := range g.Perm(width) {
					g.arc(first+i, (first+width+j)%n, g.between(900, 1100))
				}
			}
		}
		return n
	}},
	// Chain of 50-vertex clusters; every link of the chain is a near-minimum cut.
	{Name: "clusters", add: func(g *generator, m int) int {
		const size, d = 50, 10
		n := m / d / size * size
		for first := 0; first < n; first += size {
			g.cycles(first, first+size, d, 500, 1500)
			for range 3 {
				next := (first + size) % n
				g.arc(first+g.IntN(size), next+g.IntN(size), g.between(900, 1100))
				g.arc(next+g.IntN(size), first+g.IntN(size), g.between(900, 1100))
			}
		}
		return n
	}},
	// Heavy-tailed degrees, weights spread over six orders of magnitude.
	{Name: "power-law", add: func(g *generator, m int) int {
		n := m / 12
		g.cycles(0, n, 2, 400, 600)
		skewed := func() int { return int(float64(n) * math.Pow(g.Float64(), 3)) }
		for range 10 * n {
			g.arc(skewed(), skewed(), int(math.Pow(10, 6*g.Float64())))
		}
		return n
	}},
	// Support of a fractional tour: weight 1000 enters and leaves each vertex, on short arcs.
	{Name: "tour", add: func(g *generator, m int) int {
		n := m / 4
		for _, w := range []int{400, 300, 200, 100} {
			order, key := make([]int, n), make([]float64, n)
			for v := range n {
				order[v], key[v] = v, float64(v)+8*g.Float64()
			}
			sort.Slice(order, func(i, j int) bool { return key[order[i]] < key[order[j]] })
			for i, v := range order {
				g.arc(v, order[(i+1)%n], w)
			}
		}
		return n
	}},
}
