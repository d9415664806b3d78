// Choosing which columns of a table hold the ends, the weight and the direction of each arc.

package graphio

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/table"
)

// columns are the columns of any table.
type columns struct {
	heading
	delimiter byte
	width     int
}

func newColumns(h heading, delimiter byte) columns {
	c := columns{heading: h, delimiter: delimiter}
	if h.names != nil {
		c.width = table.Extent(h.names)
		return c
	}
	c.width, _ = table.Width(h.rows)
	// A last column that is often empty is still a column if the rows keep its place.
	for _, row := range h.rows {
		if n := table.Extent(row.Cells); n > c.width && n <= len(h.rows[0].Cells) && delimiter != table.Spaces {
			c.width = n
		}
	}
	return c
}

// label returns what to call column i.
func (c *columns) label(i int) string {
	if i < len(c.names) && c.names[i] != "" {
		return c.names[i]
	}
	return "column " + strconv.Itoa(i+1)
}

// describe lists the columns for a message, by name or by their first cell.
func (c *columns) describe() string {
	const most = 20
	cells, intro := c.names, "the columns are "
	if cells == nil {
		cells, intro = c.rows[0].Cells, "there is no header, and the first row has "
	}
	var parts []string
	for i, cell := range cells[:min(len(cells), c.width, most)] {
		parts = append(parts, fmt.Sprintf("%d: %s", i+1, quote(cell)))
	}
	if c.width > most {
		parts = append(parts, "...")
	}
	return intro + strings.Join(parts, ", ")
}

// find returns the column that a flag means. A name takes precedence over a position.
func (c *columns) find(want, flag string) (int, error) {
	if i := findName(c.names[:min(len(c.names), c.width)], want); i >= 0 {
		return i, nil
	}
	position, err := strconv.Atoi(strings.TrimPrefix(strings.TrimSpace(want), "column "))
	if err == nil && position >= 1 && position <= c.width {
		return position - 1, nil
	}
	return 0, errorAt(c.line, "", "no one column is %s: %s", quote(want), c.describe()).try("give %s names or positions from these", flag)
}

// used returns the columns that have a name or a value.
func (c *columns) used() (used []int, err error) {
	if c.width > maxAttributes {
		return nil, errorAt(c.line, "", "the table has more columns than the limit of %d", maxAttributes).try("for an adjacency matrix, pass --format matrix")
	}
	for i := range c.width {
		if i < len(c.names) && c.names[i] != "" || slices.ContainsFunc(c.rows, func(row table.Row) bool { return row.Cell(i) != "" }) {
			used = append(used, i)
		}
	}
	return used, nil
}

// countsRows reports whether the first column holds whole numbers that only rise.
func (c *columns) countsRows() bool {
	last := -1
	for _, row := range c.rows {
		n, err := strconv.Atoi(row.Cell(0))
		if err != nil || n <= last {
			return false
		}
		last = n
	}
	return true
}

// hasIndex reports whether the first column only labels the rows.
func (c *columns) hasIndex() bool {
	if c.names == nil || !isIndexName(c.names[0]) {
		return false
	}
	return c.countsRows() || c.names[0] == "" && table.Mostly(table.Column(c.rows, 0), table.IsNumber)
}

// nameRowNames gives the first column an empty name if the header leaves it out, as R does.
func (c *columns) nameRowNames() {
	width, share := table.Width(c.rows)
	if c.names != nil && width == c.width+1 && share == 1 && strings.HasPrefix(c.rows[0].Text, `"`) && c.countsRows() {
		c.names, c.width = append([]string{""}, c.names...), width
	}
}

// candidates describes the given columns as possible weights.
func (c *columns) candidates(positions []int) []candidate {
	candidates := make([]candidate, len(positions))
	for k, i := range positions {
		candidates[k] = candidate{name: c.label(i), rank: rankWeight(c.label(i)), numeric: table.Mostly(table.Column(c.rows, i), table.IsAmount)}
	}
	return candidates
}

// A layout says where the parts of an arc are in a row. A column that is not there is -1.
type layout struct {
	columns
	from, to, weight int
	direction        int
	strictDirection  bool // any other word in that column is an error
	markedNames      bool // names start with comment marks, so a marked line may be a row
	numbers          table.Numbers
}

