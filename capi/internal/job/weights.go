package job

import (
	"context"
	"math"
	"strconv"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
	"github.com/rootcut/rootcut/internal/memory"
)

const notAWeight = "is %v, but weights must be zero or more"

// weights takes a list of weights exactly or, if rounded, as [rootcut.Graph.WithArcFloats] does.
func (in *inputs) weights(ctx context.Context, name string, rounded bool) decimal.Column {
	given := in.take(name)
	if floats, ok := given.([]float64); ok && rounded {
		column, bad := decimal.Floats(floats)
		if bad >= 0 {
			in.failAt(name, bad, notAWeight, floats[bad])
		}
		return column
	}
	c := converter{ctx, in, name}
	switch items := given.(type) {
	case []int32:
		return wholeWeights(c, items)
	case []int64:
		return wholeWeights(c, items)
	case []uint64:
		return wholeWeights(c, items)
	case []float32:
		return convert(c, items, shortestOfFloat32)
	case []float64:
		return convert(c, items, func(f float64) (decimal.Decimal, error) { return decimal.Float(f), nil })
	case []string:
		return convert(c, items, decimal.Parse[string])
	}
	return decimal.Column{}
}

// A converter makes weights of one input.
type converter struct {
	ctx  context.Context
	in   *inputs
	name string
}

func wholeWeights[T int32 | int64 | uint64](c converter, items []T) decimal.Column {
	words := memory.Dirty[uint64](len(items))
	var bits uint64
	for i, x := range items {
		words[i], bits = uint64(x), bits|uint64(x)
	}
	if bits <= math.MaxInt64 {
		return decimal.WordColumn(words)
	}
	// Some item is negative, or could be the word that stands for infinity.
	return convert(c, items, func(x T) (decimal.Decimal, error) {
		if x < 0 {
			return decimal.Int(int64(x)), nil
		}
		return decimal.New(uint64(x), 0), nil
	})
}

func shortestOfFloat32(f float32) (decimal.Decimal, error) {
	if math.IsNaN(float64(f)) {
		return decimal.Float(math.NaN()), nil
	}
	var buf [24]byte
	return decimal.Parse(strconv.AppendFloat(buf[:0], float64(f), 'e', -1, 32))
}

func convert[T any](c converter, items []T, weigh func(T) (decimal.Decimal, error)) (column decimal.Column) {
	column.Grow(len(items))
	stop := digraph.Stop(func() bool { return c.ctx.Err() != nil })
	for i, item := range items {
		switch w, err := weigh(item); {
		case err != nil:
			c.in.failAt(c.name, i, "is %#.40v, which is %v", item, err)
		case !w.IsWeight():
			c.in.failAt(c.name, i, notAWeight, w)
		case stop.At(i):
			c.in.fail(c.ctx.Err())
		default:
			column.Append(w)
			continue
		}
		break
	}
	return column
}
