package rootcut

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/rootcut/rootcut/internal/decimal"
)

// A Weight is an exact decimal number or infinity. Its zero value is 0, and == compares values.
//
// A Weight can hold a negative number or NaN, but a graph that is given one reports an error.
type Weight decimal.Decimal

// Int returns the weight v.
func Int(v int64) Weight { return Weight(decimal.Int(v)) }

// Float returns the shortest decimal that rounds to f, so Float(0.1) is exactly one tenth.
func Float(f float64) Weight { return Weight(decimal.Float(f)) }

// Inf returns the weight of something that cannot be cut.
func Inf() Weight { return Weight(decimal.Inf()) }

// ParseWeight reads a number such as "12", "0.25", "1.5e-3" or "inf", keeping every digit.
func ParseWeight(text string) (Weight, error) {
	d, err := decimal.Parse(text)
	if err != nil {
		return Weight{}, fmt.Errorf("weight %q: %w", text, err)
	}
	return Weight(d), nil
}

// IsInf reports whether w is [Inf].
func (w Weight) IsInf() bool { return decimal.Decimal(w).IsInf() }

// Cmp returns -1, 0 or 1 as w is lighter than, equal to or heavier than x.
func (w Weight) Cmp(x Weight) int { return decimal.Decimal(w).Cmp(decimal.Decimal(x)) }

// Add returns w + x, exactly.
func (w Weight) Add(x Weight) Weight { return Weight(decimal.Decimal(w).Add(decimal.Decimal(x))) }

// Rat returns w as a new fraction, or nil if w is infinite or NaN.
func (w Weight) Rat() *big.Rat { return decimal.Decimal(w).Rat() }

// Float64 returns the float nearest to w.
func (w Weight) Float64() float64 { return decimal.Decimal(w).Float64() }

// Int64 returns w if it is a whole number from 0 to [math.MaxInt64].
func (w Weight) Int64() (v int64, ok bool) {
	word, ok := decimal.Decimal(w).Word()
	if !ok || word > math.MaxInt64 {
		return 0, false
	}
	return int64(word), true
}

// String returns every digit of w, in a form that [ParseWeight] reads.
func (w Weight) String() string { return decimal.Decimal(w).String() }

// Format lets package fmt print w as it does a float with %e, %f and %g, but from all of w's
// digits. Any other verb prints the text of [Weight.String].
func (w Weight) Format(f fmt.State, verb rune) {
	format := fmt.FormatString(f, verb)
	switch r := w.Rat(); {
	case !strings.ContainsRune("eEfFgG", verb):
		if verb == 'd' {
			format = fmt.FormatString(f, 's')
		}
		fmt.Fprintf(f, format, w.String())
	case r == nil:
		fmt.Fprintf(f, format, w.Float64())
	default:
		digits, _ := f.Precision()
		bits := uint(64 + r.Num().BitLen() + r.Denom().BitLen() + 4*digits)
		fmt.Fprintf(f, format, new(big.Float).SetPrec(bits).SetRat(r))
	}
}

// MarshalText returns the same text as [Weight.String].
func (w Weight) MarshalText() ([]byte, error) { return []byte(w.String()), nil }

// UnmarshalText reads the same text as [ParseWeight].
func (w *Weight) UnmarshalText(text []byte) (err error) {
	*w, err = ParseWeight(string(text))
	return err
}

// UnmarshalJSON reads a JSON number with all its digits, or a string as [ParseWeight] does.
// A weight is written as a string, since JSON has no infinity.
func (w *Weight) UnmarshalJSON(data []byte) error {
	text := string(data)
	if text == "null" {
		return nil
	}
	if strings.HasPrefix(text, `"`) {
		if err := json.Unmarshal(data, &text); err != nil {
			return err
		}
	}
	return w.UnmarshalText([]byte(text))
}
