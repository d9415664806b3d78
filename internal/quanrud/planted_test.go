package quanrud

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver"
	"github.com/rootcut/rootcut/internal/solver/solvertest"
	"github.com/rootcut/rootcut/internal/sweep"
)

var plantedRuns = flag.Int("planted", 240, "the number of seeded runs on planted cuts")

// planted returns a graph in which the last size of n vertices are a sink side, for edge
// cuts and for vertex cuts. Its cut is lighter than any single vertex's by just over the factor.
func planted(rng *rand.Rand, n, size int, epsilon float64) *digraph.Graph {
	const degree = 4
	heavy := uint64(1) << (12 + rng.IntN(34))
	cut := uint64(float64(degree*heavy) / (1 + epsilon) / 1.002)
	var arcs arcList
	vertexWeights := make([]uint64, n)
	// Each part is a band on a random cycle. In a part too small for that, a vertex's few neighbours weigh more.
	for _, part := range [][2]int{{0, n - size}, {n - size, n}} {
		cycle := rng.Perm(part[1] - part[0])
		neighbours := min(degree, len(cycle)-1)
		for i, v := range cycle {
			vertexWeights[part[0]+v] = heavy * degree / uint64(neighbours) * 101 / 100
			for step := 1; step <= neighbours; step++ {
				arcs.add(part[0]+v, part[0]+cycle[(i+step)%len(cycle)], vertexWeights[part[0]+v])
			}
			arcs.add(part[0]+v, part[0]+rng.IntN(len(cycle)), 1+rng.Uint64N(8)) // dust, for rounding to drop
		}
	}
	// A few gateways, which vertex 0 is not, feed the side; it has plenty of ways back.
	gateways := degree
	for i := range gateways {
		gateway := n - size - 1 - i
		vertexWeights[gateway] = cut / uint64(gateways)
		for range 2 * degree {
			arcs.add(gateway, n-1-rng.IntN(size), cut/uint64(gateways*2*degree))
			arcs.add(n-1-rng.IntN(size), rng.IntN(n-size), heavy)
		}
	}
	// The gateways are light, so whatever is beside them needs other neighbours.
	for arc, u := range arcs.tail {
		v := arcs.head[arc]
		if isGateway := func(v int32) bool { return int(v) < n-size && int(v) >= n-size-gateways }; int(max(u, v)) < n-size && isGateway(u) != isGateway(v) {
			for range 3 {
				other := rng.IntN(n - size - gateways)
				if isGateway(u) {
					arcs.add(other, int(v), 1)
				} else {
					arcs.add(int(u), other, 1)
				}
			}
		}
	}
	return arcs.graph(vertexWeights)
}

func TestPlantedCutsAreFoundWithinTheFactor(t *testing.T) {
	var total Stats
	var smallest, largest = math.MaxInt, 0.0
	for seed, runs := uint64(0), 0; runs < *plantedRuns; seed++ {
		rng := rand.New(rand.NewPCG(seed, 0))
		epsilon, sparse := []float64{0.5, 0.1, 0.01}[runs%3], runs/3%2 == 1
		n := []int{40, 200, 1000, 4000}[rng.IntN(4)]
		size := int(math.Round(2 * math.Pow(float64(n)/4, min(1, max(0, 1.2*rng.Float64()-0.1)))))
		q := query.Query{Vertex: runs/6%2 == 1}
		if rng.IntN(2) == 0 {
			q.Roots = []int32{0}
		}
		g := planted(rng, n, size, epsilon)
		in := solvertest.Instance(g, q)
		exact := new(sweep.Solver).Solve(in, nil)
		if float64(exact.Value)*(1+epsilon) >= float64(in.Bound) {
			if seed > 2*uint64(*plantedRuns) {
				t.Fatalf("most planted cuts are not lighter than a single vertex by the factor")
			}
			continue
		}
		runs++
		in.Epsilon, in.Failure, in.Seed = epsilon, failure, seed
		a, stats := Solve(in, sparse)
		if err := checkFactor(in, a, exact.Value); err != nil {
			t.Fatalf("seed %d, %+v, epsilon %v, %d of %d vertices: %v", seed, q, epsilon, size, n, err)
		}
		total.add(stats)
		smallest, largest = min(smallest, size), max(largest, float64(size)/float64(n))
	}
	t.Logf("%d runs: %+v", *plantedRuns, total)
	if total.Dropped == 0 || total.LocalQueries == 0 || total.FullFlows == 0 || smallest != 2 || largest != 0.5 {
		t.Errorf("too little was tested: %+v, with sides from %d vertices to %v of all", total, smallest, largest)
	}
}

func checkFactor(in *solver.Instance, a solver.Answer, minimum uint64) error {
	cut := query.CutOff(in.Graph, in.Query, a.Side, a.Reverse)
	if value, _ := cut.Value.Word(); !cut.Answers(in.Query) || value != a.Value || float64(value) > (1+in.Epsilon)*float64(minimum) {
		return fmt.Errorf("value %d, of a cut that weighs %v; the minimum is %d", a.Value, cut.Value, minimum)
	}
	return nil
}

func TestLevelsSampleEnoughSinks(t *testing.T) {
	const n = 20_000
	in := rooted(planted(rand.New(rand.NewPCG(1, 1)), n, 50, 0.5), false, 0.5)
	d := newDriver(in, false, false, 0)
	for k := n; k > 0; k /= 2 {
		sinks := d.sinksFor(k)
		if miss := math.Pow(1-float64(k/2+1)/n, float64(sinks)); sinks < n && miss > failure/3 || sinks > 32*n/k {
			t.Errorf("level %d takes %d sinks, which miss a side with probability %v", k, sinks, miss)
		}
	}
}

// Each sink is solved once, by a local query where k is small, and roots share their sparsifiers.
func TestDriverSharesItsWork(t *testing.T) {
	const n, levels = 20_000, 11
	in := solvertest.Instance(planted(rand.New(rand.NewPCG(1, 1)), n, 50, 0.5), query.Query{Vertex: true})
	in.Epsilon, in.Failure = 0.5, failure
	_, full := Solve(in, false)
	_, sparse := Solve(in, true)
	if full.Roots < 2 || full.Sparsifiers != 2*levels || full.LocalQueries+full.FullFlows != 2*n*full.Roots || full.FullFlows > n/2 {
		t.Errorf("the driver did %+v", full)
	}
	if sparse.Sparsifiers >= full.Sparsifiers || sparse.Sparsifiers == 0 || sparse.FullFlows != full.FullFlows {
		t.Errorf("the sparse variant did %+v, beside %+v", sparse, full)
	}
}
