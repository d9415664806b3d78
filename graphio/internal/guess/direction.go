// Which way the rows run, where the file does not say.

package guess

import (
	"slices"

	"github.com/rootcut/rootcut/graphio/internal/draft"
)

// assumeDirection reads rows of no stated direction as arcs, since an option can undo that but not the opposite.
func assumeDirection(d *draft.Attributed) {
	if d.Direction != draft.Unstated {
		return
	}
	d.Direction = draft.Forward
	if !d.Undirected && slices.ContainsFunc(d.Rows, func(row draft.Row) bool { return row.Direction == draft.Unstated }) {
		d.Warn("the file does not say whether it is directed, so it was read as directed; see --undirected")
	}
}
