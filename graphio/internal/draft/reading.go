package graphio

import (
	"fmt"
	"io"
	"strings"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A reader is the state of reading one file. A format's function adds the arcs, and sets
// the names and any vertex weights.
type reader struct {
	Options
	name   string
	in     *text.Reader
	report Report
	mark   byte // Options.Decimal as '.', ',' or 0

	rules         rules
	pending       batch // the latest arcs of a format that is read by one thread
	arcs          store
	names         *digraph.Names
	vertexWeights decimal.Column
}

// withReader opens source for read, and puts the finishing touches to what that returns.
func withReader(source io.Reader, name string, o Options, read func(*reader) error) (*Report, error) {
	r := &reader{Options: o, name: name}
	switch strings.ToLower(o.Decimal) {
	case "":
	case ".", "point":
		r.mark = '.'
	case ",", "comma":
		r.mark = ','
	default:
		return nil, inFile(name, errorAt(0, o.Decimal, "unknown decimal mark").try("--decimal takes point or comma"))
	}
	if source == nil {
		return nil, inFile(name, errorf("there is nothing to read from"))
	}
	var err error
	if r.in, err = text.Open(source, o.Encoding); err != nil {
		return nil, inFile(name, err)
	}
	defer r.in.Close()
	if err = read(r); r.in.Err() != nil {
		err = r.in.Err()
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	encoding, assumed := r.in.Encoding()
	if assumed {
		r.warn("the file is not UTF-8, so it was read as Windows-1252; if names look wrong, pass --encoding")
	}
	report := r.report // a copy, so that it does not keep the reader's buffers alive
	report.Compression, report.Encoding = r.in.Compression, encoding
	return &report, nil
}

func (r *reader) note(format string, args ...any) {
	r.report.Notes = append(r.report.Notes, fmt.Sprintf(format, args...))
}

func (r *reader) warn(format string, args ...any) {
	r.report.Warnings = append(r.report.Warnings, fmt.Sprintf(format, args...))
}

func (r *reader) readGraph() (*rootcut.Graph, error) {
	r.rules = rules{unweighted: r.Unweighted, undirected: r.Undirected}
	if r.MinWeight != nil {
		if r.rules.min, r.rules.filter = decimal.Decimal(*r.MinWeight), true; r.rules.min.IsNaN() {
			return nil, errorf("--min-weight is not a number")
		}
	}
	if n := len(r.Columns); n == 1 || n > 3 {
		return nil, errorAt(0, strings.Join(r.Columns, ","), "--columns takes FROM,TO or FROM,TO,WEIGHT")
	}
	r.pending.rules = r.rules
	if err := r.readFormat(); err != nil {
		return nil, err
	}
	r.in.Drain()
	if err := r.flush(); err != nil {
		return nil, err
	}
	if r.names.Len() == 0 && r.arcs.dropped > 0 {
		return nil, errorf("--min-weight %v drops every row", r.rules.min).try("lower it")
	} else if r.names.Len() == 0 {
		return nil, errorf("the file holds no vertices")
	}
	if r.VertexWeight != "" && r.report.VertexWeight == "" {
		return nil, noSuchAttribute("vertex", r.VertexWeight, r.report.VertexAttributes)
	}
	all := r.arcs.join()
	g := digraph.New(r.names, all.tail, all.head, all.weights).WithVertexWeights(r.vertexWeights)
	r.describeArcs(g.Shape())
	r.checkNames()
	return (*rootcut.Graph)(g), nil
}

// describeArcs completes the report.
func (r *reader) describeArcs(shape *digraph.Shape) {
	total := r.arcs.counts
	r.report.Rows, r.report.DroppedRows = total.rows, total.dropped
	switch {
	case r.rules.filter && r.report.Weight == "":
		r.warn("--min-weight was compared with 1, since no weights were read")
	case r.rules.filter && r.Unweighted:
		r.note("--min-weight was compared with %s", quote(r.report.Weight))
	}
	if r.Unweighted {
		r.report.Weight = ""
	}
	if r.report.Weight == "" {
		r.note("each arc weighs 1")
	}
	switch {
	case total.edges == 0:
	case total.oneWay > 0:
		r.note("mixed directions: %s, each read as two arcs, and %s", count(total.edges, "undirected edge"), count(total.oneWay, "arc"))
	default:
		r.note("undirected: each edge is two arcs")
		if listedBothWays(shape) {
			r.warn("every edge is also listed the other way round, so each counts twice")
		}
	}
}

// add adds a row of a format that is read by one thread.
func (r *reader) add(line int, from, to int32, w decimal.Decimal, d direction) error {
	if err := r.pending.add(line, from, to, w, d); err != nil {
		return err
	}
	if len(r.pending.tail) < 1<<14 {
		return nil
	}
	return r.flush()
}

func (r *reader) flush() error {
	defer r.pending.reset()
	return r.arcs.take(&r.pending)
}

// numberVertices names the vertices 1 to n, as the header on the given line declares.
func (r *reader) numberVertices(line, n int) error {
	r.names = digraph.Numbered(n, 1)
	return r.checkDeclared(line, n)
}
