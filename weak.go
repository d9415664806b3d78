package rootcut

import (
	"context"
	"errors"
	"fmt"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/search"
)

// WeakOptions says which weak spots to list. Fields named as in [Options] mean the same.
type WeakOptions struct {
	Vertex    bool  // vertex cuts, not edge cuts
	Roots     []int // at least one
	Terminals []int // if there are any, only their connectivity is asked about; an empty list asks about all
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
	request, err := o.request(ctx, g, w.Vertex)
	if err != nil {
		return nil, err
	}
	found, stopped := s.workspace.Weak(request, search.Listing{Below: below, Top: w.Top, MinSize: w.MinSize})
	if stopped {
		err = ctx.Err()
	}
	return newSpots(g, found, w.Vertex), err
}

func newSpots(g *Graph, found []query.Spot, vertex bool) (spots []Spot) {
	for _, spot := range found {
		spots = append(spots, newSpot(g, spot, vertex))
	}
	return spots
}

func newSpot(g *Graph, s query.Spot, vertex bool) Spot {
	spot := Spot{Value: Weight(s.Value), CutOff: widen(s.CutOff), Exact: s.Exact}
	spot.Arcs, spot.Vertices = g.elements(s.Elements, vertex)
	return spot
}
