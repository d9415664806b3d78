// Matrix Market: a banner, a line of sizes, and the entries, either as "ROW COLUMN [VALUE]"
// or column by column. The entry in row i and column j is an arc from i to j.

package graphio

import (
	"bytes"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
)

type matrixMarket struct {
	*reader
	vertices int
	values   int       // in each entry
	way      direction // of an entry off the diagonal
	skew     bool
	entries  int
}

func isMatrixMarket(head []byte) bool {
	head = text.Trim(head)
	return bytes.HasPrefix(head, []byte("%")) && text.HasPrefixFold(bytes.TrimLeft(head, "% "), "matrixmarket ")
}

func readMatrixMarket(r *reader) error {
	m := &matrixMarket{reader: r}
	var layout string
	for number, line := range r.in.Lines() {
		var err error
		switch line = text.Trim(line); {
		case len(line) == 0:
		case layout == "":
			layout, err = m.readBanner(number, line)
		case line[0] != '%':
			return m.readBody(number, line, layout == "array")
		}
		if err != nil {
			return err
		}
	}
	return cutShort(0, "it has no line with the size of the matrix")
}

func (m *matrixMarket) readBanner(number int, line []byte) (layout string, err error) {
	words := strings.Fields(strings.ToLower(strings.TrimLeft(string(line), "% ")))
	if len(words) != 5 || words[0] != "matrixmarket" || words[1] != "matrix" || !among(words[2], "coordinate array") ||
		!among(words[3], "real double integer pattern complex") || !among(words[4], "general symmetric skew-symmetric hermitian") ||
		words[2] == "array" && words[3] == "pattern" {
		return "", errorAt(number, line, `expected a banner such as "%%%%MatrixMarket matrix coordinate real general"`)
	}
	m.note("%s; arcs run from rows to columns", strings.Join(words[2:], " "))
	if m.way, m.skew = forward, words[4] == "skew-symmetric"; words[4] != "general" {
		m.way = bothWays
	}
	switch m.values = 1; words[3] {
	case "pattern":
		m.values = 0
		return words[2], m.soleWeight("")
	case "complex":
		if m.values = 2; m.rules.readsWeights() {
			return "", errorAt(number, line, "complex numbers cannot be weights").try("pass --unweighted")
		}
	}
	return words[2], m.soleWeight("value")
}

func (m *matrixMarket) readBody(header int, line []byte, array bool) error {
	sizes := parseCounts(text.Fields(nil, line))
	switch {
	case array && len(sizes) != 2:
		return errorAt(header, line, "expected ROWS COLUMNS")
	case !array && len(sizes) != 3:
		return errorAt(header, line, "expected ROWS COLUMNS ENTRIES")
	case sizes[0] != sizes[1]:
		return errorAt(header, line, "the matrix is not square, so it is not the adjacency matrix of a graph")
	}
	n := sizes[0]
	if err := checkSize(header, n, 0); err != nil {
		return err
	}
	m.vertices = int(n)
	declared, read := n*n, m.readArray
	switch {
	case !array:
		declared, read = sizes[2], m.readCoordinates
		if err := checkSize(header, n, declared); err != nil {
			return err
		}
		m.reserve(declared, m.way)
	case m.skew:
		declared = n * (n - 1) / 2
	case m.way == bothWays:
		declared = n * (n + 1) / 2
	}
	if err := read(); err != nil {
		return err
	}
	if err := checkCount(header, declared, m.entries, "entry"); err != nil {
		return err
	}
	return m.numberVertices(header, m.vertices)
}

// addEntry adds the arcs of one entry, and of its mirror image if the file leaves that out.
func (m *matrixMarket) addEntry(add func(int, int32, int32, decimal.Decimal, direction) error, line int, from, to int32, w decimal.Decimal) error {
	switch {
	case from == to && m.way == bothWays:
		return add(line, from, to, w, halfEdge)
	case m.skew && m.rules.readsWeights():
		if err := add(line, from, to, w, forward); err != nil {
			return err
		}
		return add(line, to, from, w.Neg(), forward)
	}
	return add(line, from, to, w, m.way)
}

func (m *matrixMarket) readArray() error {
	var fields [][]byte
	var row, column int32
	if m.skew {
		row = 1
	}
	for number, line := range m.in.Lines() {
		if fields = text.Fields(fields[:0], line); len(fields) == 0 || fields[0][0] == '%' {
			continue
		}
		if len(fields) != m.values {
			return errorAt(number, line, "expected one entry on each line")
		}
		w, err := decimal.Parse(fields[0])
		if err == nil && w.IsZero() { // the imaginary part, if there is one
			w, err = decimal.Parse(fields[m.values-1])
		}
		if err != nil {
			return badWeight(number, line, err, "correct it")
		}
		if m.entries++; int(max(row, column)) >= m.vertices {
			continue // one too many, which the count will show
		}
		if !w.IsZero() {
			if err := m.addEntry(m.add, number, row, column, w); err != nil {
				return err
			}
		}
		if row++; int(row) == m.vertices {
			switch column++; {
			case m.skew:
				row = column + 1
			case m.way == bothWays:
				row = column
			default:
				row = 0
			}
		}
	}
	return nil
}

func (m *matrixMarket) readCoordinates() error {
	return m.in.Parse(m.Threads, func() text.Worker { return &entryWorker{file: m, batch: batch{rules: m.rules}} })
}

type entryWorker struct {
	file *matrixMarket
	batch
	entries int
	fields  [][]byte
}

func (w *entryWorker) Parse(block text.Block) (text.Block, error) {
	w.reset()
	w.entries = 0
	return text.Block{}, parseLines(block, w)
}

func (w *entryWorker) parseUsual(_ int, data []byte, start int) int {
	m := w.file
	from, to, weight, size, next := scanNumbers(data, start)
	if n := uint64(m.vertices); size != 2+m.values || from-1 >= n || to-1 >= n || from == to || w.filter || m.skew {
		return 0
	}
	w.entries++
	w.addWord(int32(from-1), int32(to-1), weight, m.way)
	return next
}

func (w *entryWorker) parseLine(number int, line []byte) error {
	m := w.file
	if w.fields = text.Fields(w.fields[:0], line); len(w.fields) == 0 || w.fields[0][0] == '%' {
		return nil
	}
	if len(w.fields) != 2+m.values {
		return errorAt(number, line, "expected %d numbers, as the banner declares", 2+m.values)
	}
	w.entries++
	from, to, weight, err := w.parseArc(number, w.fields, 2, m.vertices)
	if err != nil {
		return err
	}
	return m.addEntry(w.add, number, from, to, weight)
}

func (w *entryWorker) Merge() error {
	w.file.entries += w.entries
	return w.file.arcs.take(&w.batch)
}
