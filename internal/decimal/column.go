package decimal

import (
	"math"
	"slices"
)

// A Column is a list of weights, at 8 bytes each while all are whole words or infinite
// and 10 after that. Its zero value is empty.
type Column struct {
	coef []uint64  // InfWord for infinity; an index into long where exp is isLong
	exp  []int16   // nil while every exponent is 0
	long []Decimal // the weights with too many digits for coef
}

const isLong = math.MinInt16

// WordColumn returns the column of the given whole weights, and keeps the slice.
func WordColumn(words []uint64) Column { return Column{coef: words} }

// Ones returns a column of n weights of 1.
func Ones(n int) Column { return WordColumn(slices.Repeat([]uint64{1}, n)) }

// Len returns the number of weights.
func (c *Column) Len() int { return len(c.coef) }

// Grow makes room for n more weights.
func (c *Column) Grow(n int) { c.coef = slices.Grow(c.coef, n) }

// Append adds the weight d at the end.
func (c *Column) Append(d Decimal) {
	coef, exp := d.coef, int16(d.exp)
	switch {
	case d.form == infinite:
		coef = InfWord
	case d.long != "":
		coef, exp = uint64(len(c.long)), isLong
		c.long = append(c.long, d)
	}
	if exp != 0 && c.exp == nil {
		c.exp = make([]int16, len(c.coef), max(cap(c.coef), 1))
	}
	c.coef = append(c.coef, coef)
	if c.exp != nil {
		c.exp = append(c.exp, exp)
	}
}

// At returns weight i.
func (c *Column) At(i int) Decimal {
	switch coef := c.coef[i]; {
	case coef == InfWord:
		return Inf()
	case c.exp == nil:
		return Decimal{coef: coef}
	case c.exp[i] == isLong:
		return c.long[coef]
	default:
		return Decimal{coef: coef, exp: int32(c.exp[i])}
	}
}

// IsZero reports whether weight i is 0.
func (c *Column) IsZero(i int) bool { return c.coef[i] == 0 && (c.exp == nil || c.exp[i] == 0) }

// Estimate returns weight i to about 15 digits, faster than At(i).Float64().
func (c *Column) Estimate(i int) float64 {
	if c.exp == nil && c.coef[i] <= math.MaxInt64 {
		return float64(int64(c.coef[i]))
	}
	return c.At(i).estimate()
}

func (d Decimal) estimate() float64 {
	if d.form == finite && d.long == "" {
		return float64(d.coef) * math.Pow10(int(d.exp))
	}
	return d.Float64()
}

// Words returns the column's own storage, if every weight is a whole word or infinite.
func (c *Column) Words() ([]uint64, bool) { return c.coef, c.exp == nil }

// Sum returns the total of the weights at the given positions.
func (c *Column) Sum(positions []int32) Decimal {
	var sum Sum
	for _, i := range positions {
		sum.Add(c.At(int(i)))
	}
	return sum.Total()
}

// FiniteTotal returns the total of the weights that are not infinite.
func (c *Column) FiniteTotal() Decimal {
	var sum Sum
	for i, coef := range c.coef {
		if coef != InfWord {
			sum.Add(c.At(i))
		}
	}
	return sum.Total()
}
