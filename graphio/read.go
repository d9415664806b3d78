package graphio

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/guess"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/unpack"
	"github.com/rootcut/rootcut/internal/decimal"
)

// check returns the options in the form that the readers take.
func (o Options) check() (draft.Options, error) {
	c := draft.Options{
		Rules:  draft.Rules{Unweighted: o.Unweighted, Undirected: o.Undirected, Directed: o.Directed, Missing: decimal.Int(1)},
		Format: strings.ToLower(o.Format), Encoding: o.Encoding, Sheet: o.Sheet,
		Columns: o.Columns, Weight: o.Weight, VertexWeight: o.VertexWeight, Threads: o.Threads,
		MayWeigh: guess.MayWeigh,
	}
	if o.MinWeight != nil {
		c.Min, c.Filter = decimal.Decimal(*o.MinWeight), true
	}
	if o.MissingWeight != nil {
		c.Missing, c.Fills = decimal.Decimal(*o.MissingWeight), true
	}
	switch strings.ToLower(o.Decimal) {
	case "":
	case ".", "point":
		c.Mark = '.'
	case ",", "comma":
		c.Mark = ','
	default:
		return c, message.At(0, o.Decimal, "unknown decimal mark").Try("--decimal takes point or comma")
	}
	switch {
	case c.Format != "" && !slices.Contains(Formats(), c.Format):
		return c, message.At(0, o.Format, "unknown format").Try("--format takes %s", strings.Join(Formats(), ", "))
	case c.Min.IsNaN():
		return c, message.Errorf("--min-weight is not a number")
	case !c.Missing.IsWeight():
		return c, message.Errorf("--missing-weight must be 0 or more, not %v", c.Missing)
	case len(o.Columns) == 1 || len(o.Columns) > 3:
		return c, message.At(0, strings.Join(o.Columns, ","), "--columns takes FROM,TO or FROM,TO,WEIGHT")
	case o.Directed && o.Undirected:
		return c, message.Errorf("--directed and --undirected contradict each other").Try("pass one of them")
	case o.MaxExpansion < 0:
		return c, message.Errorf("--max-expansion must be 1 or more, not %d", o.MaxExpansion)
	}
	return c, nil
}

// withReading opens source for read, and returns the report of that.
func withReading(source io.Reader, name string, o Options, read func(*draft.Reading) error) (*Report, error) {
	checked, err := o.check()
	if err != nil {
		return nil, inFile(name, err)
	}
	if source == nil {
		return nil, inFile(name, message.Errorf("there is nothing to read from"))
	}
	file, err := unpack.Open(source, cmp.Or(o.MaxExpansion, unpack.DefaultExpansion))
	if err != nil {
		return nil, inFile(name, err)
	}
	defer file.Close()
	r := draft.New(cmp.Or(file.Member, name), checked)
	if err := guess.WithText(r, file, read); err != nil {
		return nil, inFile(name, err)
	}
	report := Report(r.Report) // a copy, so that it does not keep the reader's buffers alive
	return &report, nil
}

func readGraph(r *draft.Reading) (*rootcut.Graph, error) {
	if err := guess.Read(r); err != nil {
		return nil, err
	}
	g, err := r.Graph()
	if err == nil {
		guess.CheckNames(r)
	}
	return (*rootcut.Graph)(g), err
}
