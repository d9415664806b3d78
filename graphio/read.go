package graphio

import (
	"io"
	"strings"

	"github.com/rootcut/rootcut"
	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/guess"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
)

// check returns the options in the form that the readers take.
func (o Options) check() (draft.Options, error) {
	checked := draft.Options{
		Rules:  draft.Rules{Unweighted: o.Unweighted, Undirected: o.Undirected},
		Format: o.Format, Columns: o.Columns, Weight: o.Weight, VertexWeight: o.VertexWeight, Threads: o.Threads,
		MayWeigh: guess.MayWeigh,
	}
	switch strings.ToLower(o.Decimal) {
	case "":
	case ".", "point":
		checked.Mark = '.'
	case ",", "comma":
		checked.Mark = ','
	default:
		return checked, message.At(0, o.Decimal, "unknown decimal mark").Try("--decimal takes point or comma")
	}
	if o.MinWeight != nil {
		checked.Min, checked.Filter = decimal.Decimal(*o.MinWeight), true
	}
	return checked, nil
}

// withReading opens source for read, and puts the finishing touches to what that returns.
func withReading(source io.Reader, name string, o Options, read func(*draft.Reading) error) (*Report, error) {
	checked, err := o.check()
	if err != nil {
		return nil, inFile(name, err)
	}
	if source == nil {
		return nil, inFile(name, message.Errorf("there is nothing to read from"))
	}
	in, err := text.Open(source, o.Encoding)
	if err != nil {
		return nil, inFile(name, err)
	}
	defer in.Close()
	r := draft.New(in, name, checked)
	if err = read(r); in.Err() != nil {
		err = in.Err()
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	guess.Encoding(r)
	report := Report(r.Report) // a copy, so that it does not keep the reader's buffers alive
	report.Compression = in.Compression
	return &report, nil
}

func readGraph(r *draft.Reading) (*rootcut.Graph, error) {
	if r.Min.IsNaN() {
		return nil, message.Errorf("--min-weight is not a number")
	}
	if n := len(r.Columns); n == 1 || n > 3 {
		return nil, message.At(0, strings.Join(r.Columns, ","), "--columns takes FROM,TO or FROM,TO,WEIGHT")
	}
	if err := guess.Read(r); err != nil {
		return nil, err
	}
	g, err := r.Graph()
	if err == nil {
		guess.CheckNames(r)
	}
	return (*rootcut.Graph)(g), err
}
