// Tables with one vertex in each row: vertex weights and terminals. The graph's own names
// show which column holds the vertices, and tell a header from a row.

package graphio

import (
	"io"
	"slices"
	"strings"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/digraph"
)

// ReadVertexWeights returns g with the vertex weights in a table of names and weights.
//
// The table may list vertices that g lacks. A vertex of g that it leaves out weighs 1, with
// a warning. It is an error if it names no vertex of g, or gives one two different weights.
// Of the options, only Encoding, Decimal and VertexWeight apply.
func ReadVertexWeights(r io.Reader, name string, g *rootcut.Graph, o Options) (*rootcut.Graph, *Report, error) {
	if g == nil {
		g = &rootcut.Graph{}
	}
	inner := (*digraph.Graph)(g)
	report, err := withReader(r, name, o, func(r *reader) error {
		r.names = inner.Names()
		err := r.readVertexWeights()
		inner = inner.WithVertexWeights(r.vertexWeights)
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	return (*rootcut.Graph)(inner), report, nil
}

// ReadTerminals returns the distinct names in a list of vertices, those that g lacks included.
//
// The list has one name in each row, perhaps with a header and other columns, or all its
// names in one row. Of the options, only Encoding applies.
func ReadTerminals(r io.Reader, name string, g *rootcut.Graph, o Options) ([]string, *Report, error) {
	if g == nil {
		g = &rootcut.Graph{}
	}
	var terminals []string
	report, err := withReader(r, name, o, func(r *reader) (err error) {
		r.names = (*digraph.Graph)(g).Names()
		terminals, err = r.readTerminals()
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	return terminals, report, nil
}

func (r *reader) isVertex(name string) bool {
	_, ok := r.names.Lookup(name)
	return ok
}

// matches counts the rows that have a vertex of the graph in column i.
func (r *reader) matches(rows []table.Row, i int) (n int) {
	for _, row := range rows {
		if r.isVertex(row.Cell(i)) {
			n++
		}
	}
	return n
}

// sampleVertices samples a table of at least the given width, with the delimiter that
// finds a vertex in the most rows.
func (r *reader) sampleVertices(leastWidth int) (table.Sample, error) {
	s, err := r.sampleTable("", func(s table.Sample) []float64 {
		width, share := table.Width(s.Rows)
		found := 0
		for _, row := range s.Rows {
			if slices.ContainsFunc(row.Cells, r.isVertex) {
				found++
			}
		}
		// "Gate 1" is one name, even if 1 is a vertex too.
		whole := s.Delimiter == table.None && found > 0
		splits := width > 1 && s.Delimiter != table.Spaces
		return append(append(points(width >= leastWidth, whole, found > 0 && splits), float64(found)), points(splits, width == leastWidth, share > 0.9)...)
	}, table.None)
	s.Admit(func(row table.Row) bool { return r.isVertex(row.Cell(0)) })
	if err == nil && len(s.Rows) == 0 {
		err = r.noRows(s, 0)
	}
	return s, err
}

// splitHeader takes the first rows that isHeading accepts for a title and a header.
func (r *reader) splitHeader(s table.Sample, isHeading func(i int) bool) columns {
	h := heading{rows: s.Rows}
	width, _ := table.Width(s.Rows)
	for i := 0; i < min(len(s.Rows)-1, maxTitleRows) && isHeading(i); i++ {
		row := s.Rows[i]
		n := table.Extent(row.Cells)
		if h.rows, h.start = s.Rows[i+1:], row.End; n >= width || n == width-1 && strings.HasPrefix(h.rows[0].Text, `"1"`) {
			h.names, h.line = row.Cells, row.Line
		}
	}
	c := newColumns(h, s.Delimiter)
	if c.nameRowNames(); c.names == nil {
		r.note("no header")
	} else {
		r.note("header on line %d", c.line)
	}
	if titles := len(s.Rows) - len(h.rows) - min(len(h.names), 1); titles > 0 {
		r.note("skipped a title of %s", count(titles, "row"))
	}
	r.in.Skip(h.start)
	return c
}

// nameColumns returns those of the used columns that hold vertices, the likeliest first.
func (r *reader) nameColumns(c *columns, used []int) []int {
	matches, most := map[int]int{}, 0
	for _, i := range used[:min(len(used), 100)] {
		if rankWeight(c.label(i)) < weightInName {
			matches[i] = r.matches(c.rows, i)
			most = max(most, matches[i])
		}
	}
	likely := slices.DeleteFunc(slices.Clone(used), func(i int) bool { return matches[i] == 0 || 2*matches[i] < most })
	if named := slices.DeleteFunc(slices.Clone(likely), func(i int) bool { return !isVertexName(c.label(i)) }); len(named) > 0 {
		likely = named
		slices.SortStableFunc(likely, func(i, j int) int { return matches[j] - matches[i] })
	}
	return likely
}

// eachVertexRow visits the rows of the table, and the vertex that each names or -1.
func (r *reader) eachVertexRow(c *columns, column, needed int, visit func(s *table.Scanner, name string, v int) error) error {
	return table.Each(r.in, c.delimiter, func(s *table.Scanner) error {
		if s.Kind == table.Comment || s.Kind == table.Marked && !r.isVertex(string(text.Name(s.Cells[0]))) {
			return nil
		}
		if err := c.checkWidth(s, needed); err != nil {
			return err
		}
		name := string(text.Name(s.Cells[column]))
		if name == "" {
			return errorAt(s.Row.Line, s.Row.Text, "the name of the vertex is empty").try("fill it in, or remove the row")
		}
		v, ok := r.names.Lookup(name)
		if !ok && c.delimiter == table.None && strings.Trim(name, ",;") == "" {
			return nil // an empty row of a spreadsheet
		} else if !ok {
			v = -1
		}
		r.report.Rows++
		return visit(s, name, v)
	})
}

// isWeightsHeading reports whether a row at the top of a table of weights is a title or a header.
func (r *reader) isWeightsHeading(row table.Row, width int) bool {
	switch cells := row.Filled(); {
	case findName(row.Cells, r.VertexWeight) >= 0 && r.VertexWeight != "" && !table.IsNumber(r.VertexWeight),
		slices.ContainsFunc(cells, func(cell string) bool { return rankWeight(cell) >= weightName && !r.isVertex(cell) }),
		row.Cell(0) == "" && row.Cell(1) == "0" && width == 2: // an unnamed series of pandas
		return true
	case slices.ContainsFunc(cells, r.isVertex):
		return false
	default:
		return len(cells) != width || r.headsVertices(table.Row{Cells: cells[:1]}) || !slices.ContainsFunc(cells, table.IsNumber)
	}
}

// findVertexWeight returns the columns of the names and of the weights.
func (r *reader) findVertexWeight(c *columns) (name, weight int, err error) {
	used, err := c.used()
	if err != nil {
		return 0, 0, err
	}
	if len(used) < 2 {
		return 0, 0, errorAt(c.rows[0].Line, c.rows[0].Text, "expected a row with a name and a weight").
			try("separate them with a comma, a semicolon, a tab or a space")
	}
	if len(used) > 2 && c.hasIndex() && !isVertexName(c.names[0]) {
		used = used[1:]
	}
	if weight = -1; r.VertexWeight != "" {
		if weight, err = c.find(r.VertexWeight, "--vertex-weight"); err != nil {
			return 0, 0, err
		}
	}
	free := slices.DeleteFunc(slices.Clone(used), func(i int) bool { return i == weight })
	// Whole weights may happen to be names too, so a first column of vertices is not overruled.
	name = append(r.nameColumns(c, free), free[0])[0]
	if c.names == nil && r.matches(c.rows, free[0]) > 0 {
		name = free[0]
	}
	others := slices.DeleteFunc(used, func(i int) bool { return i == name })
	candidates := c.candidates(others)
	for _, candidate := range candidates {
		r.report.VertexAttributes = append(r.report.VertexAttributes, candidate.name)
	}
	switch {
	case weight >= 0:
	case len(others) == 1:
		weight = others[0]
	default:
		chosen, _ := r.chooseWeight(candidates, "--vertex-weight")
		if chosen < 0 {
			return 0, 0, errorAt(c.line, "", "cannot tell which column holds the weights: %s", c.describe()).try("choose one with --vertex-weight")
		}
		weight = others[chosen]
	}
	r.note("names from %s", quote(c.label(name)))
	return name, weight, nil
}

func (r *reader) readVertexWeights() error {
	s, err := r.sampleVertices(2)
	if err != nil {
		return err
	}
	width, _ := table.Width(s.Rows)
	c := r.splitHeader(s, func(i int) bool { return r.isWeightsHeading(s.Rows[i], width) })
	names, column, err := r.findVertexWeight(&c)
	if err != nil {
		return err
	}
	numbers := r.findNumbers(c.delimiter, table.Column(c.rows, column))
	var weights valueList
	var strangers []string // the first few
	err = r.eachVertexRow(&c, names, max(names, column)+1, func(s *table.Scanner, name string, v int) error {
		w, err := numbers.Parse(s.Cells[column], s.Row.Line)
		switch {
		case err != nil:
			return badWeight(s.Row.Line, s.Cells[column], err, vertexWeightRemedy)
		case v >= 0:
			weights.add(int32(v), s.Row.Line, w)
		case len(strangers) < 3:
			strangers = append(strangers, name)
		}
		return nil
	})
	if err == nil {
		err = mergeMarks(&table.Numbers{}, numbers)
	}
	switch extra := r.report.Rows - len(weights.owners); {
	case err != nil:
		return err
	case len(weights.owners) == 0:
		return errorf("no name in the table is a vertex of the graph: the table has %s, and the graph has %s", list(strangers), list(r.firstNames())).
			try("use the same names in both")
	case extra > 0:
		r.note("the graph lacks the vertex of %s, such as %s", count(extra, "row"), quote(strangers[0]))
	}
	return r.setVertexWeights(c.label(column), &weights, nil, false)
}

func (r *reader) firstNames() (names []string) {
	for v := range min(r.names.Len(), 3) {
		names = append(names, r.names.Name(v))
	}
	return names
}

// terminalsHeader returns how many rows at the top of a list of terminals are not terminals.
func (r *reader) terminalsHeader(rows []table.Row) int {
	hasVertex := func(row table.Row) bool { return slices.ContainsFunc(row.Cells, r.isVertex) }
	first := slices.IndexFunc(rows, hasVertex)
	if first < 0 {
		first = len(rows) - 1
	}
	for i, row := range rows[:min(first, maxTitleRows)] {
		if r.headsVertices(row) {
			return i + 1
		}
	}
	// One unknown word above nothing but vertices is a heading, or else a misspelt terminal.
	if first == 1 && !slices.ContainsFunc(rows[0].Cells, table.IsNumber) && !slices.ContainsFunc(rows[1:], func(row table.Row) bool { return !hasVertex(row) }) {
		r.warn("line %d was read as a header, since it names no vertex: %s", rows[0].Line, quote(rows[0].Text))
		return 1
	}
	return 0
}

// headsVertices reports whether row is a usual header. "node" is one, but "node 7" is a name.
func (r *reader) headsVertices(row table.Row) bool {
	usual := func(cell string) bool { return len(wordsOf(cell)) <= 2 && isVertexName(cell) }
	named := func(cell string) bool { return r.isVertex(cell) || strings.ContainsAny(cell, "0123456789") }
	return slices.ContainsFunc(row.Cells, usual) && !slices.ContainsFunc(row.Cells, named)
}

func (r *reader) readTerminals() ([]string, error) {
	s, err := r.sampleVertices(1)
	if err != nil {
		return nil, err
	}
	var terminals []string
	seen := map[string]bool{}
	add := func(name string) {
		if !seen[name] {
			seen[name], terminals = true, append(terminals, name)
		}
	}
	if s.Whole && len(s.Rows) == 1 {
		if r.headsVertices(s.Rows[0]) {
			return nil, r.noRows(s, s.Rows[0].End)
		}
		for _, name := range s.Rows[0].Filled() {
			add(name)
		}
		r.report.Rows = 1
		return terminals, nil
	}
	above := r.terminalsHeader(s.Rows)
	c := r.splitHeader(s, func(i int) bool { return i < above })
	used, err := c.used()
	if err != nil {
		return nil, err
	}
	if len(used) > 1 && c.hasIndex() && !isVertexName(c.names[0]) {
		used = used[1:]
	}
	likely := r.nameColumns(&c, used)
	if len(likely) > 1 && !isVertexName(c.label(likely[0])) {
		return nil, errorAt(c.line, "", "more than one column holds vertices: %s", c.describe()).
			try(`write one name in each row, or head their column "terminal"`)
	}
	column := append(likely, used[0])[0]
	if len(used) > 1 {
		r.note("names from %s", quote(c.label(column)))
	}
	err = r.eachVertexRow(&c, column, column+1, func(_ *table.Scanner, name string, _ int) error {
		add(name)
		return nil
	})
	if err == nil && len(terminals) == 0 {
		err = errorf("the table has no rows")
	}
	return terminals, err
}
