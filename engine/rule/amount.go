// Package rule says what a rule, a limit and a verdict are, and holds the exact arithmetic that
// rules share. Its quantities and truths know what the data left open, so that a comparison gives a
// verdict when the known values force one and names the missing columns when they do not.
package rule

import (
	"math/bits"
	"strconv"
	"strings"
)

// Amount is an exact number, in millionths of its unit. Inputs are in thousandths, which leaves
// room for a rulebook's coefficients without rounding.
type Amount int64

const (
	// One is one whole unit.
	One Amount = 1_000_000
	// Endless is above every real amount. It stands for "no upper bound" in a quantity, and for an
	// empty cell in a table of minimums.
	Endless Amount = 1 << 60
	// Nothing marks an observed or required value that does not exist.
	Nothing Amount = -1

	thousandth = One / 1000
)

// Unit is the unit of an amount, as it is printed.
type Unit string

// The units.
const (
	Tonnes               Unit = "t"
	Metres               Unit = "m"
	Percent              Unit = "%"
	Permille             Unit = "‰"
	KMH                  Unit = "km/h"
	Vehicles             Unit = "vehicles"
	Axles                Unit = "axles"
	Kilonewtons          Unit = "kN"
	Factor               Unit = "factor"
	Minutes              Unit = "min"
	Hours                Unit = "h"
	KilonewtonsPerSecond Unit = "kN/s"
)

// Real reports whether a is a number that can be shown.
func (a Amount) Real() bool { return uint64(a) < uint64(Endless) }

// Float is the nearest float, for output only.
func (a Amount) Float() float64 { return float64(a) / float64(One) }

// String gives the shortest exact decimal, and "" when a is not a real number.
func (a Amount) String() string {
	if !a.Real() {
		return ""
	}
	whole := strconv.FormatInt(int64(a/One), 10)
	if a%One == 0 {
		return whole
	}
	return whole + "." + strings.TrimRight(strconv.FormatInt(int64(One+a%One), 10)[1:], "0")
}

// ParseAmount reads a decimal of up to six places.
func ParseAmount(text string) (Amount, bool) {
	whole, fraction, _ := strings.Cut(text, ".")
	if whole == "" || len(whole) > 9 || len(fraction) > 6 {
		return 0, false
	}
	n, err := strconv.ParseUint(whole+fraction+"000000"[len(fraction):], 10, 63)
	return Amount(n), err == nil
}

func (a Amount) plus(b Amount) Amount { return min(a+b, Endless) }

// scaled is a × by ÷ over, rounded down or up to the millionth.
func (a Amount) scaled(by, over Amount, up bool) Amount {
	switch {
	case a == 0 || by == 0:
		return 0
	case a >= Endless || by >= Endless || over == 0:
		return Endless
	case over >= Endless:
		return 0
	}
	high, low := bits.Mul64(uint64(a), uint64(by))
	if high >= uint64(over) {
		return Endless
	}
	quotient, rest := bits.Div64(high, low, uint64(over))
	if quotient >= uint64(Endless) {
		return Endless
	}
	if up && rest != 0 {
		quotient++
	}
	return Amount(quotient)
}

func (a Amount) floor(step Amount) Amount {
	if a >= Endless {
		return Endless
	}
	return a - a%step
}
