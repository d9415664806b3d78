// DOT, through gonum's parser. We apply Graphviz's rules to the tree that it returns:
// defaults hold from their statement to the end of their subgraph, an arrow to a subgraph
// goes to each of its vertices, and a strict graph merges repeated arcs.

package formats

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
)

// dotItemsPerByte is how many arcs, members of subgraphs and values of attributes each byte
// may stand for beyond freeItems. Arrows between subgraphs could square the size otherwise.
const dotItemsPerByte = 4

type dotReader struct {
	*draft.Attributed
	scanner dotScanner
	root    dotScope
	strict  bool
	pieces  int
	arrow   int // how many arrows of the piece have been passed
	spent   int64

	known  map[dotArc]int32 // the row of each arc that a later statement may mean again
	turned int              // arcs whose direction the attribute dir changed
	merged int
}

type dotArc struct {
	from, to int32
	key      string
}

// A dotScope is the graph or a subgraph.
type dotScope struct {
	parent   *dotScope
	defaults [3][]draft.Field // for each ast.Kind; those of the parents apply too
	members  []int32
	isMember map[int32]bool
	named    map[string]*dotScope
}

func readDOT(r *draft.Reading) error {
	d := &dotReader{Attributed: r.NewAttributed(), scanner: dotScanner{in: r.In}, known: map[dotArc]int32{}}
	d.Implicit = true
	graphs, err := d.scanner.pieces(d.readPiece)
	if err != nil {
		return err
	}
	if r.WarnOfOtherGraphs(graphs); d.turned > 0 {
		r.Warn("the attribute dir sets the direction of %s, as it is drawn", message.Count(d.turned, "edge"))
	}
	if d.merged > 0 {
		r.Note("%s merged with an earlier one, as DOT requires", message.Count(d.merged, "repeated edge"))
	}
	return nil
}

func (d *dotReader) readPiece() error {
	file, err := dot.ParseBytes(d.scanner.piece)
	if err != nil {
		return d.syntaxError(err)
	}
	graph := file.Graphs[0]
	if d.pieces++; d.pieces == 1 {
		d.strict = graph.Strict
	}
	d.arrow = 0
	return d.readStatements(&d.root, graph.Stmts)
}

// syntaxError reads the position out of the parser's message, whose type is not exported.
func (d *dotReader) syntaxError(err error) error {
	var line, column int
	if n, _ := fmt.Sscanf(err.Error(), "%d:%d:", &line, &column); n < 2 {
		return message.Errorf("the DOT is not valid: %s", message.Shorten(err.Error()))
	}
	_, problem, _ := strings.Cut(err.Error(), "error: ")
	lines := strings.Split(string(d.scanner.piece), "\n")
	offending := strings.TrimSpace(lines[min(max(line, 1), len(lines))-1])
	return message.At(d.scanner.start+line-1, offending, "the DOT is not valid (%s)", message.Shorten(problem))
}

// line returns the line of the next arrow, or 0. The parser keeps no line for anything else.
func (d *dotReader) line() int {
	if d.arrow < len(d.scanner.arrows) {
		return d.scanner.arrows[d.arrow]
	}
	return 0
}

func (d *dotReader) spend(items int) error {
	if d.spent += int64(items); d.spent > draft.FreeItems+dotItemsPerByte*d.In.Size() {
		return message.At(d.line(), "", "subgraphs and defaults stand for more arcs and attributes than the limit of %d and %d for each byte", draft.FreeItems, dotItemsPerByte).
			Try("list the arcs one by one")
	}
	return nil
}

// cost returns how many items a value of an attribute counts for.
func cost(f draft.Field) int { return 1 + (len(f.Name)+len(f.Value))/32 }

func unquoteDOT(id string) string {
	if len(id) < 2 || id[0] != '"' {
		return id
	}
	return strings.ReplaceAll(id[1:len(id)-1], `\"`, `"`)
}

// override returns fields with the given attributes set. An empty value unsets one.
func (d *dotReader) override(fields []draft.Field, line int, attrs []*ast.Attr) ([]draft.Field, error) {
	for _, attr := range attrs {
		f := draft.Field{Line: line, Name: unquoteDOT(attr.Key), Value: unquoteDOT(attr.Val)}
		if err := d.spend(len(fields)/16 + cost(f)); err != nil {
			return nil, err
		}
		fields = append(slices.DeleteFunc(fields, func(old draft.Field) bool { return old.Name == f.Name }), f)
	}
	return fields, nil
}

// defaults returns the attributes that a new node or edge has in a scope.
func (d *dotReader) defaults(scope *dotScope, kind ast.Kind) (fields []draft.Field, err error) {
	for ; scope != nil && err == nil; scope = scope.parent {
		inner, work := len(fields), 0
		for _, f := range scope.defaults[kind] {
			if !slices.ContainsFunc(fields[:inner], func(other draft.Field) bool { return other.Name == f.Name }) {
				fields = append(fields, f)
			}
			work += inner/16 + cost(f)
		}
		err = d.spend(work)
	}
	return fields, err
}

