// Tables with one arc in each row: CSV, TSV and edge lists.

package formats

import (
	"math"
	"slices"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
)

// A Layout says where the parts of an arc are in a row. A column that is not there is -1.
type Layout struct {
	From, To, Weight int
	Direction        int
	BooleanDirection bool // that column says whether a row is directed
	StrictDirection  bool // any other word in it is an error
	MarkedNames      bool // names start with comment marks, so a marked line may be a row
	Numbers          table.Numbers
}

// A Table is what the rows of a table have shown.
type Table struct {
	IDs       *intern.Table
	FirstEnds int // how often the two vertices of the first row are an end of a row, up to 3
}

type arcTable struct {
	*draft.Reading
	columns table.Columns
	layout  Layout
	Table
	marks table.Numbers // what the rows have shown of the decimal mark
	oddRows
}

// ReadTable reads the rest of the text as rows of the given layout.
func ReadTable(r *draft.Reading, c table.Columns, l Layout) (*Table, error) {
	room := r.Reserve(r.In.CountLines(), draft.Forward)
	t := &arcTable{Reading: r, columns: c, layout: l, Table: Table{IDs: intern.New(room)}}
	if err := r.In.Parse(r.Threads, t.newWorker); err != nil {
		return nil, err
	}
	r.Names = t.IDs.Names()
	t.warnOfRows()
	return &t.Table, nil
}

// oddRows counts the rows that deserve a warning.
type oddRows struct {
	short     message.Tally // with fewer cells than the header
	commented message.Tally // skipped as comments, though they would fit
	headers   message.Tally // the header again, as when files are joined
}

func (t *arcTable) warnOfRows() {
	if t.short.Count > 0 {
		t.Warn("%v: fewer cells than the header has", t.short)
	}
	if t.commented.Count > 0 {
		t.Warn("%v: skipped as a comment, though it looks like a row; to keep it, put its first cell in quotes", t.commented)
	}
	if t.headers.Count > 0 {
		t.Warn("%v: skipped as a repeat of the header", t.headers)
	}
}

// A tableWorker parses rows. Until Merge, the ends of its arcs are positions in names.
type tableWorker struct {
	file *arcTable
	draft.Batch
	oddRows
	names   intern.Batch
	ids     []int32
	scanner table.Scanner
	numbers table.Numbers
}

func (t *arcTable) newWorker() text.Worker {
	return &tableWorker{file: t, Batch: draft.Batch{Rules: t.Rules}, names: t.IDs.NewBatch()}
}

