// Package formats has a file for each format. A format reports what a file states, in a
// draft.Reading, and leaves whatever is unsaid to package guess.
package formats

import (
	"bytes"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/text"
)

// A Format is one way to write a graph.
type Format struct {
	Name       string
	Read       func(*draft.Reading) error // nil for a table, which is read once its layout has been guessed
	Signature  func(head []byte) bool     // whether the start of a file shows that it is in this format
	Extensions string                     // which decide when no signature does
}

// All lists the formats in the order in which their signatures are tried.
// A file that none of them claims is a table.
func All() []Format {
	return []Format{
		{"csv", nil, nil, ""},
		{"tsv", nil, nil, ""},
		{"edgelist", nil, nil, ""},
		{"matrix", nil, nil, ""},
		{"dimacs", readDIMACS, isDIMACS, ".dimacs .gr .max .min .col .clq"},
		{"graphml", readGraphML, hasXMLRoot("graphml"), ".graphml"},
		{"gexf", readGEXF, hasXMLRoot("gexf"), ".gexf"},
		{"json", readJSON, isJSON, ".json"},
		{"matrixmarket", readMatrixMarket, isMatrixMarket, ".mtx"},
		{"dot", readDOT, isDOT, ".dot .gv"},
		{"gml", readGML, isGML, ".gml"},
		{"lgf", readLGF, isLGF, ".lgf"},
		{"tntp", readTNTP, isTNTP, ".tntp"},
		{"tsplib", readTSPLIB, isTSPLIB, ".tsp .atsp"},
		{"pajek", readPajek, isPajek, ".net .paj"},
		{"networkx", readNetworkX, isNetworkX, ""},
		{"metis", readMETIS, isMETIS, ".graph .metis"},
	}
}

// Names returns the names of the formats.
func Names() []string {
	var names []string
	for _, f := range All() {
		names = append(names, f.Name)
	}
	return names
}

// FirstLine returns the first line of head that is not empty or a comment, trimmed.
func FirstLine(head []byte, isComment func(line []byte) bool) []byte {
	for line := range bytes.Lines(head) {
		if line = text.Trim(line); len(line) > 0 && !isComment(line) {
			return line
		}
	}
	return nil
}

// StartsWith returns a test for lines that start with one of the marks.
func StartsWith(marks string) func([]byte) bool {
	return func(line []byte) bool { return strings.IndexByte(marks, line[0]) >= 0 }
}
