package graphio_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio"
)

func TestCountsAboveArcs(t *testing.T) {
	const ring, want = "0 1 4\n1 2 2\n2 0 5\n", "0>1 4, 1>2 2, 2>0 5"
	runCases(t, []readCase{
		{"two lines", "3\n3\n" + ring, options{}, want},
		{"one line", "3 3\n" + ring, options{}, want},
		{"source and sink", "3 3 0 2\n" + ring, options{}, want},
		{"as for a matrix", "3 3 2\n1 2\n2 3\n", options{}, "1>2 1, 2>3 1"},
		{"only vertices", "3\n1 2\n2 3\n", options{}, "1>2 1, 2>3 1"},
		{"only arcs", "2\n1 2\n2 3\n", options{}, "1>2 1, 2>3 1"},
		{"names", "3 2\na,b,4\nb,c,5\n", options{}, "a>b 4, b>c 5"},
		{"a lone vertex", "4 3\n" + ring, options{}, want + ", 3 | note 1 vertex"},
		{"fewer arcs", "3 5\n" + ring, options{}, "error | :1: | 5 arcs | cut short"},
		{"more arcs", "3 2\n" + ring, options{}, "error | :1: | does not count"},
		{"shaped like an arc", "3 4\n0 1\n1 2\n2 0\n0 2\n", options{}, "0>1 1, 1>2 1, 2>0 1, 0>2 1 | warning read as the counts"},
		{"like an arc, undirected", "3 2\n0 1\n1 2\n", options{Undirected: true}, "0>1 1, 1>0 1, 1>2 1, 2>1 1 | warning read as the counts"},
		{"said to be an arc", "3 2\n0 1\n1 2\n", options{Columns: []string{"1", "2"}}, "3>2 1, 0>1 1, 1>2 1"},
		{"like an arc, and wrong", "3 9\n0 1\n1 2\n2 0\n", options{}, "3>9 1, 0>1 1, 1>2 1, 2>0 1 | warning if it counts"},
		{"a year as the title", "2019\nfrom,to\n1,2\n", options{}, "1>2 1"},
		{"two arcs", "2 1\n1 2\n", options{}, "2>1 1, 1>2 1"},
	})
}

func TestPositionalHeaders(t *testing.T) {
	const pandas = "0,1,2\n0,2,7\n2,0,8\n"
	runCases(t, []readCase{
		{"R", "V1,V2\na,b\n", options{}, "a>b 1"},
		{"with weights", "X1,X2,X3\na,b,4\n", options{}, "a>b 4"},
		{"Spark", "_c0,_c1\na,b\n", options{}, "a>b 1"},
		{"vertices of that name", "v1,v2\nv3,v4\n", options{}, "v1>v2 1, v3>v4 1"},
		{"pandas above words", "0,1,2\na,b,7\n", options{}, "a>b 7"},
		{"pandas with an index", ",0,1,2\n0,5,6,7\n", options{}, "5>6 7"},
		{"pandas above numbers", pandas, options{}, "0>1 2, 0>2 7, 2>0 8 | warning --columns 0,1,2"},
		{"said to be a header", pandas, options{Columns: []string{"0", "1", "2"}}, "0>2 7, 2>0 8"},
		{"said to be an arc", pandas, options{Columns: []string{"1", "2", "3"}}, "0>1 2, 0>2 7, 2>0 8"},
		{"the usual first arc", "0,1\n1,2\n", options{}, "0>1 1, 1>2 1"},
	})
}

