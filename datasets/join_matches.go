package datasets

import (
	"cmp"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/trainvet/trainvet/internal/message"
)

// Joined says how much of the tables that complete the trains was used.
type Joined struct{ Register, Trains Matches }

// Matches counts the rows of a table, and those among them that a vehicle or a train took. Both are 0 for a table that was not given.
type Matches struct{ Rows, Matched int }

// Joined counts the matches so far. The rows of a table of trains that are not wanted are left out.
func (in *Input) Joined() (j Joined) {
	if in.register != nil {
		j.Register, _ = in.register.matches.count()
	}
	if in.timetable != nil {
		j.Trains, _ = in.timetable.matches.count()
	}
	return j
}

// match is a row of a table that is joined by a key.
type match struct {
	// key is as the user wrote it.
	key string
	row int
	met atomic.Bool
}

// matches is the rows of such a table, in their order.
type matches struct {
	rows []*match
	// asked says that any train has been looked up.
	asked atomic.Bool
}

// count also gives the first few rows that nothing took.
func (m *matches) count() (counts Matches, unmet []*match) {
	const examples = 5
	counts.Rows = len(m.rows)
	for _, row := range m.rows {
		if row.met.Load() {
			counts.Matched++
		} else if len(unmet) < examples {
			unmet = append(unmet, row)
		}
	}
	return counts, unmet
}

// unmet gives the values of a message on the rows that nothing took: how many, of how many, and the first few. It is nil for none.
func (m *matches) unmet() []string {
	counts, first := m.count()
	if len(first) == 0 || !m.asked.Load() {
		return nil
	}
	var keys []string
	for _, row := range first {
		keys = append(keys, quote(row.key))
	}
	return []string{strconv.Itoa(counts.Rows - counts.Matched), strconv.Itoa(counts.Rows), strings.Join(keys, ", ")}
}

func (m *matches) forget() {
	m.asked.Store(false)
	for _, row := range m.rows {
		row.met.Store(false)
	}
}

// tellUnmatched says which rows of the register and of the table of trains were of no use.
func (in *Input) tellUnmatched(to *notices) {
	if in.register != nil && in.Train == "" {
		switch unmet := in.register.matches.unmet(); {
		case unmet == nil:
		case unmet[0] == unmet[1]:
			to.ofFile(in.Vehicles, message.New("join.register-unused", unmet[2]))
		case in.Shards < 2: // the others may be in another shard
			to.ofFile(in.Vehicles, message.New("join.register-unmatched", unmet[0], unmet[1], unmet[2]))
		}
	}
	if in.timetable == nil {
		return
	}
	if unmet := in.timetable.matches.unmet(); unmet != nil {
		to.ofFile(in.Trains, message.New("join.trains-unmatched", unmet[0], unmet[1], unmet[2]))
	}
}

// looseKey is the same for the ways in which two tables write one number: in another case, or without its leading zeros.
func looseKey(id string) string { return strings.ToUpper(cmp.Or(strings.TrimLeft(id, "0"), id)) }
