package gonumgraph_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/gonumgraph"
)

func arcs(g *rootcut.Graph) string {
	var all []string
	for i := range g.NumArcs() {
		arc := g.Arc(i)
		all = append(all, fmt.Sprintf("%s>%s %v", g.Name(arc.From), g.Name(arc.To), arc.Weight))
	}
	return strings.Join(all, ", ")
}

func weighted(weight float64) graph.Graph {
	g := simple.NewWeightedDirectedGraph(0, math.Inf(1))
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(math.MaxInt64), T: simple.Node(-7), W: weight})
	g.AddNode(simple.Node(0))
	return g
}

func TestFrom(t *testing.T) {
	undirected := simple.NewUndirectedGraph()
	undirected.SetEdge(simple.Edge{F: simple.Node(9), T: simple.Node(1)})
	lines := multi.NewWeightedUndirectedGraph()
	lines.SetWeightedLine(lines.NewWeightedLine(multi.Node(1), multi.Node(0), 0.1))
	lines.SetWeightedLine(lines.NewWeightedLine(multi.Node(1), multi.Node(0), 0.2))
	dense := simple.NewDirectedMatrix(2, 0, 0, 0)
	dense.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(1), T: simple.Node(0), W: 5})
	for _, c := range []struct {
		g    graph.Graph
		ids  []int64
		arcs string
	}{
		{weighted(0.1), []int64{-7, 0, math.MaxInt64}, "9223372036854775807>-7 0.1"},
		{weighted(math.Inf(1)), []int64{-7, 0, math.MaxInt64}, "9223372036854775807>-7 inf"},
		{undirected, []int64{1, 9}, "1>9 1, 9>1 1"},
		{lines, []int64{0, 1}, "0>1 0.1, 0>1 0.2, 1>0 0.1, 1>0 0.2"},
		{dense, []int64{0, 1}, "1>0 5"},
		{simple.NewDirectedGraph(), nil, ""},
	} {
		g, ids, err := gonumgraph.From(c.g)
		if err != nil || !slices.Equal(ids, c.ids) || g.NumVertices() != len(ids) || arcs(g) != c.arcs {
			t.Errorf("%T: got ids %v, arcs %q, error %v; want %v, %q", c.g, ids, arcs(g), err, c.ids, c.arcs)
		}
	}
}

func TestFromRefuses(t *testing.T) {
	for _, g := range []graph.Graph{nil, weighted(-1), weighted(math.NaN())} {
		if _, _, err := gonumgraph.From(g); err == nil {
			t.Errorf("%v: no error", g)
		}
	}
}

func TestRoundTrip(t *testing.T) {
	b := rootcut.NewBuilder(3)
	b.AddArc(0, 0, rootcut.Int(2))
	b.AddArc(0, 1, rootcut.Float(0.25))
	b.AddArc(0, 1, rootcut.Inf())
	b.AddArc(1, 0, rootcut.Int(0))
	g, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for want, ids := range map[string][]int64{
		"0>0 2, 0>1 0.25, 0>1 inf, 1>0 0":         nil,
		"-5>-5 2, -5>40 0.25, -5>40 inf, 40>-5 0": {-5, 40, 1 << 60},
	} {
		out, err := gonumgraph.To(g, ids)
		if err != nil {
			t.Fatal(err)
		}
		if back, _, err := gonumgraph.From(out); err != nil || back.NumVertices() != 3 || arcs(back) != want {
			t.Errorf("ids %v: got %q, error %v; want %q", ids, arcs(back), err, want)
		}
	}
	for _, ids := range [][]int64{{1, 2}, {1, 2, 1}} {
		if _, err := gonumgraph.To(g, ids); err == nil {
			t.Errorf("ids %v: no error", ids)
		}
	}
}

func ExampleFrom() {
	network := simple.NewWeightedDirectedGraph(0, 0)
	network.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(500), T: simple.Node(-3), W: 2.5})

	g, ids, err := gonumgraph.From(network)
	if err != nil {
		fmt.Println(err)
		return
	}
	arc := g.Arc(0)
	fmt.Println("node", ids[arc.From], "to node", ids[arc.To], "weighs", arc.Weight)
	// Output: node 500 to node -3 weighs 2.5
}

func TestFromANilPointer(t *testing.T) {
	for _, g := range []graph.Graph{(*simple.DirectedGraph)(nil), (*multi.WeightedDirectedGraph)(nil)} {
		if _, _, err := gonumgraph.From(g); err == nil || !strings.Contains(err.Error(), "nil") {
			t.Errorf("%T: got %v", g, err)
		}
	}
}
