// Package families generates the graphs of the benchmarks and of the tests that count work.
// In most, the lightest single vertex is either not the answer or is hard to prove minimal.
package families

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A Family is a kind of graph that comes in any size.
type Family struct {
	Name    string
	Ordered bool // the labels follow the structure; otherwise they are shuffled

	// add adds roughly m arcs, and returns the number of vertices.
	add func(g *generator, m int) int
}

// Named returns the family with this name.
func Named(name string) (Family, bool) {
	for _, f := range slices.Concat(Standard, Shapes, Connected) {
		if f.Name == name {
			return f, true
		}
	}
	return Family{}, false
}

// Graph generates the named family from seed 1. It panics if there is none.
func Graph(name string, arcs int) *digraph.Graph {
	f, ok := Named(name)
	if !ok {
		panic("families: there is no family " + name)
	}
	return f.Generate(arcs, 1)
}

type generator struct {
	*rand.Rand
	tail, head []int32
	weight     []uint64
}

func (g *generator) arc(from, to, weight int) {
	if from != to && weight > 0 {
		g.tail, g.head = append(g.tail, int32(from)), append(g.head, int32(to))
		g.weight = append(g.weight, uint64(weight))
	}
}

// link adds an arc each way, with weights of their own from lo to hi.
func (g *generator) link(u, v, lo, hi int) {
	g.arc(u, v, g.between(lo, hi))
	g.arc(v, u, g.between(lo, hi))
}

func (g *generator) between(lo, hi int) int { return lo + g.IntN(hi-lo+1) }

// cycles overlays d random Hamiltonian cycles on the vertices [lo, hi).
func (g *generator) cycles(lo, hi, d, lightest, heaviest int) {
	for range d {
		p := g.Perm(hi - lo)
		for i, v := range p {
			g.arc(lo+v, lo+p[(i+1)%len(p)], g.between(lightest, heaviest))
		}
	}
}

// Generate returns a graph of roughly the given number of arcs, which is at least 1000.
// Its arcs are grouped by tail, as in most files, and its vertices weigh 900 to 1100.
func (f Family) Generate(arcs int, seed uint64) *digraph.Graph {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	n := f.add(g, arcs)
	label := g.Perm(n)
	if f.Ordered {
		slices.Sort(label)
	}
	for i := range g.tail {
		g.tail[i], g.head[i] = int32(label[g.tail[i]]), int32(label[g.head[i]])
	}
	byTail := (&digraph.Shape{Vertices: n, Tail: g.tail}).ArcsOut()
	tail, head, weight := g.tail[:0], make([]int32, 0, len(g.head)), make([]uint64, 0, len(g.head))
	vertexWeight := make([]uint64, n)
	for v := range int32(n) {
		vertexWeight[v] = uint64(g.between(900, 1100))
		for _, i := range byTail.Of(v) {
			tail, head, weight = append(tail, v), append(head, g.head[i]), append(weight, g.weight[i])
		}
	}
	return digraph.New(digraph.Numbered(n, 1), tail, head, decimal.WordColumn(weight)).
		WithVertexWeights(decimal.WordColumn(vertexWeight))
}

// WriteDIMACS writes a generated graph, with "n VERTEX WEIGHT" lines for its vertex weights.
func WriteDIMACS(to io.Writer, g *digraph.Graph) error {
	w, shape := bufio.NewWriter(to), g.Shape()
	fmt.Fprintf(w, "p sp %d %d\n", shape.Vertices, len(shape.Tail))
	for v := range shape.Vertices {
		fmt.Fprintf(w, "n %d %v\n", v+1, g.VertexWeight(v))
	}
	for i, u := range shape.Tail {
		line := append(w.AvailableBuffer(), 'a')
		for _, x := range [...]uint64{uint64(u) + 1, uint64(shape.Head[i]) + 1, g.ArcWeights().Word(i)} {
			line = strconv.AppendUint(append(line, ' '), x, 10)
		}
		_, _ = w.Write(append(line, '\n')) // Flush reports the error
	}
	return w.Flush()
}
