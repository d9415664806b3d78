// Finding the vertices that the user names.

package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/suggest"
	"github.com/rootcut/rootcut/graphio"
)

// removedBy returns the flag that took the named vertex out of the graph, or "".
func (in *input) removedBy(name string) string {
	for _, f := range slices.Backward(in.filters) {
		if _, ok := f.before.Lookup(name); ok {
			return f.flag
		}
	}
	return ""
}

// find returns the vertex that the user means by a name.
func (in *input) find(what, name string) (int, error) {
	name = graphio.Name(name)
	if v, ok := in.Graph.Lookup(name); ok {
		return v, nil
	}
	if flag := in.removedBy(name); flag != "" {
		return -1, fmt.Errorf("%s %q is in %s, but %s removed it", what, name, in.File, flag)
	}
	remedy := "rootcut info lists some well-connected vertices"
	if nearest := suggest.Nearest(name, in.Graph.NumVertices(), in.Graph.Name); nearest != nil {
		for i, name := range nearest {
			nearest[i] = fmt.Sprintf("%.100q", name)
		}
		remedy = "the nearest names are " + strings.Join(nearest, ", ")
	}
	return -1, fmt.Errorf("%s %q is not a vertex of %s; %s", what, name, in.File, remedy)
}

// readTerminals returns the listed vertices, but for those that the input flags removed.
func (in *input) readTerminals(r io.Reader, file string, o graphio.Options) (terminals []int, err error) {
	names, how, err := graphio.ReadTerminals(r, file, in.Graph, o)
	if err != nil {
		return nil, err
	}
	in.warnAbout(file, how)
	var removed []string
	for _, name := range names {
		if _, ok := in.Graph.Lookup(name); !ok && in.removedBy(name) != "" {
			removed = append(removed, name)
			continue
		}
		v, err := in.find("terminal", name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
		terminals = append(terminals, v)
	}
	if terminals == nil {
		return nil, fmt.Errorf("%s lists no terminal that the input flags leave in the graph", file)
	}
	if removed != nil {
		in.Warnings = append(in.Warnings, fmt.Sprintf("%s: ignoring %s that the input flags removed, such as %q by %s",
			file, report.Count(len(removed), "terminal"), removed[0], in.removedBy(removed[0])))
	}
	return terminals, nil
}
