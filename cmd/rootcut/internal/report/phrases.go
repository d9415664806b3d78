package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rootcut/rootcut"
)

// Printable returns text with each character that could act on a terminal, or hide, as an escape.
func Printable(text string) string {
	var b strings.Builder
	for i, r := range text {
		// The joiners are needed to spell Persian, Indic scripts and emoji.
		const nonJoiner, joiner = '\u200c', '\u200d'
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)):
			fmt.Fprintf(&b, `\x%02x`, text[i])
		case unicode.IsGraphic(r) || r == nonJoiner || r == joiner:
			b.WriteRune(r)
		default:
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return b.String()
}

func shorten(text string, most int) string {
	count := 0
	for i := range text {
		if count++; count == most && utf8.RuneCountInString(text[i:]) > 1 {
			return text[:i] + "…"
		}
	}
	return text
}

// label returns the name of a vertex, fit to show.
func (in *Input) label(v int) string {
	const longest = 100
	return Printable(shorten(in.Graph.Name(v), longest))
}

// listed is label, quoted where a list would otherwise be ambiguous.
func (in *Input) listed(v int) string {
	name := in.label(v)
	if name == "" || strings.Contains(name, ", ") || strings.Contains(name, " -> ") {
		return `"` + name + `"`
	}
	return name
}

// names lists up to most vertices, and counts the others.
func (in *Input) names(vertices []int, most int) string {
	return shortList(len(vertices), most, func(i int) string { return in.listed(vertices[i]) })
}

func shortList(n, most int, item func(int) string) string {
	var shown []string
	for i := range min(n, most) {
		shown = append(shown, item(i))
	}
	if n > most {
		return strings.Join(shown, ", ") + " and " + grouped(n-most) + " more"
	}
	return strings.Join(shown, ", ")
}

func (in *Input) elementName(e element) string {
	if e.to < 0 {
		return in.listed(e.from)
	}
	return in.listed(e.from) + " -> " + in.listed(e.to)
}

func (in *Input) elementNames(list []element, most int) string {
	if len(list) == 0 {
		return "nothing"
	}
	return shortList(len(list), most, func(i int) string { return in.elementName(list[i]) })
}

func grouped(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Count returns a number with its noun, such as "1 vertex" or "1,200 arcs".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "vertex"):
		noun = strings.TrimSuffix(noun, "ex") + "ices"
	default:
		noun += "s"
	}
	return grouped(n) + " " + noun
}

func (r *Run) kind() string {
	if r.Vertex {
		return "vertex"
	}
	return "edge"
}

func (r *Run) noun() string {
	if r.Vertex {
		return "vertex"
	}
	return "arc"
}

// scope says which cuts were asked about, as words to follow "cut".
func (r *Run) scope() string {
	const most = 3
	o := r.Options
	if len(o.Roots) == 0 {
		return ""
	}
	var far []string
	if len(o.Targets) > 0 {
		far = append(far, r.names(o.Targets, most))
	}
	if len(o.Terminals) > 1 {
		far = append(far, "any of "+r.names(o.Terminals, most))
	} else if len(o.Terminals) == 1 {
		far = append(far, r.listed(o.Terminals[0]))
	}
	from, to := r.names(o.Roots, most), strings.Join(far, " and ")
	if o.Reverse {
		from, to = to, from
	}
	var scope string
	if from != "" {
		scope = " from " + from
	}
	if to != "" {
		scope += " to " + to
	}
	return scope
}

func (c *Cut) headline() string {
	what := c.kind() + " cut" + c.scope()
	switch {
	case c.Violated():
		return fmt.Sprintf("No: there is %s %s of weight %v, under %v", article(what), what, c.Value, c.AtLeast)
	case c.holds():
		return fmt.Sprintf("Yes: every %s weighs at least %v", what, c.AtLeast)
	case c.Stopped && c.Value.IsInf():
		return "Stopped before any " + what + " was found"
	case c.Stopped:
		return fmt.Sprintf("Best %s so far: %v", what, c.Value)
	case c.Value.IsInf():
		return fmt.Sprintf("No finite %s: %s", what, c.Reason)
	case !c.Exact:
		return fmt.Sprintf("Near-minimum %s: %v", what, c.Value)
	}
	return fmt.Sprintf("Minimum %s: %v", what, c.Value)
}

func article(noun string) string {
	if noun[0] == 'e' {
		return "an"
	}
	return "a"
}

