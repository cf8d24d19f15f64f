package datasets

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

// caselessHash is the same for a train_id in any case.
func caselessHash(key train.Key) uint64 {
	key.ID = strings.ToUpper(key.ID)
	return hashOf(&key)
}

var listsOfPositions = col.Of(col.Positions, col.HandBrakes, col.ScotchesPlaced)

// dateAmongPositions finds the number of a day, into which a spreadsheet turns a range such as 1-3.
func dateAmongPositions(at Place, list setting) *Problem {
	for position := range train.Listed(list.value.Text) {
		if position > MaxVehicles {
			return newProblem(at, list.column.Name, message.New("join.position-is-date", strconv.Itoa(position)))
		}
	}
	return nil
}

const strayPosition = "join.no-such-position"

// tellStrayPosition says that an event names a vehicle which its train does not have. The rules take that for an unknown one.
func (e *logged) tellStrayPosition(p *Piece, to *notices) {
	t := &p.Train
	if e.problem != nil || p.Problem != nil || len(t.Vehicles) == 0 {
		return
	}
	for _, list := range [...]string{e.event.Positions, e.event.HandBrakes, e.event.Scotches} {
		for position := range train.Listed(list) {
			held := false
			for i := range t.Vehicles {
				held = held || t.PositionOf(i) == position
			}
			if !held {
				p.Noticed = true
				to.add(e.place, message.New(strayPosition, strconv.Itoa(position), quote(t.ID), strconv.Itoa(len(t.Vehicles))))
				return
			}
		}
	}
}

// join gives a train its events, and says what the log covers on its day.
func (l *Log) join(p *Piece, to *notices) error {
	t := &p.Train
	t.Unlogged, t.Logged = l.unlogged[t.Date]
	i, found := slices.BinarySearchFunc(l.groups[:len(l.matched)], caselessHash(t.Key), func(g group, hash uint64) int {
		return cmp.Compare(g.hash, hash)
	})
	if !found || !p.Keyed() {
		return nil
	}
	key := p.key()
	others := false
	err := l.each(i, func(e *logged) {
		if e.key.Date != key.Date || e.key.Leg != key.Leg || !strings.EqualFold(e.key.ID, key.ID) { // two trains share a hash
			others = true
		} else if len(t.Events) <= maxEvents {
			t.Events = append(t.Events, e.event)
			p.Filled = p.Filled.With(e.filled)
			e.tellStrayPosition(p, to)
		}
	})
	column.SortEvents(t.Events, t.Date)
	if len(t.Events) > maxEvents {
		p.reject(p.Place, "train_id", message.New("train.too-many-events", strconv.Itoa(maxEvents)))
	}
	l.matched[i].Store(!others)
	return err
}

// Forget takes back the matches so far, for a reading that starts again.
func (l *Log) Forget() { clear(l.matched) }

// Stray is an event that could not be read, or else that matches no train.
type Stray struct {
	train.Key
	Event train.Event
	Place Place
	// Problem is nil for an event that was read.
	Problem *Problem
}

// Strays hands them over, in no order that means anything, once every train has been settled.
func (l *Log) Strays(visit func(Stray) error) (err error) {
	for i := 0; i < len(l.matched) && err == nil; i++ {
		matched := l.matched[i].Load()
		if matched && l.origins.problems == 0 {
			continue
		}
		err = errors.Join(l.each(i, func(e *logged) {
			if err == nil && (e.problem != nil || !matched) && l.counted(&e.key) {
				err = visit(Stray{e.key, e.event, e.place, e.problem})
			}
		}), err)
	}
	return err
}
