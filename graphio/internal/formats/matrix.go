// Adjacency matrices in a table: the cell in row u and column v is the weight of the arc
// from u to v, and zero or an empty cell is no arc.

package graphio

import (
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/graphio/internal/text"
)

// labelsAt returns the labels of the columns if row i heads a matrix with labelled rows.
func labelsAt(s table.Sample, i int) []string {
	header, rows := s.Rows[i].Cells[:table.Extent(s.Rows[i].Cells)], s.Rows[i+1:]
	if len(rows) < 2 || len(header) < 2 {
		return nil
	}
	labels, corner := header[1:], header[0]
	if corner != "" && corner == rows[0].Cell(0) && table.Extent(rows[0].Cells) == len(header)+1 { // R writes no corner
		labels, corner = header, ""
	}
	// Under any other corner, numbers are more likely to be the first of a list of arcs.
	if len(labels) < 2 || table.IsNumber(corner) || corner != "" && len(labels) < 3 && slices.ContainsFunc(labels, table.IsNumber) {
		return nil
	}
	unused := make(map[string]bool, len(labels))
	for _, label := range labels {
		unused[label] = true
	}
	matched := 0
	for _, row := range rows {
		if unused[row.Cell(0)] {
			unused[row.Cell(0)] = false
			matched++
		}
	}
	cells := table.Row{Cells: rows[0].Cells[1:]}.Filled()
	if 2*matched <= len(rows) || len(rows) > len(labels)+1 || len(cells) > 0 && !table.Mostly(cells, table.IsNumber) {
		return nil
	}
	return labels
}

// findLabels returns the row that heads a labelled matrix and its labels, or nil.
// Only narrower rows, a title, may be above it.
func findLabels(s table.Sample) (row int, labels []string) {
	for i := range min(len(s.Rows), maxTitleRows) {
		if labels := labelsAt(s, i); labels != nil {
			wide := func(above table.Row) bool { return len(above.Filled()) >= len(s.Rows[i].Filled()) }
			if slices.ContainsFunc(s.Rows[:i], wide) {
				break
			}
			return i, labels
		}
	}
	return 0, nil
}

func looksLikeMatrix(s table.Sample) bool {
	_, labels := findLabels(s)
	return labels != nil
}

func readMatrix(r *reader) error {
	s, err := r.sampleTable("", r.scoreArcs)
	if err != nil {
		return err
	}
	if len(s.Rows) == 0 {
		return r.noRows(s, 0)
	}
	return r.readMatrixRows(s)
}

type matrix struct {
	*reader
	ids     *intern.Table // the columns, then any rows that are not among them
	columns int
	labels  int // 1 if each row starts with a label, else 0
	hasRow  []bool
	rows    int
	numbers table.Numbers
}

// findShape finds the labels of the columns, and returns the sampled rows of numbers.
func (m *matrix) findShape(s table.Sample) (labels []string, rows []table.Row) {
	top, labels := findLabels(s)
	first := s.Rows[top].Cells[:table.Extent(s.Rows[top].Cells)]
	switch {
	case labels != nil:
		m.labels = 1
	case first[0] == "" || len(s.Rows) > 1 && s.Rows[1].Cell(0) != "" && !table.IsNumber(s.Rows[1].Cell(0)):
		m.labels, labels = 1, first[1:]
	case !table.IsNumber(first[0]):
		labels = first
	default:
		for i := range first {
			labels = append(labels, strconv.Itoa(i+1))
		}
		m.note("no labels: the vertices are numbered from 1")
		return labels, s.Rows
	}
	m.note("labels on line %d", s.Rows[top].Line)
	m.in.Skip(s.Rows[top].End)
	return labels, s.Rows[top+1:]
}

func (r *reader) readMatrixRows(s table.Sample) error {
	r.report.Format = "matrix"
	m := &matrix{reader: r, ids: intern.New(0)}
	labels, rows := m.findShape(s)
	for i, label := range labels {
		if label == "" || int(m.ids.Add([]byte(label))) != i {
			return errorAt(r.in.Line()-1, label, "the label of column %d is empty or repeated", m.labels+i+1).try("give each column its own")
		}
	}
	if m.columns, m.hasRow = len(labels), make([]bool, len(labels)); m.columns == 0 {
		return errorf("the matrix has no columns")
	}
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.Cells[m.labels:]...)
	}
	m.numbers = r.findNumbers(s.Delimiter, cells)
	if err := table.Each(r.in, s.Delimiter, m.readRow); err != nil {
		return err
	}
	if err := m.checkSquare(); err != nil {
		return err
	}
	if last := labels[len(labels)-1]; among(keyOf(last), "total totals sum all grandtotal") {
		r.warn("%s was read as a vertex; if it holds sums, remove its row and column", quote(last))
	}
	r.note("arcs run from rows to columns; zero or empty is no arc")
	r.names = m.ids.Names()
	return r.soleWeight("value")
}

func (m *matrix) checkSquare() error {
	missing := slices.Index(m.hasRow, false)
	switch {
	case missing < 0 && m.ids.Len() == m.columns:
	case m.Format != "" && m.labels == 1:
		m.warn("the rows and the columns have different labels; each label is a vertex")
	case missing >= 0:
		return errorf("the matrix has no row for the column %s, so the file may be cut short", quote(string(m.ids.Name(int32(missing))))).
			try("add the row, or pass --format matrix if labelled rows and columns are meant to differ")
	default:
		return errorf("the matrix has no column for the row %s", quote(string(m.ids.Name(int32(m.columns))))).
			try("remove the row, or pass --format matrix if the rows and columns are meant to differ")
	}
	return mergeMarks(&table.Numbers{}, m.numbers)
}

func (m *matrix) readRow(s *table.Scanner) error {
	if s.Kind == table.Comment || s.Kind == table.Marked && m.ids.Find(text.Name(s.Cells[0])) < 0 {
		return nil
	}
	shape := columns{width: m.labels + m.columns}
	if err := shape.checkWidth(s, shape.width); err != nil {
		return err
	}
	line, from := s.Row.Line, int32(m.rows)
	if m.rows++; m.labels == 1 {
		label := text.Name(s.Cells[0])
		if from = m.ids.Add(label); int(from) == len(m.hasRow) {
			m.hasRow = append(m.hasRow, false)
		}
		if len(label) == 0 || m.hasRow[from] {
			return errorAt(line, label, "the label of this row is empty or repeated").try("give each row its own")
		}
	} else if m.rows > m.columns {
		return errorAt(line, s.Row.Text, "the matrix has more rows than its %s", count(m.columns, "column")).try("make it square")
	}
	m.hasRow[from] = true
	for to, cell := range s.Cells[m.labels:shape.width] {
		if len(cell) == 0 || string(cell) == "0" {
			continue
		}
		w, err := m.numbers.Parse(cell, line)
		if err != nil {
			return badWeight(line, cell, err, "correct it, or leave the cell empty for no arc")
		}
		if !w.IsZero() {
			if err := m.add(line, from, int32(to), w, forward); err != nil {
				return err
			}
		}
	}
	return nil
}
