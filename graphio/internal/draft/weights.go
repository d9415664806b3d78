package graphio

import (
	"errors"
	"slices"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/table"
	"github.com/rootcut/rootcut/internal/decimal"
)

const (
	arcWeightRemedy    = "correct it, choose other weights with --weight, or pass --unweighted"
	vertexWeightRemedy = "correct it, or choose other weights with --vertex-weight"
)

// badWeight explains why a value is not a weight.
func badWeight(line int, value []byte, cause error, remedy string) *Error {
	e := errorAt(line, value, "the weight is %v", cause)
	switch {
	case len(value) == 0:
		e.Problem = "the weight is empty"
	case errors.Is(cause, table.ErrAmbiguous):
		e.Problem = "the weight is ambiguous, as " + cause.Error()
		remedy = "say which mark starts decimals with --decimal point or --decimal comma" + unweightedRemedy(remedy)
	case errors.Is(cause, table.ErrOtherMark):
		e.Problem = "the weight does not fit the decimal mark of this file"
		remedy = "write every weight in one way, or set the mark with --decimal" + unweightedRemedy(remedy)
	}
	return e.try("%s", remedy)
}

func unweightedRemedy(remedy string) string {
	if remedy == arcWeightRemedy {
		return ", or pass --unweighted"
	}
	return ""
}

// weight reads the weight of an arc in a format that has one way to write numbers.
func (r *rules) weight(line int, value []byte) (decimal.Decimal, error) {
	if !r.readsWeights() {
		return one(), nil
	}
	w, err := decimal.Parse(value)
	if err != nil {
		return w, badWeight(line, value, err, arcWeightRemedy)
	}
	return w, nil
}

func noSuchAttribute(element, name string, names []string) error {
	e := errorf("no one %s attribute is called %s (the file has %s)", element, quote(name), list(names))
	if element == "vertex" {
		return e.try("name one with --vertex-weight, or pass a table with --vertex-weights")
	}
	return e.try("name one with --weight, or pass --unweighted")
}

// soleWeight reports the weights of a format that has one value for each arc, which it
// calls name, or none if name is "".
func (r *reader) soleWeight(name string) error {
	if name != "" {
		r.report.Weight, r.report.ArcAttributes = name, []string{name}
	}
	if r.Weight == "" || name != "" && (strings.EqualFold(r.Weight, name) || strings.EqualFold(r.Weight, "weight")) {
		return nil
	}
	return noSuchAttribute("arc", r.Weight, r.report.ArcAttributes)
}

// A candidate is a column or attribute of the arcs.
type candidate struct {
	name    string
	rank    weightRank
	numeric bool
	partial bool // some arcs lack it
}

// chooseWeight picks the weights when no option does, and returns -1 for none. It also
// returns the numeric candidates if there is nothing to choose between them.
func (r *reader) chooseWeight(candidates []candidate, flag string) (chosen int, undecided []string) {
	var rivals []string
	chosen = -1
	for i, c := range candidates {
		// A usual name counts even over text, which is then an error and not ignored.
		if c.rank >= quantityName || c.rank > notAWeight && c.numeric {
			rivals = append(rivals, c.name)
			if chosen < 0 || c.rank > candidates[chosen].rank {
				chosen = i
			}
		}
	}
	if chosen < 0 {
		return -1, nil
	}
	best := candidates[chosen]
	var others []string
	for i, c := range candidates {
		if i != chosen && c.rank >= min(best.rank, weightInName) && slices.Contains(rivals, c.name) {
			if others = append(others, c.name); c.rank == best.rank {
				return -1, rivals
			}
		}
	}
	switch {
	case best.rank == anyName && best.partial:
		return -1, rivals
	case len(others) > 0:
		r.warn("the weights are from %s, but could be from %s; choose with %s", quote(best.name), list(others), flag)
	case best.rank == anyName:
		r.note("%s is the only number that could be the weight", quote(best.name))
	}
	return chosen, nil
}

