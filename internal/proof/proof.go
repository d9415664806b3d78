// Package proof writes and checks the evidence that no cut is lighter than a bound.
//
// A proof is the flow of a sweep, move by move. The checker replays it against the
// graph and does no search. It shares no code with the solvers, so that a fault in
// them cannot pass a false claim. docs/proofs.md gives the layout and the argument.
package proof

import (
	"strconv"

	"github.com/rootcut/rootcut/internal/decimal"
)

// The first line of a proof is magic, a space and the version.
const (
	magic   = "rootcut proof"
	version = "1"
)

// A Side is where the claimed cut puts a vertex.
type Side uint8

// The sides.
const (
	Source Side = iota
	Sink
	Removed
)

var sideNames = [...]string{"source", "sink", "removed"}

// A Claim is what a proof shows: the query has a cut of this value, and none under the lower bound.
type Claim struct {
	Vertex, Reverse           bool
	Roots, Targets, Terminals []int32

	Value      decimal.Decimal // infinite if no cut is given
	LowerBound decimal.Decimal // infinite if no cut is finite
	Sides      []Side          // by vertex

	Unit    decimal.Decimal // the weight of one unit of flow
	Anchors []int32         // where the sweeps of a global cut start
}

// A sweepName tells the sweeps of a proof apart.
type sweepName struct {
	reverse bool
	anchor  int // the position of its root among the anchors, or allAnchors
}

// allAnchors marks a sweep from all the anchors, or from the roots.
const allAnchors = -1

func (s sweepName) String() string {
	name := "forward"
	if s.reverse {
		name = "reverse"
	}
	if s.anchor != allAnchors {
		name += " " + strconv.Itoa(s.anchor)
	}
	return name
}
