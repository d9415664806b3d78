package draft

import (
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/internal/digraph"
)

// The limits on the shape of a file.
const (
	MaxNesting    = 1000    // XML elements, JSON and GML lists, DOT subgraphs
	MaxAttributes = 10_000  // columns of a table; distinct attributes of arcs, and of vertices
	MaxChain      = 100_000 // arrows in one DOT statement, on each of which gonum's parser recurses

	// freeItems is how many vertices or arcs any file may imply without spelling them out.
	// Each byte of text earns more, so that memory stays linear in the size of the input.
	FreeItems = 1_000_000
)

// TooDeep is the error for more than MaxNesting levels.
func TooDeep(line int) error {
	return message.At(line, "", "the nesting is deeper than the limit of %d levels", MaxNesting)
}

// CheckSize refuses more vertices or arcs than a graph can hold.
func CheckSize[Int int | int64](line int, vertices, arcs Int) error {
	switch {
	case vertices > digraph.MaxVertices:
		return message.At(line, "", "%d vertices are more than the limit of %d", vertices, digraph.MaxVertices)
	case arcs > digraph.MaxArcs:
		return message.At(line, "", "%d arcs are more than the limit of %d", arcs, digraph.MaxArcs)
	}
	return nil
}

// CheckDeclared refuses a count of vertices that is out of all proportion to the file.
// It is called once the file is read, and before anything is allocated for each vertex.
func (r *Reading) CheckDeclared(line, vertices int) error {
	if size := r.In.Size(); int64(vertices) > FreeItems+size {
		return message.At(line, "", "the header declares %d vertices, but a file of %d bytes may declare at most %d", vertices, size, FreeItems+size).
			Try("correct the count")
	}
	return nil
}
