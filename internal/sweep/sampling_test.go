package sweep

import (
	"testing"

	"github.com/rootcut/rootcut/internal/query"
	"github.com/rootcut/rootcut/internal/solver/solvertest"
)

// misses counts the seeds with which sampling passes over a separator that holds 60% of the weight.
func misses(t *testing.T, failure float64, seeds int) (count int) {
	t.Helper()
	const n, separator = 400, 240
	in := solvertest.Instance(solvertest.HeavySeparator(n, separator, 1), query.Query{Vertex: true})
	in.Epsilon, in.Failure = 0.1, failure
	var s Solver
	for seed := range seeds {
		in.Seed = uint64(seed)
		a := s.Solve(in, nil)
		if a.Failure != failure {
			t.Fatalf("seed %d: it reports a failure probability of %v, so it did not sample", seed, a.Failure)
		}
		if a.Value > separator*11/10 {
			count++
		}
	}
	return count
}

func TestSamplingFindsASeparatorThatHoldsMostOfTheWeight(t *testing.T) {
	if count := misses(t, 1e-6, 100); count > 0 {
		t.Errorf("%d misses", count)
	}
}

func TestSamplingFailsNoMoreOftenThanAllowed(t *testing.T) {
	const seeds = 500
	for _, failure := range []float64{0.3, 0.1} {
		count := misses(t, failure, seeds)
		t.Logf("%d misses in %d at a failure probability of %v", count, seeds, failure)
		if count == 0 || float64(count) > failure*seeds {
			t.Errorf("%d misses in %d at a failure probability of %v", count, seeds, failure)
		}
	}
}
