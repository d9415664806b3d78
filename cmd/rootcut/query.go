package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/suggest"
	"github.com/rootcut/rootcut/graphio"
)

// queryFlags are the flags that edge, vertex and weak share.
type queryFlags struct {
	input  inputFlags
	output outputFlags

	roots, targets, terminals []string
	terminalsFile             string
	options                   rootcut.Options
	timeout                   time.Duration
}

func (f *queryFlags) registerQuery(s *pflag.FlagSet) {
	s.StringArrayVar(&f.roots, "root", nil, "a vertex `R` on the source side; repeatable")
	s.StringArrayVar(&f.terminals, "terminal", nil, "a vertex `X`, of which at least one is cut off; repeatable")
	s.StringVar(&f.terminalsFile, "terminals", "", "a `FILE` that lists terminals")
	s.BoolVar(&f.options.Reverse, "reverse", false, "cut paths to the roots, not from them")
}

func (f *queryFlags) registerRest(s *pflag.FlagSet) {
	s.Uint64Var(&f.options.Seed, "seed", 1, "the seed `N` of all randomness")
	s.DurationVar(&f.timeout, "timeout", 0, "stop solving after `D`, such as 30s, and print the best so far")
	f.output.register(s)
	f.input.register(s)
}

// prepare reads the graph and looks up the query's vertices.
func (f *queryFlags) prepare(ctx context.Context, path string, vertex bool, status *statusLine) (*report.Run, error) {
	if f.timeout < 0 {
		return nil, fmt.Errorf("--timeout must be positive, not %v", f.timeout)
	}
	if err := f.output.check(path, f.input.vertexWeights, f.terminalsFile); err != nil {
		return nil, err
	}
	in, err := f.input.read(ctx, path)
	if err != nil {
		return nil, err
	}
	if !vertex && (f.input.vertexWeights != "" || f.input.options.VertexWeight != "") {
		in.Warnings = append(in.Warnings, "vertex weights play no part in an edge cut")
	}
	o := f.options
	o.Threads, o.Progress = f.input.options.Threads, in.economise(status.progress())
	find := func(what string, names []string) (ids []int) {
		for _, name := range names {
			v, unknown := in.find(what, name)
			ids, err = append(ids, v), cmp.Or(err, unknown)
		}
		return ids
	}
	o.Roots, o.Targets, o.Terminals = find("root", f.roots), find("target", f.targets), find("terminal", f.terminals)
	if err == nil && f.terminalsFile != "" {
		err = withFile(f.terminalsFile, func(r io.Reader, name string) error {
			listed, err := in.readTerminals(r, name, f.input.options)
			o.Terminals = append(o.Terminals, listed...)
			return err
		})
	}
	status.interrupt(in.printWarnings)
	return &report.Run{Input: in.Input, Vertex: vertex, Options: o}, err
}

// solve runs a search under the timeout, and notes how long it took and whether it was stopped.
func (f *queryFlags) solve(ctx context.Context, run *report.Run, search func(context.Context) error) error {
	if f.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, f.timeout)
		defer cancel()
	}
	start := time.Now()
	err := search(ctx)
	run.Solve = time.Since(start)
	if run.Stopped = err != nil && errors.Is(err, ctx.Err()); run.Stopped {
		return nil
	}
	return err
}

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
