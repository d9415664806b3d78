package rootcut_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio"
	"github.com/rootcut/rootcut/internal/oracle"
)

func proofOf(c *rootcut.Cut) string {
	var b strings.Builder
	if err := c.WriteProof(&b, nil); err != nil {
		panic(err)
	}
	return b.String()
}

func water() *rootcut.Graph {
	g, _, err := graphio.ReadFile("examples/water.csv", graphio.Options{})
	g, _, err = graphio.ReadVertexWeights(bytes.NewReader(must(os.ReadFile("examples/water-sites.csv"))), "", must(g, err), graphio.Options{})
	return must(g, err)
}

// These files were written by release d18e16c, and must verify for good. The command's tests try them all.
func TestStoredProofsStillVerify(t *testing.T) {
	for file, want := range map[string]string{"edge-global": "27.5", "edge-targets": "61.5", "vertex-global": "10"} {
		claim, err := rootcut.Verify(t.Context(), water(), bytes.NewReader(must(os.ReadFile("testdata/proofs/v1/"+file+".proof"))))
		if err != nil || claim.Value != weight(want) || claim.LowerBound != claim.Value {
			t.Errorf("%s: %+v, %v", file, claim, err)
		}
	}
}

func TestDamagedProofsAreRefusedWithTheReason(t *testing.T) {
	g := water()
	edge := proofOf(must(rootcut.EdgeCut(t.Context(), g, rootcut.Options{Prove: true})))
	vertex := proofOf(must(rootcut.VertexCut(t.Context(), g, rootcut.Options{Prove: true})))
	loose := proofOf(must(rootcut.EdgeCut(t.Context(), g, rootcut.Options{Prove: true, Epsilon: 1})))
	for _, c := range []struct{ proof, pattern, replacement, reason string }{
		{edge, `(?m)^(m \d+ \d+ \d+)$`, "${1}0", "exceeds the capacity"},
		{edge, `(?m)^(m \d+ \d+) \d+$`, "$1 1", "less flow than the lower bound needs"},
		{edge, `(?m)^sweep forward$`, "$0\nm 6 7 250\nj 7", "sent more flow than it received"},
		{edge, `(?s)(sweep forward\n).*(sweep reverse)`, "$1$2", "sweep forward skips the sink"},
		{edge, `(?s)sweep reverse.*`, "end\n", "sweep reverse skips the sink"},
		{edge, `value 27.5\nlower-bound 27.5`, "value 27\nlower-bound 27", "the cut weighs 27.5 in this graph, not 27"},
		{edge, `vertex sink "hill"`, `vertex source "hill"`, "the cut weighs"},
		{edge, `unit 0.1`, "unit 1", "exceeds the capacity"},
		{edge, `anchor \d+\n`, "", "needs one anchor"},
		{edge, `"mill"`, `"mil"`, `has no vertex "mil"`},
		{edge, `end\n`, "", "cut short"},
		{edge, `end\n`, "end\nj 1\n", "more after the end"},
		{edge, `proof 1`, "proof 2", `version "2"`},
		{loose, `value (\S+)\nlower-bound \S+`, "value $1\nlower-bound $1", "less flow than the lower bound needs"},
		{vertex, `anchor \d+\n`, "anchor 9\n", "could remove every anchor"},
		{vertex, `vertex removed "ferry"`, `vertex sink "ferry"`, "bypasses the cut"},
	} {
		damaged := regexp.MustCompile(c.pattern).ReplaceAllString(c.proof, c.replacement)
		_, err := rootcut.Verify(t.Context(), g, strings.NewReader(damaged))
		if !errors.Is(err, rootcut.ErrInvalidProof) || !strings.Contains(err.Error(), c.reason) {
			t.Errorf("with %s replaced: %v; want %q", c.pattern, err, c.reason)
		}
	}
}

// Whatever is done to a proof or its graph, a claim that is accepted must be true.
func TestNoFalseClaimIsAccepted(t *testing.T) {
	forSeeds(t, 3000, func(rng *rand.Rand, p oracle.Palette) error {
		g := oracle.Tiny(rng, 7, p)
		q := oracle.RandomQuery(rng, len(g.Vertices))
		o := optionsFor(q, rng)
		o.Prove, o.Epsilon = true, float64(rng.IntN(2))
		cut := must(solve(t.Context(), new(rootcut.Solver), build(g), q.Vertex, o))
		lines := slices.Collect(strings.Lines(proofOf(cut)))
		for range 12 {
			changed := oracle.Graph{Vertices: slices.Clone(g.Vertices), Arcs: slices.Clone(g.Arcs)}
			if i := rng.IntN(2 * (len(g.Arcs) + 1)); i < len(g.Arcs) {
				changed.Arcs = slices.Delete(changed.Arcs, i, i+1)
			}
			if v := rng.IntN(4 * len(g.Vertices)); v < len(g.Vertices) {
				changed.Vertices[v] = "0"
			}
			proof := mutate(rng, slices.Clone(lines))
			if rng.IntN(2) == 0 {
				proof = strings.Replace(proof, "lower-bound "+cut.LowerBound.String(), "lower-bound "+cut.Value.String(), 1)
			}
			c, err := rootcut.Verify(t.Context(), build(changed), strings.NewReader(proof))
			if errors.Is(err, rootcut.ErrInvalidProof) {
				continue
			}
			minimum := changed.MinCut(oracle.Query{
				Vertex: must(c, err).Vertex, Reverse: c.Reverse, Roots: c.Roots, Targets: c.Targets, Terminals: c.Terminals,
			})
			if oracle.Less(minimum, number(c.LowerBound)) || oracle.Less(number(c.Value), minimum) {
				return fmt.Errorf("%+v is accepted, but the minimum is %v:\n%s", c, minimum, proof)
			}
		}
		return nil
	})
}

func mutate(rng *rand.Rand, lines []string) string {
	for range rng.IntN(3) {
		switch i := 1 + rng.IntN(len(lines)-1); rng.IntN(4) {
		case 0:
			lines[i] = ""
		case 1:
			lines[i] += lines[rng.IntN(len(lines))]
		case 2:
			lines[i] = strings.Replace(lines[i], fmt.Sprint(rng.IntN(10)), fmt.Sprint(rng.IntN(10)), 1)
		default:
			// Drop a whole sweep, or the rest of one.
			for first := i; i < len(lines)-1 && (i == first || !strings.HasPrefix(lines[i], "sweep")); i++ {
				lines[i] = ""
			}
		}
	}
	return strings.Join(lines, "")
}

func FuzzVerify(f *testing.F) {
	g := water()
	for _, file := range must(filepath.Glob("testdata/proofs/v1/*.proof")) {
		f.Add(must(os.ReadFile(file)))
	}
	f.Fuzz(func(t *testing.T, proof []byte) {
		c, err := rootcut.Verify(t.Context(), g, bytes.NewReader(proof))
		if errors.Is(err, rootcut.ErrInvalidProof) {
			return
		}
		o := rootcut.Options{Roots: must(c, err).Roots, Targets: c.Targets, Terminals: c.Terminals, Reverse: c.Reverse}
		cut, err := solve(t.Context(), new(rootcut.Solver), g, c.Vertex, o)
		if err == nil && (cut.Value.Cmp(c.LowerBound) < 0 || cut.Value.Cmp(c.Value) > 0) {
			t.Errorf("%+v is accepted, but the minimum is %v", c, cut.Value)
		}
	})
}
