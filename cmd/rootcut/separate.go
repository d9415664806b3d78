package main

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
)

func separateCommand() *cobra.Command {
	var f queryFlags
	var below *rootcut.Weight
	answer := &report.Separation{}
	cmd := &cobra.Command{
		Use:     "separate FILE --root R --below X",
		Short:   "Find many cuts under a bound, for a cutting-plane loop",
		Example: "  rootcut separate solution.csv --root depot --below 0.999999 --json",
		Args:    files(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case f.roots == nil || below == nil:
				return errors.New("separation needs a --root and a --below")
			case below.Cmp(rootcut.Int(0)) <= 0:
				return errBelow
			case answer.Limit < 1:
				return errors.New("--limit must be 1 or more")
			}
			answer.Below = *below
			if err := f.answer(cmd.Context(), args[0], &answer.Run, func(ctx context.Context) (err error) {
				o := answer.Options
				answer.Cuts, err = rootcut.Separate(ctx, answer.Graph, rootcut.SeparateOptions{
					Roots: o.Roots, Terminals: o.Terminals, Reverse: o.Reverse, Below: *below, Limit: answer.Limit, Seed: o.Seed, Threads: o.Threads,
				})
				return err
			}); err != nil {
				return err
			}
			return cmp.Or(f.output.print(answer), finished(&answer.Run))
		},
	}
	s := cmd.Flags()
	f.registerRoots(s)
	f.registerTerminals(s)
	s.Var(weightFlag{&below}, "below", "find cuts lighter than `X`")
	s.IntVar(&answer.Limit, "limit", 100, "find at most `N` cuts")
	f.registerRest(s)
	return cmd
}
