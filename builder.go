package rootcut

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A Builder collects the vertices and arcs of a [Graph]. Its zero value has no vertices.
//
// Its methods return no error. The first mistake is kept, and Build reports it.
// A copy of a Builder goes its own way.
type Builder struct {
	numbered      int      // the first vertices, which have no names
	names         []string // of the vertices after those
	ids           map[string]int
	tail, head    []int32
	arcWeights    decimal.Column
	vertexWeights []vertexWeight // a later one overrules an earlier
	err           error

	// Copies share their storage, and so do built graphs. Only the Builder that made the
	// latest change may add to it.
	changes int
	latest  *int
}

type vertexWeight struct {
	vertex int
	weight Weight
}

// change comes before each use of the storage that another Builder could spoil.
func (b *Builder) change() {
	if b.latest == nil || *b.latest != b.changes {
		b.names, b.vertexWeights = slices.Clip(b.names), slices.Clip(b.vertexWeights)
		b.tail, b.head, b.arcWeights = slices.Clip(b.tail), slices.Clip(b.head), b.arcWeights.Clip()
		b.latest, b.ids = new(int), make(map[string]int, len(b.names))
		for i, name := range b.names {
			b.ids[name] = b.numbered + i
		}
	}
	b.changes++
	*b.latest = b.changes
}

// NewBuilder returns a Builder that starts with the vertices 0 to n-1.
func NewBuilder(n int) *Builder {
	if n < 0 || n > digraph.MaxVertices {
		return &Builder{err: fmt.Errorf("a graph has 0 to %d vertices, not %d", digraph.MaxVertices, n)}
	}
	return &Builder{numbered: n}
}

func (b *Builder) size() int { return b.numbered + len(b.names) }

func (b *Builder) has(v int) bool { return v >= 0 && v < b.size() }

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Vertex returns the id of the vertex with the given name, adding the vertex if it is new.
// Names are compared byte for byte.
func (b *Builder) Vertex(name string) int {
	if v, ok := digraph.PlainNumber(name); ok && int64(v) < int64(b.numbered) {
		return int(v)
	}
	b.change()
	if v, ok := b.ids[name]; ok {
		return v
	}
	if b.size() == digraph.MaxVertices {
		b.fail(fmt.Errorf("a graph has at most %d vertices", digraph.MaxVertices))
		return -1
	}
	b.ids[name] = b.size()
	b.names = append(b.names, name)
	return b.size() - 1
}

// AddArc adds an arc between two vertices given by id.
func (b *Builder) AddArc(from, to int, w Weight) {
	switch i := len(b.tail); {
	case !b.has(from) || !b.has(to):
		b.fail(fmt.Errorf("arc %d runs from vertex %d to vertex %d, but the graph has %d vertices", i, from, to, b.size()))
	case !decimal.Decimal(w).IsWeight():
		b.fail(badWeight("arc", i, w))
	case i == digraph.MaxArcs:
		b.fail(fmt.Errorf("a graph has at most %d arcs", digraph.MaxArcs))
	default:
		b.change()
		b.tail, b.head = append(b.tail, int32(from)), append(b.head, int32(to))
		b.arcWeights.Append(decimal.Decimal(w))
	}
}

// AddNamedArc adds an arc between two vertices given by name, adding those that are new.
func (b *Builder) AddNamedArc(from, to string, w Weight) { b.AddArc(b.Vertex(from), b.Vertex(to), w) }

// SetVertexWeight gives vertex v a weight other than the default, which is 1, or infinite in a [MixedCut].
func (b *Builder) SetVertexWeight(v int, w Weight) {
	switch {
	case !b.has(v):
		b.fail(fmt.Errorf("vertex %d was given a weight, but the graph has %d vertices", v, b.size()))
	case !decimal.Decimal(w).IsWeight():
		b.fail(badWeight("vertex", v, w))
	default:
		b.change()
		b.vertexWeights = append(b.vertexWeights, vertexWeight{v, w})
	}
}

// Build returns the graph so far, or the first mistake. Later changes to b do not affect it.
func (b *Builder) Build() (*Graph, error) {
	if b.err != nil {
		return nil, b.err
	}
	// Sharing the arcs is safe, because a Builder only ever appends to them.
	g := digraph.New(b.allNames(), slices.Clip(b.tail), slices.Clip(b.head), b.arcWeights)
	if b.vertexWeights == nil {
		return (*Graph)(g.Compact()), nil
	}
	given := make([]*Weight, b.size())
	for i, w := range b.vertexWeights {
		given[w.vertex] = &b.vertexWeights[i].weight
	}
	var weights decimal.Column
	var unweighed []int32
	for v, w := range given {
		if w == nil {
			w, unweighed = new(Int(1)), append(unweighed, int32(v))
		}
		weights.Append(decimal.Decimal(*w))
	}
	return (*Graph)(g.WithVertexWeights(weights, unweighed...).Compact()), nil
}

func (b *Builder) allNames() *digraph.Names {
	if len(b.names) == 0 {
		return digraph.Numbered(b.numbered, 0)
	}
	names := make([]string, b.numbered, b.size())
	for v := range names {
		names[v] = strconv.Itoa(v)
	}
	return digraph.Texts(append(names, b.names...))
}
