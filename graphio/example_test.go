package graphio_test

import (
	"fmt"
	"strings"

	"github.com/rootcut/rootcut/graphio"
)

func ExampleRead() {
	file := strings.NewReader("Origin;Destination;Capacity\nAix;Cork;2,5\nCork;Aix;4\n")
	g, report, err := graphio.Read(file, "routes.csv", graphio.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(g.NumVertices(), "vertices; the first arc weighs", g.Arc(0).Weight)
	fmt.Println("weights from", report.Weight)
	fmt.Println(strings.Join(report.Notes, "; "))
	// Output:
	// 2 vertices; the first arc weighs 2.5
	// weights from Capacity
	// separated by semicolons; header on line 1; from "Origin" to "Destination"; decimal comma
}

func ExampleError() {
	_, _, err := graphio.Read(strings.NewReader("from,to,weight\na,b,-3\n"), "ratings.csv", graphio.Options{})
	fmt.Println(err)
	// Output:
	// ratings.csv:2: the weight is negative: "-3"; pass --min-weight 0 to drop such rows, or --unweighted to ignore the weights
}
