// Large sink sides: one full flow for each sampled sink. The variant
// for sparse graphs finds these flows without sparsifying.
//
// Invariant: that of package flow, since the flow is kept for the next sink.
// Cost: one pull a sink, O(n²m) at worst.

package quanrud

import (
	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/solver"
)

// largeSink returns the side of a cut under the target around the sink, or nil.
func largeSink(s *Sparsifier, net flow.Network, sink int32) []int32 {
	if net.Joined(sink) || net.Pull(sink) != flow.Short {
		return nil
	}
	return s.in.Side(net.SinkSide(), s.Reverse)
}

// unsparsified returns the instance's own network in the guise of a sparsifier. With no
// rounding and no padding to pay for, all of epsilon goes to lowering the target.
func unsparsified(in *solver.Instance, f Focus) *Sparsifier {
	return &Sparsifier{
		Focus: f, Layout: in.Layout, Capacities: in.Capacities(f.Reverse),
		in: in, slack: in.Epsilon / (1 + in.Epsilon),
	}
}
