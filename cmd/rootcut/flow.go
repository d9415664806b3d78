package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
)

func flowCommand() *cobra.Command {
	var f queryFlags
	cmd := &cobra.Command{
		Use:     "flow FILE --root R --target T",
		Short:   "Find a maximum flow, and the paths that carry it",
		Example: "  rootcut flow network.csv --root plant --target town\n  rootcut flow network.csv --root plant --target town --vertex",
		Args:    files(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case f.roots == nil || f.targets == nil:
				return errors.New("a flow needs a --root and a --target")
			case f.vertex && f.mixed:
				return errors.New("--vertex limits the vertices alone and --mixed the arcs too, so give only one")
			}
			answer := &report.Flow{}
			switch err := f.answer(cmd.Context(), args[0], &answer.Run, func(ctx context.Context) (err error) {
				o := answer.Options
				answer.Flow, err = rootcut.MaxFlow(ctx, answer.Graph, rootcut.FlowOptions{
					Roots: o.Roots, Targets: o.Targets, Reverse: o.Reverse, Vertex: f.vertex, Mixed: f.mixed, Threads: o.Threads,
				})
				return err
			}); {
			case err != nil:
				return err
			case answer.Stopped:
				return context.Canceled // there is no flow so far to show
			}
			return f.output.deliver(answer, nil)
		},
	}
	s := cmd.Flags()
	f.registerRoots(s)
	f.registerTargets(s)
	s.BoolVar(&f.vertex, "vertex", false, "limit the flow through vertices, not on arcs")
	s.BoolVar(&f.mixed, "mixed", false, "limit both; a vertex that was given no weight has no limit")
	f.output.registerPictures(s)
	f.registerRest(s)
	return cmd
}
