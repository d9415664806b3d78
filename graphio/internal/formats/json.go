// Node-link JSON, as NetworkX and D3 write it: an object with a list of "nodes" and a list
// of "links" or "edges", whose "source" and "target" are ids or positions in the first list.

package graphio

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/text"
)

type nodeLink struct {
	*document
	scanner jsonScanner
	fields  []field

	nodes    []jsonNode    // kept whole, since the links decide which attribute is the id
	ends     *intern.Table // what links give for their ends, which rows hold until resolve
	textEnds bool          // some end is a string, so none is a position
	inLinks  bool
	lists    map[string]bool // which of the two have been seen
}

type jsonNode struct {
	line   int
	fields []field
}

func isJSON(head []byte) bool {
	if head = text.Trim(head); len(head) < 2 {
		return false
	}
	next := bytes.TrimSpace(head[1:])[0]
	return head[0] == '{' && (next == '"' || next == '}') || head[0] == '[' && (next == '{' || next == '[' || next == '"' || next == ']')
}

func readNodeLink(r *reader) error {
	j := &nodeLink{document: r.newDocument(), scanner: jsonScanner{in: r.in}, ends: intern.New(0), lists: map[string]bool{}}
	j.direction = unstated
	var err error
	if r.in.SkipSpace() == '[' {
		err = j.readMember("links")
	} else {
		err = j.scanner.object(j.readMember)
	}
	switch {
	case err != nil:
		return err
	case r.in.SkipSpace() != 0:
		return j.scanner.unexpected("the end of the file")
	case !j.lists["links"]:
		return errorf(`the JSON has no list of "links" or "edges" at its top level`).try("export the graph in node-link form")
	case j.direction == unstated:
		j.direction = forward
		if slices.ContainsFunc(j.rows, func(row row) bool { return row.direction == unstated }) {
			r.warnOfNoDirection()
		}
	}
	if err := j.resolve(); err != nil {
		return err
	}
	return j.finish()
}

func (j *nodeLink) readMember(key string) error {
	line := j.in.Line()
	switch key {
	case "nodes", "links", "edges":
		kind, item := "links", j.readLink
		if key == "nodes" {
			kind, item = key, j.readNode
		}
		if j.lists[kind] {
			return errorAt(line, key, "this is a second list of %s", kind).try("keep one")
		}
		j.lists[kind], j.inLinks = true, kind == "links"
		return j.scanner.array(item)
	case "options": // graphology
		if err := j.readFields(); err != nil {
			return err
		}
		if f, _ := takeField(&j.fields, "type"); among(f.value, "directed undirected") {
			j.direction, _ = rowDirection([]byte(f.value), false)
		}
		return nil
	}
	value, err := j.scanner.value()
	if err == nil && key == "directed" {
		j.direction, err = readDirected(line, value)
	}
	return err
}

// readFields reads an object into fields, and a lone value as an id.
func (j *nodeLink) readFields() error {
	if j.fields = j.fields[:0]; j.in.Next() == '{' {
		return j.scanner.object(j.readField)
	}
	return j.readField("id")
}

func (j *nodeLink) readField(key string) (err error) {
	f := field{line: j.in.Line(), name: key}
	first, isEnd := j.in.Next(), among(key, "source target from to")
	switch {
	case first == '{' && among(key, "attributes data metadata properties"):
		return j.scanner.object(j.readField)
	case first == '{' && isEnd: // D3 puts the node itself in place of its id
		err = j.scanner.object(func(key string) error {
			value, err := j.scanner.value()
			if key == "id" || key == "name" && f.value == "" {
				f.value = value
			}
			return err
		})
	default:
		f.value, err = j.scanner.value()
	}
	if first == '[' && (isEnd || key == "id") {
		f.value = "" // all lists would look alike
	}
	j.fields = append(j.fields, f)
	j.textEnds = j.textEnds || j.inLinks && isEnd && (first == '{' || first == '"')
	return err
}

