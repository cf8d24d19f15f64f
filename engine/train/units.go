package train

import (
	"strconv"
	"strings"
	"time"
)

// Measure is a number that is not negative, held exactly in thousandths of its column's unit:
// kilograms for tonnes, millimetres for metres. The zero Measure is an empty cell, not the number 0.
type Measure int32

// Thousandths returns the measure of n thousandths.
func Thousandths(n int) Measure { return Measure(n + 1) }

// Whole returns the measure of n units.
func Whole(n int) Measure { return Thousandths(n * 1000) }

// Known reports whether the cell was filled.
func (m Measure) Known() bool { return m > 0 }

// Thousandths returns the value in thousandths, and 0 for an empty cell.
func (m Measure) Thousandths() int { return max(int(m)-1, 0) }

// Int returns the whole part of the value, and 0 for an empty cell.
func (m Measure) Int() int { return m.Thousandths() / 1000 }

// Or returns m, or other when m is empty.
func (m Measure) Or(other Measure) Measure {
	if m.Known() {
		return m
	}
	return other
}

// String gives the shortest exact decimal, and "" for an empty cell.
func (m Measure) String() string {
	if !m.Known() {
		return ""
	}
	whole := strconv.Itoa(m.Int())
	if fraction := m.Thousandths() % 1000; fraction != 0 {
		return whole + "." + strings.TrimRight(strconv.Itoa(1000 + fraction)[1:], "0")
	}
	return whole
}

// Flag is a yes or a no. The zero Flag is an empty cell.
type Flag uint8

// The values of a filled Flag.
const (
	No Flag = iota + 1
	Yes
)

// Date is a calendar day. Later days are greater, and the zero Date is an empty cell.
type Date int32

const (
	unixEpoch     = 1_000_000
	secondsPerDay = 24 * 60 * 60
)

// NewDate returns the given day.
func NewDate(year int, month time.Month, day int) Date {
	return UnixDate(int(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay))
}

// UnixDate returns the day that comes so many days after 1 January 1970.
func UnixDate(days int) Date { return Date(days + unixEpoch) }

// UnixDays counts the days from 1 January 1970.
func (d Date) UnixDays() int { return int(d) - unixEpoch }

// String gives the day as 2025-03-04, and "" for an empty cell.
func (d Date) String() string {
	if d == 0 {
		return ""
	}
	return time.Unix(int64(d.UnixDays())*secondsPerDay, 0).UTC().Format(time.DateOnly)
}
