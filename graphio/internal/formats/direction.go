// The words in which files state a direction.

package formats

import (
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
)

// RowDirection reads a cell of Gephi's Type column, or of a column called Directed.
func RowDirection(cell []byte, boolean bool) (d draft.Direction, known bool) {
	is := func(word string) bool { return strings.EqualFold(string(cell), word) }
	switch {
	case is("directed"), boolean && (is("true") || is("yes") || is("1")):
		return draft.Forward, true
	case is("undirected"), is("mutual"), boolean && (is("false") || is("no") || is("0")):
		return draft.BothWays, true
	}
	return draft.Forward, false
}

// readDirected reads a value that says whether a graph or an arc is directed.
func readDirected(line int, value string) (draft.Direction, error) {
	d, known := RowDirection(text.Trim([]byte(value)), true)
	if !known {
		return d, message.At(line, value, "cannot tell whether this means directed or undirected").Try("correct it")
	}
	return d, nil
}
