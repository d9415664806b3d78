package rootcut

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/problem"
)

// WeakOptions says which weak spots to list. Fields named as in [Options] mean the same.
type WeakOptions struct {
	Vertex    bool  // vertex cuts, not edge cuts
	Roots     []int // at least one
	Terminals []int // if there are any, only their connectivity is asked about
	Reverse   bool

	Below   Weight // unless 0, list only cuts lighter than this
	Top     int    // unless 0, list only this many cuts
	MinSize int    // list only cuts that cut off this many vertices or more

	Seed     uint64 // it may change the time taken, but not the list
	Threads  int
	Progress func(Progress)
}

// A Spot is a cut from the roots, or towards them, that lists only what it cuts off.
type Spot struct {
	Value    Weight // the exact sum of its weights
	Arcs     []Arc  // an edge cut, in order
	Vertices []int  // a vertex cut, in order
	CutOff   []int  // in order

	// Exact reports that Value is the connectivity of a vertex in CutOff for certain.
	Exact bool
}

// WeakSpots lists the cuts that limit the connectivity from the roots, lightest first.
//
// Each vertex of finite connectivity is in the CutOff of a spot whose Value is exactly that
// connectivity, unless the options drop that spot. Of the vertex's minimum cuts, this
// is the one that cuts off the most. CutOff is everything that the cut makes unreachable;
// what was unreachable already is listed once, under the value 0.
// A spot that is not Exact had its weights rounded, and is within a factor 1+1e-9 of that
// connectivity. It may then weigh that much more than Below.
//
// If ctx ends first, WeakSpots returns the spots found so far and ctx's error.
func WeakSpots(ctx context.Context, g *Graph, o WeakOptions) ([]Spot, error) {
	return new(Solver).WeakSpots(ctx, g, o)
}

// WeakSpots is like the function [WeakSpots].
func (s *Solver) WeakSpots(ctx context.Context, g *Graph, w WeakOptions) ([]Spot, error) {
	o := Options{Roots: w.Roots, Terminals: w.Terminals, Reverse: w.Reverse, Seed: w.Seed, Threads: w.Threads, Progress: w.Progress}
	below := decimal.Decimal(w.Below)
	switch {
	case len(w.Roots) == 0:
		return nil, errors.New("weak spots need a root")
	case !below.IsWeight():
		return nil, fmt.Errorf("below must be zero or more, not %v", below)
	case w.Top < 0 || w.MinSize < 0:
		return nil, errors.New("top and min-size must be zero or more")
	case below.IsZero():
		below = decimal.Inf()
	}
	q, err := o.query(g, w.Vertex)
	if err != nil {
		return nil, err
	}
	in := o.instance(ctx, g, q)
	if s.prepare(&in); in.Model == nil {
		return nil, ctx.Err()
	}

	spots, rounded, stopped := s.spots(in, &o, below, w.Top, w.MinSize)
	if rounded && !stopped && len(spots) < w.Top {
		// Spots that were counted on a coarse scale may have proved to be one.
		spots, _, stopped = s.spots(in, &o, below, 0, w.MinSize)
	}
	if w.Top > 0 && len(spots) > w.Top {
		spots = slices.Clone(spots[:w.Top])
	}
	if stopped {
		return spots, ctx.Err()
	}
	return spots, nil
}

// spots lists at least the top lightest spots. A scale that suits the heavy ones may round
// the light ones too much, so those are listed again on a finer one.
func (s *Solver) spots(in problem.Instance, o *Options, below decimal.Decimal, top, minSize int) (spots []Spot, rounded, stopped bool) {
	weights := in.Query.Weights(in.Graph)
	bound := problem.Bound{Weight: decimal.Min(below, problem.AboveAll(weights, in.Stopped).Weight)}
	for again := true; again && !stopped; {
		scale := problem.NewScale(weights, bound, in.Stopped)
		in.Weights, in.Bound, in.Progress = scale.Weights, scale.Bound, o.progress(scale, Inf())
		found, a := s.sweep.Weak(&in, top, minSize)
		rounded, stopped = rounded || scale.Rounded, a.Stopped
		spots = slices.DeleteFunc(spots, func(s Spot) bool { return bound.Admits(decimal.Decimal(s.Value)) })
		for _, spot := range found {
			// A spot that only its rounding puts under the bound stays, since a vertex in it may be weak.
			if least := scale.Unit.Times(spot.Units); least.Less(below) && len(spot.CutOff) >= minSize {
				spots = append(spots, newSpot((*Graph)(in.Graph), spot, in.Query.Vertex, spot.Value == least))
			}
		}
		bound, again = finerBound(found, scale)
	}
	slices.SortStableFunc(spots, compareSpots)
	return slices.CompactFunc(spots, func(a, b Spot) bool { return compareSpots(a, b) == 0 }), rounded, stopped
}

// finerBound returns a bound just above the heaviest spot that was rounded but need not be so coarsely.
func finerBound(found []problem.Spot, scale problem.Scale) (bound problem.Bound, ok bool) {
	for _, spot := range found {
		b := problem.Bound{Weight: spot.Value, Inclusive: true}
		if scale.Rounded && bound.Weight.Less(spot.Value) && spot.Value != scale.Unit.Times(spot.Units) && b.RoundingUnit().Less(scale.Unit) {
			bound, ok = b, true
		}
	}
	return bound, ok
}

func newSpot(g *Graph, s problem.Spot, vertex, exact bool) Spot {
	spot := Spot{Value: Weight(s.Value), CutOff: widen(s.CutOff), Exact: exact}
	spot.Arcs, spot.Vertices = g.elements(s.Elements, vertex)
	return spot
}

// compareSpots orders spots by weight, and equal ones by how much they cut off.
func compareSpots(a, b Spot) int {
	return cmp.Or(a.Value.Cmp(b.Value), len(b.CutOff)-len(a.CutOff), slices.Compare(a.CutOff, b.CutOff))
}
