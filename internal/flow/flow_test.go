package flow

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/oracle"
)

func never() bool { return false }

func layOut(g oracle.Graph) (*Layout, []uint64) {
	var tail, head []int32
	var capacities []uint64
	for _, a := range g.Arcs {
		c, _ := strconv.ParseUint(a.Weight, 10, 64)
		tail, head, capacities = append(tail, int32(a.From)), append(head, int32(a.To)), append(capacities, c)
	}
	return NewLayout(len(g.Vertices), tail, head, false, 2, never), capacities
}

func weigh(g oracle.Graph, reverse bool, side []int32) oracle.Number {
	near, far := oracle.Source, oracle.Sink
	if reverse {
		near, far = far, near
	}
	sides := slices.Repeat([]oracle.Side{near}, len(g.Vertices))
	for _, v := range side {
		sides[v] = far
	}
	return g.Weigh(oracle.Query{}, sides)
}

// Each way of pulling must give the connectivity of every sink, on top of whatever
// flow the earlier pulls of either kind have left.
func TestPullsAgreeWithPlainFlows(t *testing.T) {
	for seed := range 200 {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		g := oracle.Clustered(rng, 50, oracle.Palettes[seed%4])
		layout, capacities := layOut(g)
		q := oracle.Query{Roots: []int{0}, Reverse: seed%3 == 0}
		n := new(Workspace).Load(layout, Capacities{decimal.WordColumn(capacities), 1 << 60, q.Reverse}, never).(*network[uint64])
		n.round = joined - 5 // so that the marks wrap
		n.Join(0)
		for v, want := range g.Connectivities(q) {
			if v == 0 {
				continue
			}
			pull, sink := n.Pull, int32(v)
			if rng.IntN(2) == 0 {
				pull, n.sink = n.pullByRelabeling, none
			}
			outcome := pull(sink)
			got, smallest := oracle.Parse(fmt.Sprint(n.Supply(sink))), slices.Clone(n.SinkSide())
			largest := n.LargestSinkSide()
			if outcome != Short || !oracle.Equal(got, want) || !slices.Contains(smallest, sink) ||
				!oracle.Equal(weigh(g, q.Reverse, smallest), want) || !oracle.Equal(weigh(g, q.Reverse, largest), want) {
				t.Fatalf("seed %d, sink %d: flow %v and sides %v, %v; want %v", seed, v, got, smallest, largest, want)
			}
		}
	}
}

func TestUndoRestoresTheNetwork(t *testing.T) {
	for seed := range 100 {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		layout, capacities := layOut(oracle.Clustered(rng, 200, oracle.Palettes[3]))
		n := new(Workspace).Load(layout, Capacities{Of: decimal.WordColumn(capacities), Limit: 5000}, never).(*network[uint32])
		supplies := func() (all []uint64) {
			for v := range int32(layout.Nodes()) {
				all = append(all, n.Supply(v))
			}
			return all
		}
		for v := range int32(layout.Nodes()) {
			n.Pad(v, 7)
		}
		n.Join(0)
		residual, supply := slices.Clone(n.residual), supplies()
		n.Record(true)
		for v := range int32(layout.Nodes()) {
			if !n.Joined(v) {
				n.Pull(v)
			}
		}
		moved := len(n.journal) > 0
		if n.Undo(); !moved || !slices.Equal(n.residual, residual) || !slices.Equal(supplies(), supply) {
			t.Fatalf("seed %d: flow moved: %v; or the network is not as it was", seed, moved)
		}
	}
}

// Augmenting paths alone can need as many steps as the weights are large.
func TestWorkDoesNotGrowWithTheWeights(t *testing.T) {
	work := func(bits int) (total int64) {
		for seed := range 20 {
			rng := rand.New(rand.NewPCG(uint64(seed), 0))
			layout, capacities := layOut(oracle.Clustered(rng, 2000, oracle.Palettes[0]))
			for i := range capacities {
				capacities[i] = 1<<bits + rng.Uint64N(1<<bits)
			}
			n := new(Workspace).Load(layout, Capacities{Of: decimal.WordColumn(capacities), Limit: MaxTarget}, never)
			n.Join(0)
			n.Pull(int32(layout.Nodes() - 1))
			total += n.Work()
		}
		return total
	}
	if light, heavy := work(10), work(52); heavy > 2*light {
		t.Errorf("work %d with 10-bit weights, and %d with 52-bit ones", light, heavy)
	}
}
