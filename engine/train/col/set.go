// Package col names the columns of a dataset, so that a result can say which ones it lacked.
// What each column holds is declared in datasets/column.
package col

import "math/bits"

// Set is a set of columns. Each variable of this package is a set of one; the zero Set is empty.
type Set struct{ low, middle, high uint64 }

const capacity = 3 * 64

var names []string

func named(name string) Set {
	i := len(names)
	if i == capacity {
		panic("col: Set is full; give it another word")
	}
	names = append(names, name)
	var words [3]uint64
	words[i/64] = 1 << (i % 64)
	return Set{words[0], words[1], words[2]}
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
func (s Set) With(o Set) Set { return Set{s.low | o.low, s.middle | o.middle, s.high | o.high} }

// Within returns the columns that are in both s and o.
func (s Set) Within(o Set) Set { return Set{s.low & o.low, s.middle & o.middle, s.high & o.high} }

// Without returns the columns of s that are not in o.
func (s Set) Without(o Set) Set { return Set{s.low &^ o.low, s.middle &^ o.middle, s.high &^ o.high} }

// Has reports whether s holds a column of o.
func (s Set) Has(o Set) bool { return !s.Within(o).Empty() }

// Empty reports whether s holds no column.
func (s Set) Empty() bool { return s.low|s.middle|s.high == 0 }

// Names lists the columns of s in the order of their declaration. It is never nil.
func (s Set) Names() []string {
	out := []string{}
	for w, word := range [...]uint64{s.low, s.middle, s.high} {
		for ; word != 0; word &= word - 1 {
			out = append(out, names[w*64+bits.TrailingZeros64(word)])
		}
	}
	return out
}
