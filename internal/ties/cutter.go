// The flow problems between the two minimum cuts that a sweep shows for a sink.
//
// The cuts between two minimum cuts are the lightest sets of elements that block every path
// from the one to the other. So they do not depend on the sink, and a pair of cuts that
// several sinks show is solved once.
//
// Invariant: all of nodes is the source between calls. Cost: the arcs into the larger side.

package ties

import (
	"iter"
	"math"
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/flow/maxflow"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
)

// A lister that stops early should not pay for a large side. So it first gets the cuts
// among this many vertices nearest the sink, and then among that many times more.
const (
	firstWindow  = 1024
	windowGrowth = 16
)

// The nodes that stand for everything outside the larger side, and for the smaller.
const source, sink = 0, 1

// A Cutter cuts flow problems out of a graph.
type Cutter struct {
	in     *solver.Instance
	shapes [2]*digraph.Shape // forward and reverse, once needed
	arcsIn [2]digraph.Adjacency
	nodes  []int32 // by vertex: its entry and its exit
	solved map[[2]string]bool
	window int
}

// NewCutter returns a Cutter for an instance whose minimum cuts are under its bound.
// If eager, it gives small lattices first, though larger ones then repeat their cuts.
func NewCutter(in *solver.Instance, eager bool) *Cutter {
	c := &Cutter{in: in, nodes: make([]int32, 2*in.Graph.Shape().Vertices), solved: map[[2]string]bool{}, window: math.MaxInt32}
	if eager {
		c.window = firstWindow
	}
	return c
}

// Between yields lattices with the minimum cuts between two, unless it has done so before.
// The largest side starts with the smallest, and goes on outwards.
func (c *Cutter) Between(smallest, largest []int32, reverse bool) iter.Seq[*Lattice] {
	return func(yield func(*Lattice) bool) {
		near := c.boundary(smallest, reverse)
		pair := [2]string{near, near}
		if len(largest) > len(smallest) {
			pair[1] = c.boundary(largest, reverse)
		}
		if reverse {
			pair[0], pair[1] = pair[1], pair[0]
		}
		if c.solved[pair] {
			return
		}
		c.solved[pair] = true
		for window, rest := c.window, len(largest)-len(smallest); ; window *= windowGrowth {
			l := c.between(smallest, largest[:len(smallest)+min(window, rest)], reverse)
			if l == nil || !yield(l) || window >= rest {
				return
			}
		}
	}
}

// boundary returns a key for the elements of positive weight around a side. It looks from whichever side is smaller.
func (c *Cutter) boundary(side []int32, reverse bool) string {
	var elements []int32
	shape, arcsIn := c.direction(reverse)
	note := func(arcs []int32) {
		for _, arc := range arcs {
			if u := shape.Tail[arc]; c.nodes[2*u] == source && c.nodes[2*shape.Head[arc]] == sink {
				if c.in.Query.Vertex {
					arc = u
				}
				elements = append(elements, arc)
			}
		}
	}
	for _, v := range side {
		c.nodes[2*v] = sink
	}
	if 2*len(side) <= shape.Vertices {
		for _, v := range side {
			note(arcsIn.Of(v))
		}
	} else {
		_, arcsOut := c.direction(!reverse)
		for u := range int32(shape.Vertices) {
			if c.nodes[2*u] == source {
				note(arcsOut.Of(u))
			}
		}
	}
	for _, v := range side {
		c.nodes[2*v] = source
	}
	slices.Sort(elements)
	return digraph.Key(slices.DeleteFunc(slices.Compact(elements), func(e int32) bool { return c.in.Weight(e) == 0 }))
}

// between returns the minimum cuts whose sink side holds that of one, and lies within a set. It is nil if stopped.
func (c *Cutter) between(smallest, largest []int32, reverse bool) *Lattice {
	shape, arcsIn := c.direction(reverse)
	in, vertices, touched := c.in, []int32{source: -1, sink: -1}, slices.Clone(largest)
	p := maxflow.Problem{Limit: in.Bound, Stop: in.Stopped}
	var elements, tails, heads []int32 // the latter two of infinite arcs
	var capacities []uint64
	add := func(from, to, element int32) {
		p.Tail, p.Head = append(p.Tail, from), append(p.Head, to)
		elements, capacities = append(elements, element), append(capacities, in.Weight(element))
	}
	newNode := func(v int32) int32 {
		vertices = append(vertices, v)
		return int32(len(vertices) - 1)
	}
	for _, v := range smallest {
		c.nodes[2*v], c.nodes[2*v+1] = sink, sink
	}
	for _, v := range largest {
		if c.nodes[2*v] == source {
			c.nodes[2*v] = newNode(v)
		}
	}
	for _, v := range largest {
		for _, arc := range arcsIn.Of(v) {
			switch u := shape.Tail[arc]; {
			case u == v || c.nodes[2*u] == sink:
			case !in.Query.Vertex:
				add(c.nodes[2*u], c.nodes[2*v], arc)
			default:
				if c.nodes[2*u+1] == source {
					c.nodes[2*u+1], touched = newNode(-1), append(touched, u)
					add(c.nodes[2*u], c.nodes[2*u+1], u)
				}
				tails, heads = append(tails, c.nodes[2*u+1]), append(heads, c.nodes[2*v])
			}
		}
	}
	for _, v := range touched {
		c.nodes[2*v], c.nodes[2*v+1] = source, source
	}
	p.Tail, p.Head, p.Capacities = append(p.Tail, tails...), append(p.Head, heads...), decimal.WordColumn(capacities)
	p.Roles = make([]maxflow.Role, len(vertices))
	p.Roles[source], p.Roles[sink] = maxflow.Source, maxflow.Sink
	l := &Lattice{
		cutOff:  smallest,
		element: func(arc int) int32 { return elements[arc] }, vertex: func(node int32) int32 { return vertices[node] },
	}
	return l.of(p, maxflow.Solve(p))
}

func (c *Cutter) direction(reverse bool) (*digraph.Shape, digraph.Adjacency) {
	way := 0
	if reverse {
		way = 1
	}
	if c.shapes[way] == nil {
		c.shapes[way] = query.Query{Reverse: reverse}.Oriented(c.in.Graph)
		c.arcsIn[way] = c.shapes[way].Until(c.in.Stopped).Reversed().ArcsOut()
	}
	return c.shapes[way], c.arcsIn[way]
}