func (r *reader) findLayout(c columns) (*layout, error) {
	c.nameRowNames()
	l := &layout{columns: c, weight: -1, direction: -1}
	used, err := l.used()
	if err != nil {
		return nil, err
	}
	if l.hasIndex() && len(used) > 2 && len(r.Columns) == 0 {
		if from, _, rank, _ := findPair(l.names); from > 0 || rank == noPair && (len(used) > 3 || keyOf(l.names[0]) != "id") {
			used = used[1:]
			r.note("column 1 is an index")
		}
	}
	if err := r.findEnds(l, used); err != nil {
		return nil, err
	}
	r.note("from %s to %s", quote(l.label(l.from)), quote(l.label(l.to)))
	others := slices.DeleteFunc(used, func(i int) bool { return i == l.from || i == l.to })
	r.findDirection(l, others)
	if err := r.findWeight(l, slices.DeleteFunc(others, func(i int) bool { return i == l.direction && l.strictDirection })); err != nil {
		return nil, err
	}
	if l.weight >= 0 {
		cells := table.Column(l.rows, l.weight)
		l.numbers = r.findNumbers(l.delimiter, cells)
		if l.names == nil && len(r.Columns) == 0 && r.Weight == "" && areTimes(cells) {
			r.warn("the weights look like Unix times; if they are, pass --unweighted")
		}
	}
	l.markedNames = slices.ContainsFunc(table.Column(l.rows, max(l.from, l.to)), isMarked)
	return l, nil
}

// areTimes reports whether the cells all count seconds from 1970 to a date from about 1990
// to 2040. A round number of that size is more likely a bandwidth.
func areTimes(cells []string) bool {
	round := 0
	for _, cell := range cells {
		seconds, err := strconv.ParseFloat(cell, 64)
		if err != nil || seconds < 6e8 || seconds > 2.2e9 {
			return false
		}
		if int64(seconds)%1e6 == 0 {
			round++
		}
	}
	return 2*round < len(cells)
}

// isMarked reports whether name would start a comment in the first column.
func isMarked(name string) bool {
	return len(name) > 1 && (name[0] == '#' || name[0] == '%' || name[:2] == "//")
}

func (r *reader) findEnds(l *layout, used []int) (err error) {
	if len(r.Columns) > 0 {
		if l.from, err = l.find(r.Columns[0], "--columns"); err == nil {
			l.to, err = l.find(r.Columns[1], "--columns")
		}
		if err == nil && l.from == l.to {
			err = errorf("--columns gives %s for both ends of an arc", quote(l.label(l.from)))
		}
		return err
	}
	from, to, rank, alone := findPair(l.names)
	switch {
	case alone:
		l.from, l.to = from, to
		return nil
	case len(used) < 2:
		return errorAt(l.rows[0].Line, l.rows[0].Text, "expected a row with the two ends of an arc").
			try("separate them with commas, semicolons, tabs or spaces, or pass --format")
	case rank == noPair && r.positionsSuffice(l, used):
		l.from, l.to = used[0], used[1]
		return nil
	}
	e := errorAt(l.line, "", "cannot tell which columns hold the arcs: %s", l.describe()).try("pass --columns FROM,TO or --columns FROM,TO,WEIGHT")
	if len(used) > 2 && len(l.rows) > 1 && len(l.rows) <= l.width && table.Mostly(l.rows[0].Cells, table.IsNumber) {
		e.Remedy += ", or --format matrix for an adjacency matrix"
	}
	return e
}

// positionsSuffice reports whether the used columns can only be from, to and perhaps weight.
func (r *reader) positionsSuffice(l *layout, used []int) bool {
	c := l.candidates(used[:min(len(used), 3)])
	switch {
	case len(used) > 3, c[0].rank >= weightInName, c[1].rank >= weightInName:
		return false
	case l.names != nil && l.names[used[0]] == "": // labels of rows, as in a matrix
		return false
	case len(used) == 3 && used[0] == 0 && l.hasIndex(): // the id of the arc, or of its first end
		return false
	case l.names != nil && (among(keyOf(c[0].name), sureTo) || among(keyOf(c[1].name), sureFrom)):
		return false
	case len(used) == 2:
		return true
	}
	if weight, err := l.find(r.Weight, ""); r.Weight != "" {
		return err != nil || weight == used[2] // a wrong name gets its own error later
	}
	// With numbers on one side only, the weight could as well be the first or second column.
	return c[0].numeric == c[1].numeric && (c[2].numeric || c[2].rank >= quantityName) || !c[0].numeric && c[2].numeric && l.names == nil
}

