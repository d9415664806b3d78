package graphio_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio"
)

type options = graphio.Options

func fixture(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// pipe hides everything about a reader but Read.
func pipe(data string) io.Reader { return struct{ io.Reader }{strings.NewReader(data)} }

func mustRead(t testing.TB, data, name string, o options) (*rootcut.Graph, *graphio.Report) {
	t.Helper()
	g, report, err := graphio.Read(strings.NewReader(data), name, o)
	if err != nil {
		t.Fatal(err)
	}
	return g, report
}

func arcList(g *rootcut.Graph) []string {
	arcs := make([]string, g.NumArcs())
	for i := range arcs {
		arc := g.Arc(i)
		arcs[i] = g.Name(arc.From) + ">" + g.Name(arc.To) + " " + arc.Weight.String()
	}
	return arcs
}

// describe writes the arcs in order, then the vertices that no arc touches.
func describe(g *rootcut.Graph) string {
	parts, touched := arcList(g), make([]bool, g.NumVertices())
	for i := range g.NumArcs() {
		touched[g.Arc(i).From], touched[g.Arc(i).To] = true, true
	}
	for v, isTouched := range touched {
		if !isTouched {
			parts = append(parts, g.Name(v))
		}
	}
	return strings.Join(parts, ", ")
}

func vertexWeights(g *rootcut.Graph) string {
	var parts []string
	for v := range g.NumVertices() {
		parts = append(parts, g.VertexWeight(v).String())
	}
	return strings.Join(parts, " ")
}

func atLeast(text string) *rootcut.Weight {
	w, err := rootcut.ParseWeight(text)
	if err != nil {
		panic(err)
	}
	return &w
}

// checkOutcome compares an outcome with want, which is either the result, or "error" and
// parts of the message, each after a |. A result may go on with "| warning" and part of one.
func checkOutcome(t *testing.T, want string, result func() string, report *graphio.Report, err error) {
	t.Helper()
	parts := strings.Split(want, " | ")
	if parts[0] == "error" {
		if _, ok := errors.AsType[*graphio.Error](err); !ok {
			t.Fatalf("got %v, want an *Error with %q", describeOutcome(result, err), parts[1:])
		}
		for _, part := range parts[1:] {
			if !strings.Contains(err.Error(), part) {
				t.Errorf("the error %q lacks %q", err, part)
			}
		}
		return
	}
	if err != nil || result() != parts[0] {
		t.Fatalf("got %s\nwant %s", describeOutcome(result, err), parts[0])
	}
	warnings := 0
	for _, part := range parts[1:] {
		kind, phrase, _ := strings.Cut(part, " ")
		said := report.Notes
		if kind == "warning" {
			said, warnings = report.Warnings, warnings+1
		}
		if !slices.ContainsFunc(said, func(s string) bool { return strings.Contains(s, phrase) }) {
			t.Errorf("no %s has %q: %q", kind, phrase, said)
		}
	}
	if len(report.Warnings) != warnings {
		t.Errorf("got the warnings %q, want %d", report.Warnings, warnings)
	}
}

func describeOutcome(result func() string, err error) string {
	if err != nil {
		return fmt.Sprintf("the error %q", err)
	}
	return result()
}

// A readCase is a file and its outcome, as checkOutcome takes it.
type readCase struct {
	name, data string // the name is also the file's
	o          options
	want       string
}

func runCases(t *testing.T, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			g, report, err := graphio.Read(strings.NewReader(c.data), c.name, c.o)
			checkOutcome(t, c.want, func() string { return describe(g) }, report, err)
		})
	}
}
