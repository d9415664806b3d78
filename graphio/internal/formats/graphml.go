// GraphML: <key> elements declare attributes and their defaults, and a <graph> holds
// <node> and <edge> elements with <data> children. Nodes and edges may hold graphs.

package graphio

import "strings"

type graphML struct {
	*document
	xmlReader
	keys   map[string]string // the name of each key's attribute
	graphs int
	groups int // nodes that hold a graph
}

func readGraphML(r *reader) error {
	g := &graphML{document: r.newDocument(), keys: map[string]string{}}
	err := r.readXML(&g.xmlReader, "graphml", func(e element) error {
		if e.name == "key" {
			return g.readKey(e)
		}
		if e.name != "graph" {
			return nil
		}
		if g.graphs++; g.graphs > 1 {
			return nil
		}
		if _, ok := e.attr("edgedefault"); !ok {
			r.warnOfNoDirection()
		}
		return g.readGraph(e, forward)
	})
	if err != nil {
		return err
	}
	if r.warnOfOtherGraphs(g.graphs); g.groups > 0 {
		r.warn("%s with a graph inside: each is a vertex too, apart from its members", count(g.groups, "node"))
	}
	return g.finish()
}

// warnOfNoDirection is for a file that does not say whether it is directed. Such a file is
// read as directed, since an option can undo that but not the opposite.
func (r *reader) warnOfNoDirection() {
	if !r.Undirected {
		r.warn("the file does not say whether it is directed, so it was read as directed; see --undirected")
	}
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
		for i, all := range []*attributes{&g.vertexAttributes, &g.arcAttributes} {
			if both || domain == [...]string{"node", "edge"}[i] {
				a, err := all.get(child.line, []byte(name))
				if err != nil {
					return err
				}
				a.setDefault(child.line, value)
			}
		}
		return nil
	})
}

func (g *graphML) readGraph(graph element, inherited direction) error {
	way, err := graph.direction("edgedefault", inherited)
	if err != nil {
		return err
	}
	return g.children(func(e element) error {
		switch e.name {
		case "node":
			v, err := g.declare(e.line, e.bytes("id"))
			if err != nil {
				return err
			}
			return g.readItem(&g.vertexAttributes, v, way)
		case "edge":
			owner := g.nextRow()
			own, err := e.direction("directed", way)
			if err == nil {
				err = g.connect(e.line, e.bytes("source"), e.bytes("target"), own)
			}
			if err != nil {
				return err
			}
			return g.readItem(&g.arcAttributes, owner, way)
		case "hyperedge":
			return errorAt(e.line, "", "a hyperedge cannot be read as arcs").try("replace it with edges")
		case "locator":
			return errorAt(e.line, "", "the graph is kept in another file").try("pass that file")
		}
		return nil
	})
}

// readItem reads what is inside a node or an edge.
func (g *graphML) readItem(all *attributes, owner int32, way direction) error {
	return g.children(func(e element) error {
		switch e.name {
		case "graph":
			if all == &g.vertexAttributes {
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
func (g *graphML) readData(data element, all *attributes, owner int32) error {
	var value, label []byte
	markup := false
	var search func(element) error
	search = func(e element) error {
		if markup = true; among(e.name, "NodeLabel EdgeLabel Label.Text") && strings.TrimSpace(string(label)) == "" {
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
		return all.set(owner, data.line, []byte("label"), label)
	case markup:
		return nil
	case !declared:
		name = string(data.bytes("key"))
	}
	return all.set(owner, data.line, []byte(name), value)
}
