package rootcut_test

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/oracle"
)

func second[T any](_ T, err error) error { return err }

func TestBadInputGetsAnErrorThatNamesTheCause(t *testing.T) {
	g, ctx, one := water(), t.Context(), rootcut.Int(1)
	built := func(n int, add func(*rootcut.Builder)) error {
		b := rootcut.NewBuilder(n)
		add(b)
		return second(b.Build())
	}
	cut := func(o rootcut.Options) error { return second(rootcut.EdgeCut(ctx, g, o)) }
	roots := []int{0}
	for want, err := range map[string]error{
		"vertices, not -1":              built(-1, func(b *rootcut.Builder) { b.AddArc(0, 0, one) }),
		"to vertex 2, but":              built(2, func(b *rootcut.Builder) { b.AddArc(0, 2, one) }),
		"arc 0 has weight -3":           built(2, func(b *rootcut.Builder) { b.AddArc(0, 1, rootcut.Int(-3)) }),
		"arc 0 has weight NaN":          built(2, func(b *rootcut.Builder) { b.AddArc(0, 1, rootcut.Float(math.NaN())) }),
		"vertex 1 has weight -inf":      built(2, func(b *rootcut.Builder) { b.SetVertexWeight(1, rootcut.Float(math.Inf(-1))) }),
		"vertex 5 was given":            built(2, func(b *rootcut.Builder) { b.SetVertexWeight(5, one) }),
		"the graph needs 27":            second(g.WithArcWeights(nil)),
		`"1,5": not a number`:           second(rootcut.ParseWeight("1,5")),
		"the graph is nil":              second(rootcut.VertexCut(ctx, nil, rootcut.Options{})),
		"root 10 is not a vertex":       cut(rootcut.Options{Roots: []int{10}}),
		"terminal -1 is not a vertex":   cut(rootcut.Options{Roots: roots, Terminals: []int{-1}}),
		"need a root":                   cut(rootcut.Options{Targets: roots}),
		"both a root and a target":      cut(rootcut.Options{Roots: roots, Targets: roots}),
		"from 0 to 1, not NaN":          cut(rootcut.Options{Epsilon: math.NaN()}),
		"needs an epsilon above 0":      cut(rootcut.Options{Algorithm: rootcut.QuanrudSparse}),
		"there is no Algorithm(9)":      cut(rootcut.Options{Algorithm: 9}),
		"between 0 and 1, not 1":        cut(rootcut.Options{FailureProbability: 1}),
		"at-least must be zero or":      cut(rootcut.Options{AtLeast: rootcut.Int(-1)}),
		"weak spots need a root":        second(rootcut.WeakSpots(ctx, g, rootcut.WeakOptions{})),
		"lambda must be finite":         second(rootcut.Sparsify(ctx, g, rootcut.LocalOptions{Roots: roots, Epsilon: 0.1, Size: 1})),
		"size must be at least 1":       second(rootcut.NewLocalCuts(ctx, g, rootcut.LocalOptions{Roots: roots, Epsilon: 0.1, Lambda: one})),
		"the graph has no vertex 0":     second(new(rootcut.LocalCuts).Around(0)),
		"search with Options.Prove":     must(rootcut.EdgeCut(ctx, g, rootcut.Options{})).WriteProof(io.Discard, nil),
		"line 1: the file is cut short": second(rootcut.Verify(ctx, nil, strings.NewReader(""))),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestEmptyGraphHasNoCut(t *testing.T) {
	g := must(new(rootcut.Builder).Build()).LargestSCC().Core(1)
	for _, vertex := range []bool{false, true} {
		c := must(solve(t.Context(), new(rootcut.Solver), g, vertex, rootcut.Options{Prove: true}))
		if err := checkProof(t.Context(), g, oracle.Query{Vertex: vertex}, c); err != nil || !c.Value.IsInf() || c.Reason == "" {
			t.Errorf("%+v, %v", c, err)
		}
	}
	if g.Arc(0).Index != -1 || g.Name(0) != "" || g.VertexWeight(-1) != rootcut.Int(0) {
		t.Error("something is found in an empty graph")
	}
}

func TestBuiltGraphIsImmutable(t *testing.T) {
	b := rootcut.NewBuilder(2)
	b.AddNamedArc("1", "x", rootcut.Int(7))
	g := must(b.Build())
	b.AddNamedArc("x", "y", rootcut.Float(0.5))
	b.SetVertexWeight(0, rootcut.Int(9))
	if a := g.Arc(0); g.NumVertices() != 3 || g.NumArcs() != 1 || g.VertexWeight(0) != rootcut.Int(1) ||
		a != (rootcut.Arc{From: 1, To: 2, Weight: rootcut.Int(7)}) || g.Name(2) != "x" {
		t.Errorf("the graph changed: %d vertices, arc %+v", g.NumVertices(), a)
	}
}

func TestReusedSolverAnswersLikeANewOne(t *testing.T) {
	forSeeds(t, 60, func(rng *rand.Rand, p oracle.Palette) error {
		var solver rootcut.Solver
		var g *rootcut.Graph
		for i := range 20 {
			if i%8 == 0 {
				g = build(oracle.Clustered(rng, 100, p))
			}
			weights := make([]rootcut.Weight, g.NumArcs()+g.NumVertices())
			for i := range weights {
				weights[i] = g.Arc(rng.IntN(g.NumArcs())).Weight
			}
			g = must(must(g.WithArcWeights(weights[:g.NumArcs()])).WithVertexWeights(weights[g.NumArcs():]))
			q := oracle.RandomQuery(rng, g.NumVertices())
			o := optionsFor(q, rng)
			got, want := must(solve(t.Context(), &solver, g, q.Vertex, o)), must(solve(t.Context(), new(rootcut.Solver), g, q.Vertex, o))
			if !reflect.DeepEqual(got, want) {
				return fmt.Errorf("%+v: %+v, not %+v", q, got, want)
			}
		}
		return nil
	})
}

func TestRootPackageNeedsOnlyTheStandardLibrary(t *testing.T) {
	out := must(exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", ".").Output())
	for path := range strings.FieldsSeq(string(out)) {
		if !strings.HasPrefix(path, "github.com/rootcut/rootcut") {
			t.Errorf("it needs %s", path)
		}
	}
}
