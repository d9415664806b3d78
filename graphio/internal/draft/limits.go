package graphio

import "github.com/rootcut/rootcut/internal/digraph"

const (
	maxNesting    = 1000    // XML elements, JSON and GML lists, DOT subgraphs
	maxAttributes = 10_000  // columns of a table; distinct attributes of arcs, and of vertices
	maxChain      = 100_000 // arrows in one DOT statement, on each of which gonum's parser recurses

	// freeItems is how many vertices or arcs any file may imply without spelling them out.
	// Each byte of text earns more, so that memory stays linear in the size of the input.
	freeItems = 1_000_000
)

func tooDeep(line int) error {
	return errorAt(line, "", "the nesting is deeper than the limit of %d levels", maxNesting)
}

// checkSize refuses more vertices or arcs than a graph can hold.
func checkSize[Int int | int64](line int, vertices, arcs Int) error {
	switch {
	case vertices > digraph.MaxVertices:
		return errorAt(line, "", "%d vertices are more than the limit of %d", vertices, digraph.MaxVertices)
	case arcs > digraph.MaxArcs:
		return errorAt(line, "", "%d arcs are more than the limit of %d", arcs, digraph.MaxArcs)
	}
	return nil
}

// checkDeclared refuses a count of vertices that is out of all proportion to the file.
// It is called once the file is read, and before anything is allocated for each vertex.
func (r *reader) checkDeclared(line, vertices int) error {
	if size := r.in.Size(); int64(vertices) > freeItems+size {
		return errorAt(line, "", "the header declares %d vertices, but a file of %d bytes may declare at most %d", vertices, size, freeItems+size).
			try("correct the count")
	}
	return nil
}
