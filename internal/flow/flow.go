// Package flow is the flow kernel of every solver.
//
// It answers one question many times: is there a cut lighter than the target between
// a growing source set and this sink? All answers share one preflow. Every arc out of
// the source set is saturated, and what a node has received and not passed on is its
// supply. So for each set X of nodes outside the source set,
//
//	capacity into X = supply in X + residual capacity into X,
//
// and moving supply along residual arcs keeps this true. Two facts follow. A node whose
// supply reaches the target is behind no lighter cut, and may join the source set. And
// if a sink has drawn all the supply that can reach it, the nodes that can reach it are
// the sink side of a minimum cut, whose value is the sink's supply.
//
// Flow is never discarded between sinks. The flow that one sink drew from afar is
// supply beside that sink once it joins, so the next sink nearby needs only a short search.
//
//	layout.go    the adjacency structure
//	build.go     making it
//	network.go   the residual capacities, and joining the source set
//	search.go    drawing supply along short paths
//	gather.go    sending many small supplies down one tree
//	relabel.go   drawing it by push-relabel, when searches take too long
//	frontier.go  finding a sink beside the source set
//	closure.go   growing a minimum cut to its largest sink side
//	journal.go   recording and undoing moves
package flow

import (
	"math"

	"github.com/rootcut/rootcut/internal/decimal"
)

// MaxTarget is the largest target. Twice it fits a word, as the residual capacity
// between two nodes with arcs both ways must.
const MaxTarget = math.MaxInt64

// A Network is a preflow from a source set. It is for one goroutine at a time.
type Network interface {
	// SetTarget sets the supply that lets a node join, from 1 to the limit it was loaded with.
	SetTarget(target uint64)
	// Join adds v to the source set, and after it each node whose supply reaches the target.
	Join(v int32)
	// Joined reports whether v is in the source set.
	Joined(v int32) bool
	// Supply returns the supply of a node outside the source set.
	Supply(v int32) uint64
	// Pad adds an arc of capacity x from the source set to v.
	Pad(v int32, x uint64)
	// Remove takes away an arc that has no parallel or opposite arc, before any node joins.
	Remove(arc int)

	// Pull draws supply to the sink until it has the target or no more can reach it.
	Pull(sink int32) Outcome
	// Settle is Pull, followed by Join if the target was reached.
	Settle(sink int32) Outcome
	// SinkSide returns the smallest sink side of a minimum cut, after a pull fell short.
	// The slice is good until the network's next use.
	SinkSide() []int32
	// LargestSinkSide is like SinkSide, but adds every node downstream that costs nothing more.
	LargestSinkSide() []int32
	// NearSink returns a wanted node that was fed by the latest nodes to join.
	// A nil wanted accepts every entry.
	NearSink(wanted func(v int32) bool) (sink int32, ok bool)

	// Save remembers the capacities, before any node joins. Restore returns to them.
	Save()
	Restore()
	// Record starts a journal, or ends it.
	Record(on bool)
	// Replay hands the journal to r, and empties it.
	Replay(r Recorder)
	// Undo takes back the journal's moves, and empties it. No node may have joined in it.
	Undo()

	// Work returns the number of slots visited since loading.
	Work() int64
	// Volume returns the number of nodes in the source set, and of their slots.
	Volume() int64
	// Stopped reports whether the stop function cut an operation short, which ruins the preflow.
	Stopped() bool
}

// An Outcome is how a pull ended.
type Outcome uint8

// The outcomes of a pull.
const (
	Reached Outcome = iota // the sink has the target
	Short                  // the sink's supply is the value of a lighter cut
	Stopped
)

// Capacities describes a network over a Layout.
type Capacities struct {
	Of      decimal.Column // whole, by arc; arcs past its end are infinite
	Limit   uint64         // the highest target, at most MaxTarget; capacities are cut down to it
	Reverse bool           // turn every arc round
}

// A Workspace holds the memory of one Network, for the next one to reuse.
type Workspace struct {
	narrow network[uint32]
	wide   network[uint64]
}

// Load returns a network with no flow, an empty source set and the limit as its target.
// It replaces the workspace's last one. Long operations poll stopped.
func (w *Workspace) Load(l *Layout, c Capacities, stopped func() bool) Network {
	// The residual capacities are the largest array, so half the width saves time as well as memory.
	if c.Limit <= math.MaxInt32 {
		w.narrow.load(l, c, stopped)
		return &w.narrow
	}
	w.wide.load(l, c, stopped)
	return &w.wide
}

// pollWork is the work between two polls of the stop function: about a millisecond's.
const pollWork = 1 << 15
