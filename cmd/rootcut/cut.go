package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
)

type cutFlags struct {
	queryFlags
	vertex  bool
	atLeast *rootcut.Weight
}

func cutCommand(vertex bool) *cobra.Command {
	f := &cutFlags{vertex: vertex}
	cmd := &cobra.Command{
		Use:     "edge FILE",
		Short:   "Find the lightest set of arcs whose loss cuts something off",
		Example: "  rootcut edge network.csv\n  rootcut edge network.csv --root plant --largest-scc",
		Args:    files(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return f.run(cmd.Context(), args[0]) },
	}
	if vertex {
		cmd.Use, cmd.Short = "vertex FILE", "Find the lightest set of vertices whose loss cuts something off"
		cmd.Example = "  rootcut vertex network.csv --vertex-weights costs.csv"
	}
	s := cmd.Flags()
	f.registerQuery(s)
	s.StringArrayVar(&f.targets, "target", nil, "a vertex `T` that must be cut off; repeatable")
	s.Var(weightFlag{&f.atLeast}, "at-least", "only check that no cut is lighter than `X`; exit 1 with one that is")
	s.Float64Var(&f.options.Epsilon, "epsilon", 0, "accept a cut of up to 1+`E` times the minimum (default 0, exact)")
	s.Var((*algorithmFlag)(&f.options.Algorithm), "algorithm", "the `NAME`: auto, sweep, quanrud or quanrud-sparse")
	s.Float64Var(&f.options.FailureProbability, "failure-probability", 1e-6, "the chance `P` that sampling misses the factor")
	s.StringVar(&f.output.proof, "proof", "", "write evidence for the lower bound to `FILE`, for rootcut verify")
	f.registerRest(s)
	return cmd
}

type algorithmFlag rootcut.Algorithm

func (*algorithmFlag) Type() string     { return "name" }
func (a *algorithmFlag) String() string { return rootcut.Algorithm(*a).String() }

func (a *algorithmFlag) Set(name string) error {
	for algorithm := rootcut.Auto; algorithm <= rootcut.QuanrudSparse; algorithm++ {
		if name == algorithm.String() {
			*a = algorithmFlag(algorithm)
			return nil
		}
	}
	return errors.New("the algorithms are auto, sweep, quanrud and quanrud-sparse")
}

// check refuses flags that make no sense, before a large file is read.
func (f *cutFlags) check(ctx context.Context) error {
	o := &f.options
	o.Prove = f.output.proof != ""
	if f.atLeast != nil {
		o.AtLeast = *f.atLeast
	}
	switch {
	case f.roots == nil && (f.targets != nil || f.terminals != nil || f.terminalsFile != "" || o.Reverse):
		return errors.New("--target, --terminal, --terminals and --reverse need a --root")
	case o.FailureProbability == 0:
		return errors.New("--failure-probability must be above 0; --algorithm sweep cannot fail")
	case o.Epsilon == 0 && (o.Algorithm == rootcut.Quanrud || o.Algorithm == rootcut.QuanrudSparse):
		return fmt.Errorf("--algorithm %v is approximate, so it needs an --epsilon above 0, such as 0.1", o.Algorithm)
	}
	// The library knows its other rules, and an empty graph costs nothing to ask about.
	global := *o
	global.Reverse = false
	_, err := rootcut.EdgeCut(ctx, &rootcut.Graph{}, global)
	return err
}

func (f *cutFlags) run(ctx context.Context, path string) error {
	if err := f.check(ctx); err != nil {
		return err
	}
	status := startStatus()
	defer status.close()
	run, err := f.prepare(ctx, path, f.vertex, status)
	if err != nil {
		return err
	}
	find := rootcut.EdgeCut
	if f.vertex {
		find = rootcut.VertexCut
	}
	answer := &report.Cut{Run: *run, AtLeast: f.atLeast}
	if err := f.solve(ctx, &answer.Run, func(ctx context.Context) (err error) {
		answer.Cut, err = find(ctx, run.Graph, run.Options)
		return err
	}); err != nil {
		return err
	}
	status.close()

	proof := func(w io.Writer) error { return answer.WriteProof(w, f.input.given()) }
	if answer.Stopped && f.options.Prove {
		tell("no proof was written, because the search was stopped early")
		proof = nil
	}
	switch err := f.output.deliver(answer, proof); {
	case err != nil:
		return err
	case answer.Violated():
		return checkFailed
	case answer.Stopped:
		return stoppedEarly
	}
	return nil
}
