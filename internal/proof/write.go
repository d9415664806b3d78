package proof

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/internal/digraph"
)

// A Proof is a claim and the sweeps that bear it out.
type Proof struct {
	Claim
	Names  *digraph.Names
	Sweeps []*Sweep
}

// A Sweep collects the lines of one sweep.
type Sweep struct {
	name  sweepName
	node  func(int32) int32
	lines []byte
}

// NewSweep starts a sweep from the roots or all the anchors. Its methods take the solver's
// nodes, which node turns into the proof's.
func NewSweep(reverse bool, node func(int32) int32) *Sweep {
	return NewAnchorSweep(reverse, allAnchors, node)
}

// NewAnchorSweep starts a sweep from the anchor at the given position.
func NewAnchorSweep(reverse bool, anchor int, node func(int32) int32) *Sweep {
	return &Sweep{name: sweepName{reverse, anchor}, node: node}
}

// Move records flow sent from one node to another.
func (s *Sweep) Move(from, to int32, amount uint64) {
	s.line('m', uint64(s.node(from)), uint64(s.node(to)), amount)
}

// Join records that a node joins the source set.
func (s *Sweep) Join(v int32) { s.line('j', uint64(s.node(v))) }

func (s *Sweep) line(word byte, numbers ...uint64) {
	s.lines = append(s.lines, word)
	for _, x := range numbers {
		s.lines = strconv.AppendUint(append(s.lines, ' '), x, 10)
	}
	s.lines = append(s.lines, '\n')
}

// Write writes the proof, with notes on how the graph was read.
func (p *Proof) Write(to io.Writer, input map[string]string) error {
	w := bufio.NewWriter(to) // it keeps the first error
	fmt.Fprintln(w, magic, version)
	for _, key := range slices.Sorted(maps.Keys(input)) {
		fmt.Fprintf(w, "input %q %q\n", key, input[key])
	}
	kind := "edge"
	if p.Vertex {
		kind = "vertex"
	}
	fmt.Fprintf(w, "kind %s\ndirection %v\n", kind, sweepName{p.Reverse, allAnchors})
	fmt.Fprintf(w, "value %v\nlower-bound %v\nunit %v\n", p.Value, p.LowerBound, p.Unit)
	for v, side := range p.Sides {
		fmt.Fprintf(w, "vertex %s %q\n", sideNames[side], p.Names.Name(v))
	}
	for _, list := range p.lists() {
		for _, v := range *list.vertices {
			fmt.Fprintln(w, list.word, v)
		}
	}
	for _, s := range p.Sweeps {
		fmt.Fprintf(w, "sweep %v\n", s.name)
		_, _ = w.Write(s.lines)
	}
	fmt.Fprintln(w, "end")
	return w.Flush()
}

type list struct {
	word     string
	vertices *[]int32
}

func (c *Claim) lists() []list {
	return []list{{"root", &c.Roots}, {"target", &c.Targets}, {"terminal", &c.Terminals}, {"anchor", &c.Anchors}}
}