func (j *nodeLink) readNode() error {
	line := j.in.Line()
	if err := j.readFields(); err != nil {
		return err
	}
	j.nodes = append(j.nodes, jsonNode{line, slices.Clone(j.fields)})
	return checkSize(line, len(j.nodes), 0)
}

func (j *nodeLink) readLink() error {
	line := j.in.Line()
	if err := j.readFields(); err != nil {
		return err
	}
	var ends [2]int32
	for i, names := range [...]string{"source from", "target to"} {
		f, _ := takeField(&j.fields, names)
		id := text.Name([]byte(f.value))
		if len(id) == 0 {
			return errorAt(line, "", `a link needs a "source" and a "target", each a string or a number`)
		}
		ends[i] = j.ends.Add(id)
	}
	way := unstated
	if f, ok := takeField(&j.fields, "directed undirected"); ok {
		var err error
		if way, err = readDirected(f.line, f.value); err != nil {
			return err
		}
		if f.name == "undirected" {
			way = forward + bothWays - way
		}
	}
	if err := j.arcAttributes.setFields(j.nextRow(), j.fields); err != nil {
		return err
	}
	return j.addRow(line, ends[0], ends[1], way)
}

// idKey returns the key that identifies nodes, or "" if only their positions do.
func (j *nodeLink) idKey(positions bool) string {
	for _, key := range []string{"id", "key", "name", "label"} {
		has := func(node jsonNode) bool {
			return slices.ContainsFunc(node.fields, func(f field) bool { return f.name == key })
		}
		if slices.ContainsFunc(j.nodes, has) && (key == "id" || key == "key" || !positions) {
			return key
		}
	}
	return ""
}

// endsArePositions reports whether every end could be a position in the list of nodes.
func (j *nodeLink) endsArePositions() bool {
	for end := range int32(j.ends.Len()) {
		if number, ok := intern.Number(j.ends.Name(end)); !ok || int64(number) >= int64(len(j.nodes)) {
			return false
		}
	}
	return !j.textEnds
}

// resolve declares the nodes, and turns the ends of the rows into vertices.
func (j *nodeLink) resolve() error {
	positions := j.endsArePositions()
	key := j.idKey(positions)
	for position, node := range j.nodes {
		fields := node.fields
		id := field{value: strconv.Itoa(position)}
		if key != "" {
			id, _ = takeField(&fields, key)
		}
		v, err := j.declare(node.line, []byte(id.value))
		if err == nil {
			err = j.vertexAttributes.setFields(v, fields)
		}
		if err != nil {
			return err
		}
	}
	vertices, known := make([]int32, j.ends.Len()), 0
	for end := range vertices {
		if vertices[end] = j.ids.Find(j.ends.Name(int32(end))); vertices[end] >= 0 {
			known++
		}
	}
	positions = positions && (known < len(vertices) || key == "")
	j.implicit = !j.lists["nodes"]
	j.reportEnds(key, positions, known)
	for i := range j.rows {
		row := &j.rows[i]
		for _, end := range [...]*int32{&row.from, &row.to} {
			switch id := j.ends.Name(*end); {
			case positions:
				number, _ := intern.Number(id)
				*end = int32(number)
			case vertices[*end] >= 0:
				*end = vertices[*end]
			case j.implicit:
				*end = j.ids.Add(id)
			default:
				return errorAt(int(row.line), id, "a link names a node that is not in the list of nodes").try("add the node, or correct the link")
			}
		}
	}
	return nil
}

func (j *nodeLink) reportEnds(key string, positions bool, known int) {
	switch {
	case len(j.rows) == 0 || j.implicit:
	case positions && key != "" && known > 0:
		j.warn("only some ends of links are ids of nodes, so all were read as positions in the list of nodes")
	case positions:
		j.note("links give their ends by position in the list of nodes")
	default:
		j.note("links give their ends by %s", quote(key))
	}
}
