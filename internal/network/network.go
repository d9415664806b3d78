// Package network turns a query into a flow network, in which one question is left: which
// set of nodes, with no source and at least one sink, is lightest to enter?
//
// For an edge cut each vertex is a node. For a vertex cut it is two, an entry and an
// exit, joined by an arc of the vertex's weight; the graph's own arcs are infinite.
// Either way, arc i of the network is element i of the graph.
//
// Several targets get one more node, the collector, with an infinite arc from each, so
// that a finite cut has the collector on its sink side only if every target is there.
// It passes the same duty to the terminals by an infinite arc to each.
package network

import (
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/memory"
	"github.com/rootcut/rootcut/internal/parallel"
	"github.com/rootcut/rootcut/internal/query"
)

// A Network is the layout of a query's network. It does not depend on the weights.
type Network struct {
	*flow.Layout
	shape     *digraph.Shape
	collects  bool
	positions []int32 // by vertex; the collector is the vertex after the last
	vertices  []int32 // by position
}

// Serves reports whether m is also the network of this query. A nil m serves none.
func (m *Network) Serves(g *digraph.Graph, q query.Query) bool {
	return m != nil && m.shape == g.Shape() && m.Split() == q.Vertex && !m.collects && len(q.Targets) == 0
}

// New returns the network of a simplified query, or nil if stopped.
func New(g *digraph.Graph, q query.Query, threads int, stopped digraph.Stop) *Network {
	shape := g.Shape()
	m := &Network{shape: shape, collects: len(q.Targets) > 0}
	if m.positions, m.vertices = number(shape, stopped); stopped() {
		return nil
	}
	node := func(v int32, exit bool) int32 { return halfOf(m.positions[v], q.Vertex, exit) }
	nodes, through, extra := shape.Vertices, 0, 0
	if m.collects {
		nodes, extra = nodes+1, len(q.Targets)+len(q.Terminals)
	}
	if q.Vertex {
		nodes, through = 2*nodes, shape.Vertices
	}
	ends := func(of []int32, exit bool) []int32 {
		ends := memory.Make[int32](through + len(of) + extra)[:0]
		for v := range int32(through) {
			ends = append(ends, node(v, !exit))
		}
		for i, v := range of {
			if stopped.At(i) {
				break
			}
			ends = append(ends, node(v, exit))
		}
		return ends
	}
	var tail, head []int32
	parallel.Both(threads, func() { tail = ends(shape.Tail, true) }, func() { head = ends(shape.Head, false) })
	if stopped() {
		return nil
	}
	if q.Vertex {
		// A loop would run from its vertex's exit to its entry, and must stay a loop.
		for i, v := range shape.Head {
			if v == shape.Tail[i] {
				head[through+i] = tail[through+i]
			}
		}
	}
	if m.collects {
		link := func(from, to int32) {
			if q.Reverse {
				from, to = to, from
			}
			tail, head = append(tail, node(from, q.Reverse)), append(head, node(to, q.Reverse))
		}
		for _, v := range q.Targets {
			link(v, m.collector())
		}
		for _, v := range q.Terminals {
			link(m.collector(), v)
		}
	}
	if m.Layout = flow.NewLayout(nodes, tail, head, q.Vertex, threads, stopped); m.Layout == nil {
		return nil
	}
	return m
}

func halfOf(position int32, split, second bool) int32 {
	switch {
	case !split:
		return position
	case second:
		return 2*position + 1
	}
	return 2 * position
}

func (m *Network) collector() int32 { return int32(m.shape.Vertices) }

// Vertices returns the number of the graph's vertices.
func (m *Network) Vertices() int { return m.shape.Vertices }

// Entry returns the node by which paths enter vertex v.
func (m *Network) Entry(v int32, reverse bool) int32 {
	return halfOf(m.positions[v], m.Split(), reverse)
}

// Exit returns the node by which paths leave vertex v.
func (m *Network) Exit(v int32, reverse bool) int32 { return m.Entry(v, !reverse) }

// Vertex returns the vertex that a node belongs to.
func (m *Network) Vertex(node int32) int32 {
	if m.Split() {
		node >>= 1
	}
	return m.vertices[node]
}

// Entries returns the entry of each vertex.
func (m *Network) Entries(vertices []int32, reverse bool) []int32 {
	nodes := make([]int32, len(vertices))
	for i, v := range vertices {
		nodes[i] = m.Entry(v, reverse)
	}
	return nodes
}

// Sources returns the nodes that put the roots on the source side.
func (m *Network) Sources(roots []int32, reverse bool) []int32 {
	if m.Split() {
		return append(m.Entries(roots, reverse), m.Entries(roots, !reverse)...)
	}
	return m.Entries(roots, reverse)
}

// Sinks returns the nodes of which the query must cut off one, or nil if any entry will do.
func (m *Network) Sinks(q query.Query) []int32 {
	switch {
	case q.Terminals != nil:
		return m.Entries(q.Terminals, q.Reverse)
	case m.collects:
		return []int32{m.Entry(m.collector(), q.Reverse)}
	}
	return nil
}

// Side returns the vertices that a set of nodes cuts off.
func (m *Network) Side(nodes []int32, reverse bool) []int32 {
	side := make([]int32, 0, len(nodes))
	for _, node := range nodes {
		if v := m.Vertex(node); m.IsEntry(node, reverse) && v != m.collector() {
			side = append(side, v)
		}
	}
	return side
}

// Hub returns the vertex with the most neighbours, which makes the best root for a global edge cut.
func (m *Network) Hub() int32 {
	var best int32
	for node := range int32(m.Nodes()) {
		if m.Degree(node) > m.Degree(best) {
			best = node
		}
	}
	return m.Vertex(best)
}
