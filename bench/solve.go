package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/rootcut/rootcut/bench/families"
)

// line returns a function that makes command lines for one cut of one file.
func line(kind, file string) func(flags ...string) []string {
	return func(flags ...string) []string { return slices.Concat([]string{kind, file}, flags) }
}

func (b *bench) families() {
	type row struct {
		name                                             string
		lemon, exact, one, auto, quanrud, sparse, vertex result
	}
	var rows []row
	t := newTable("Family", "LEMON", "Sweep", "Lead", "One thread", "Lead", "`quanrud`", "Lead", "`quanrud-sparse`", "Lead")
	for _, f := range families.Standard {
		file := b.graph(f.Name, b.arcs)
		edge := line("edge", file)
		quick := b.ours(15, edge(), edge("--threads", "1"), edge("--epsilon", "0.1"))
		slow := b.ours(3, edge("--epsilon", "0.1", "--algorithm", "quanrud"), edge("--epsilon", "0.1", "--algorithm", "quanrud-sparse"), line("vertex", file)())
		r := row{f.Name, b.lemon(file), quick[0], quick[1], quick[2], slow[0], slow[1], slow[2]}
		agree(f.Name, r.lemon, r.exact)
		agree(f.Name, r.lemon, r.one)
		for _, approximate := range []result{r.auto, r.quanrud, r.sparse} {
			within(f.Name, r.lemon, approximate, 0.1)
		}
		cells := []any{f.Name, seconds(r.lemon.solve)}
		for _, ours := range []result{r.exact, r.one, r.quanrud, r.sparse} {
			cells = append(cells, seconds(ours.solve), versus(r.lemon, ours))
		}
		t.row(cells...)
		rows = append(rows, r)
	}
	t.mean()

	fmt.Println()
	t = newTable("Family", "Exact", "`--epsilon 0.1`", "Time against exact")
	for _, r := range rows {
		t.row(r.name, seconds(r.exact.solve), seconds(r.auto.solve), versus(r.auto, r.exact))
	}
	t.mean()

	fmt.Println()
	t = newTable("Family", "Vertex cut", "Lead over LEMON's edge cut", "Time against our edge cut")
	for _, r := range rows {
		t.row(r.name, seconds(r.vertex.solve), versus(r.lemon, r.vertex), versus(r.vertex, r.exact))
	}
	t.mean()
}

func (b *bench) shapes() {
	t := newTable("Shape", "Arcs", "LEMON", "Sweep", "Lead", fmt.Sprintf("Sweep at %d arcs", b.arcs))
	for _, f := range families.Shapes {
		// LEMON's time grows about as the square, so past this it would take minutes at the next size.
		const enough = 6
		var lemon, ours result
		for _, arcs := range []int{b.arcs / 10, b.arcs * 3 / 10, b.arcs} {
			if lemon.solve > enough {
				break
			}
			file := b.graph(f.Name, arcs)
			lemon, ours = b.lemon(file), b.ours(5, line("edge", file)())[0]
			agree(f.Name, lemon, ours)
		}
		full := b.ours(3, line("edge", b.graph(f.Name, b.arcs))())[0]
		t.row(f.Name, ours.arcs, seconds(lemon.solve), seconds(ours.solve), versus(lemon, ours), seconds(full.solve))
	}
	t.mean()
}

// against prints the families beside a peer that is given a minute for each.
func (b *bench) against(name, kind string, arcs int, skip string, command ...string) {
	t := newTable("Family", name, "rootcut", "Lead")
	for _, f := range families.Standard {
		if f.Name == skip {
			continue
		}
		file := b.graph(f.Name, arcs)
		ours, other := b.ours(5, line(kind, file)())[0], peer(time.Minute, command[0], append(command[1:], file)...)
		var took any = "stopped"
		if other.value != "" {
			agree(f.Name, other, ours)
			took = seconds(other.solve)
		}
		t.row(f.Name, took, seconds(ours.solve), versus(other, ours))
	}
	t.mean()
}

func (b *bench) pairs() {
	b.against("Pairwise flows", "vertex", b.arcs/10, "dense", b.driver("lemon_vertexcut"))
}

func (b *bench) igraph() {
	b.against("igraph", "edge", b.arcs/100, "", *pythonFlag, "bench/peers/igraph_mincut.py")
}

func (b *bench) sampling() {
	t := newTable("Graph", "Cut", "Epsilon", "Exact", "`sweep`", "`auto`", "`quanrud`", "Lead of `auto` over exact")
	for _, c := range []struct {
		family, kind string
		arcs         int
		epsilon      float64
	}{
		{"quarter", "vertex", b.arcs / 5, 0.1}, {"degree-100", "vertex", b.arcs, 0.1}, {"wide-layers", "vertex", b.arcs / 5, 0.1},
		{"band", "vertex", b.arcs / 5, 0.1}, {"mesh", "vertex", b.arcs / 5, 0.1}, {"regular", "vertex", b.arcs, 0.5},
		{"quarter", "edge", b.arcs, 0.5}, {"dense", "edge", b.arcs, 0.5},
		{"magnitudes", "edge", b.arcs, 0.5}, {"halving", "edge", b.arcs, 0.5}, {"wheel", "edge", b.arcs, 0.5}, {"beads", "edge", b.arcs, 0.5},
	} {
		cut, epsilon := line(c.kind, b.graph(c.family, c.arcs)), strconv.FormatFloat(c.epsilon, 'g', -1, 64)
		by := func(algorithm string) []string { return cut("--epsilon", epsilon, "--algorithm", algorithm) }
		r := b.ours(3, cut(), by("sweep"), by("auto"))
		var paper any = "stopped"
		if run := b.once(append(by("quanrud"), "--timeout", "1m")...); run.value != "" {
			r, paper = append(r, run), seconds(run.solve)
		}
		for _, approximate := range r[1:] {
			within(c.family, r[0], approximate, c.epsilon)
		}
		t.row(fmt.Sprintf("%s, %d arcs", c.family, r[0].arcs), c.kind, epsilon,
			seconds(r[0].solve), seconds(r[1].solve), seconds(r[2].solve), paper, versus(r[0], r[2]))
	}
}

func (r result) bytesPerArc() string { return fmt.Sprintf("%.0f", float64(r.bytes)/float64(r.arcs)) }

func (b *bench) scale() {
	t := newTable("Family", fmt.Sprint(b.arcs, " arcs"), fmt.Sprint(10*b.arcs, " arcs"), "Growth", "Peak bytes an arc")
	for _, f := range families.Standard {
		// The sizes take turns, so that a drift in the machine's speed affects both.
		kept := filepath.Join(b.dir, "small.gr")
		check(os.Rename(b.graph(f.Name, b.arcs), kept))
		r := b.ours(9, line("edge", kept)(), line("edge", b.graph(f.Name, 10*b.arcs))())
		small, large := r[0], r[1]
		t.row(f.Name, seconds(small.solve), seconds(large.solve), versus(large, small), large.bytesPerArc())
	}
	t.mean()
}

func (b *bench) huge() {
	t := newTable("Family", "Arcs", "Read", "Solve", "Whole command", "Peak GiB", "Peak bytes an arc")
	for _, name := range []string{"regular", "torus"} {
		r := b.once("edge", b.graph(name, 100*b.arcs))
		t.row(name, r.arcs, seconds(r.read), seconds(r.solve), seconds(r.wall), digits(float64(r.bytes)/(1<<30)), r.bytesPerArc())
	}
}
