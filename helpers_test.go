package rootcut_test

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/oracle"
)

var effort = flag.Int("effort", 1, "multiplies the number of seeded cases")

// forSeeds runs a check on seeded cases, and names the seed of the first that fails.
func forSeeds(t *testing.T, cases int, check func(rng *rand.Rand, p oracle.Palette) error) {
	t.Helper()
	t.Parallel()
	for seed := range cases * *effort {
		p := oracle.Palettes[seed%len(oracle.Palettes)]
		if err := check(rand.New(rand.NewPCG(uint64(seed), 0)), p); err != nil {
			t.Fatalf("seed %d, %s weights: %v", seed, p.Name, err)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func weight(text string) rootcut.Weight { return must(rootcut.ParseWeight(text)) }

func number(w rootcut.Weight) oracle.Number { return oracle.Parse(w.String()) }

func build(g oracle.Graph) *rootcut.Graph {
	b := rootcut.NewBuilder(len(g.Vertices))
	for v, w := range g.Vertices {
		b.SetVertexWeight(v, weight(w))
	}
	for _, a := range g.Arcs {
		b.AddArc(a.From, a.To, weight(a.Weight))
	}
	return must(b.Build())
}

func optionsFor(q oracle.Query, rng *rand.Rand) rootcut.Options {
	return rootcut.Options{Roots: q.Roots, Targets: q.Targets, Terminals: q.Terminals, Reverse: q.Reverse, Seed: rng.Uint64()}
}

func solve(ctx context.Context, s *rootcut.Solver, g *rootcut.Graph, vertex bool, o rootcut.Options) (*rootcut.Cut, error) {
	if vertex {
		return s.VertexCut(ctx, g, o)
	}
	return s.EdgeCut(ctx, g, o)
}

// times returns x × (1+epsilon).
func times(x oracle.Number, epsilon float64) oracle.Number {
	if x == nil {
		return nil
	}
	return oracle.Add(x, new(big.Rat).Mul(x, oracle.Parse(fmt.Sprint(epsilon))))
}

// checkCut checks that the cut is a true one of its value, and lists just what it should.
func checkCut(g oracle.Graph, q oracle.Query, c *rootcut.Cut) error {
	if c.Value.IsInf() {
		if len(c.Arcs)+len(c.Vertices)+len(c.SourceSide)+len(c.SinkSide) > 0 {
			return fmt.Errorf("there is no cut, but it lists something: %+v", c)
		}
		return nil
	}
	sides := slices.Repeat([]oracle.Side{-1}, len(g.Vertices))
	for side, vertices := range [][]int{oracle.Source: c.SourceSide, oracle.Sink: c.SinkSide, oracle.Removed: c.Vertices} {
		for _, v := range vertices {
			sides[v] = oracle.Side(side)
		}
	}
	if slices.Contains(sides, -1) || len(c.SourceSide)+len(c.SinkSide)+len(c.Vertices) != len(sides) {
		return fmt.Errorf("the sides do not hold each vertex once: %+v", c)
	}
	var arcs []rootcut.Arc
	for i, a := range g.Arcs {
		if sides[a.From] == oracle.Source && sides[a.To] == oracle.Sink {
			arcs = append(arcs, rootcut.Arc{Index: i, From: a.From, To: a.To, Weight: weight(a.Weight)})
		}
	}
	switch got := g.Weigh(q, sides); {
	case !oracle.Equal(got, number(c.Value)):
		return fmt.Errorf("the cut weighs %v, not %v", got, c.Value)
	case !slices.Equal(arcs, c.Arcs):
		return fmt.Errorf("the arcs across are %v, not %v", arcs, c.Arcs)
	case c.LeavesOneVertex != (len(c.SinkSide) == 0):
		return fmt.Errorf("LeavesOneVertex is %v with the sink side %v", c.LeavesOneVertex, c.SinkSide)
	}
	return nil
}

// checkAnswer checks the cut, and its value and bound against the true minimum.
func checkAnswer(g oracle.Graph, q oracle.Query, o rootcut.Options, c *rootcut.Cut, minimum oracle.Number) error {
	value, lower := number(c.Value), number(c.LowerBound)
	switch {
	case oracle.Less(minimum, lower):
		return fmt.Errorf("the lower bound %v is above the minimum %v", c.LowerBound, minimum)
	case oracle.Less(times(lower, max(o.Epsilon, 1e-9)), value):
		return fmt.Errorf("the value %v is not within the factor of the lower bound %v", c.Value, c.LowerBound)
	case c.Exact && !oracle.Equal(value, minimum):
		return fmt.Errorf("the value %v is called exact, but the minimum is %v", c.Value, minimum)
	case (c.Reason != "") != (minimum == nil):
		return fmt.Errorf("the minimum is %v, and the reason %q", minimum, c.Reason)
	}
	return checkCut(g, q, c)
}

// checkProof checks that the cut's proof holds, and claims what was asked and answered.
func checkProof(ctx context.Context, g *rootcut.Graph, q oracle.Query, c *rootcut.Cut) error {
	var proof bytes.Buffer
	if err := c.WriteProof(&proof, nil); err != nil {
		return err
	}
	claim, err := rootcut.Verify(ctx, g, &proof)
	if err != nil {
		return err
	}
	want := rootcut.Claim{
		Vertex: q.Vertex, Reverse: q.Reverse, Roots: q.Roots, Targets: q.Targets, Terminals: q.Terminals,
		Value: c.Value, LowerBound: c.LowerBound,
	}
	if fmt.Sprint(*claim) != fmt.Sprint(want) {
		return fmt.Errorf("the proof claims %+v, not %+v", *claim, want)
	}
	return nil
}
