package report

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/internal/proof"
)

// Text is for a person, so long lists are cut off here. JSON has them whole.
const (
	textNames    = 12
	textElements = 20
)

// A sheet is text in aligned columns, which tabs divide.
type sheet struct{ *tabwriter.Writer }

func newSheet(w io.Writer) sheet { return sheet{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)} }

// field writes a heading with its lines beside it.
func (s sheet) field(heading string, lines ...string) {
	fmt.Fprintf(s, "%s\t%s\n", heading, strings.Join(lines, "\n\t"))
}

// WriteText writes the answer for a person.
func (c *Cut) WriteText(w io.Writer) error {
	s := newSheet(w)
	fmt.Fprintf(s, "%s\n\n", c.headline())
	if !c.Value.IsInf() && !c.holds() {
		side, fate := c.smallerSide()
		list := heaviestFirst(c.elements(c.Arcs, c.Vertices))
		if c.Value == rootcut.Int(0) && (len(list) == 0 || !c.Vertex) && !c.LeavesOneVertex {
			fate = "already " + fate
		}
		s.field("Cuts off", Count(len(side), "vertex")+", "+fate, c.names(side, textNames))
		lines := []string{Count(len(list), c.noun())}
		for _, e := range list[:min(len(list), textElements)] {
			lines = append(lines, fmt.Sprintf("%s\t%v", c.elementName(e), e.weight))
		}
		if len(list) > textElements {
			lines = append(lines, "and "+grouped(len(list)-textElements)+" more; --json lists them all")
		}
		s.field("Cut", lines...)
		for _, remark := range c.remarks() {
			s.field("Note", remark)
		}
	}
	s.field("Guarantee", c.guarantee())
	s.field("Read", c.reading(c.Vertex)...)
	return s.Flush()
}

// WriteText writes the list for a person.
func (w *Weak) WriteText(to io.Writer) error {
	const most = 3
	s := newSheet(to)
	fmt.Fprintf(s, "%s\n\n", w.headline())
	row := func(weight, direction, cutOff, cut string) {
		if w.ChoseRoot {
			weight += "\t" + direction
		}
		fmt.Fprintf(s, "%s\t%s\t%s\n", weight, cutOff, cut)
	}
	if len(w.Spots) > 0 {
		row("Weight", "Paths", "Cuts off", "Cut")
		for _, spot := range w.Spots {
			row(spot.Value.String(), spot.Direction.words(), grouped(len(spot.CutOff))+": "+w.names(spot.CutOff, most),
				w.elementNames(heaviestFirst(w.elements(spot.Arcs, spot.Vertices)), most))
		}
		fmt.Fprintln(s)
	}
	s.field("Guarantee", w.guarantee())
	s.field("Read", w.reading(w.Vertex)...)
	return s.Flush()
}

// Verified is the answer of the command verify.
type Verified struct {
	*Input
	Claim *proof.Claim
	Flags map[string]string // the input flags that the graph was read with
}

func (v *Verified) run() *Run {
	ids := func(vertices []int32) (ids []int) {
		for _, id := range vertices {
			ids = append(ids, int(id))
		}
		return ids
	}
	c := v.Claim
	o := rootcut.Options{Roots: ids(c.Roots), Targets: ids(c.Targets), Terminals: ids(c.Terminals), Reverse: c.Reverse}
	return &Run{Input: v.Input, Vertex: c.Vertex, Options: o}
}

// WriteText says what the proof has shown.
func (v *Verified) WriteText(w io.Writer) error {
	r, c, s := v.run(), v.Claim, newSheet(w)
	switch what := r.kind() + " cut" + r.scope(); {
	case c.LowerBound.IsInf():
		fmt.Fprintf(s, "Verified: there is no finite %s\n\n", what)
	case c.Value.IsInf():
		fmt.Fprintf(s, "Verified: every %s weighs at least %v\n\n", what, c.LowerBound)
	case c.Value == c.LowerBound:
		fmt.Fprintf(s, "Verified: the minimum %s weighs exactly %v\n\n", what, c.Value)
	default:
		fmt.Fprintf(s, "Verified: the minimum %s weighs at least %v and at most %v\n\n", what, c.LowerBound, c.Value)
	}
	var flags []string
	for _, name := range slices.Sorted(maps.Keys(v.Flags)) {
		flags = append(flags, Printable("--"+name+"="+v.Flags[name]))
	}
	if flags != nil {
		s.field("Flags", strings.Join(flags, " "))
	}
	s.field("Read", v.reading(c.Vertex)...)
	return s.Flush()
}