func (d *dotReader) readStatements(scope *dotScope, statements []ast.Stmt) (err error) {
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.AttrStmt:
			scope.defaults[s.Kind], err = d.override(scope.defaults[s.Kind], 0, s.Attrs)
		case *ast.NodeStmt:
			_, err = d.readNode(scope, s.Node, s.Attrs)
		case *ast.EdgeStmt:
			err = d.readEdges(scope, s)
		case *ast.Subgraph:
			_, err = d.readEnd(scope, s)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *dotReader) readNode(scope *dotScope, node *ast.Node, attrs []*ast.Attr) (int32, error) {
	before := d.IDs.Len()
	v, err := d.Vertex(0, []byte(unquoteDOT(node.ID)))
	var fields []draft.Field
	if err == nil && d.IDs.Len() > before {
		fields, err = d.defaults(scope, ast.NodeKind)
	}
	if err == nil {
		fields, err = d.override(fields, 0, attrs)
	}
	for s := scope; err == nil && s.parent != nil && !s.isMember[v]; s = s.parent {
		s.isMember[v], s.members = true, append(s.members, v)
		err = d.spend(1)
	}
	if err != nil {
		return 0, err
	}
	return v, d.VertexAttributes.SetFields(v, slices.DeleteFunc(fields, isUnset))
}

// isUnset reports whether a value is what Graphviz writes for an attribute that was not given.
func isUnset(f draft.Field) bool { return f.Value == "" || f.Value == `\N` }

// readEnd returns the vertices at one end of an arrow.
func (d *dotReader) readEnd(scope *dotScope, end ast.Vertex) ([]int32, error) {
	if node, ok := end.(*ast.Node); ok {
		v, err := d.readNode(scope, node, nil)
		return []int32{v}, err
	}
	subgraph := end.(*ast.Subgraph) // the only other kind
	name := unquoteDOT(subgraph.ID)
	inner := scope.named[name]
	if inner == nil {
		inner = &dotScope{parent: scope, isMember: map[int32]bool{}}
	}
	if name != "" {
		if scope.named == nil {
			scope.named = map[string]*dotScope{}
		}
		scope.named[name] = inner
	}
	err := d.readStatements(inner, subgraph.Stmts)
	return inner.members, err
}

func (d *dotReader) readEdges(scope *dotScope, statement *ast.EdgeStmt) error {
	tails, err := d.readEnd(scope, statement.From)
	for edge := statement.To; edge != nil && err == nil; edge = edge.To {
		line := d.line()
		d.arrow++
		var heads []int32
		if heads, err = d.readEnd(scope, edge.Vertex); err == nil {
			err = d.spend(len(tails) * len(heads))
		}
		for i := 0; err == nil && i < len(tails)*len(heads); i++ {
			arc := draft.Row{Line: uint32(line), From: tails[i/len(heads)], To: heads[i%len(heads)], Direction: draft.Forward}
			if !edge.Directed {
				arc.Direction = draft.BothWays
			}
			err = d.addArc(scope, arc, statement.Attrs)
		}
		tails = heads
	}
	return err
}

// find returns the row that arc means again, or else adds it.
func (d *dotReader) find(arc draft.Row, key string) (owner int32, isNew bool, err error) {
	if d.strict || key != "" {
		id := dotArc{arc.From, arc.To, key}
		if d.strict {
			id.key = ""
		}
		if arc.Direction == draft.BothWays {
			id.from, id.to = min(arc.From, arc.To), max(arc.From, arc.To)
		}
		if owner, ok := d.known[id]; ok {
			d.merged++
			return owner, false, nil
		}
		d.known[id] = d.NextRow()
	}
	owner = d.NextRow()
	return owner, true, d.AddRow(int(arc.Line), arc.From, arc.To, arc.Direction)
}

func (d *dotReader) addArc(scope *dotScope, arc draft.Row, attrs []*ast.Attr) error {
	key := ""
	for _, attr := range attrs {
		if unquoteDOT(attr.Key) == "key" {
			key = unquoteDOT(attr.Val)
		}
	}
	owner, isNew, err := d.find(arc, key)
	var fields []draft.Field
	if err == nil && isNew {
		fields, err = d.defaults(scope, ast.EdgeKind)
	}
	if err == nil {
		fields, err = d.override(fields, int(arc.Line), attrs)
	}
	if err != nil {
		return err
	}
	for _, f := range slices.DeleteFunc(fields, isUnset) {
		if f.Name == "dir" {
			d.turn(&d.Rows[owner], f.Value)
		}
		a, err := d.ArcAttributes.Get(int(arc.Line), []byte(f.Name))
		if err != nil {
			return err
		}
		if f.Name == "label" {
			a.Role = draft.Caption
		}
		a.Set(owner, int(arc.Line), []byte(f.Value))
	}
	return nil
}

// turn applies the attribute dir, which says where arrowheads are drawn.
func (d *dotReader) turn(arc *draft.Row, dir string) {
	way := arc.Direction
	switch dir {
	case "forward":
		way = draft.Forward
	case "back":
		way = draft.Backward
	case "both", "none":
		way = draft.BothWays
	}
	if way != arc.Direction {
		arc.Direction = way
		d.turned++
	}
}
