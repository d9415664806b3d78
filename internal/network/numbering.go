package network

import (
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/memory"
)

// cachedVertices is the size up to which a graph's nodes stay in the cache in any order.
const cachedVertices = 2048

// number gives each vertex a position. The collector comes last.
func number(shape *digraph.Shape, stopped digraph.Stop) (positions, vertices []int32) {
	if shape.Vertices > cachedVertices {
		return breadthFirst(shape.Until(stopped).Out(nil), stopped)
	}
	positions = digraph.Identity(shape.Vertices + 1)
	return positions, positions
}

// breadthFirst puts the vertices in breadth-first order, so that neighbours in the graph are
// neighbours in memory whatever the caller's ids.
func breadthFirst(out digraph.Adjacency, stopped digraph.Stop) (positions, vertices []int32) {
	n := int32(out.Len())
	positions, vertices = memory.Make[int32](int(n)+1), memory.Make[int32](int(n)+1)
	seen := make([]uint64, n/64+1) // small enough to stay in the cache
	var count int32
	visit := func(v int32) {
		if bit := uint64(1) << (v & 63); seen[v>>6]&bit == 0 {
			seen[v>>6] |= bit
			positions[v], vertices[count] = count, v
			count++
		}
	}
	var unseen int32
	for i := range n {
		if stopped.At(int(i)) {
			return nil, nil
		}
		for ; i == count; unseen++ {
			visit(unseen)
		}
		for _, v := range out.Of(vertices[i]) {
			visit(v)
		}
	}
	positions[n], vertices[n] = n, n
	return positions, vertices
}
