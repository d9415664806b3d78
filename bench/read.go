package main

import (
	"fmt"
	"io"
	"os"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/bench/families"
)

// rewrite writes a graph of the family random with one formatted line for each arc.
func (b *bench) rewrite(name string, arcs int, header, format string) string {
	g := (*rootcut.Graph)(families.Graph("random", arcs))
	return b.file(name, func(w io.Writer) error {
		fmt.Fprint(w, header)
		for a := range g.Arcs() {
			fmt.Fprintf(w, format, a.From, a.To, a.Weight)
		}
		return nil
	})
}

func (b *bench) read() {
	const header, named = "source,target,weight\n", "station-%d,station-%d,%v\n"
	t := newTable("File", "Arcs", "MB", "Read", "MB/s", "MB/s on one thread", "Lead over the release", "Lead over LEMON's driver")
	for _, arcs := range []int{b.arcs, 10 * b.arcs} {
		for _, kind := range []string{"DIMACS", "Edge list, integer names", "CSV, text names"} {
			var file string
			switch kind[0] {
			case 'D':
				file = b.graph("random", arcs)
			case 'E':
				file = b.rewrite("graph.txt", arcs, "", "%d %d %v\n")
			default:
				file = b.rewrite("graph.csv", arcs, header, named)
			}
			r, lead := measure(5, b.ours("edge", file), b.ours("edge", file, "--threads", "1"), b.released("edge", file)), any("")
			if kind == "DIMACS" && arcs == b.arcs {
				lead = ratio{times: b.lemon(file).read / r[0].read}
			}
			size := float64(must(os.Stat(file)).Size()) / 1e6
			t.row(kind, arcs, digits(size), seconds(r[0].read), digits(size/r[0].read), digits(size/r[1].read), ratio{times: r[2].read / r[0].read}, lead)
		}
	}

	t = newTable("Command on a CSV of 5,000 arcs", "Milliseconds")
	file := b.rewrite("small.csv", 5000, header, named)
	for _, kind := range []string{"edge", "vertex"} {
		t.row("`rootcut "+kind+"`", seconds(1000*measure(101, b.ours(kind, file))[0].wall))
	}
}
