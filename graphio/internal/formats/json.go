// Node-link JSON, as NetworkX and D3 write it: an object with a list of "nodes" and a list
// of "links" or "edges", whose "source" and "target" are ids or positions in the first list.

package formats

import (
	"bytes"
	"slices"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/graphio/internal/words"
)

type nodeLink struct {
	*draft.Attributed
	scanner jsonScanner
	fields  []draft.Field

	inLinks bool
	lists   map[string]bool // which of the two have been seen
}

func isJSON(head []byte) bool {
	if head = text.Trim(head); len(head) < 2 {
		return false
	}
	next := bytes.TrimSpace(head[1:])[0]
	return head[0] == '{' && (next == '"' || next == '}') || head[0] == '[' && (next == '{' || next == '[' || next == '"' || next == ']')
}

func readJSON(r *draft.Reading) error {
	j := &nodeLink{Attributed: r.NewAttributed(), scanner: jsonScanner{in: r.In}, lists: map[string]bool{}}
	j.Direction, j.Listing = draft.Unstated, &draft.Listing{Ends: intern.New(0)}
	var err error
	if r.In.SkipSpace() == '[' {
		err = j.readMember("links")
	} else {
		err = j.scanner.object(j.readMember)
	}
	switch {
	case err != nil:
		return err
	case r.In.SkipSpace() != 0:
		return j.scanner.unexpected("the end of the file")
	case !j.lists["links"]:
		return message.Errorf(`the JSON has no list of "links" or "edges" at its top level`).Try("export the graph in node-link form")
	}
	j.Listing.Given = j.lists["nodes"]
	return nil
}

func (j *nodeLink) readMember(key string) error {
	line := j.In.Line()
	switch key {
	case "nodes", "links", "edges":
		kind, item := "links", j.readLink
		if key == "nodes" {
			kind, item = key, j.readNode
		}
		if j.lists[kind] {
			return message.At(line, key, "this is a second list of %s", kind).Try("keep one")
		}
		j.lists[kind], j.inLinks = true, kind == "links"
		return j.scanner.array(item)
	case "options": // graphology
		if err := j.readFields(); err != nil {
			return err
		}
		if f, _ := draft.TakeField(&j.fields, "type"); words.Among(f.Value, "directed undirected") {
			j.Direction, _ = RowDirection([]byte(f.Value), false)
		}
		return nil
	}
	value, err := j.scanner.value()
	if err == nil && key == "directed" {
		j.Direction, err = readDirected(line, value)
	}
	return err
}

// readFields reads an object into fields, and a lone value as an id.
func (j *nodeLink) readFields() error {
	if j.fields = j.fields[:0]; j.In.Next() == '{' {
		return j.scanner.object(j.readField)
	}
	return j.readField("id")
}

func (j *nodeLink) readField(key string) (err error) {
	f := draft.Field{Line: j.In.Line(), Name: key}
	first, isEnd := j.In.Next(), words.Among(key, "source target from to")
	switch {
	case first == '{' && words.Among(key, "attributes data metadata properties"):
		return j.scanner.object(j.readField)
	case first == '{' && isEnd: // D3 puts the node itself in place of its id
		err = j.scanner.object(func(key string) error {
			value, err := j.scanner.value()
			if key == "id" || key == "name" && f.Value == "" {
				f.Value = value
			}
			return err
		})
	default:
		f.Value, err = j.scanner.value()
	}
	if first == '[' && (isEnd || key == "id") {
		f.Value = "" // all lists would look alike
	}
	j.fields = append(j.fields, f)
	j.Listing.TextEnds = j.Listing.TextEnds || j.inLinks && isEnd && (first == '{' || first == '"')
	return err
}

func (j *nodeLink) readNode() error {
	line := j.In.Line()
	if err := j.readFields(); err != nil {
		return err
	}
	j.Listing.Nodes = append(j.Listing.Nodes, draft.Node{Line: line, Fields: slices.Clone(j.fields)})
	return draft.CheckSize(line, len(j.Listing.Nodes), 0)
}

func (j *nodeLink) readLink() error {
	line := j.In.Line()
	if err := j.readFields(); err != nil {
		return err
	}
	var ends [2]int32
	for i, names := range [...]string{"source from", "target to"} {
		f, _ := draft.TakeField(&j.fields, names)
		id := text.Name([]byte(f.Value))
		if len(id) == 0 {
			return message.At(line, "", `a link needs a "source" and a "target", each a string or a number`)
		}
		ends[i] = j.Listing.Ends.Add(id)
	}
	way := draft.Unstated
	if f, ok := draft.TakeField(&j.fields, "directed undirected"); ok {
		var err error
		if way, err = readDirected(f.Line, f.Value); err != nil {
			return err
		}
		if f.Name == "undirected" {
			way = draft.Forward + draft.BothWays - way
		}
	}
	if err := j.ArcAttributes.SetFields(j.NextRow(), j.fields); err != nil {
		return err
	}
	return j.AddRow(line, ends[0], ends[1], way)
}
