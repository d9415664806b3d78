// The operations that list cuts from the roots, and the sparsifier behind the local ones.

package job

import (
	"context"

	"github.com/rootcut/rootcut"
)

func weakSpots(ctx context.Context, in *inputs) work {
	g := in.graph()
	o := rootcut.WeakOptions{
		Vertex: in.flag("vertex"), Roots: in.vertices("roots", g), Terminals: in.vertices("terminals", g), Reverse: in.flag("reverse"),
		Below: in.bound("below", false), Top: in.whole("top", 1), MinSize: in.whole("min_size", 0), Seed: in.seed(), Threads: in.threads(),
	}
	return g.listSpots(func(s *rootcut.Solver) ([]rootcut.Spot, error) { return s.WeakSpots(ctx, g.Graph, o) })
}

func separate(ctx context.Context, in *inputs) work {
	in.need("below")
	g := in.graph()
	o := rootcut.SeparateOptions{
		Roots: in.vertices("roots", g), Terminals: in.vertices("terminals", g), Reverse: in.flag("reverse"),
		Below: in.bound("below", false), Limit: in.whole("limit", 1), Seed: in.seed(), Threads: in.threads(),
	}
	return g.listSpots(func(s *rootcut.Solver) ([]rootcut.Spot, error) { return s.Separate(ctx, g.Graph, o) })
}

func (g *graph) listSpots(find func(*rootcut.Solver) ([]rootcut.Spot, error)) work {
	return func(out *outputs) error {
		spots, err := withSolver(g, find)
		out.spots(spots...)
		return err
	}
}

func (o *outputs) spots(spots ...rootcut.Spot) {
	o.weights("values", each(spots, func(s rootcut.Spot) rootcut.Weight { return s.Value })...)
	o.flags("exact", each(spots, func(s rootcut.Spot) bool { return s.Exact })...)
	o.arcs(nil)
	o.mark("arcs", "vertices", "cut_off")
	for _, s := range spots {
		o.arcs(s.Arcs)
		o.ints("vertices", s.Vertices...)
		o.ints("cut_off", s.CutOff...)
		o.mark("arcs", "vertices", "cut_off")
	}
}

func (in *inputs) localOptions(g *graph) rootcut.LocalOptions {
	in.need("lambda", "size", "epsilon")
	return rootcut.LocalOptions{
		Vertex: in.flag("vertex"), Roots: in.vertices("roots", g), Reverse: in.flag("reverse"),
		Lambda: in.bound("lambda", false), Size: in.whole("size", 1), Epsilon: in.float("epsilon"),
		FailureProbability: in.probability("failure_probability"), Seed: in.seed(),
	}
}

func sparsify(ctx context.Context, in *inputs) work {
	g := in.graph()
	o := in.localOptions(g)
	return func(out *outputs) error {
		s, err := rootcut.Sparsify(ctx, g.Graph, o)
		if err != nil {
			return err
		}
		out.graph(s.Graph, false, nil)
		out.weights("step", s.Step)
		out.ints("original", s.Original...)
		return nil
	}
}

func localCuts(ctx context.Context, in *inputs) work {
	g := in.graph()
	o := in.localOptions(g)
	return func(out *outputs) (err error) {
		out.product, err = rootcut.NewLocalCuts(ctx, g.Graph, o)
		return err
	}
}

func around(ctx context.Context, in *inputs) work {
	in.need("center")
	local, center := baseAs[rootcut.LocalCuts](in, "a job of local_cuts"), in.whole("center", 0)
	return func(out *outputs) error {
		spot, err := local.AroundContext(ctx, center)
		if spot != nil {
			out.spots(*spot)
		} else {
			out.spots()
		}
		return err
	}
}
