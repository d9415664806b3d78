// Package ties finds all the minimum cuts between a source and a sink, and the one with
// the fewest elements, from one maximum flow (Picard and Queyranne, 1980).
//
// A set of nodes is the source side of a minimum cut just if it has the sources, no sink,
// and no residual arc out. What the sources reach is on the source side of all of them, and
// what reaches the sinks on the sink side. The nodes between are where the choice lies.
//
//	ties.go     the flow, and the part of a graph to find it in
//	all.go      listing the cuts
//	fewest.go   the cut with the fewest elements
package ties

import (
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/flow/maxflow"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
	"github.com/rootcut/rootcut/internal/stcut"
)

// A Lattice is the minimum cuts of one flow problem.
type Lattice struct {
	problem maxflow.Problem // its first arcs are elements, and the others infinite
	flows   []uint64
	roles   []maxflow.Role // the side that a node is on in every minimum cut, or Inner

	element func(arc int) int32
	vertex  func(node int32) int32 // the vertex that is cut off with the node, or -1
	cutOff  []int32                // further vertices that every cut cuts off
}

// OfEnds returns the minimum cuts of an instance that one flow answers, or nil if stopped.
// They are under its bound.
func OfEnds(in *solver.Instance) *Lattice {
	l := &Lattice{problem: stcut.Problem(in), element: func(arc int) int32 { return int32(arc) }}
	if l.vertex = func(node int32) int32 { return node }; in.Query.Vertex {
		l.vertex = func(node int32) int32 { return [...]int32{node / 2, -1}[node%2] }
	}
	return l.solve()
}

func (l *Lattice) solve() *Lattice {
	preflow := maxflow.Solve(l.problem)
	if preflow.Status().Stopped {
		return nil
	}
	l.flows, l.roles = preflow.OnArcs(), make([]maxflow.Role, len(l.problem.Roles))
	for role, side := range [...][]bool{maxflow.Source: preflow.SourceSide(), maxflow.Sink: preflow.SinkSide()} {
		for node, inside := range side {
			if inside {
				l.roles[node] = maxflow.Role(role)
			}
		}
	}
	if preflow.Status().Stopped {
		return nil
	}
	return l
}

// side returns the vertices of the nodes that the test accepts.
func (l *Lattice) side(cutOff func(node int32) bool) []int32 {
	side := slices.Clone(l.cutOff)
	for node := range int32(len(l.roles)) {
		if v := l.vertex(node); v >= 0 && cutOff(node) {
			side = append(side, v)
		}
	}
	return side
}

// NearestRoots returns the largest sink side.
func (l *Lattice) NearestRoots() []int32 {
	return l.side(func(node int32) bool { return l.roles[node] != maxflow.Source })
}

// NearestTargets returns the smallest sink side.
func (l *Lattice) NearestTargets() []int32 {
	return l.side(func(node int32) bool { return l.roles[node] == maxflow.Sink })
}

// A Cutter cuts flow problems out of a graph, in time for the arcs into each.
type Cutter struct {
	in     *solver.Instance
	shapes [2]*digraph.Shape // forward and reverse, once needed
	arcsIn [2]digraph.Adjacency
	nodes  []int32 // by vertex: its entry and its exit; all 0, the source, between calls
}

// NewCutter returns a Cutter for an instance whose minimum cuts are under its bound.
func NewCutter(in *solver.Instance) *Cutter {
	return &Cutter{in: in, nodes: make([]int32, 2*in.Graph.Shape().Vertices)}
}

// Between returns the minimum cuts whose sink side lies between those of two given ones, or nil if stopped.
func (c *Cutter) Between(smallest, largest []int32, reverse bool) *Lattice {
	const source, sink = 0, 1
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
		problem: p, cutOff: smallest,
		element: func(arc int) int32 { return elements[arc] }, vertex: func(node int32) int32 { return vertices[node] },
	}
	return l.solve()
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
