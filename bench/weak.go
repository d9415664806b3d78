package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/rootcut/rootcut/bench/families"
)

// networks are public files, which are not in the project, with the flags to read them by.
var networks = []string{
	"web-NotreDame.txt.gz --largest-scc", "soc-Slashdot0902.txt.gz --core 2 --largest-scc", "soc-Slashdot0902.txt.gz",
	"ChicagoRegional_net.tntp", "edges_ln.csv", "rome99.gr", "routes.dat --columns 3,5", "flights-airport.csv", "soc-sign-bitcoinotc.csv.gz --columns 1,2",
}

func (b *bench) weak() {
	t := newTable("Family", "E", "`weak`", "In E")
	for _, name := range b.names(families.Standard, families.Shapes) {
		file := b.graph(name, b.arcs)
		r := measure(3, b.released("edge", file), b.ours("weak", file))
		t.row(name, seconds(r[0].solve), seconds(r[1].solve), versus(r[1], r[0]).atMost(10))
	}
	t.sumUp()

	if _, err := os.Stat(*realFlag); err != nil {
		fmt.Printf("\nThe real networks are left out, because %s is absent.\n", *realFlag)
		return
	}
	options := []string{"--top 20", "--top 1000", "--min-size 10", "--min-size 10 --top 1000", "--min-size 100000"}
	t = newTable(append([]string{"Network", "Cut", "The release's default"}, options...)...)
	for _, network := range networks {
		if !b.only.MatchString(network) {
			continue
		}
		args := strings.Fields("weak " + network)
		args[1] = filepath.Join(*realFlag, args[1])
		for kind, cut := range []command{b.ours(args...), b.ours(args...).with("--vertex")} {
			commands := []command{b.released(args...)}
			for _, o := range options {
				commands = append(commands, cut.with(strings.Fields(o)...))
			}
			r := measure(3, commands...)
			cells := []any{network, []string{"edge", "vertex"}[kind], seconds(r[0].solve)}
			for _, ours := range r[1:] {
				cells = append(cells, digits(ours.solve)+missed(ours.solve > max(0.1, 10*r[0].solve)))
			}
			t.row(cells...)
		}
	}
}
