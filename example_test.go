package rootcut_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/rootcut/rootcut"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// network is a plant that feeds a town, and through it two villages.
func network() *rootcut.Graph {
	var b rootcut.Builder
	b.AddNamedArc("plant", "town", rootcut.Int(9))
	b.AddNamedArc("town", "plant", rootcut.Int(6))
	b.AddNamedArc("town", "east", rootcut.Float(0.1))
	b.AddNamedArc("town", "west", rootcut.Float(0.2))
	b.AddNamedArc("east", "west", rootcut.Int(5))
	b.AddNamedArc("west", "east", rootcut.Int(5))
	b.AddNamedArc("west", "plant", rootcut.Int(4))
	g, err := b.Build()
	check(err)
	return g
}

func ExampleEdgeCut() {
	var b rootcut.Builder
	b.AddNamedArc("plant", "town", rootcut.Int(9))
	b.AddNamedArc("town", "farm", rootcut.Float(0.1))
	b.AddNamedArc("plant", "farm", rootcut.Float(0.2))
	b.AddNamedArc("farm", "plant", rootcut.Int(4))
	b.AddNamedArc("town", "plant", rootcut.Inf())
	g, err := b.Build()
	check(err)

	cut, err := rootcut.EdgeCut(context.Background(), g, rootcut.Options{})
	check(err)
	fmt.Println("value", cut.Value)
	for _, a := range cut.Arcs {
		fmt.Println(g.Name(a.From), "->", g.Name(a.To), a.Weight)
	}
	// Output:
	// value 0.3
	// town -> farm 0.1
	// plant -> farm 0.2
}

func ExampleVertexCut() {
	// Two routes lead from vertex 0 to vertex 4: through 1, and through 2 and 3.
	b := rootcut.NewBuilder(5)
	for _, a := range [][2]int{{0, 1}, {1, 4}, {0, 2}, {2, 3}, {3, 4}} {
		b.AddArc(a[0], a[1], rootcut.Int(1))
	}
	b.SetVertexWeight(1, rootcut.Int(10))
	b.SetVertexWeight(2, rootcut.Int(7))
	g, err := b.Build()
	check(err)

	cut, err := rootcut.VertexCut(context.Background(), g, rootcut.Options{Roots: []int{0}, Targets: []int{4}})
	check(err)
	fmt.Println(cut.Value, cut.Vertices)
	// Output: 11 [1 3]
}

func ExampleWeakSpots() {
	g := network()
	plant, _ := g.Lookup("plant")
	spots, err := rootcut.WeakSpots(context.Background(), g, rootcut.WeakOptions{Roots: []int{plant}})
	check(err)
	for _, s := range spots {
		fmt.Print(s.Value, " cuts off")
		for _, v := range s.CutOff {
			fmt.Print(" ", g.Name(v))
		}
		fmt.Println()
	}
	// Output:
	// 0.3 cuts off east west
	// 9 cuts off town east west
}

// A branch-and-cut solver for tours needs a set of cities that its fractional solution x
// enters with weight under 1. The graph is built once, and only its weights change.
func ExampleSolver_subtours() {
	arcs := [][2]int{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {2, 3}, {5, 0}}
	b := rootcut.NewBuilder(6)
	for _, a := range arcs {
		b.AddArc(a[0], a[1], rootcut.Int(0))
	}
	cities, err := b.Build()
	check(err)

	var solver rootcut.Solver
	weights := make([]rootcut.Weight, len(arcs))
	limit := rootcut.Float(1 - 1e-6) // the LP solver's tolerance
	for _, x := range [][]float64{
		{1, 1, 0.75, 1, 1, 0.75, 0.25, 0.25},
		{1, 1, 0, 1, 1, 0, 1, 1},
	} {
		for i := range x {
			weights[i] = rootcut.Float(x[i])
		}
		g, err := cities.WithArcWeights(weights)
		check(err)
		// As much leaves each city as enters it, so one root and one direction find every violation.
		cut, err := solver.EdgeCut(context.Background(), g, rootcut.Options{Roots: []int{0}, AtLeast: limit})
		check(err)
		if cut.Value.Cmp(limit) >= 0 {
			fmt.Println("no subtour constraint is violated")
			continue
		}
		fmt.Println("cities", cut.SinkSide, "get only", cut.Value)
		for _, a := range cut.Arcs {
			fmt.Printf("x[%d] is in the constraint\n", a.Index)
		}
	}
	// Output:
	// cities [3 4 5] get only 0.25
	// x[6] is in the constraint
	// no subtour constraint is violated
}

func ExampleVerify() {
	ctx, g := context.Background(), network()
	cut, err := rootcut.EdgeCut(ctx, g, rootcut.Options{Prove: true})
	check(err)
	var proof bytes.Buffer
	check(cut.WriteProof(&proof, nil))

	claim, err := rootcut.Verify(ctx, g, &proof)
	check(err)
	fmt.Println("no cut is lighter than", claim.LowerBound)
	// Output: no cut is lighter than 0.3
}

func ExampleLocalCuts() {
	g := network()
	plant, _ := g.Lookup("plant")
	local, err := rootcut.NewLocalCuts(context.Background(), g, rootcut.LocalOptions{
		Roots: []int{plant}, Lambda: rootcut.Int(1), Size: 2, Epsilon: 0.1,
	})
	check(err)
	for _, name := range []string{"town", "east"} {
		v, _ := g.Lookup(name)
		spot, err := local.Around(v)
		check(err)
		if spot == nil {
			fmt.Println("no light cut around", name)
		} else {
			fmt.Println("a cut of", spot.Value, "around", name)
		}
	}
	// Output:
	// no light cut around town
	// a cut of 0.3 around east
}
