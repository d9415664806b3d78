// Strong components by Tarjan's algorithm, with the call stack held in a slice.
//
// Invariant: a vertex is on the open stack from its first visit until its component
// is complete, and low[v] is the earliest visit among the open vertices that v is
// known to reach. Cost: O(n + m).

package digraph

// Components returns the strong component of each vertex and the size of each
// component, counting only the arcs that keep accepts. A nil keep accepts all.
func (s *Shape) Components(keep func(arc int) bool) (component []int32, sizes []int) {
	type call struct{ vertex, visit, next int32 }
	const open = -1

	out := s.Out(keep)
	component = make([]int32, out.Len())
	low := make([]int32, out.Len()) // 0 until visited
	var calls []call
	var stack []int32
	var visits int32
	var steps int
	enter := func(v int32) {
		visits++
		low[v], component[v] = visits, open
		calls, stack = append(calls, call{v, visits, out.first[v]}), append(stack, v)
	}
	for start := range int32(out.Len()) {
		if low[start] == 0 {
			enter(start)
		}
		for ; len(calls) > 0; steps++ {
			if s.stop.At(steps) {
				return make([]int32, s.Vertices), []int{s.Vertices}
			}
			c := &calls[len(calls)-1]
			v := c.vertex
			if c.next < out.first[v+1] {
				u := out.items[c.next]
				if low[u] == 0 {
					enter(u) // the same arc is read again on return
					continue
				}
				if component[u] == open {
					low[v] = min(low[v], low[u])
				}
				c.next++
				continue
			}
			if low[v] == c.visit {
				size := 0
				for ; component[v] == open; size++ {
					component[stack[len(stack)-1]] = int32(len(sizes))
					stack = stack[:len(stack)-1]
				}
				sizes = append(sizes, size)
			}
			calls = calls[:len(calls)-1]
		}
	}
	return component, sizes
}

// LargestComponent marks the largest strong component; of equals, the one with the first vertex.
func (s *Shape) LargestComponent(keep func(arc int) bool) []bool {
	component, sizes := s.Components(keep)
	best := int32(-1)
	for _, c := range component {
		if best < 0 || sizes[c] > sizes[best] {
			best = c
		}
	}
	largest := make([]bool, len(component))
	for v, c := range component {
		largest[v] = c == best
	}
	return largest
}
