package graphio_test

import (
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio"
)

func TestSavedFormsOfVertexWeights(t *testing.T) {
	towns, _ := mustRead(t, fixture(t, "clean.csv"), "", options{})
	for form, data := range savedForms(t, "town,people\nBâle,2.5\nAix,10\nOslo,7\nCork,1200\nDen Haag,0\n") {
		g, _, err := graphio.ReadVertexWeights(pipe(data), "weights.csv", towns, options{})
		if err != nil || vertexWeights(g) != "10 2.5 1200 0" || describe(g) != describe(towns) {
			t.Errorf("%s: got %s, error %v", form, vertexWeights(g), err)
		}
	}
	if got := vertexWeights(towns); got != "1 1 1 1" {
		t.Errorf("the graph given now has the weights %s", got)
	}
}

func TestSavedFormsOfTerminals(t *testing.T) {
	towns, _ := mustRead(t, fixture(t, "clean.csv"), "", options{})
	for form, data := range savedForms(t, "terminal\nDen Haag\nBâle\nOslo\nCork\nBâle\n") {
		names, _, err := graphio.ReadTerminals(pipe(data), "terminals.csv", towns, options{})
		if got := strings.Join(names, ", "); err != nil || got != "Den Haag, Bâle, Oslo, Cork" {
			t.Errorf("%s: got %s, error %v", form, got, err)
		}
	}
}

func TestVertexWeights(t *testing.T) {
	g, _ := mustRead(t, "from,to\n1,2\n2,\"#x\"\n", "", options{})
	for _, c := range []readCase{
		{"weights like names", "1 2\n2 1\n#x 2\n", options{}, "2 1 2"},
		{"pandas", ",0\n1,5\n2,6\n#x,7\n", options{}, "5 6 7"},
		{"index like names", ",town,size\n0,2,6\n1,1,5\n2,#x,7\n", options{}, "5 6 7"},
		{"left out", "vertex,weight\n2,inf\n", options{}, `1 inf 1 | warning 2 of the 3 vertices, such as "1"`},
		{"chosen", "id,a,b\n1,2,3\n", options{VertexWeight: "b"}, "3 1 1 | warning 2 of the 3"},
		{"options of the graph", "1,5\n2,6\n#x,7\n", options{Format: "gml", Columns: []string{"3", "5"}, Unweighted: true}, "5 6 7"},
		{"repeated", "1,5\n1,5.0\n2,6\n#x,7\n", options{}, "5 6 7"},
		{"conflict", "1,5\n2,6\n1,4\n", options{}, "error | :3: | 5 on line 1"},
		{"two columns", "id,a,b\n1,2,3\n", options{}, "error | --vertex-weight"},
		{"no match", "a,5\n", options{}, `error | "a" | "1", "2"`},
		{"empty", "vertex,weight\n1,\n", options{}, "error | :2: | empty"},
		{"bad first row", "1,n/a\n2,5\n", options{}, "error | :1: | n/a"},
		{"negative", "1,-5\n", options{}, "error | :1: | negative"},
		{"ambiguous", "1;1.500\n", options{}, "error | --decimal"},
		{"no weights", "1\n2\n", options{}, "error | a name and a weight"},
	} {
		t.Run(c.name, func(t *testing.T) {
			weighted, report, err := graphio.ReadVertexWeights(pipe(c.data), c.name, g, c.o)
			checkOutcome(t, c.want, func() string { return vertexWeights(weighted) }, report, err)
		})
	}
}

func TestTerminals(t *testing.T) {
	g, _ := mustRead(t, "from;to\n1;2\nGate 1;name\nRome, IT;2\n", "", options{})
	for _, c := range []readCase{
		{"one", "2", options{}, "2"},
		{"one row", "1, 2, 9\n", options{}, "1/2/9"},
		{"one row of words", "1 2\n", options{}, "1/2"},
		{"delimiters in names", "Gate 1\nRome, IT\n", options{}, "Gate 1/Rome, IT"},
		{"a vertex called name", "name\n1\n", options{}, "name/1"},
		{"unknown first word", "airport\n1\n2\n", options{}, `1/2 | warning "airport"`},
		{"unknown first number", "9\n1\n", options{}, "9/1"},
		{"none known", "Oslo Sud\nOslo Nord\n", options{}, "Oslo Sud/Oslo Nord"},
		{"other columns", "rank,node\n1,2\n2,Gate 1\n", options{}, "2/Gate 1"},
		{"two columns of vertices", "1,2\n2,1\n", options{}, "error | more than one column"},
		{"only a header", "terminal\n", options{}, "error | no rows"},
		{"empty", "# nothing\n", options{}, "error | no rows"},
		{"unknown header", "site,kind\n1,a\n9,b\n2,c\n", options{}, `1/9/2 | warning "site,kind"`},
		{"a title too", "In May\n\nsite,kind\n1,a\n2,c\n", options{}, `1/2 | warning "site,kind"`},
	} {
		t.Run(c.name, func(t *testing.T) {
			names, report, err := graphio.ReadTerminals(pipe(c.data), c.name, g, c.o)
			checkOutcome(t, c.want, func() string { return strings.Join(names, "/") }, report, err)
		})
	}
}
