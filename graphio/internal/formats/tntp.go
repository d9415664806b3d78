// TNTP: metadata lines "<KEY> VALUE" and comments after "~". A network then has a line for
// each link. A trip table has lines "Origin N", each followed by entries "DESTINATION : FLOW;".

package formats

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/graphio/internal/words"
	"github.com/rootcut/rootcut/internal/decimal"
)

const tntpColumns = "init_node term_node capacity length free_flow_time b power speed toll link_type"

type tntp struct {
	*draft.Attributed
	metadata map[string]draft.Field
	comment  string // the latest, which above the first link names the columns
	fields   [][]byte

	columns []string
	width   int

	zones  int
	origin int32 // counted from 1; 0 before the first
	flow   float64
}

func isTNTP(head []byte) bool {
	line := FirstLine(head, StartsWith("~"))
	return text.HasPrefixFold(line, "<NUMBER OF ") || bytes.HasPrefix(line, []byte("<")) && bytes.Contains(head, []byte("<END OF METADATA>"))
}

func readTNTP(r *draft.Reading) error {
	t := &tntp{Attributed: r.NewAttributed(), metadata: map[string]draft.Field{}}
	for number, line := range r.In.Lines() {
		line, comment, _ := bytes.Cut(text.Trim(line), []byte("~"))
		var err error
		switch {
		case len(line) == 0:
			if len(comment) > 0 {
				t.comment = string(comment)
			}
		case line[0] == '<':
			key, value, _ := strings.Cut(string(line[1:]), ">")
			t.metadata[strings.ToUpper(key)] = draft.Field{Line: number, Name: key, Value: strings.TrimSpace(value)}
		case text.HasPrefixFold(line, "origin") && len(t.Rows) == 0:
			err = t.readOrigin(number, line)
		case t.origin > 0:
			err = t.readTrips(number, line)
		default:
			err = t.readLink(number, line)
		}
		if err != nil {
			return err
		}
	}
	if _, ok := t.metadata["TOTAL OD FLOW"]; t.origin > 0 || ok && len(t.Rows) == 0 {
		return t.finishTrips()
	}
	return t.finishNetwork()
}

// declares returns a count in the metadata and its line.
func (t *tntp) declares(key string) (n int64, line int, err error) {
	f, found := t.metadata[key]
	n, ok := parseCount([]byte(f.Value))
	if !found {
		return 0, 0, message.Errorf("the file has no <%s>", key).Try("add it at the top")
	} else if !ok {
		return 0, 0, message.At(f.Line, f.Value, "<%s> is not a count", key)
	}
	return n, f.Line, nil
}

// nameColumns takes the names from the comment above the links if it has the right number.
func (t *tntp) nameColumns() {
	comment := strings.Trim(t.comment, " \t;")
	for _, names := range [][]string{strings.FieldsFunc(comment, func(c rune) bool { return c == '\t' }), strings.Fields(comment)} {
		for _, name := range names {
			if len(names) == t.width && words.Has(name, "capacity capacities cap") {
				t.columns = names
				return
			}
		}
	}
	t.columns = strings.Fields(tntpColumns)
}

func (t *tntp) readLink(number int, line []byte) error {
	t.fields = text.Fields(t.fields[:0], bytes.TrimRight(line, "; \t"))
	if t.columns == nil {
		t.width = max(len(t.fields), 3)
		t.nameColumns()
	}
	if len(t.fields) != t.width {
		return message.At(number, line, "expected a link with %d values, starting FROM TO CAPACITY", t.width)
	}
	if parseCounts(t.fields[:2]) == nil {
		return message.At(number, line, "expected a link that starts with the numbers of two nodes")
	}
	for i := 2; i < min(t.width, len(t.columns)); i++ {
		if err := t.ArcAttributes.Set(t.NextRow(), number, []byte(t.columns[i]), t.fields[i]); err != nil {
			return err
		}
	}
	return t.Connect(number, t.fields[0], t.fields[1], draft.Forward)
}

