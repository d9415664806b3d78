package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/bench/families"
)

// repeat solves one graph of 200 vertices under many weightings, as a cutting-plane loop does.
func (b *bench) repeat() {
	const rounds = 300
	t := newTable("Family", "Arcs", "LEMON, µs", "rootcut, µs", "Lead", "From floats, µs", "Lead")
	for _, c := range []struct {
		family string
		arcs   int
	}{{"tour", 800}, {"regular", 1600}, {"random", 2000}, {"clusters", 2000}, {"large-sink", 3200}, {"dense", 40_000}} {
		g := (*rootcut.Graph)(families.Graph(c.family, c.arcs))
		var file strings.Builder
		fmt.Fprintln(&file, g.NumVertices(), g.NumArcs(), rounds)
		for i := range g.NumArcs() {
			fmt.Fprintln(&file, g.Arc(i).From, g.Arc(i).To)
		}
		rng, weights := rand.New(rand.NewPCG(1, 1)), make([]int64, rounds*g.NumArcs())
		for i := range weights {
			w, _ := g.Arc(i % g.NumArcs()).Weight.Int64()
			weights[i] = w * (900 + rng.Int64N(201))
			fmt.Fprintln(&file, weights[i])
		}
		path := filepath.Join(b.dir, "weights")
		check(os.WriteFile(path, []byte(file.String()), 0o600))

		// Dividing by a number with no short reciprocal gives floats with all their digits.
		const divisor = 999_983
		r := inTurns(5,
			func() result { return peer(time.Hour, b.driver("lemon_repeat"), path) },
			func() result { return solveEach(g, weights, rootcut.Int, g.WithArcWeights, 1) },
			func() result {
				return solveEach(g, weights, func(w int64) float64 { return float64(w) / divisor }, g.WithArcFloats, divisor)
			})
		l, w, x := r[0], r[1], r[2]
		agree(c.family, l, w)
		agree(c.family, l, x)
		each := func(r result) seconds { return seconds(r.solve / rounds * 1e6) }
		t.row(c.family, g.NumArcs(), each(l), each(w), versus(l, w), each(x), versus(l, x))
	}
	t.sumUp()
}

// solveEach times the global edge cut under each weighting on one thread, making the weights included.
// Its value is the sum of the cuts, each times scale.
func solveEach[W any](g *rootcut.Graph, all []int64, convert func(int64) W, weigh func([]W) (*rootcut.Graph, error), scale float64) result {
	var solver rootcut.Solver
	var sum int64
	weights, start := make([]W, g.NumArcs()), time.Now()
	for ; len(all) > 0; all = all[len(weights):] {
		for i := range weights {
			weights[i] = convert(all[i])
		}
		cut := must(solver.EdgeCut(context.Background(), must(weigh(weights)), rootcut.Options{Threads: 1}))
		sum += int64(cut.Value.Float64()*scale + 0.5)
	}
	return result{value: strconv.FormatInt(sum, 10), solve: time.Since(start).Seconds()}
}
