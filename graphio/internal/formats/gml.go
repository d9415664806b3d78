// GML: a list of keys, each followed by a number, a "string" or a [ list ]. The graph is
// under the key graph, with lists under node and edge, and is undirected unless stated.

package graphio

import (
	"bytes"
	"html"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

type gml struct {
	*document
	depth  int
	buf    []byte
	fields []field
}

func isGML(head []byte) bool {
	// Before the graph come only keys with plain values, such as Creator "...".
	for line := range bytes.Lines(head) {
		head = head[len(line):]
		fields := text.Fields(nil, bytes.ReplaceAll(line, []byte("["), []byte(" [ ")))
		switch {
		case len(fields) == 0 || fields[0][0] == '#':
		case bytes.EqualFold(fields[0], []byte("graph")):
			rest := append(bytes.Clone(text.Trim(line)[len("graph"):]), head...)
			return bytes.HasPrefix(text.Trim(rest), []byte("["))
		case len(fields) < 2 || fields[0][0] < 'A' || fields[1][0] != '"' && len(fields) > 2:
			return false
		}
	}
	return false
}

func readGML(r *reader) error {
	g := &gml{document: r.newDocument()}
	g.prefersLabel = true
	graphs := 0
	err := g.readList(func(f field, isList bool) (bool, error) {
		if f.name != "graph" || !isList {
			return false, nil
		}
		if graphs++; graphs > 1 {
			return false, nil
		}
		return true, g.readGraph()
	})
	if err != nil {
		return err
	}
	if graphs == 0 {
		return errorf(`the file has no "graph [ ... ]"`)
	}
	r.warnOfOtherGraphs(graphs)
	return g.finish()
}

func (g *gml) skipSpace() byte {
	for g.in.SkipSpace() == '#' {
		g.buf = g.in.While(g.buf[:0], func(c byte) bool { return c != '\n' })
	}
	return g.in.Next()
}

func (g *gml) word() string {
	g.buf = g.in.While(g.buf[:0], func(c byte) bool { return c > ' ' && c != '[' && c != ']' && c != '"' })
	return string(g.buf)
}

// readList reads to the end of the current list, or of the file. It calls visit on each
// key, which reports whether it has read the list that is the key's value.
func (g *gml) readList(visit func(f field, isList bool) (bool, error)) error {
	if g.depth++; g.depth > maxNesting {
		return tooDeep(g.in.Line())
	}
	for {
		switch c := g.skipSpace(); {
		case c == 0 && g.depth > 1:
			return cutShort(g.in.Line()-1, "a [ is not closed")
		case c == 0 || c == ']' && g.depth > 1:
			g.in.Take()
			g.depth--
			return nil
		}
		f, isList, err := g.readPair()
		read := false
		if err == nil && visit != nil {
			read, err = visit(f, isList)
		}
		if err == nil && isList && !read {
			err = g.readList(nil)
		}
		if err != nil {
			return err
		}
	}
}

// readPair reads a key and its value, or the bracket that opens its value.
func (g *gml) readPair() (f field, isList bool, err error) {
	f.line = g.in.Line()
	if f.name = g.word(); f.name == "" || f.name[0] < 'A' {
		return f, false, errorAt(f.line, f.name+strings.TrimSpace(string(rune(g.in.Next()))), "expected a key")
	}
	if lower := strings.ToLower(f.name); among(lower, "graph node edge id source target directed") {
		f.name = lower
	}
	switch g.skipSpace() {
	case 0:
		return f, false, cutShort(f.line, "the key %s has no value", quote(f.name))
	case ']':
		return f, false, errorAt(f.line, f.name, "this key has no value")
	case '[':
		g.in.Take()
		return f, true, nil
	case '"':
		g.in.Take()
		g.buf = g.in.While(g.buf[:0], func(c byte) bool { return c != '"' })
		if f.value = string(g.buf); g.in.Take() == 0 {
			return f, false, cutShort(f.line, "a quote is not closed")
		}
		if strings.Contains(f.value, ";") { // without one, "a&copy" would lose its end
			f.value = html.UnescapeString(f.value)
		}
	default:
		f.value = g.word()
	}
	return f, false, nil
}

func (g *gml) readGraph() error {
	g.direction = unstated
	err := g.readList(func(f field, isList bool) (read bool, err error) {
		switch {
		case isList && f.name == "node":
			return true, g.readNode(f.line)
		case isList && f.name == "edge":
			return true, g.readEdge(f.line)
		case f.name == "directed":
			g.direction, err = readDirected(f.line, f.value)
		}
		return false, err
	})
	if g.direction == unstated {
		g.direction = bothWays
		g.note(`no "directed 1", which in GML means undirected`)
	}
	return err
}

func (g *gml) readFields() error {
	g.fields = g.fields[:0]
	return g.readList(func(f field, isList bool) (bool, error) {
		if isList {
			f.value = "[...]"
		}
		g.fields = append(g.fields, f)
		return false, nil
	})
}

// takeOnce removes and returns the value of a key that an item may have only once.
func (g *gml) takeOnce(name string) ([]byte, error) {
	f, _ := takeField(&g.fields, name)
	if again, ok := takeField(&g.fields, name); ok {
		return nil, errorAt(again.line, name, "this key is given twice").try("keep one")
	}
	return []byte(f.value), nil
}

func (g *gml) readNode(line int) error {
	if err := g.readFields(); err != nil {
		return err
	}
	id, err := g.takeOnce("id")
	if err != nil {
		return err
	}
	v, err := g.declare(line, id)
	if err != nil {
		return err
	}
	return g.vertexAttributes.setFields(v, g.fields)
}

func (g *gml) readEdge(line int) error {
	if err := g.readFields(); err != nil {
		return err
	}
	source, err := g.takeOnce("source")
	if err != nil {
		return err
	}
	target, err := g.takeOnce("target")
	if err != nil {
		return err
	}
	way := unstated
	if f, ok := takeField(&g.fields, "directed"); ok {
		if way, err = readDirected(f.line, f.value); err != nil {
			return err
		}
	}
	if err := g.arcAttributes.setFields(g.nextRow(), g.fields); err != nil {
		return err
	}
	return g.connect(line, source, target, way)
}