func (w *tableWorker) Parse(block text.Block) (text.Block, error) {
	c, l, s := &w.file.columns, &w.file.layout, &w.scanner
	w.Reset()
	w.names.Reset()
	w.oddRows, w.numbers = oddRows{}, l.Numbers
	s.Delimiter, s.Rest, s.Err = c.Delimiter, block, nil
	quick := !w.Filter && l.From == 0 && l.To == 1 && l.Direction < 0 && c.Width <= 3 && c.Delimiter-'0' > 9
	for {
		if quick && len(s.Rest.Text) > 0 && text.IsDigit(s.Rest.Text[0]) {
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
	c, l, data := &w.file.columns, &w.file.layout, block.Text
	delimiter, start := c.Delimiter, 0
	for ; start < len(data); block.Line++ {
		from, i := plainNumber(data, start)
		if i == start || data[i] != delimiter {
			break
		}
		to, j := plainNumber(data, i+1)
		weight, end := uint64(1), j
		if c.Width == 3 && data[j] == delimiter {
			weight, end = text.Digits(data, j+1)
		}
		if j == i+1 || c.Width == 3 && end <= j+1 {
			break
		}
		if data[end] == '\n' {
			if l.Weight < 0 {
				weight = 1
			}
			w.AddWord(w.names.AddNumber(from), w.names.AddNumber(to), weight, draft.Forward)
			start = end + 1
			continue
		}
		if l.Weight != 2 || w.numbers.Mark != '.' || data[end] != '.' {
			break
		}
		coef, places, next := scanFraction(data, j+1, end, weight)
		if next == 0 {
			break
		}
		w.Rows++
		w.Push(w.names.AddNumber(from), w.names.AddNumber(to), decimal.New(coef, -places), draft.Forward)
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
	c, l, s := &w.file.columns, &w.file.layout, &w.scanner
	fits := table.Extent(s.Cells) <= c.Width && len(s.Cells) >= c.Width && len(s.Cells[l.From]) > 0 && len(s.Cells[l.To]) > 0 &&
		(l.Weight < 0 || table.IsNumber(string(s.Cells[l.Weight])))
	if fits && !l.MarkedNames {
		w.commented.Add(s.Row.Line)
	}
	return fits && l.MarkedNames
}

func (w *tableWorker) parseRow() error {
	c, l, s := &w.file.columns, &w.file.layout, &w.scanner
	if s.Kind != table.Plain && !w.isRow() {
		return nil
	}
	cells, line := s.Cells, s.Row.Line
	if len(cells) != c.Width {
		if err := c.CheckWidth(s, max(l.From, l.To, l.Weight)+1); err != nil {
			return err
		}
		if len(cells) < c.Width {
			w.short.Add(line)
		}
	}
	from, to := text.Name(cells[l.From]), text.Name(cells[l.To])
	if len(from) == 0 || len(to) == 0 {
		return message.At(line, s.Row.Text, "an end of the arc is empty").Try("fill it in, or remove the row")
	}
	if c.Names != nil && string(from) == c.Names[l.From] && string(to) == c.Names[l.To] && w.repeatsHeader() {
		w.headers.Add(line)
		return nil
	}
	d := draft.Forward
	if l.Direction >= 0 && l.Direction < len(cells) && len(cells[l.Direction]) > 0 {
		var known bool
		if d, known = RowDirection(cells[l.Direction], l.BooleanDirection); !known && l.StrictDirection {
			return message.At(line, cells[l.Direction], "unknown direction").Try("write Directed or Undirected")
		}
	}
	return w.addRow(from, to, d)
}

func (w *tableWorker) addRow(from, to []byte, d draft.Direction) error {
	cell, line := []byte("1"), w.scanner.Row.Line
	if column := w.file.layout.Weight; column >= 0 {
		cell = w.scanner.Cells[column]
	}
	if whole, ok := text.Whole(cell); ok && !w.Filter {
		w.AddWord(w.names.Add(from), w.names.Add(to), uint64(whole), d)
		return nil
	}
	weight, err := w.numbers.Parse(cell, line)
	if err != nil {
		return draft.BadWeight(line, cell, err, draft.ArcWeightRemedy)
	}
	keep, err := w.Admit(line, weight)
	if keep {
		w.Push(w.names.Add(from), w.names.Add(to), weight, d)
	}
	return err
}

func (w *tableWorker) repeatsHeader() bool {
	names, cells := w.file.columns.Names, w.scanner.Cells
	return slices.EqualFunc(names[:table.Extent(names)], cells[:table.Extent(cells)], func(name string, cell []byte) bool { return name == string(cell) })
}

func (w *tableWorker) Merge() error {
	t := w.file
	t.short.Merge(w.short)
	t.commented.Merge(w.commented)
	t.headers.Merge(w.headers)
	if err := t.marks.Merge(w.numbers); err != nil {
		return err
	}
	w.ids = t.IDs.AddBatch(&w.names, w.ids)
	for i := 0; i < len(w.ids) && t.FirstEnds <= 2; i++ {
		if w.ids[i] < 2 {
			t.FirstEnds++
		}
	}
	for i := range w.Tail {
		w.Tail[i], w.Head[i] = w.ids[w.Tail[i]], w.ids[w.Head[i]]
	}
	if err := draft.CheckSize(0, t.IDs.Len(), 0); err != nil {
		return err
	}
	return t.Arcs.Take(&w.Batch)
}
