// Tables with one arc in each row: CSV, TSV and edge lists.

package graphio

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
)

type arcTable struct {
	*reader
	*layout
	ids   *intern.Table
	marks table.Numbers // what the rows have shown of the decimal mark
	oddRows

	firstEnds int // how often the two vertices of the first row are an end of a row
}

// oddRows counts the rows that deserve a warning.
type oddRows struct {
	short     tally // with fewer cells than the header
	commented tally // skipped as comments, though they would fit
	headers   tally // the header again, as when files are joined
}

func readTable(r *reader) error {
	format := strings.ToLower(r.Format)
	s, err := r.sampleTable(format, r.scoreArcs)
	if err != nil {
		return err
	}
	if format == "" && len(r.Columns) == 0 && looksLikeMatrix(s) {
		return r.readMatrixRows(s)
	}
	s.Admit(func(row table.Row) bool { return isMarked(row.Cell(1)) })
	h := r.findHeader(s)
	if len(h.rows) == 0 {
		return r.noRows(s, h.start)
	}
	if h.names == nil {
		r.note("no header")
	} else {
		r.note("header on line %d", h.line)
	}
	l, err := r.findLayout(newColumns(h, s.Delimiter))
	if err != nil {
		return err
	}
	rows := r.in.CountLines()
	r.reserve(rows, forward)
	r.in.Skip(h.start)
	t := &arcTable{reader: r, layout: l, ids: intern.New(cap(r.arcs.reserved.tail))}
	if err := r.in.Parse(r.Threads, t.newWorker); err != nil {
		return err
	}
	r.names = t.ids.Names()
	t.warnOfRows()
	t.warnOfFirstRow(s)
	r.warnOfComments(s)
	return nil
}

// noRows explains a sample without rows, which a bad quote may have cut short.
func (r *reader) noRows(s table.Sample, start int) error {
	r.in.Skip(start)
	err := table.Each(r.in, s.Delimiter, func(row *table.Scanner) error {
		if row.Kind != table.Plain {
			return nil
		}
		return errorAt(row.Row.Line, row.Row.Text, "the first row is too far from the start of the file").try("remove what is above it")
	})
	if err != nil {
		return err
	}
	return errorf("the table has no rows")
}

func (t *arcTable) warnOfRows() {
	if t.short.count > 0 {
		t.warn("%v: fewer cells than the header has", t.short)
	}
	if t.commented.count > 0 {
		t.warn("%v: skipped as a comment, though it looks like a row; to keep it, put its first cell in quotes", t.commented)
	}
	if t.headers.count > 0 {
		t.warn("%v: skipped as a repeat of the header", t.headers)
	}
}

// warnOfFirstRow checks, now that every name is known, that the first row was what it seemed.
func (t *arcTable) warnOfFirstRow(s table.Sample) {
	first, rows := t.rows[0], t.arcs.rows
	isVertex := func(i int) bool { return t.ids.Find([]byte(t.heading.names[i])) >= 0 }
	vertices, _ := strconv.Atoi(first.Cell(0))
	switch declared := first.Cell(t.width - 1); {
	case s.Whole && rows == t.width && rows > 2 && isZeroDiagonal(t.rows):
		t.warn("each row was read as an arc; if this is an adjacency matrix, pass --format matrix")
	case t.heading.names != nil:
		if !t.certain && (isVertex(t.from) || isVertex(t.to)) {
			t.warn("line %d was read as the header, but it names a vertex; if it is an arc, add a header above it", t.line)
		}
	case rows > 3 && declared == strconv.Itoa(rows-1) && vertices >= t.ids.Len()-2 && (t.width == 2 || first.Cell(1) == first.Cell(0)):
		t.warn("line %d was read as an arc; if it counts the vertices and arcs, remove it", first.Line)
	case hasPair(first.Cells) && !slices.ContainsFunc(first.Cells, table.IsNumber):
		t.warn("line %d was read as an arc, since other rows have its names too; if it is a header, name them with --columns", first.Line)
	case rows > 2 && t.firstEnds == 2 && t.arcs.dropped == 0:
		t.warn("line %d was read as an arc, but no other row has %s or %s; if it is a header, name them with --columns",
			first.Line, quote(first.Cell(t.from)), quote(first.Cell(t.to)))
	}
}

