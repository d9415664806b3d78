//go:build unix

package main

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/bench/families"
)

func TestInterruptPrintsTheBestCutSoFar(t *testing.T) {
	// The vertex cut of this graph takes far longer than a signal does to arrive.
	var file, out bytes.Buffer
	if err := (families.Problem{Graph: families.Graph("band", 1_000_000)}).WriteDIMACS(&file); err != nil {
		t.Fatal(err)
	}
	weights := t.TempDir() + "/weights.csv"
	if err := os.WriteFile(weights, []byte("vertex,weight\n1,2\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	// A table that leaves vertices out draws a warning, which marks the end of the reading.
	cmd := exec.CommandContext(t.Context(), "rootcut", "vertex", "-", "--vertex-weights", weights)
	cmd.Stdin, cmd.Stdout = &file, &out
	stderr, _ := cmd.StderrPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	warning, _ := bufio.NewReader(stderr).ReadString('\n')
	_ = cmd.Process.Signal(os.Interrupt)
	_ = cmd.Wait()
	if text := out.String(); cmd.ProcessState.ExitCode() != 3 ||
		!strings.HasPrefix(text, "Best vertex cut so far: ") || !strings.Contains(text, "not proved minimal") {
		t.Errorf("%v after %s%s", cmd.ProcessState, warning, text)
	}
}