// rowDirection reads a cell of Gephi's Type column, or of a column called Directed.
func rowDirection(cell []byte, boolean bool) (d direction, known bool) {
	is := func(word string) bool { return strings.EqualFold(string(cell), word) }
	switch {
	case is("directed"), boolean && (is("true") || is("yes") || is("1")):
		return forward, true
	case is("undirected"), is("mutual"), boolean && (is("false") || is("no") || is("0")):
		return bothWays, true
	}
	return forward, false
}

func (l *layout) booleanDirection() bool { return len(l.names[l.direction]) >= len("directed") }

func (r *reader) findDirection(l *layout, others []int) {
	for _, i := range others {
		if name := l.label(i); !l.strictDirection && (strings.EqualFold(name, "type") || strings.EqualFold(name, "directed")) {
			l.direction = i
			l.strictDirection = slices.ContainsFunc(l.rows, func(row table.Row) bool {
				_, known := rowDirection([]byte(row.Cell(i)), l.booleanDirection())
				return known
			})
		}
	}
	if l.strictDirection {
		r.note("directions from %s", quote(l.label(l.direction)))
	}
}

func (r *reader) findWeight(l *layout, others []int) (err error) {
	if len(r.Columns) == 3 {
		if l.weight, err = l.find(r.Columns[2], "--columns"); err != nil {
			return err
		}
	}
	if r.Weight != "" {
		if l.weight, err = l.find(r.Weight, "--weight"); err != nil {
			return err
		}
	}
	if l.weight == l.from || l.weight == l.to {
		return errorf("%s cannot be both an end of an arc and its weight", quote(l.label(l.weight))).try("choose the columns with --columns")
	}
	if l.weight >= 0 && !slices.Contains(others, l.weight) {
		others = append(others, l.weight)
	}
	candidates := l.candidates(others)
	if l.weight < 0 && len(r.Columns) == 0 && r.rules.readsWeights() {
		chosen, undecided := r.chooseWeight(candidates, "--weight")
		if len(undecided) > 0 {
			return errorAt(l.line, "", "cannot tell which column holds the weights: %s", list(undecided)).
				try("choose one with --weight or --columns, or pass --unweighted")
		}
		if chosen >= 0 {
			l.weight = others[chosen]
		}
	}
	r.reportWeight(candidates, slices.Index(others, l.weight), "column")
	if !r.rules.readsWeights() {
		l.weight = -1
	}
	return nil
}

// findNumbers settles the decimal mark, as far as the options and a sample of the weights do.
func (r *reader) findNumbers(delimiter byte, cells []string) table.Numbers {
	// Semicolons are what spreadsheets write where the comma is the decimal mark.
	numbers := table.Numbers{Mark: r.mark, AssumePoint: delimiter != ';'}
	ambiguous := numbers.Learn(cells)
	switch {
	case numbers.Mark == ',':
		r.note("decimal comma")
	case numbers.Mark == '.' && slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, ",") }):
		r.note("commas group thousands")
	case ambiguous != "" && delimiter == '\t':
		r.warn("%s was read as a fraction; if its point groups thousands, pass --decimal comma", quote(ambiguous))
	}
	return numbers
}

// mergeMarks adds what later rows have shown of the decimal mark, and refuses a mixture.
func mergeMarks(all *table.Numbers, later table.Numbers) error {
	if all.PointLine == 0 {
		all.PointLine = later.PointLine
	}
	if all.CommaLine == 0 {
		all.CommaLine = later.CommaLine
	}
	if all.PointLine == 0 || all.CommaLine == 0 {
		return nil
	}
	return errorAt(max(all.PointLine, all.CommaLine), "", "line %d has a decimal point, but line %d has a decimal comma", all.PointLine, all.CommaLine).
		try("write every weight in one way, or set the mark with --decimal")
}
