package digraph

import "github.com/rootcut/rootcut/internal/memory"

// An Adjacency holds one list for each vertex, end to end.
type Adjacency struct {
	first []int32 // the list of v is items[first[v]:first[v+1]]
	items []int32
}

// Of returns the list of vertex v.
func (a Adjacency) Of(v int32) []int32 { return a.items[a.first[v]:a.first[v+1]] }

// Len returns the number of vertices.
func (a Adjacency) Len() int { return len(a.first) - 1 }

// Group lists value[i] under key[i], for each i that keep accepts, in the order of i.
// A nil value lists i itself, and a nil keep accepts all.
func Group(n int, key, value []int32, keep func(i int) bool) Adjacency {
	a, _ := GroupUntil(n, key, value, keep, func() bool { return false })
	return a
}

// GroupUntil is Group, but gives up once stopped.
func GroupUntil(n int, key, value []int32, keep func(i int) bool, stopped func() bool) (a Adjacency, ok bool) {
	const pollItems = 1 << 16
	first := memory.Make[int32](n + 2)
	for i, k := range key {
		if i%pollItems == 0 && stopped() {
			return a, false
		}
		if keep == nil || keep(i) {
			first[k+2]++
		}
	}
	for v := range n {
		first[v+2] += first[v+1]
	}
	items := memory.Make[int32](int(first[n+1]))
	for i, k := range key {
		if i%pollItems == 0 && stopped() {
			return a, false
		}
		if keep == nil || keep(i) {
			item := int32(i)
			if value != nil {
				item = value[i]
			}
			items[first[k+1]] = item
			first[k+1]++
		}
	}
	return Adjacency{first[:n+1], items}, true
}

// Reversed returns a view of s with every arc turned round.
func (s *Shape) Reversed() *Shape { return &Shape{s.Vertices, s.Head, s.Tail} }

// Out lists the head of each arc that keep accepts under its tail. A nil keep accepts all.
func (s *Shape) Out(keep func(arc int) bool) Adjacency {
	return Group(s.Vertices, s.Tail, s.Head, keep)
}

// Neighbours is Out without loops and repeats.
func (s *Shape) Neighbours(keep func(arc int) bool) Adjacency {
	a := s.Out(keep)
	seenBy := make([]int32, s.Vertices) // the last vertex to list this one, plus 1
	var start, end int32
	for v := range int32(s.Vertices) {
		seenBy[v] = v + 1
		for _, u := range a.items[start:a.first[v+1]] {
			if seenBy[u] != v+1 {
				seenBy[u] = v + 1
				a.items[end] = u
				end++
			}
		}
		start, a.first[v+1] = a.first[v+1], end
	}
	return a
}

// Positive reports whether an arc weighs more than 0.
func (g *Graph) Positive(arc int) bool { return !g.arcWeights.IsZero(arc) }

// Reach marks the vertices that a path from the starts leads to, the starts included.
func (a Adjacency) Reach(starts []int32) []bool {
	reached := make([]bool, a.Len())
	var queue []int32
	visit := func(vertices []int32) {
		for _, v := range vertices {
			if !reached[v] {
				reached[v] = true
				queue = append(queue, v)
			}
		}
	}
	visit(starts)
	for i := 0; i < len(queue); i++ { //nolint:intrange // the queue grows
		visit(a.Of(queue[i]))
	}
	return reached
}
