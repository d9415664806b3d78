package graphio

import (
	"slices"

	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A direction says which arcs a row stands for.
type direction uint8

const (
	unstated direction = iota // the file's default, which may come later
	forward
	backward
	bothWays
	halfEdge // one of the two entries of an undirected edge, which no option doubles
)

// rules are the options that apply to each row of every format.
type rules struct {
	min                    decimal.Decimal
	filter                 bool // min is set
	unweighted, undirected bool
}

// readsWeights reports whether the file's weights matter at all.
func (r *rules) readsWeights() bool { return r.filter || !r.unweighted }

// doubles reports whether a row becomes two arcs.
func (r *rules) doubles(d direction) bool { return d == bothWays || r.undirected && d != halfEdge }

// An arcList holds arcs as a graph does.
type arcList struct {
	tail, head []int32
	weights    decimal.Column
}

func newArcList(capacity int) (l arcList) {
	l.tail, l.head = make([]int32, 0, capacity), make([]int32, 0, capacity)
	l.weights = decimal.WordColumn(make([]uint64, 0, capacity))
	return l
}

func (l *arcList) extend(other *arcList) {
	l.tail, l.head = append(l.tail, other.tail...), append(l.head, other.head...)
	l.weights.Extend(&other.weights)
}

type counts struct {
	rows, dropped int
	edges, oneWay int // the kept rows that go both ways, and the others apart from loops
}

// A batch applies the rules to some rows, and holds their arcs.
type batch struct {
	rules
	arcList
	counts
}

func (b *batch) reset() {
	b.tail, b.head, b.counts = b.tail[:0], b.head[:0], counts{}
	b.weights.Reset()
}

// admit counts a row, and reports whether it stays.
func (b *batch) admit(line int, w decimal.Decimal) (bool, error) {
	b.rows++
	switch {
	case b.filter && w.Less(b.min):
		b.dropped++
		return false, nil
	case w.IsNegative() && !b.unweighted:
		return false, errorAt(line, w.String(), "the weight is negative").
			try("pass --min-weight 0 to drop such rows, or --unweighted to ignore the weights")
	}
	return true, nil
}

// push adds the arcs of a row that admit has kept.
func (b *batch) push(from, to int32, w decimal.Decimal, d direction) {
	if b.unweighted {
		w = one()
	}
	if d == backward {
		from, to = to, from
	}
	b.tail, b.head = append(b.tail, from), append(b.head, to)
	b.weights.Append(w)
	if b.doubles(d) {
		b.tail, b.head = append(b.tail, to), append(b.head, from)
		b.weights.Append(w)
		b.edges++
	} else if from != to {
		b.oneWay++
	}
}

func (b *batch) add(line int, from, to int32, w decimal.Decimal, d direction) error {
	keep, err := b.admit(line, w)
	if keep {
		b.push(from, to, w, d)
	}
	return err
}

// addWord is add for a whole weight, when no filter is set. Large files spend their time here.
func (b *batch) addWord(from, to int32, w uint64, d direction) {
	b.rows++
	if d != forward || b.undirected {
		b.push(from, to, decimal.New(w, 0), d)
		return
	}
	if b.unweighted {
		w = 1
	}
	b.tail, b.head = append(b.tail, from), append(b.head, to)
	b.weights.AppendWord(w)
	if from != to {
		b.oneWay++
	}
}

func one() decimal.Decimal { return decimal.Int(1) }

// A store gathers the batches of a file.
//
// If the number of arcs was foreseen, they are written once, to their final place.
// Otherwise they are kept in pieces and joined, for a peak of twice the graph's size;
// growing one slice would leave several times that as garbage.
type store struct {
	counts
	size     int
	reserved arcList
	pieces   []arcList // the arcs after those in reserved
}

// reserve makes room for the given number of rows, if the file is large enough to hold them.
func (r *reader) reserve(rows int64, d direction) {
	const shortestRow = int64(len("1 2\n"))
	if rows > r.in.FileSize()/shortestRow {
		return
	}
	if r.rules.doubles(d) {
		rows *= 2
	}
	r.arcs.reserved = newArcList(int(min(rows, digraph.MaxArcs)))
}

func (s *store) take(b *batch) error {
	s.counts = counts{s.rows + b.rows, s.dropped + b.dropped, s.edges + b.edges, s.oneWay + b.oneWay}
	s.size += len(b.tail)
	if err := checkSize(0, 0, s.size); err != nil || len(b.tail) == 0 {
		return err
	}
	if s.size <= cap(s.reserved.tail) {
		s.reserved.extend(&b.arcList)
		return nil
	}
	piece := newArcList(len(b.tail))
	piece.extend(&b.arcList)
	s.pieces = append(s.pieces, piece)
	return nil
}

// join returns all the arcs, with at most 3% of spare capacity.
func (s *store) join() arcList {
	all := s.reserved
	if len(s.pieces) > 0 || cap(all.tail)-s.size > s.size/32 {
		all = newArcList(s.size)
		all.extend(&s.reserved)
		for i := range s.pieces {
			all.extend(&s.pieces[i])
		}
	}
	s.reserved, s.pieces = arcList{}, nil
	all.tail, all.head = slices.Clip(all.tail), slices.Clip(all.head)
	return all
}

// A balance tests in constant space whether arcs pair off with their opposites. It is 0
// if they do, and otherwise with a chance of about one in 2^64.
type balance uint64

func (b *balance) add(from, to int32, weight uint64) {
	hash := func(u, v int32) balance { return balance(scramble(scramble(uint64(u)<<32|uint64(v)) + weight)) }
	*b += hash(from, to) - hash(to, from)
}

// scramble is a bijection in which every bit of x affects every bit of the result.
func scramble(x uint64) uint64 {
	for range 3 {
		x *= 0x9e3779b97f4a7c15
		x ^= x >> 31
	}
	return x
}

// listedBothWays reports whether a graph of undirected edges has each as u-v and as v-u.
func listedBothWays(shape *digraph.Shape) bool {
	var rows balance
	arcs := 0
	for i, from := range shape.Tail {
		if to := shape.Head[i]; from != to {
			if arcs++; arcs%2 == 1 {
				rows.add(from, to, 0)
			}
		}
	}
	return arcs > 0 && rows == 0
}
