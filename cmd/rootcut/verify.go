package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/rootcut/rootcut/cmd/rootcut/internal/report"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/proof"
)

type verifyFlags struct {
	input  inputFlags
	output outputFlags
}

func verifyCommand() *cobra.Command {
	f := &verifyFlags{}
	cmd := &cobra.Command{
		Use:   "verify FILE PROOF",
		Short: "Check a proof that no cut is lighter than a bound",
		Long: `Verify replays the flows of a proof against the graph, and says what they show.
It reads the graph with the input flags that the proof records; any given here replace those.`,
		Example: "  rootcut edge network.csv --proof network.proof\n  rootcut verify network.csv network.proof",
		Args:    files(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			err := withFile(args[1], func(r io.Reader, _ string) error { return f.run(cmd.Context(), args[0], r) })
			if !errors.Is(err, proof.ErrInvalid) {
				return err
			}
			if tell("%s: %v", args[1], err); f.output.json {
				return cmp.Or[error](report.WriteRefusal(os.Stdout, err), checkFailed)
			}
			return checkFailed
		},
	}
	f.output.registerJSON(cmd.Flags())
	f.input.register(cmd.Flags())
	return cmd
}

func (f *verifyFlags) run(ctx context.Context, path string, from io.Reader) error {
	reader, err := proof.NewReader(from)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(reader.Input)) {
		value := reader.Input[name]
		// A program may have stored notes of its own, which are no flags.
		if f.input.set.Lookup(name) == nil || f.input.set.Changed(name) {
			continue
		}
		if name == "vertex-weights" {
			value = locate(value, path)
		}
		if err := f.input.set.Set(name, value); err != nil {
			return fmt.Errorf("%w: %w", proof.ErrInvalid, err)
		}
	}
	in, err := f.input.read(ctx, path)
	if err != nil {
		return err
	}
	in.printWarnings()
	claim, err := reader.Check(ctx, (*digraph.Graph)(in.Graph))
	if err != nil {
		return err
	}
	return f.output.print(&report.Verified{Input: in.Input, Claim: claim, Flags: f.input.given()})
}

// locate returns a recorded path or, if there is no such file, its namesake beside the graph.
func locate(recorded, graph string) string {
	beside := filepath.Join(filepath.Dir(graph), filepath.Base(recorded))
	if _, err := os.Stat(recorded); err != nil {
		if _, err := os.Stat(beside); err == nil {
			return beside
		}
	}
	return recorded
}
