// Package rootcut finds the weakest point of a weighted directed network: the lightest
// set of arcs, or of vertices, whose loss cuts something off.
//
// Build a [Graph] with a [Builder], or read one with package graphio. Then ask for its
// minimum [EdgeCut] or [VertexCut], globally or from the roots in [Options]. Answers are
// exact unless the options allow a factor, and a cut's value is always the exact sum of
// its weights. [WeakSpots] lists every poorly connected part, a [Solver] speeds up many
// small solves, and [Verify] checks the proof that a cut is minimal.
//
// [Cut.Ties] lists all the minimum cuts, and [MixedCut] removes vertices and arcs together.
// [MaxFlow] and [PackTrees] show what a network can carry. [Separate] serves a cutting-plane loop.
//
// [Sparsify] and [LocalCuts] offer two steps of Kent Quanrud's "Fast Approximations for
// Rooted Connectivity in Weighted Directed Graphs" (2021) on their own; [Quanrud] runs the whole.
//
// The package never prints, exits or keeps global state. Bad input gets an error.
package rootcut
