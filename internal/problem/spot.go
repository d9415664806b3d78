package problem

import (
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A Spot is a rooted cut that lists only what it cuts off, so that many can be kept.
type Spot struct {
	Value    decimal.Decimal
	Units    uint64  // the flow that proves it minimal
	Elements []int32 // in order
	CutOff   []int32 // in order
}

// A Weigher finds the cut around a set of vertices in time proportional to their arcs.
type Weigher struct {
	in      *Instance
	shape   *digraph.Shape // in the direction of the paths to cut
	arcsIn  digraph.Adjacency
	roles   []Role // all Source between calls
	weights *decimal.Column
}

// NewWeigher returns a Weigher for cuts of paths into a set, or out of it if reverse.
// It is of no use if the instance is stopped by then.
func (in *Instance) NewWeigher(reverse bool) *Weigher {
	shape := oriented(in.Graph, reverse).Until(in.Stopped)
	return &Weigher{in, shape, shape.Reversed().ArcsOut(), make([]Role, shape.Vertices), in.Query.Weights(in.Graph)}
}

func (w *Weigher) assign(vertices []int32, role Role) {
	for _, v := range vertices {
		w.roles[v] = role
	}
}

// Elements returns the arcs or vertices of the cut around the side.
func (w *Weigher) Elements(side []int32) (elements []int32) {
	w.assign(side, Sink)
	for _, v := range side {
		for _, arc := range w.arcsIn.Of(v) {
			switch u := w.shape.Tail[arc]; {
			case w.roles[u] != Source:
			case w.in.Query.Vertex:
				w.roles[u], elements = Removed, append(elements, u)
			default:
				elements = append(elements, arc)
			}
		}
	}
	if w.assign(side, Source); w.in.Query.Vertex {
		w.assign(elements, Source)
	}
	return elements
}

// Units returns the units of the cut around the side, or the bound if it has as many.
func (w *Weigher) Units(side []int32) (units uint64) {
	for _, element := range w.Elements(side) {
		units = min(units+w.in.Weight(element), w.in.Bound)
	}
	return units
}

// Spot returns the cut around the side, which it keeps.
func (w *Weigher) Spot(side []int32) Spot {
	s := Spot{Elements: w.Elements(side), CutOff: side}
	slices.Sort(s.Elements)
	slices.Sort(s.CutOff)
	s.Value = w.weights.Sum(s.Elements)
	return s
}
