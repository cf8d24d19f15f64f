// Package col names the columns of a dataset, so that a result can say which ones it lacked.
// What each column holds is declared in datasets/column.
package col

import "slices"

// Set is a set of columns. Each variable of this package is a set of one; the zero Set is empty.
type Set struct{ low, middle, high, event uint64 }

// Lack is a Set that is two words long, for the columns that a sum or a question lacks. Those values
// are passed around for every vehicle, and at this size they stay in registers, which halves the
// time to judge a train.
type Lack struct{ low, middle uint64 }

type declared struct {
	name string
	set  Set
}

var (
	columns                      []declared
	lackable, settling, ofEvents int
)

// named declares a column that a result may lack.
func named(name string) Set {
	var words [2]uint64
	words[lackable/64] = 1 << (lackable % 64)
	lackable++
	return declare(name, Set{low: words[0], middle: words[1]})
}

// settled declares a column that no result can lack, since its default always settles it or no rule reads it.
func settled(name string) Set {
	if settling++; settling > 64 {
		panic("col: Set is full; give it another word")
	}
	return declare(name, Set{high: 1 << (settling - 1)})
}

// ofEvent declares a column of an event. A Lack stands for all of them by Events.
func ofEvent(name string) Set {
	if ofEvents++; ofEvents > 64 {
		panic("col: Set is full; give it another word")
	}
	return declare(name, Set{event: 1 << (ofEvents - 1)})
}

func declare(name string, set Set) Set {
	columns = append(columns, declared{name, set})
	return set
}

// Of returns the union of sets.
func Of(sets ...Set) Set {
	var all Set
	for _, s := range sets {
		all = all.With(s)
	}
	return all
}

// With returns the columns that are in s or in o.
func (s Set) With(o Set) Set {
	return Set{s.low | o.low, s.middle | o.middle, s.high | o.high, s.event | o.event}
}

// Within returns the columns that are in both s and o.
func (s Set) Within(o Set) Set {
	return Set{s.low & o.low, s.middle & o.middle, s.high & o.high, s.event & o.event}
}

// Without returns the columns of s that are not in o.
func (s Set) Without(o Set) Set {
	return Set{s.low &^ o.low, s.middle &^ o.middle, s.high &^ o.high, s.event &^ o.event}
}

// Has reports whether s holds a column of o.
func (s Set) Has(o Set) bool { return !s.Within(o).Empty() }

// Empty reports whether s holds no column.
func (s Set) Empty() bool { return s.low|s.middle|s.high|s.event == 0 }

// Names lists the columns of s in the order of their declaration. It is never nil.
func (s Set) Names() []string {
	out := []string{}
	for _, c := range columns {
		if s.Has(c.set) && !slices.Contains(out, c.name) { // a train and an event both have a speed_kmh
			out = append(out, c.name)
		}
	}
	return out
}

// Lack returns the columns of s that a result may lack.
func (s Set) Lack() Lack { return Lack{s.low, s.middle} }

// With returns the columns that are in l or in o.
func (l Lack) With(o Lack) Lack { return Lack{l.low | o.low, l.middle | o.middle} }

// Set returns the same columns as a Set.
func (l Lack) Set() Set { return Set{low: l.low, middle: l.middle} }