func (t *tntp) finishNetwork() error {
	links, line, err := t.declares("NUMBER OF LINKS")
	if err == nil {
		err = checkCount(line, links, len(t.Rows), "link")
	}
	if err != nil {
		return err
	}
	nodes, line, err := t.declares("NUMBER OF NODES")
	if err == nil {
		err = draft.CheckSize(line, nodes, 0)
	}
	if err == nil {
		err = t.CheckDeclared(line, int(nodes))
	}
	if err != nil {
		return err
	}
	t.addUnusedNodes(nodes)
	if first, _, _ := t.declares("FIRST THRU NODE"); first > 1 {
		t.Warn("traffic may not pass through the nodes below %d, but cuts treat them like any other", first)
	}
	t.Implicit = true
	return nil
}

// addUnusedNodes adds the declared nodes that no link touches. Some networks number their
// nodes freely, and then there is no telling which those are.
func (t *tntp) addUnusedNodes(nodes int64) {
	used := t.IDs.Len()
	for v := range int32(used) {
		if number, ok := intern.Number(t.IDs.Name(v)); !ok || number < 1 || int64(number) > nodes {
			if int64(used) != nodes {
				t.Warn("the file declares %s, but its links have %d", message.Count(nodes, "node"), used)
			}
			return
		}
	}
	for number := int64(1); number <= nodes; number++ {
		t.IDs.Add(strconv.AppendInt(nil, number, 10))
	}
	if unused := t.IDs.Len() - used; unused > 0 {
		t.Note("no link touches %s", message.Count(unused, "declared node"))
	}
}

func (t *tntp) readOrigin(number int, line []byte) error {
	zones, header, err := t.declares("NUMBER OF ZONES")
	if err == nil {
		err = draft.CheckSize(header, zones, 0)
	}
	if err != nil {
		return err
	}
	t.zones = int(zones)
	origin, err := parseVertex(number, text.Trim(line[len("origin"):]), t.zones)
	t.origin = origin + 1
	return err
}

func (t *tntp) readTrips(number int, line []byte) error {
	for entry := range bytes.SplitSeq(line, []byte(";")) {
		destination, value, ok := bytes.Cut(entry, []byte(":"))
		if !ok && len(text.Trim(entry)) == 0 {
			continue
		} else if !ok {
			return message.At(number, entry, `expected "DESTINATION : FLOW;"`)
		}
		to, err := parseVertex(number, text.Trim(destination), t.zones)
		if err != nil {
			return err
		}
		w, err := decimal.Parse(text.Trim(value))
		if err != nil {
			return draft.BadWeight(number, text.Trim(value), err, "correct it")
		}
		if t.flow += w.Float64(); !w.IsZero() {
			if err := t.Add(number, t.origin-1, to, w, draft.Forward); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *tntp) finishTrips() error {
	if t.origin == 0 {
		return message.CutShort(0, "it has no origins")
	}
	// The total is the only sign of a missing end, and published totals are rounded.
	const rounding, sloppiness = 1e-6, 1e-4
	f := t.metadata["TOTAL OD FLOW"]
	if total, err := strconv.ParseFloat(f.Value, 64); err == nil {
		switch short := (total - t.flow) / total; {
		case short > sloppiness, short > rounding && int(t.origin) < t.zones:
			return message.CutShort(f.Line, "it declares a total flow of %s but holds %.10g", message.Shorten(f.Value), t.flow).
				Try("copy it again, or correct the total")
		case math.Abs(short) > rounding:
			t.Warn("the file declares a total flow of %s but holds %.10g", message.Shorten(f.Value), t.flow)
		}
	}
	t.Reading.Attributed = nil // the trips are arcs already
	t.Note("a trip table: arcs run from origins to destinations, and a flow of zero is no arc")
	if err := t.SoleWeight("flow"); err != nil {
		return err
	}
	return t.NumberVertices(t.metadata["NUMBER OF ZONES"].Line, t.zones)
}
