package rule

import (
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Truth is a yes, a no, or a question that the data leave open. The zero Truth is a no.
type Truth struct {
	level   uint8
	missing col.Lack
}

const (
	no uint8 = iota
	open
	yes
)

// Is returns a settled truth.
func Is(b bool) Truth {
	if b {
		return Truth{level: yes}
	}
	return Truth{}
}

// Open returns a truth that the given columns would settle.
func Open(missing col.Set) Truth { return opened(missing.Lack()) }

func opened(missing col.Lack) Truth { return Truth{open, missing} }

// Given returns b if its cell was filled, and an open truth if not.
func Given(filled bool, b bool, column col.Set) Truth {
	if !filled {
		return Open(column)
	}
	return Is(b)
}

// Flagged returns the truth of a yes/no cell that has no default.
func Flagged(f train.Flag, column col.Set) Truth { return Given(f != 0, f == train.Yes, column) }

// Sure reports whether t is a yes.
func (t Truth) Sure() bool { return t.level == yes }

// Possible reports whether t is a yes or is open.
func (t Truth) Possible() bool { return t.level != no }

// Not returns the opposite of t.
func (t Truth) Not() Truth { return Truth{yes - t.level, t.missing} }

// And is a no as soon as either side is.
func (t Truth) And(o Truth) Truth {
	if level := min(t.level, o.level); level != open {
		return Truth{level: level}
	}
	return opened(t.missing.With(o.missing))
}

// Or is a yes as soon as either side is.
func (t Truth) Or(o Truth) Truth {
	if level := max(t.level, o.level); level != open {
		return Truth{level: level}
	}
	return opened(t.missing.With(o.missing))
}

// If returns t when b holds, and a no otherwise.
func (t Truth) If(b bool) Truth {
	if b {
		return t
	}
	return Truth{}
}
