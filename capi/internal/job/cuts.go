// The operations that find minimum cuts, and check their proofs.

package job

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/rootcut/rootcut"
)

var preferences = map[string]rootcut.Preference{"any": rootcut.PreferAny, "fewest": rootcut.PreferFewest, "root": rootcut.PreferRoot, "target": rootcut.PreferTarget}

// query takes the options that say which cut is meant.
func (in *inputs) query(g *graph) rootcut.Options {
	return rootcut.Options{Roots: in.vertices("roots", g), Targets: in.vertices("targets", g), Terminals: in.vertices("terminals", g), Reverse: in.flag("reverse")}
}

func edgeCut(ctx context.Context, in *inputs) work { return cut(ctx, in, (*rootcut.Solver).EdgeCut) }

func vertexCut(ctx context.Context, in *inputs) work {
	return cut(ctx, in, (*rootcut.Solver).VertexCut)
}

func mixedCut(ctx context.Context, in *inputs) work {
	return cut(ctx, in, func(_ *rootcut.Solver, ctx context.Context, g *rootcut.Graph, o rootcut.Options) (*rootcut.Cut, error) {
		return rootcut.MixedCut(ctx, g, o)
	})
}

type cutMethod func(*rootcut.Solver, context.Context, *rootcut.Graph, rootcut.Options) (*rootcut.Cut, error)

func (g *graph) cut(ctx context.Context, method cutMethod, o rootcut.Options) (*rootcut.Cut, error) {
	return withSolver(g, func(s *rootcut.Solver) (*rootcut.Cut, error) { return method(s, ctx, g.Graph, o) })
}

func cut(ctx context.Context, in *inputs, method cutMethod) work {
	g, asks := in.graph(), in.has("at_least")
	o := in.query(g)
	o.Epsilon, o.FailureProbability, o.AtLeast = in.float("epsilon"), in.probability("failure_probability"), in.bound("at_least", true)
	o.Prove, o.Seed, o.Threads = in.flag("prove"), in.seed(), in.threads()
	o.Prefer = single(in, "prefer", "any, fewest, root or target", func(name string) (rootcut.Preference, bool) {
		p, ok := preferences[name]
		return p, ok
	})
	var err error
	o.Algorithm, err = rootcut.ParseAlgorithm(cmp.Or(in.text("algorithm"), "auto"))
	in.fail(err)
	return func(out *outputs) error {
		c, err := g.cut(ctx, method, o)
		if c != nil {
			out.cut(c)
		}
		if err != nil {
			return err
		}
		if asks {
			out.flags("holds", c.LowerBound.Cmp(o.AtLeast) >= 0)
		}
		if o.Prove {
			var proof strings.Builder
			err = c.WriteProof(&proof, nil)
			out.texts("proof", proof.String())
		}
		return err
	}
}

func (o *outputs) cut(c *rootcut.Cut) {
	o.weights("value", c.Value)
	o.weights("lower_bound", c.LowerBound)
	o.flags("exact", c.Exact)
	o.floats("failure_probability", c.FailureProbability)
	o.arcs(c.Arcs)
	o.ints("vertices", c.Vertices...)
	o.ints("source_side", c.SourceSide...)
	o.ints("sink_side", c.SinkSide...)
	o.flags("leaves_one_vertex", c.LeavesOneVertex)
	o.texts("reason", c.Reason)
	o.ints("infinite_path", c.InfinitePath...)
	o.texts("algorithm", c.Algorithm.String())
}

func allCuts(ctx context.Context, in *inputs) work {
	const defaultLimit = 100 // the command's
	g, method := in.graph(), (*rootcut.Solver).EdgeCut
	if in.flag("vertex") {
		method = (*rootcut.Solver).VertexCut
	}
	o, limit := in.query(g), cmp.Or(in.whole("limit", 1), defaultLimit)
	o.Seed, o.Threads = in.seed(), in.threads()
	return func(out *outputs) error {
		c, err := g.cut(ctx, method, o)
		if err != nil {
			return err
		}
		out.weights("value", c.Value)
		out.arcs(nil)
		out.mark("arcs", "vertices")
		for tie, err := range c.Ties(ctx) {
			if err != nil || limit == 0 {
				out.flags("complete", false)
				return err
			}
			limit--
			out.arcs(each(tie.Arcs, g.Arc))
			out.ints("vertices", tie.Vertices...)
			out.mark("arcs", "vertices")
		}
		out.flags("complete", true)
		return nil
	}
}

func verify(ctx context.Context, in *inputs) work {
	in.need("proof")
	g, proof := in.graph(), strings.Join(in.texts("proof"), "\x00")
	want := in.claim(g)
	return func(out *outputs) error {
		claim, err := rootcut.Verify(ctx, g.Graph, strings.NewReader(proof))
		if err == nil && want != nil {
			err = claim.Shows(g.Graph, *want)
		}
		if err != nil {
			return err
		}
		out.flags("vertex", claim.Vertex)
		out.ints("roots", claim.Roots...)
		out.ints("targets", claim.Targets...)
		out.ints("terminals", claim.Terminals...)
		out.flags("reverse", claim.Reverse)
		out.weights("value", claim.Value)
		out.weights("lower_bound", claim.LowerBound)
		return nil
	}
}

// claim takes what a proof must show, or nil if it may show anything.
func (in *inputs) claim(g *graph) *rootcut.Claim {
	if !in.has("claim") {
		for _, name := range []string{"roots", "targets", "terminals", "reverse", "at_least"} {
			if in.has(name) {
				in.fail(fmt.Errorf(`%s would not be checked without a claim, "edge" or "vertex"`, name))
			}
		}
		return nil
	}
	o := in.query(g)
	vertex := single(in, "claim", "edge or vertex", func(kind string) (bool, bool) { return kind == "vertex", kind == "edge" || kind == "vertex" })
	return &rootcut.Claim{Vertex: vertex, Roots: o.Roots, Targets: o.Targets, Terminals: o.Terminals, Reverse: o.Reverse, LowerBound: in.bound("at_least", true)}
}
