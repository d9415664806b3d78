package job

import (
	"context"
	"errors"
	"fmt"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A weighting is new weights for a graph. Those that are nil stay as they were.
type weighting struct {
	arcs, vertices *decimal.Column
	weighed        []int32 // the vertices that the weights are for, or nil for all
}

func (in *inputs) weighting(ctx context.Context) (w weighting) {
	if rounded := in.flag("rounded"); in.has("weights") {
		w.arcs = new(in.weights(ctx, "weights", rounded))
	}
	if in.has("weighed") {
		in.need("vertex_weights")
		w.weighed = append([]int32{}, in.ids("weighed", digraph.MaxVertices)...)
	}
	if in.has("vertex_weights") {
		w.vertices = new(in.weights(ctx, "vertex_weights", false))
	}
	return w
}

// apply makes g, with these weights, the job's product.
func (w weighting) apply(g *graph, out *outputs) error {
	result := g.inner()
	if w.arcs != nil {
		weights, err := g.onArcs(w.arcs)
		if err != nil {
			return err
		}
		result = result.WithArcWeights(weights)
	}
	if w.vertices != nil {
		weights, unweighed, err := w.onVertices(g.NumVertices())
		if err != nil {
			return err
		}
		result = result.WithVertexWeights(weights, unweighed...)
	}
	out.graph((*rootcut.Graph)(result), g.undirected, g.idle)
	return nil
}

// onArcs returns a weight for each arc, given one for each arc or undirected edge.
func (g *graph) onArcs(given *decimal.Column) (weights decimal.Column, err error) {
	switch {
	case !g.undirected && given.Len() != g.NumArcs():
		return weights, fmt.Errorf("%d weights were given, but the graph has %d arcs", given.Len(), g.NumArcs())
	case !g.undirected:
		return *given, nil
	case 2*given.Len() != g.NumArcs():
		return weights, fmt.Errorf("%d weights were given, but the graph has %d edges", given.Len(), g.NumArcs()/2)
	}
	weights.Grow(g.NumArcs())
	for i := range g.NumArcs() {
		weights.Append(given.At(i / 2))
	}
	return weights, nil
}

func (w weighting) onVertices(n int) (weights decimal.Column, unweighed []int32, err error) {
	switch {
	case w.weighed == nil && w.vertices.Len() != n:
		return weights, nil, fmt.Errorf("%d vertex weights were given, but the graph has %d vertices", w.vertices.Len(), n)
	case w.weighed == nil:
		return *w.vertices, nil, nil
	case w.vertices.Len() != len(w.weighed):
		return weights, nil, errors.New("vertex_weights and weighed differ in length")
	}
	place := make([]int, n) // in the list, from 1
	for i, v := range w.weighed {
		if int(v) >= n || place[v] != 0 {
			return weights, nil, &itemError{"weighed", i, "is no vertex of the graph, or is listed twice"}
		}
		place[v] = i + 1
	}
	for v, i := range place {
		if i == 0 {
			weights.Append(decimal.Int(1))
			unweighed = append(unweighed, int32(v))
		} else {
			weights.Append(w.vertices.At(i - 1))
		}
	}
	return weights, unweighed, nil
}
