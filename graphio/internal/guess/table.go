// Reading a table: its layout is judged from a sample, and checked again once every row is known.

package guess

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/formats"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/graphio/internal/words"
	"github.com/rootcut/rootcut/internal/decimal"
)

// readTable reads a table of arcs or a matrix.
func readTable(r *draft.Reading) error {
	format := strings.ToLower(r.Format)
	if format == "matrix" {
		return readMatrix(r)
	}
	s, err := sampleTable(r, format, arcsScore(r))
	if err != nil {
		return err
	}
	if format == "" && len(r.Columns) == 0 && looksLikeMatrix(s) {
		return readMatrixRows(r, s)
	}
	s.Admit(func(row table.Row) bool { return isMarked(row.Cell(1)) })
	h := findHeader(r, s)
	if len(h.rows) == 0 {
		return noRows(r, s, h.start)
	}
	if h.names == nil {
		r.Note("no header")
	} else {
		r.Note("header on line %d", h.line)
	}
	l, err := findLayout(r, newColumns(h, s.Delimiter))
	if err != nil {
		return err
	}
	r.In.Skip(h.start)
	found, err := formats.ReadTable(r, l.Columns, l.Layout)
	if err != nil {
		return err
	}
	warnOfFirstRow(r, s, l, found)
	warnOfComments(r, s)
	return nil
}

// noRows explains a sample without rows, which a bad quote may have cut short.
func noRows(r *draft.Reading, s table.Sample, start int) error {
	r.In.Skip(start)
	err := table.Each(r.In, s.Delimiter, func(row *table.Scanner) error {
		if row.Kind != table.Plain {
			return nil
		}
		return message.At(row.Row.Line, row.Row.Text, "the first row is too far from the start of the file").Try("remove what is above it")
	})
	if err != nil {
		return err
	}
	return message.Errorf("the table has no rows")
}

// warnOfFirstRow checks, now that every name is known, that the first row was what it seemed.
func warnOfFirstRow(r *draft.Reading, s table.Sample, l *layout, found *formats.Table) {
	first, rows := l.rows[0], r.Arcs.Rows
	isVertex := func(i int) bool { return found.IDs.Find([]byte(l.Names[i])) >= 0 }
	vertices, _ := strconv.Atoi(first.Cell(0))
	switch declared := first.Cell(l.Width - 1); {
	case s.Whole && rows == l.Width && rows > 2 && isZeroDiagonal(l.rows):
		r.Warn("each row was read as an arc; if this is an adjacency matrix, pass --format matrix")
	case l.Names != nil:
		if !l.certain && (isVertex(l.From) || isVertex(l.To)) {
			r.Warn("line %d was read as the header, but it names a vertex; if it is an arc, add a header above it", l.line)
		}
	case rows > 3 && declared == strconv.Itoa(rows-1) && vertices >= found.IDs.Len()-2 && (l.Width == 2 || first.Cell(1) == first.Cell(0)):
		r.Warn("line %d was read as an arc; if it counts the vertices and arcs, remove it", first.Line)
	case hasPair(first.Cells) && !slices.ContainsFunc(first.Cells, table.IsNumber):
		r.Warn("line %d was read as an arc, since other rows have its names too; if it is a header, name them with --columns", first.Line)
	case rows > 2 && found.FirstEnds == 2 && r.Arcs.Dropped == 0:
		r.Warn("line %d was read as an arc, but no other row has %s or %s; if it is a header, name them with --columns",
			first.Line, message.Quote(first.Cell(l.From)), message.Quote(first.Cell(l.To)))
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
func warnOfComments(r *draft.Reading, s table.Sample) {
	for _, comment := range s.Comments[:min(len(s.Comments), maxTitleRows)] {
		if r.Arcs.Edges == 0 && (words.Has(comment.Text[:min(len(comment.Text), 100)], "undirected") || strings.HasPrefix(comment.Text, "% sym ")) {
			r.Warn("line %d calls the graph undirected, but each row was read as one arc; see --undirected", comment.Line)
			return
		}
	}
}
