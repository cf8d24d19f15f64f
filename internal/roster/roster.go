// Package roster is a run's list of all its trains, where the findings list only those at fault. It tells a failure that was
// put right from one whose train is gone, and gives every rate its denominator.
//
// A roster is a series of blocks, each of which stands alone, so that workers write them apart and shards are joined end to end.
// Rules and articles are known by their places in the run's summary. Values are hashed, and spelt out only for a train that fails.
package roster

import (
	"encoding/binary"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/cespare/xxhash/v2"

	"github.com/trainvet/trainvet/engine/train"
)

// State is what became of a train.
type State uint8

// The states, as they are stored.
const (
	Judged State = iota
	NotJudged
	Rejected
)

// Column is one that trains are compared by.
type Column uint8

// The columns, as they are stored.
const (
	Operator Column = iota
	Category
	Line
	Number
	Series
	Vehicle
	Columns
)

func (c Column) String() string {
	return [...]string{"operator", "category", "line_id", "train_id", "series", "vehicle_id"}[c]
}

// Hash gives the form in which a value of the column is stored. The case of its letters does not count.
func (c Column) Hash(value string) uint32 {
	if c == Vehicle && value[0] <= '9' { // most are figures alone, and there are many
		return uint32(xxhash.Sum64String(value))
	}
	var upper [32]byte
	for i := range len(value) {
		letter := value[i]
		if letter >= utf8.RuneSelf || i >= len(upper) {
			return uint32(xxhash.Sum64String(strings.ToUpper(value)))
		}
		if letter >= 'a' && letter <= 'z' {
			letter -= 'a' - 'A'
		}
		upper[i] = letter
	}
	return uint32(xxhash.Sum64(upper[:len(value)]))
}

// Key identifies a train.
func Key(k *train.Key) uint64 {
	const odd = 0x9E3779B97F4A7C15
	return xxhash.Sum64String(k.ID) + odd*(uint64(k.Date.UnixDays())<<20+uint64(k.LegNumber()))
}

// Set has a bit for each of some places.
type Set []byte

// NewSet has room for the places below n.
func NewSet(n int) Set { return make(Set, (n+63)/64*8) }

// Add puts a place in.
func (s Set) Add(i int) { s[i/8] |= 1 << (i % 8) }

// Has tells whether a place is in.
func (s Set) Has(i int) bool { return i/8 < len(s) && s[i/8]&(1<<(i%8)) != 0 }

// Each visits the places that are in.
func (s Set) Each(visit func(i int)) {
	for at := 0; at+8 <= len(s); at += 8 {
		for word := binary.LittleEndian.Uint64(s[at:]); word != 0; word &= word - 1 {
			visit(at*8 + bits.TrailingZeros64(word))
		}
	}
}

// Outcome is what many trains have in common.
type Outcome struct {
	State State
	// Open has the rules that were undecided or not assessed, and Decided those that were passed, waived or failed.
	Open, Decided Set
}

// Hashes are those of a train's values in one column.
type Hashes []byte

const hashSize = 4

// Len counts the values.
func (h Hashes) Len() int { return len(h) / hashSize }

// At gives the hash of one.
func (h Hashes) At(place int) uint32 { return binary.LittleEndian.Uint32(h[hashSize*place:]) }

// Has tells whether any has a hash.
func (h Hashes) Has(hash uint32) bool {
	for place := range h.Len() {
		if h.At(place) == hash {
			return true
		}
	}
	return false
}

// Train is one line of a roster.
type Train struct {
	Key uint64
	Day train.Date
	*Outcome
	Hashes [Columns]Hashes
	// Failed lists the rules that it failed, and AtFault the places among the vehicles' hashes of those that a failure points at.
	Failed  []Rule
	AtFault []int

	// names has the bounds in block of each value of a train that fails.
	names [Columns][][2]int
	block []byte
	// rest is the line as it is stored, after the outcome.
	rest []byte
}

// Name spells a value out. Only a train that fails has any.
func (t *Train) Name(c Column, place int) []byte {
	bounds := t.names[c][place]
	return t.block[bounds[0]:bounds[1]]
}

// Rule is the place of a rule among all the run's rules, and that of its article.
type Rule struct{ Article, Rule int }
