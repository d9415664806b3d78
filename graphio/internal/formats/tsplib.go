// TSPLIB: lines "KEY: VALUE", then an EDGE_WEIGHT_SECTION with a full matrix or a triangle
// of one, in which line ends mean nothing. Every pair of distinct vertices has an arc.

package graphio

import (
	"bytes"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

type tsplib struct {
	*reader
	keys map[string]field
}

func isTSPLIB(head []byte) bool {
	key, _, ok := bytes.Cut(firstLine(head, startsWith("#")), []byte(":"))
	return ok && among(string(text.Trim(key)), "NAME TYPE COMMENT DIMENSION") && bytes.Contains(head, []byte("DIMENSION"))
}

func readTSPLIB(r *reader) error {
	t := &tsplib{r, map[string]field{}}
	for number, line := range r.in.Lines() {
		key, value, ok := strings.Cut(string(line), ":")
		if key = strings.ToUpper(strings.TrimSpace(key)); key == "EDGE_WEIGHT_SECTION" {
			return t.readSection(number)
		}
		if ok && among(key, "TYPE DIMENSION EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT") {
			t.keys[key] = field{number, key, strings.ToUpper(strings.TrimSpace(value))}
		}
	}
	if f := t.keys["EDGE_WEIGHT_TYPE"]; f.value != "" && f.value != "EXPLICIT" {
		return errorAt(f.line, f.value, "the file has coordinates, not a matrix of weights").try("export it with EDGE_WEIGHT_TYPE: EXPLICIT")
	}
	return cutShort(0, "it has no EDGE_WEIGHT_SECTION")
}

// A triangle says which columns of each row of a matrix a file lists.
type triangle struct{ below, diagonal, above bool }

// span returns the first column that is listed in a row, and the one after the last.
func (t triangle) span(row, n int) (start, end int) {
	if start, end = row+1, row; t.diagonal {
		start, end = row, row+1
	}
	if t.below {
		start = 0
	}
	if t.above {
		end = n
	}
	return start, end
}

func (t triangle) entries(n int64) (entries int64) {
	if entries = n * (n - 1) / 2; t.below && t.above {
		entries *= 2
	}
	if t.diagonal {
		entries += n
	}
	return entries
}

func (t *tsplib) shape(section int) (triangle, direction, error) {
	kind, format := t.keys["TYPE"], t.keys["EDGE_WEIGHT_FORMAT"]
	diagonal := strings.Contains(format.value, "_DIAG")
	switch name := strings.Replace(format.value, "_DIAG", "", 1); {
	case kind.value == "SOP":
		return triangle{}, 0, errorAt(kind.line, kind.value, "the matrix of this type holds precedences as well as weights")
	case format.value == "FULL_MATRIX" && strings.HasPrefix(kind.value, "TSP"):
		return triangle{true, true, true}, halfEdge, nil
	case format.value == "FULL_MATRIX":
		return triangle{true, true, true}, forward, nil
	case among(name, "UPPER_ROW LOWER_COL"): // the same numbers, as the matrix is symmetric
		return triangle{false, diagonal, true}, bothWays, nil
	case among(name, "LOWER_ROW UPPER_COL"):
		return triangle{true, diagonal, false}, bothWays, nil
	}
	return triangle{}, 0, errorAt(section, format.value, "expected an EDGE_WEIGHT_FORMAT such as FULL_MATRIX above this")
}

func (t *tsplib) readSection(section int) error {
	shape, way, err := t.shape(section)
	if err != nil {
		return err
	}
	dimension := t.keys["DIMENSION"]
	n, ok := parseCount([]byte(dimension.value))
	if !ok {
		return errorAt(section, dimension.value, "expected a DIMENSION above this")
	}
	if err = checkSize(dimension.line, n, 0); err == nil {
		err = checkSize(dimension.line, n, n*(n-1))
	}
	if err != nil {
		return err
	}
	entries, err := t.readEntries(int(n), shape, way)
	if err == nil {
		err = checkCount(dimension.line, shape.entries(n), entries, "entry")
	}
	if err == nil {
		err = t.soleWeight("weight")
	}
	if err != nil {
		return err
	}
	t.note("arcs run from rows to columns; the diagonal is only a filler")
	return t.numberVertices(dimension.line, int(n))
}

func (t *tsplib) readEntries(n int, shape triangle, way direction) (entries int, err error) {
	var fields [][]byte
	row, column, end := -1, 0, 0
	for number, line := range t.in.Lines() {
		fields = text.Fields(fields[:0], line)
		for _, value := range fields {
			if string(value) == "EOF" || bytes.Contains(value, []byte("_SECTION")) {
				return entries, nil
			}
			for column >= end && row < n {
				row++
				column, end = shape.span(row, n)
			}
			w, err := t.rules.weight(number, value)
			if err == nil && row < n && row != column {
				err = t.add(number, int32(row), int32(column), w, way)
			}
			if err != nil {
				return 0, err
			}
			entries, column = entries+1, column+1
		}
	}
	return entries, nil
}