func hasPair(names []string) bool {
	_, _, rank, _ := findPair(names)
	return rank >= weakPair
}

func isZeroDiagonal(rows []table.Row) bool {
	for i, row := range rows {
		if d, err := decimal.Parse(row.Cell(i)); err != nil || !d.IsZero() {
			return false
		}
	}
	return true
}

// warnOfComments heeds the comments with which SNAP and KONECT mark an undirected graph.
func (r *reader) warnOfComments(s table.Sample) {
	for _, comment := range s.Comments[:min(len(s.Comments), maxTitleRows)] {
		if r.arcs.edges == 0 && (hasWord(comment.Text[:min(len(comment.Text), 100)], "undirected") || strings.HasPrefix(comment.Text, "% sym ")) {
			r.warn("line %d calls the graph undirected, but each row was read as one arc; see --undirected", comment.Line)
			return
		}
	}
}

// A tableWorker parses rows. Until Merge, the ends of its arcs are positions in names.
type tableWorker struct {
	file *arcTable
	batch
	oddRows
	names   intern.Batch
	ids     []int32
	scanner table.Scanner
	numbers table.Numbers
}

func (t *arcTable) newWorker() text.Worker {
	return &tableWorker{file: t, batch: batch{rules: t.rules}, names: t.ids.NewBatch()}
}

func (w *tableWorker) Parse(block text.Block) (text.Block, error) {
	l, s := w.file.layout, &w.scanner
	w.reset()
	w.names.Reset()
	w.oddRows, w.numbers = oddRows{}, l.numbers
	s.Delimiter, s.Rest, s.Err = l.delimiter, block, nil
	quick := !w.filter && l.from == 0 && l.to == 1 && l.direction < 0 && l.width <= 3 && l.delimiter-'0' > 9
	for {
		if quick && len(s.Rest.Text) > 0 && isDigit(s.Rest.Text[0]) {
			s.Rest = w.parseNumberRows(s.Rest)
		}
		if !s.Scan() {
			return s.Rest, s.Err
		}
		if err := w.parseRow(); err != nil {
			return text.Block{}, err
		}
	}
}

// plainNumber reads a name that intern.Number accepts. It returns start if there is none.
func plainNumber(data []byte, start int) (number uint32, end int) {
	value, end := text.Digits(data, start)
	if value > math.MaxUint32 || data[start] == '0' && end > start+1 {
		return 0, start
	}
	return uint32(value), end
}

// parseNumberRows parses the rows at the start of block that are only numbers and
// delimiters, several times faster than parseRow, and returns the rest.
func (w *tableWorker) parseNumberRows(block text.Block) text.Block {
	l, data := w.file.layout, block.Text
	delimiter, start := l.delimiter, 0
	for ; start < len(data); block.Line++ {
		from, i := plainNumber(data, start)
		if i == start || data[i] != delimiter {
			break
		}
		to, j := plainNumber(data, i+1)
		weight, end := uint64(1), j
		if l.width == 3 && data[j] == delimiter {
			weight, end = text.Digits(data, j+1)
		}
		if j == i+1 || l.width == 3 && end <= j+1 {
			break
		}
		if data[end] == '\n' {
			if l.weight < 0 {
				weight = 1
			}
			w.addWord(w.names.AddNumber(from), w.names.AddNumber(to), weight, forward)
			start = end + 1
			continue
		}
		if l.weight != 2 || w.numbers.Mark != '.' || data[end] != '.' {
			break
		}
		coef, places, next := scanFraction(data, j+1, end, weight)
		if next == 0 {
			break
		}
		w.rows++
		w.push(w.names.AddNumber(from), w.names.AddNumber(to), decimal.New(coef, -places), forward)
		start = next
	}
	return text.Block{Text: data[start:], Line: block.Line}
}

// scanFraction reads on from the point of a number that ends its line, given the digits
// from start to there. It returns where the next line starts, or 0 if it cannot.
func scanFraction(data []byte, start, point int, whole uint64) (coef uint64, places, next int) {
	fraction, end := text.Digits(data, point+1)
	if data[end] != '\n' || end-start > len("1234567890.123456789") {
		return 0, 0, 0
	}
	for places = 0; point+1+places < end; places++ {
		whole *= 10
	}
	return whole + fraction, places, end + 1
}

