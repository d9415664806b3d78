package rootcut

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/rootcut/rootcut/internal/search"
	"github.com/rootcut/rootcut/internal/units"
)

// A Tie is one of the minimum cuts, without its sides.
type Tie struct {
	Arcs     []int // an edge cut, in order, as indices for [Graph.Arc]
	Vertices []int // a vertex cut, in order
}

// Ties yields every minimum cut of the query that c answers, c first, and nothing if no cut
// is finite. Each comes once, whatever it separates and in whichever direction. Cuts with the
// same elements of positive weight are one cut.
//
// There can be exponentially many, so stop when you have enough. The second costs a few
// times what c did, and later ones little as a rule. The elements of those yielded are remembered.
//
// An error ends the sequence: that of ctx, or one that says why c is not an exact edge or vertex cut.
func (c *Cut) Ties(ctx context.Context) iter.Seq2[Tie, error] {
	return func(yield func(Tie, error) bool) {
		if err := c.listTies(ctx, func(t Tie) bool { return yield(t, nil) }); err != nil {
			yield(Tie{}, err)
		}
	}
}

func (c *Cut) listTies(ctx context.Context, yield func(Tie) bool) error {
	switch {
	case c != nil && c.Exact && c.Value.IsInf():
		return nil
	case c == nil || c.asked == nil:
		return errors.New("only the answer of EdgeCut or VertexCut has ties")
	case !c.Exact && c.FailureProbability == 0 && c.Value.Float64() <= c.LowerBound.Float64()*(1+2*units.RoundingError):
		return fmt.Errorf("cannot tell which cuts tie: the minimum is between %v and %v, and %w", c.LowerBound, c.Value, ErrUndecided)
	case !c.Exact:
		return errors.New("only an exact minimum cut has ties")
	}
	q, wanted := c.asked, true
	r := search.Request{Graph: q.graph.inner(), Query: q.query, Seed: q.seed, Threads: q.threads, Stopped: func() bool { return ctx.Err() != nil }}
	err := search.Ties(r, q.elements, func(elements []int32) bool {
		t := Tie{Arcs: widen(elements)}
		if q.query.Vertex {
			t = Tie{Vertices: t.Arcs}
		}
		wanted = yield(t)
		return wanted
	})
	if !wanted {
		return nil
	}
	return cmp.Or(ctx.Err(), err)
}
