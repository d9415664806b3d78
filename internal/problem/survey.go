// What a list of weak spots needs besides flows.
//
// Flows see only elements of positive weight, but a path through a weightless one is
// still a path. So the vertices of connectivity 0, here called dry, are set apart: they
// make one spot, and any other cut is checked for the dry vertices that it cuts off too.
//
// Cost: O(n + m), and for each cut the arcs of its side and of the dry vertices behind it.

package problem

import (
	"slices"

	"github.com/rootcut/rootcut/internal/digraph"
)

// A Survey knows which vertices the roots of an instance reach, and how.
type Survey struct {
	*Weigher
	out       digraph.Adjacency // only if some vertex is dry
	wet       []bool            // a path of positive weight leads to the vertex
	reachable []bool            // any path does
	dry       []int32
}

// NewSurvey surveys a rooted instance, or returns nil if stopped.
func (in *Instance) NewSurvey() *Survey {
	q := in.Query
	s := &Survey{Weigher: in.NewWeigher(q.Reverse)}
	isRoot := memberOf(q.Roots)
	s.wet = s.shape.Out(func(arc int) bool {
		if u := s.shape.Tail[arc]; q.Vertex {
			return in.Weight(u) > 0 || isRoot(u)
		}
		return in.Weights.Word(arc) > 0
	}).Reach(q.Roots)
	for v, wet := range s.wet {
		if !wet {
			s.dry = append(s.dry, int32(v))
		}
	}
	if s.dry != nil {
		s.out = s.shape.Out(nil)
		s.reachable = s.out.Reach(q.Roots)
	}
	if in.Stopped() {
		return nil
	}
	return s
}

// DrySpot returns the spot of value 0, if it cuts off a vertex that the query asks about.
func (s *Survey) DrySpot() (Spot, bool) {
	ok := s.dry != nil && s.in.Query.allows(func(v int32) bool { return !s.wet[v] })
	return s.Weigher.Spot(s.dry), ok
}

// Candidates returns the other vertices that the query asks about.
func (s *Survey) Candidates() (vertices []int32) {
	q := s.in.Query
	if q.Terminals != nil {
		return slices.DeleteFunc(slices.Clone(q.Terminals), func(v int32) bool { return !s.wet[v] })
	}
	isRoot := memberOf(q.Roots)
	for v, wet := range s.wet {
		if wet && !isRoot(int32(v)) {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

// Inflow returns at least the connectivity of v, or the bound.
func (s *Survey) Inflow(v int32) (units uint64) {
	for _, arc := range s.arcsIn.Of(v) {
		element, u := arc, s.shape.Tail[arc]
		if s.in.Query.Vertex {
			if element = u; memberOf(s.in.Query.Roots)(u) {
				return s.in.Bound
			}
		}
		if u != v {
			units = min(units+s.in.Weight(element), s.in.Bound)
		}
	}
	return units
}

// Spot returns the cut around a side that has every vertex of positive connectivity that
// the cut makes unreachable. Vertices that were unreachable before are not cut off by it.
func (s *Survey) Spot(side []int32) Spot {
	spot := s.Weigher.Spot(side)
	if s.dry == nil {
		return spot
	}
	var removed []int32
	if s.in.Query.Vertex {
		removed = spot.Elements
	}
	s.assign(removed, Removed)
	s.assign(side, Sink)

	// Suspect each dry vertex downstream, then clear those that are reached from elsewhere.
	lost := append(slices.Clone(removed), side...)
	known := len(lost)
	for i := 0; i < len(lost); i++ {
		for _, v := range s.out.Of(lost[i]) {
			if !s.wet[v] && s.roles[v] == Source {
				s.roles[v], lost = Sink, append(lost, v)
			}
		}
	}
	suspects := slices.Sorted(slices.Values(lost[known:]))
	var cleared []int32
	for _, v := range suspects {
		if slices.ContainsFunc(s.arcsIn.Of(v), func(arc int32) bool {
			u := s.shape.Tail[arc]
			return s.roles[u] == Source && s.reachable[u]
		}) {
			s.roles[v], cleared = Source, append(cleared, v)
		}
	}
	for i := 0; i < len(cleared); i++ {
		for _, v := range s.out.Of(cleared[i]) {
			if s.roles[v] == Sink && memberOf(suspects)(v) {
				s.roles[v], cleared = Source, append(cleared, v)
			}
		}
	}
	spot.CutOff = slices.DeleteFunc(slices.Clone(lost), func(v int32) bool { return s.roles[v] != Sink || !s.reachable[v] })
	slices.Sort(spot.CutOff)
	s.assign(lost, Source)
	return spot
}
