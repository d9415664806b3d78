package stcut

import (
	"testing"

	"github.com/rootcut/rootcut/bench/families"
	"github.com/rootcut/rootcut/internal/flow/maxflow"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver/solvertest"
)

// mostWork is the slots that a cut may visit for each arc, at 200,000 arcs. The counts are
// deterministic, and these are about twice today's. Quadratic time goes far past them.
// That of acyclic is closer, so that it fails if the two forests take on a dense network.
var mostWork = map[string]int64{
	"rmf-long": 18, "rmf-wide": 150, "rlg-wide": 55, "ak": 110, "acyclic": 9, "vision2d": 20, "vision3d": 36, "matching": 26, "road": 26,
	"rlg-long": 70, "seeded2d": 95, "seeded3d": 40, "pit": 45, "shipping": 14, "wheel": 50, "image": 12,
}

func TestVertexCutsLeaveOutTheArcsOfTheEnds(t *testing.T) {
	f, _ := families.Named("vision2d")
	p := f.Problem(200_000, 1)
	in := solvertest.Instance(p.Graph, query.Query{Vertex: true, Roots: []int32{p.Source}, Targets: []int32{p.Sink}})
	if a, whole := Solve(in, nil), maxflow.Solve(problem(in)); a.Value != whole.Value() || a.Work > whole.Status().Work*2/3 {
		t.Errorf("value %d for work %d, and with those arcs %d for %d", a.Value, a.Work, whole.Value(), whole.Status().Work)
	}
}

func TestCountedWorkStaysNearLinear(t *testing.T) {
	for name, most := range mostWork {
		f, _ := families.Named(name)
		p := f.Problem(200_000, 1)
		if p.Source == p.Sink { // two of its many vertices that are no hubs
			p.Source, p.Sink = 1, 2
		}
		a := Solve(solvertest.Instance(p.Graph, query.Query{Roots: []int32{p.Source}, Targets: []int32{p.Sink}}), nil)
		if work := a.Work / int64(len(p.Shape().Tail)); work >= most {
			t.Errorf("%s: work %d for each arc, want under %d", name, work, most)
		}
	}
}
