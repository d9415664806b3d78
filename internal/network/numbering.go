package network

import (
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/memory"
)

// cachedVertices is the size up to which a graph's nodes stay in the cache in any order.
const cachedVertices = 2048

// number puts the vertices in breadth-first order, so that neighbours in the graph are
// neighbours in memory whatever the caller's ids. The collector comes last.
func number(shape *digraph.Shape, stopped digraph.Stop) (positions, vertices []int32) {
	n := int32(shape.Vertices)
	positions, vertices = memory.Make[int32](int(n)+1), memory.Make[int32](int(n)+1)
	if n <= cachedVertices {
		for v := range n + 1 {
			positions[v], vertices[v] = v, v
		}
		return positions, vertices
	}
	out := shape.Until(stopped).Out(nil)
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