func TestNotATable(t *testing.T) {
	const banner = "#export.py\n# GMT Sun Dec 20 07:15:37 2026\n# \n"
	directed := options{Directed: true}
	runCases(t, []readCase{
		{"NetworkX", banner + "a b c,d\nb\n", options{}, "a>b 1, a>c,d 1 | warning --undirected"},
		{"NetworkX with commas", banner + "a,b,c\n", directed, "a>b 1, a>c 1"},
		{"on several lines", banner + "a 1\nb {'weight': 2}\n", options{}, "error | :5: | adjacency list | write_edgelist"},
		{"colons", "a: [b, c]\nb: a\n", directed, "a>b 1, a>c 1, b>a 1"},
		{"colons and weights", "1: 2(5)\n2: 1(4)\n", options{}, "error | :1: | adjacency list"},
		{"ragged", "a b c\nb c\nc a b\n", options{}, "error | --format adjlist"},
		{"ragged, named", "a b c\nb\n", options{Format: "adjlist", Directed: true}, "a>b 1, a>c 1"},
		{"two neighbours each", "0 1 2\n1 2 3\n2 3 0\n3 0 1\n", options{}, "0>1 2, 1>2 3, 2>3 0, 3>0 1 | warning --format adjlist"},
		{"lists in cells", "node,neighbours\na,b c\nb,a c\nc,a\n", options{}, "error | adjacency list | --format adjlist"},
		{"LGL", "# a\nb 4\n# b\na\n# c\n", options{Directed: true, MissingWeight: atLeast("2")}, "a>b 4, b>a 2, c"},
		{"LGL or comments", "# a\nx 1\n# b\nx 2\n", options{}, "x>1 1, x>2 1 | warning --format lgl"},
		{"comments", "# 1\n1 2\n# two more\n2 3\n2 1\n", options{}, "1>2 1, 2>3 1, 2>1 1"},
		{"SIF", "a pp b c\nd\n", directed, "a>b 1, a>c 1, d"},
		{"SIF as a table", "a pp b\n", options{Columns: []string{"3", "1"}}, "b>a 1"},
		{"by its name.sif", "a 1\tbinds\tb\n", directed, "a 1>b 1"},
		{"by another name", "a binds b\nb binds c\n", options{}, "error | SIF | --format sif"},
		{"with a header.sif", "source\tinteraction\ttarget\na\tpp\tb\n", options{}, "a>b 1"},
		{"LEDA", "LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{}|\n", options{}, "1>2 1, 2>1 1"},
		{"old LEDA", "LEDA.GRAPH\nstring\nint\n1\n|{a}|\n1\n1 1 0 |{4}|\n", options{}, "a>a 4 | warning --undirected"},
		{"METIS", "3 2\n2\n1 3\n2\n", options{}, "1>2 1, 2>1 1, 2>3 1, 3>2 1"},
		{"METIS with weights", "2 1 1\n2 5\n1 5\n", options{}, "1>2 5, 2>1 5 | warning --format edgelist"},
		{"METIS with a fault", "4 3\n2\n1 3 4\n2\n3\n", options{}, "error | --format metis"},
		{"TGF", "1 one\n2 two\n#\n1 2\n", options{}, "error | Trivial Graph Format"},
		{"a bare comment", "1 2\n2 1\n#\n1 2\n", options{}, "1>2 1, 2>1 1, 1>2 1"},
		{"Mermaid", "graph TD\na --> b\n", options{}, "error | Mermaid"},
	})
}

// The start of a large METIS file whose vertices all have three neighbours looks like weighted arcs.
func TestLargeRegularMETIS(t *testing.T) {
	const n = 4000
	for step, want := range map[int]string{1: "", 1499: "--format metis"} {
		data := fmt.Sprintf("%d %d\n", n, 3*n/2)
		for v := range n {
			data += fmt.Sprintf("%d %d %d\n", 1+(v+step)%n, 1+(v+n-step)%n, 1+(v+n/2)%n)
		}
		g, report, err := graphio.Read(pipe(data), "-", options{})
		if want != "" && (err == nil || !strings.Contains(err.Error(), want)) || want == "" && (err != nil || report.Format != "metis" || g.NumArcs() != 3*n) {
			t.Errorf("step %d: got %+v, error %v", step, report, err)
		}
	}
}

func TestAWholeFileIsNotCalledCutShort(t *testing.T) {
	for _, data := range []string{
		"SECTION Graph\nNodes 2\nEdges 2\nE 1 2 1\nEND\nEOF\n",
		"NAME: a\nTYPE: TOUR\nDIMENSION: 2\nTOUR_SECTION\n1\n2\n-1\nEOF\n",
		"DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n4 5\nEOF\n",
		"*Vertices 2\n*Arcs 5\n1 2\n*Edges\n", "*Vertices 2\n*Matrix\n0 1\n*Arcs\n", "*Partition a\n*Vertices 1\n4\n",
		"digraph { a -> \"b }", "graph [ label \"a ]", "from,to\n\"a,b\n",
		"LEDA.GRAPH\nvoid\nvoid\n-1\n2\n|{}|\n0\n",
	} {
		if _, _, err := graphio.Read(pipe(data), "-", options{}); err == nil || strings.Contains(err.Error(), "cut short") {
			t.Errorf("%q: got %v", data, err)
		}
	}
}