// reportWeight records which candidate is the weight, if any, and which numbers are left unused.
func (r *reader) reportWeight(candidates []candidate, chosen int, noun string) {
	var ignored []string
	for i, c := range candidates {
		r.report.ArcAttributes = append(r.report.ArcAttributes, c.name)
		if i == chosen {
			r.report.Weight = c.name
		} else if c.numeric || c.rank >= quantityName {
			ignored = append(ignored, c.name)
		}
	}
	if len(ignored) > 0 {
		r.note("numeric %ss not used: %s", noun, list(ignored))
	}
}

// A valueList holds numbers for some arcs or vertices, in any order. Nothing in it is as
// large as the count of vertices, which is not to be trusted until the file has been read.
type valueList struct {
	owners   []int32
	lines    []uint32
	sizes    decimal.Column // which holds no signs
	negative []bool
}

func (l *valueList) line(i int32) int { return int(l.lines[i]) }

func (l *valueList) at(i int32) decimal.Decimal {
	if l.negative[i] {
		return l.sizes.At(int(i)).Neg()
	}
	return l.sizes.At(int(i))
}

func (l *valueList) add(owner int32, line int, value decimal.Decimal) {
	l.owners, l.lines = append(l.owners, owner), append(l.lines, uint32(line))
	if l.negative = append(l.negative, value.IsNegative()); value.IsNegative() {
		value = value.Neg()
	}
	l.sizes.Append(value)
}

// emptied returns an empty list that takes over the storage of l.
func (l *valueList) emptied() valueList {
	l.sizes.Reset()
	return valueList{l.owners[:0], l.lines[:0], l.sizes, l.negative[:0]}
}

func (l *valueList) extend(other *valueList) {
	l.owners, l.lines = append(l.owners, other.owners...), append(l.lines, other.lines...)
	l.negative = append(l.negative, other.negative...)
	l.sizes.Extend(&other.sizes)
}

// parseVertexWeight reads the weight of a vertex, and adds it.
func (l *valueList) parseVertexWeight(owner int32, line int, value []byte) error {
	w, err := decimal.Parse(value)
	if err != nil {
		return badWeight(line, value, err, "correct it")
	}
	l.add(owner, line, w)
	return nil
}

// positions returns where the value of each of n owners is, or -1. Unless a later value
// overrides an earlier one, it also returns the positions of two that differ, or nil.
func (l *valueList) positions(n int, overrides bool) (at, conflict []int32) {
	at = slices.Repeat([]int32{-1}, n)
	for i, owner := range l.owners {
		if earlier := at[owner]; earlier >= 0 && !overrides && l.at(earlier) != l.at(int32(i)) {
			return nil, []int32{earlier, int32(i)}
		}
		at[owner] = int32(i)
	}
	return at, nil
}

// setVertexWeights gives the named vertices their weights. Those without one get the
// fallback, or 1 with a warning if that is nil.
func (r *reader) setVertexWeights(source string, l *valueList, fallback *decimal.Decimal, overrides bool) error {
	at, conflict := l.positions(r.names.Len(), overrides)
	if conflict != nil {
		first, second := conflict[0], conflict[1]
		return errorAt(l.line(second), r.names.Name(int(l.owners[second])), "this vertex weighs %v here but %v on line %d",
			l.at(second), l.at(first), l.line(first)).try("keep one of the two")
	}
	r.vertexWeights.Grow(len(at))
	missing, example := 0, 0
	for v, i := range at {
		w, line := one(), 0
		switch {
		case i >= 0:
			w, line = l.at(i), l.line(i)
		case fallback != nil:
			w = *fallback
		case missing == 0:
			missing, example = 1, v
		default:
			missing++
		}
		if w.IsNegative() {
			return errorAt(line, w.String(), "the weight of the vertex %s is negative", quote(r.names.Name(v))).try("make it zero or more")
		}
		r.vertexWeights.Append(w)
	}
	if r.report.VertexWeight = source; missing > 0 {
		r.warn("no weight is given for %d of the %s, such as %s; each weighs 1", missing, count(len(at), "vertex"), quote(r.names.Name(example)))
	}
	return nil
}
