package main

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
)

func packCommand() *cobra.Command {
	var f queryFlags
	cmd := &cobra.Command{
		Use:     "pack FILE --root R",
		Short:   "Pack as many spanning trees as fit, for a broadcast",
		Example: "  rootcut pack network.csv --root server\n  rootcut pack network.csv --root collector --reverse",
		Args:    files(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if f.roots == nil {
				return errors.New("trees need a --root")
			}
			answer := &report.Packing{}
			if err := f.answer(cmd.Context(), args[0], &answer.Run, func(ctx context.Context) (err error) {
				o := answer.Options
				answer.Packing, err = rootcut.PackTrees(ctx, answer.Graph, rootcut.PackOptions{
					Roots: o.Roots, Reverse: o.Reverse, Seed: o.Seed, Threads: o.Threads, Progress: o.Progress,
				})
				return err
			}); err != nil {
				return err
			}
			return cmp.Or(f.output.print(answer), finished(&answer.Run))
		},
	}
	f.registerRoots(cmd.Flags())
	f.registerRest(cmd.Flags())
	return cmd
}
