// GraphML: <key> elements declare attributes and their defaults, and a <graph> holds
// <node> and <edge> elements with <data> children. Nodes and edges may hold graphs.

package formats

import (
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/words"
)

type graphML struct {
	*draft.Attributed
	xmlReader
	keys   map[string]string // the name of each key's attribute
	graphs int
	groups int // nodes that hold a graph
}

func readGraphML(r *draft.Reading) error {
	g := &graphML{Attributed: r.NewAttributed(), keys: map[string]string{}}
	g.Direction = draft.Unstated
	err := readXML(r, &g.xmlReader, "graphml", func(e element) error {
		if e.name == "key" {
			return g.readKey(e)
		}
		if e.name != "graph" {
			return nil
		}
		if g.graphs++; g.graphs > 1 {
			return nil
		}
		return g.readGraph(e, draft.Unstated)
	})
	if err != nil {
		return err
	}
	if r.WarnOfOtherGraphs(g.graphs); g.groups > 0 {
		r.Warn("%s with a graph inside: each is a vertex too, apart from its members", message.Count(g.groups, "node"))
	}
	return nil
}

func (g *graphML) readKey(e element) error {
	id := string(e.bytes("id"))
	name, ok := e.attr("attr.name")
	if !ok {
		name = id
	}
	g.keys[id] = name
	domain, ok := e.attr("for")
	both := !ok || domain == "all"
	return g.children(func(child element) error {
		var value []byte
		if child.name != "default" {
			return nil
		}
		if err := g.content(&value, nil); err != nil || strings.TrimSpace(string(value)) == "" {
			return err
		}
		for i, all := range []*draft.Attributes{&g.VertexAttributes, &g.ArcAttributes} {
			if both || domain == [...]string{"node", "edge"}[i] {
				a, err := all.Get(child.line, []byte(name))
				if err != nil {
					return err
				}
				a.SetDefault(child.line, value)
			}
		}
		return nil
	})
}

func (g *graphML) readGraph(graph element, inherited draft.Direction) error {
	way, err := graph.way("edgedefault", inherited)
	if err != nil {
		return err
	}
	return g.children(func(e element) error {
		switch e.name {
		case "node":
			v, err := g.Declare(e.line, e.bytes("id"))
			if err != nil {
				return err
			}
			return g.readItem(&g.VertexAttributes, v, way)
		case "edge":
			owner := g.NextRow()
			own, err := e.way("directed", way)
			if err == nil {
				err = g.Connect(e.line, e.bytes("source"), e.bytes("target"), own)
			}
			if err != nil {
				return err
			}
			return g.readItem(&g.ArcAttributes, owner, way)
		case "hyperedge":
			return message.At(e.line, "", "a hyperedge cannot be read as arcs").Try("replace it with edges")
		case "locator":
			return message.At(e.line, "", "the graph is kept in another file").Try("pass that file")
		}
		return nil
	})
}

// readItem reads what is inside a node or an edge.
func (g *graphML) readItem(all *draft.Attributes, owner int32, way draft.Direction) error {
	return g.children(func(e element) error {
		switch e.name {
		case "graph":
			if all == &g.VertexAttributes {
				g.groups++
			}
			return g.readGraph(e, way)
		case "data":
			return g.readData(e, all, owner)
		}
		return nil
	})
}

// readData reads one value. Of markup inside it, only the label that yEd draws is kept.
func (g *graphML) readData(data element, all *draft.Attributes, owner int32) error {
	var value, label []byte
	markup := false
	var search func(element) error
	search = func(e element) error {
		if markup = true; words.Among(e.name, "NodeLabel EdgeLabel Label.Text") && strings.TrimSpace(string(label)) == "" {
			return g.content(&label, nil)
		}
		return g.children(search)
	}
	if err := g.content(&value, search); err != nil {
		return err
	}
	name, declared := g.keys[string(data.bytes("key"))]
	switch {
	case markup && len(label) > 0:
		return all.Set(owner, data.line, []byte("label"), label)
	case markup:
		return nil
	case !declared:
		name = string(data.bytes("key"))
	}
	return all.Set(owner, data.line, []byte(name), value)
}
