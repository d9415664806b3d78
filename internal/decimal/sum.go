package decimal

import "math/big"

// A Sum adds many weights without putting each partial total in canonical form.
// Its zero value is 0.
type Sum struct {
	small Decimal  // the latest terms, as long as they share a word; or infinity
	large *big.Int // the other terms, in units of 10^exp
	exp   int32
}

// Add adds the weight d.
func (s *Sum) Add(d Decimal) {
	if d.IsInf() || s.small.IsInf() {
		s.small = Inf()
	} else if x, y, ok := align(s.small, d); ok && x < InfWord-y {
		s.small = Decimal{coef: x + y, exp: min(s.small.exp, d.exp)}
	} else {
		s.spill()
		s.small = d
	}
}

func (s *Sum) spill() {
	if s.large == nil {
		s.large, s.exp = new(big.Int), s.small.exp
	}
	if s.small.exp < s.exp {
		s.large.Mul(s.large, Decimal{coef: 1, exp: s.exp}.scaled(s.small.exp))
		s.exp = s.small.exp
	}
	s.large.Add(s.large, s.small.scaled(s.exp))
	s.small = Decimal{}
}

// Total returns the sum so far.
func (s *Sum) Total() Decimal {
	switch {
	case s.small.IsInf():
		return Inf()
	case s.large == nil && s.small.long == "":
		return New(s.small.coef, int(s.small.exp))
	}
	s.spill()
	return fromBig(s.large, int(s.exp))
}