// isRow reports whether a line that starts like a comment is to be read as a row.
func (w *tableWorker) isRow() bool {
	l, s := w.file.layout, &w.scanner
	fits := table.Extent(s.Cells) <= l.width && len(s.Cells) >= l.width && len(s.Cells[l.from]) > 0 && len(s.Cells[l.to]) > 0 &&
		(l.weight < 0 || table.IsNumber(string(s.Cells[l.weight])))
	if fits && !l.markedNames {
		w.commented.add(s.Row.Line)
	}
	return fits && l.markedNames
}

// checkWidth refuses a row whose cells may have shifted, or which lacks a needed one.
func (c *columns) checkWidth(s *table.Scanner, needed int) error {
	n := len(s.Cells)
	if n > c.width {
		n = max(table.Extent(s.Cells), c.width)
	}
	if n == c.width || n < c.width && n >= needed && c.names != nil && c.delimiter != table.Spaces {
		return nil
	}
	e := errorAt(s.Row.Line, s.Row.Text, "this row has %s, but the table has %s", count(n, "cell"), count(c.width, "column"))
	if n < c.width {
		return e.try("complete the row, or start it with # to skip it")
	}
	return e.try("put quotes around any name or number that holds the delimiter")
}

func (w *tableWorker) parseRow() error {
	l, s := w.file.layout, &w.scanner
	if s.Kind != table.Plain && !w.isRow() {
		return nil
	}
	cells, line := s.Cells, s.Row.Line
	if len(cells) != l.width {
		if err := l.checkWidth(s, max(l.from, l.to, l.weight)+1); err != nil {
			return err
		}
		if len(cells) < l.width {
			w.short.add(line)
		}
	}
	from, to := text.Name(cells[l.from]), text.Name(cells[l.to])
	if len(from) == 0 || len(to) == 0 {
		return errorAt(line, s.Row.Text, "an end of the arc is empty").try("fill it in, or remove the row")
	}
	if l.names != nil && string(from) == l.names[l.from] && string(to) == l.names[l.to] && w.repeatsHeader() {
		w.headers.add(line)
		return nil
	}
	d := forward
	if l.direction >= 0 && l.direction < len(cells) && len(cells[l.direction]) > 0 {
		var known bool
		if d, known = rowDirection(cells[l.direction], l.booleanDirection()); !known && l.strictDirection {
			return errorAt(line, cells[l.direction], "unknown direction").try("write Directed or Undirected")
		}
	}
	return w.addRow(from, to, d)
}

func (w *tableWorker) addRow(from, to []byte, d direction) error {
	cell, line := []byte("1"), w.scanner.Row.Line
	if column := w.file.weight; column >= 0 {
		cell = w.scanner.Cells[column]
	}
	if whole, ok := text.Whole(cell); ok && !w.filter {
		w.addWord(w.names.Add(from), w.names.Add(to), uint64(whole), d)
		return nil
	}
	weight, err := w.numbers.Parse(cell, line)
	if err != nil {
		return badWeight(line, cell, err, arcWeightRemedy)
	}
	keep, err := w.admit(line, weight)
	if keep {
		w.push(w.names.Add(from), w.names.Add(to), weight, d)
	}
	return err
}

func (w *tableWorker) repeatsHeader() bool {
	names, cells := w.file.heading.names, w.scanner.Cells
	return slices.EqualFunc(names[:table.Extent(names)], cells[:table.Extent(cells)], func(name string, cell []byte) bool { return name == string(cell) })
}

func (w *tableWorker) Merge() error {
	t := w.file
	t.short.merge(w.short)
	t.commented.merge(w.commented)
	t.headers.merge(w.headers)
	if err := mergeMarks(&t.marks, w.numbers); err != nil {
		return err
	}
	w.ids = t.ids.AddBatch(&w.names, w.ids)
	for i := 0; i < len(w.ids) && t.firstEnds <= 2; i++ {
		if w.ids[i] < 2 {
			t.firstEnds++
		}
	}
	for i := range w.tail {
		w.tail[i], w.head[i] = w.ids[w.tail[i]], w.ids[w.head[i]]
	}
	if err := checkSize(0, t.ids.Len(), 0); err != nil {
		return err
	}
	return t.arcs.take(&w.batch)
}
