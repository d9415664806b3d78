// METIS: a header "VERTICES EDGES [FORMAT [WEIGHTS]]", then a line for each vertex with its
// neighbours. The three digits of FORMAT say whether the lines hold a size, vertex weights
// and edge weights. Each edge is listed from both ends, so each entry is one arc.

package graphio

import (
	"bytes"
	"math"
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

type metis struct {
	*reader
	vertices int
	edges    int64
	leading  []string // the names of the numbers before the neighbours
	chosen   int      // which of them is the vertex weight, or -1
	stride   int      // numbers for each neighbour
	weights  valueList
	entries  int
	pairs    balance
}

func isMETISComment(line []byte) bool { return bytes.HasPrefix(text.Trim(line), []byte("%")) }

// isMETIS recognises lines of numbers that cannot be a table, as their lengths differ.
func isMETIS(head []byte) bool {
	head = head[:bytes.LastIndexByte(head, '\n')+1]
	var header []int64
	widths := map[int]bool{}
	var lines, widest int
	for line := range bytes.Lines(head) {
		fields := text.Fields(nil, line)
		if len(fields) == 0 || isMETISComment(line) {
			continue
		}
		if header == nil {
			header = parseCounts(fields)
		} else {
			widths[len(fields)], widest = true, max(widest, len(fields))
			lines++
		}
		if header == nil || slices.ContainsFunc(fields, func(field []byte) bool { return !isDecimal(field) }) {
			return false
		}
	}
	return len(header) >= 2 && len(header) <= 4 && (len(header) == 2 || isMETISFormat(header[2])) &&
		int64(lines) <= header[0] && widest > 3 && len(widths) > 1
}

func isMETISFormat(digits int64) bool { return digits <= 111 && digits%10 <= 1 && digits/10%10 <= 1 }

func readMETIS(r *reader) error {
	m := &metis{reader: r}
	header, lines := 0, 0
	var fields [][]byte
	for number, line := range r.in.Lines() {
		var err error
		switch fields = text.Fields(fields[:0], line); {
		case isMETISComment(line), len(fields) == 0 && (header == 0 || lines == m.vertices):
		case header == 0:
			header, err = number, m.readHeader(number, line, parseCounts(fields))
		case lines == m.vertices:
			err = errorAt(number, line, "there are more lines than the %s that the header declares", count(m.vertices, "vertex"))
		default:
			err = m.readVertex(number, line, int32(lines), fields)
			lines++
		}
		if err != nil {
			return err
		}
	}
	if err := checkCount(header, int64(m.vertices), lines, "vertex"); err != nil {
		return err
	}
	if int64(m.entries) != 2*m.edges {
		return errorAt(header, "", "the header declares %s, each to be listed from both ends, but there are %s", count(m.edges, "edge"), count(m.entries, "entry"))
	}
	if m.pairs != 0 {
		return errorf("an edge is listed from only one end, or with two different weights").try("list each from both ends alike")
	}
	r.note("undirected: each edge is listed from both ends")
	if err := r.numberVertices(header, m.vertices); err != nil || m.chosen < 0 || len(m.leading) == 0 {
		return err
	}
	return r.setVertexWeights(m.leading[m.chosen], &m.weights, nil, false)
}

func (m *metis) readHeader(number int, line []byte, counts []int64) error {
	size := len(counts)
	counts = append(counts, 0, 0, 0)
	if size < 2 || size > 4 || !isMETISFormat(counts[2]) || counts[3] > maxAttributes {
		return errorAt(number, line, "expected VERTICES EDGES [FORMAT [WEIGHTS]]")
	}
	if err := checkSize(number, counts[0], 2*min(counts[1], math.MaxInt64/2)); err != nil {
		return err
	}
	m.vertices, m.edges, m.stride, m.chosen = int(counts[0]), counts[1], 1+int(counts[2]%10), -1
	m.reserve(m.edges, bothWays)
	if counts[2] >= 100 {
		m.leading = []string{"size"}
	}
	if counts[2]/10%10 == 1 {
		m.chosen, m.leading = len(m.leading), append(m.leading, "weight")
		for i := 2; i <= int(counts[3]); i++ {
			m.leading = append(m.leading, "weight"+strconv.Itoa(i))
		}
		if counts[3] > 1 && m.VertexWeight == "" {
			m.warn("each vertex has %d weights, and the first was used; choose with --vertex-weight", counts[3])
		}
	}
	if m.report.VertexAttributes = m.leading; m.VertexWeight != "" {
		m.chosen = findName(m.leading, m.VertexWeight)
	}
	if m.stride == 1 {
		return m.soleWeight("")
	}
	return m.soleWeight("weight")
}

func (m *metis) readVertex(number int, line []byte, v int32, fields [][]byte) error {
	if len(fields) < len(m.leading) || (len(fields)-len(m.leading))%m.stride != 0 {
		return errorAt(number, line, "a number is missing, by the format in the header")
	}
	if m.chosen >= 0 {
		if err := m.weights.parseVertexWeight(v, number, fields[m.chosen]); err != nil {
			return err
		}
	}
	for rest := fields[len(m.leading):]; len(rest) > 0; rest = rest[m.stride:] {
		neighbour, err := parseVertex(number, rest[0], m.vertices)
		w := one()
		if err == nil && m.stride == 2 {
			w, err = m.rules.weight(number, rest[1])
		}
		if err == nil {
			err = m.add(number, v, neighbour, w, halfEdge)
		}
		if err != nil {
			return err
		}
		m.entries++
		m.pairs.add(v, neighbour, math.Float64bits(w.Float64()))
	}
	return nil
}
