package decimal

// The methods here let a file reader fill columns piece by piece and join them.

// AppendWord adds a whole weight below InfWord at the end.
func (c *Column) AppendWord(word uint64) {
	c.coef = append(c.coef, word)
	if c.exp != nil {
		c.exp = append(c.exp, 0)
	}
}

// Reset empties c and keeps its storage. No copy of c may be in use.
func (c *Column) Reset() {
	c.coef, c.long = c.coef[:0], c.long[:0]
	if c.exp != nil {
		c.exp = c.exp[:0]
	}
}

// Extend adds the weights of other at the end.
func (c *Column) Extend(other *Column) {
	if len(other.long) > 0 || c.exp == nil && other.hasExponent() {
		for i := range other.coef {
			c.Append(other.At(i))
		}
		return
	}
	c.coef = append(c.coef, other.coef...)
	if c.exp != nil && other.exp != nil {
		c.exp = append(c.exp, other.exp...)
	} else if c.exp != nil {
		c.exp = append(c.exp, make([]int16, len(other.coef))...)
	}
}

func (c *Column) hasExponent() bool {
	for _, exp := range c.exp {
		if exp != 0 {
			return true
		}
	}
	return false
}

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	d.neg = !d.neg && !d.IsZero()
	return d
}