func (c *Cut) guarantee() string {
	switch {
	case c.Exact:
		return "exact"
	case c.Stopped:
		return "not proved minimal, because the search was stopped early"
	case c.Violated():
		return "this is the first such cut found, and need not be the lightest"
	}
	bound := fmt.Sprintf("no cut is lighter than %v", c.LowerBound)
	switch {
	case c.holds():
		return bound
	case c.Options.Epsilon == 0:
		return "within a factor 1+1e-9, as the weights had to be rounded; " + bound
	case c.FailureProbability > 0:
		bound += fmt.Sprintf(", except with probability %v", c.FailureProbability)
	}
	return fmt.Sprintf("within a factor 1+%v; %s", max(c.Options.Epsilon, 1e-9), bound)
}

// smallerSide returns the side to name, and what the cut does to it.
func (c *Cut) smallerSide() (vertices []int, fate string) {
	source, sink := len(c.SourceSide), len(c.SinkSide)
	switch {
	case c.LeavesOneVertex:
		return c.SourceSide, "as the only one left"
	case source < sink || source == sink && c.Options.Reverse:
		return c.SourceSide, "unable to reach the other " + grouped(sink)
	}
	return c.SinkSide, "unreachable from the other " + grouped(source)
}

// remarks explains the answers that might surprise.
func (c *Cut) remarks() (remarks []string) {
	if c.LeavesOneVertex {
		remarks = append(remarks, "This cut removes all but the heaviest vertex; no separator that was found is as light.")
		if c.Exact {
			remarks[0] = "This cut removes all but the heaviest vertex, because no separator is as light."
		}
	}
	if size, n := c.largestSCC(), c.Graph.NumVertices(); size > 0 && size < n {
		remarks = append(remarks, fmt.Sprintf("The graph is not strongly connected: its largest strong component has %s of its %s. "+
			"Add --largest-scc to cut that alone.", grouped(size), Count(n, "vertex")))
	}
	return remarks
}

func (w *Weak) headline() string {
	ways := "from"
	switch {
	case w.Options.Reverse:
		ways = "to"
	case w.ChoseRoot:
		ways = "from and to"
	}
	text := fmt.Sprintf("%s %s %s", Count(len(w.Spots), "weak "+w.kind()+" cut"), ways, w.names(w.Options.Roots, 3))
	if w.ChoseRoot {
		text += " (chosen as the best-connected vertex)"
	}
	if w.Below != nil {
		text += fmt.Sprintf(", under %v", w.Below)
	}
	if w.MinSize > 1 {
		text += ", cutting off " + Count(w.MinSize, "vertex") + " or more"
	}
	return text
}

func (w *Weak) guarantee() string {
	if w.Stopped {
		return "the search was stopped early, so lighter cuts may be missing"
	}
	text := "each weight is exactly the connectivity of a vertex that the cut cuts off"
	for _, s := range w.Spots {
		if !s.Exact {
			text = "the weights had to be rounded, so each is within a factor 1+1e-9 of a vertex's connectivity"
		}
	}
	if w.Top > 0 && len(w.Spots) == w.Top {
		text += "; raise --top for more"
	}
	return text
}

func (d Direction) words() string {
	return map[Direction]string{Forward: "from root", Reverse: "to root", Both: "both ways"}[d]
}

// reading says how the graph was read, a phrase to a line.
func (in *Input) reading(vertexCuts bool) []string {
	r := in.Report
	as := r.Format
	if r.Compression != "" {
		as += ", " + r.Compression
	}
	lines := []string{fmt.Sprintf("%s as %s (%s): %s", in.File, as, r.Encoding, Count(r.Rows, "row"))}
	if r.DroppedRows > 0 {
		lines[0] += ", " + grouped(r.DroppedRows) + " dropped by --min-weight"
	}
	if len(r.Notes) > 0 {
		lines = append(lines, strings.Join(r.Notes, "; "))
	}
	weights := func(what, source string) string {
		if source == "" {
			return "each " + what + " weighs 1"
		}
		return what + " weights from " + source
	}
	if vertexCuts {
		lines = append(lines, weights("vertex", r.VertexWeight)+"; arc weights play no part")
	} else {
		lines = append(lines, weights("arc", r.Weight))
	}
	lines = append(append(lines, in.Steps...), "graph: "+Size(in.Graph))
	for i, line := range lines {
		lines[i] = Printable(line)
	}
	return lines
}

// Size counts the vertices and arcs of a graph.
func Size(g *rootcut.Graph) string {
	return Count(g.NumVertices(), "vertex") + ", " + Count(g.NumArcs(), "arc")
}
