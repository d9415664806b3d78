package graphio_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio"
)

// generate writes a random graph with a vertex for every ten arcs.
func generate(kind string, arcs int) string {
	n := arcs / 10
	form := map[string]struct{ start, arc, end string }{
		"edgelist":     {"", "%d %d %d\n", ""},
		"csv":          {"source,target,weight\n", "%d,%d,%d\n", ""},
		"csv-decimal":  {"source,target,weight\n", "%d,%d,%d.25\n", ""},
		"csv-text":     {"source,target,weight\n", "host-%d,host-%d,%d\n", ""},
		"dimacs":       {fmt.Sprintf("p sp %d %d\n", n, arcs), "a %d %d %d\n", ""},
		"matrixmarket": {fmt.Sprintf("%%%%MatrixMarket matrix coordinate integer general\n%d %[1]d %d\n", n, arcs), "%d %d %d\n", ""},
		"pajek":        {fmt.Sprintf("*Vertices %d\n*Arcs\n", n), "%d %d %d\n", ""},
		"graphml":      {"<graphml><graph>\n", "<edge source='%d' target='%d'><data key='weight'>%d</data></edge>\n", "</graph></graphml>"},
		"gml":          {"graph [ directed 1\n", "edge [ source %d target %d weight %d ]\n", "]"},
		"json":         {`{"links": [{"source": 1, "target": 2}`, ",\n" + `{"source": %d, "target": %d, "weight": %d}`, "]}"},
		"dot":          {"digraph {\n", "%d -> %d [weight=%d]\n", "}"},
	}[kind]
	rng := rand.New(rand.NewPCG(1, 0))
	var out strings.Builder
	out.WriteString(form.start)
	for range arcs {
		fmt.Fprintf(&out, form.arc, 1+rng.IntN(n), 1+rng.IntN(n), 1+rng.IntN(1000))
	}
	return out.String() + form.end
}

func benchmark(b *testing.B, arcs int, threads []int, kinds ...string) {
	for _, kind := range kinds {
		b.Run(kind, func(b *testing.B) {
			data := generate(kind, arcs)
			for _, n := range threads {
				b.Run(fmt.Sprintf("threads=%d", n), func(b *testing.B) {
					b.SetBytes(int64(len(data)))
					b.ReportAllocs()
					for b.Loop() {
						if _, _, err := graphio.Read(strings.NewReader(data), "-", options{Threads: n}); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		})
	}
}

// BenchmarkLarge reads a million arcs on one thread, and on all (threads=0).
func BenchmarkLarge(b *testing.B) {
	benchmark(b, 1_000_000, []int{1, 0}, "edgelist", "csv", "csv-decimal", "csv-text", "dimacs", "matrixmarket")
}

// BenchmarkSmall reads 5,000 arcs, where detection is much of the cost.
func BenchmarkSmall(b *testing.B) { benchmark(b, 5000, []int{0}, "csv-text", "dimacs") }

// BenchmarkAttributes reads 100,000 arcs in the formats that have named attributes.
func BenchmarkAttributes(b *testing.B) {
	benchmark(b, 100_000, []int{1}, "pajek", "graphml", "gml", "json", "dot")
}
