package families

import (
	"math"
	"math/bits"
)

// Dense is graphs with about a quarter of all possible arcs, and so of high vertex connectivity.
var Dense = []Family{
	// A random digraph.
	{Name: "quarter", add: func(g *generator, m int) int {
		n := DenseVertices(m)
		g.cycles(0, n, n/4, 900, 1100)
		return n
	}},
	// Random points on a sphere, linked if they are under 60° apart.
	{Name: "sphere", add: func(g *generator, m int) int {
		points := make([][3]float64, DenseVertices(m))
		for v := range points {
			z, angle := 2*g.Float64()-1, 2*math.Pi*g.Float64()
			p := [3]float64{math.Sqrt(1-z*z) * math.Cos(angle), math.Sqrt(1-z*z) * math.Sin(angle), z}
			for u, q := range points[:v] {
				if p[0]*q[0]+p[1]*q[1]+p[2]*q[2] > 0.5 {
					g.link(u, v, 900, 1100)
				}
			}
			points[v] = p
		}
		return len(points)
	}},
	// A ring in which each vertex is linked to an eighth of the others on either side.
	{Name: "thick-ring", add: func(g *generator, m int) int { n := DenseVertices(m); return g.band(n, n/8) }},
	// Two random halves that only a twentieth of the vertices join.
	{Name: "narrow-waist", add: func(g *generator, m int) int { n := DenseVertices(m); return g.waist(n, n/20, 0.45) }},
	// A separator that holds a fifth of the vertices, and is barely lighter than any neighbourhood.
	{Name: "wide-waist", add: func(g *generator, m int) int { n := DenseVertices(m); return g.waist(n, n/5, 0.39) }},
}

// Connected is sparse graphs of high vertex connectivity.
var Connected = []Family{
	// A random digraph of degree 100.
	{Name: "degree-100", add: func(g *generator, m int) int { g.cycles(0, m/100, 100, 900, 1100); return m / 100 }},
	// A ring in which each vertex is linked to the 20 on either side.
	{Name: "band", add: func(g *generator, m int) int { return g.band(m/40, 20) }},
	// A torus in which each vertex is linked to the square of 5 by 5 around it.
	{Name: "mesh", add: func(g *generator, m int) int {
		side := int(math.Sqrt(float64(m) / 24))
		for v := range side * side {
			for cell := 13; cell < 25; cell++ { // the half of the square after its centre
				x, y := v/side+cell/5-2, v%side+cell%5-2
				g.link(v, x%side*side+(y+side)%side, 900, 1100)
			}
		}
		return side * side
	}},
	// An overlay: each peer of a ring is linked to a random one at each scale of distance.
	{Name: "overlay", add: func(g *generator, m int) int {
		n := m / (2 * (bits.Len(uint(m)) - 5))
		for v := range n {
			for scale := 1; scale < n; scale *= 2 {
				g.link(v, (v+scale+g.IntN(scale))%n, 900, 1100)
			}
		}
		return n
	}},
	// A data centre: a fat tree of switches, in pods of two fully joined tiers under a core.
	{Name: "fat-tree", add: func(g *generator, m int) int {
		half := nthRoot(m/8, 3) // of a switch's ports
		pods, core := 2*half, 4*half*half
		for upper := range pods * half {
			for i := range half {
				g.link(upper, core/2+upper/half*half+i, 900, 1100)
				g.link(upper, core+upper%half*half+i, 900, 1100)
			}
		}
		return core + half*half
	}},
	// Another: groups of fully joined routers, with one link between each two groups.
	{Name: "dragonfly", add: func(g *generator, m int) int {
		links := nthRoot(m/12, 4) // from a router to other groups
		size := 2 * links
		groups := size*links + 1
		for v := range groups * size {
			group, router := v/size, v%size
			for u := group * size; u < v; u++ {
				g.link(u, v, 900, 1100)
			}
			for port := router * links; port < (router+1)*links; port++ {
				g.arc(v, (group+port+1)%groups*size+(groups-2-port)/links, g.between(900, 1100))
			}
		}
		return groups * size
	}},
	// Radios at random places on a torus, each heard by the 30 to 90 within its own range.
	{Name: "radio", add: func(g *generator, m int) int {
		const perCell = 30 // a cell is as wide as the longest range
		side := max(3, nthRoot(m/60/perCell, 2))
		cells := make([][]int, side*side)
		at := make([][2]float64, side*side*perCell)
		for v := range at {
			at[v] = [2]float64{g.Float64() * float64(side), g.Float64() * float64(side)}
			cell := int(at[v][0])*side + int(at[v][1])
			cells[cell] = append(cells[cell], v)
		}
		for v, p := range at {
			reach := float64(g.between(30, 90)) / perCell / math.Pi
			for near := range 9 {
				for _, u := range cells[(int(p[0])+near/3-1+side)%side*side+(int(p[1])+near%3-1+side)%side] {
					if x, y := math.Remainder(at[u][0]-p[0], float64(side)), math.Remainder(at[u][1]-p[1], float64(side)); x*x+y*y < reach {
						g.arc(v, u, g.between(900, 1100))
					}
				}
			}
		}
		return len(at)
	}},
}

// DenseVertices returns the number of vertices that the [Dense] families have for m arcs.
func DenseVertices(m int) int { return 2 * int(math.Sqrt(float64(m))) }

// band links each vertex of a ring to those within a reach.
func (g *generator) band(n, reach int) int {
	for v := range n {
		for step := range reach {
			g.link(v, (v+step+1)%n, 900, 1100)
		}
	}
	return n
}

// waist makes a random digraph whose first few vertices separate two equal parts.
func (g *generator) waist(n, separator int, density float64) int {
	for u := range n {
		for v := range n {
			if (u < separator || v < separator || u%2 == v%2) && g.Float64() < density {
				g.arc(u, v, g.between(900, 1100))
			}
		}
	}
	return n
}
