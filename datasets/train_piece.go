package datasets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

// MaxVehicles is the most rows that one train may have. Above it, train_id cannot be telling trains apart.
const MaxVehicles = 10_000

// Piece is some rows of one train. Once it has absorbed all the others and is settled, it is the train.
type Piece struct {
	Train train.Train
	// Place is the train's first row.
	Place Place
	// Order is greater for a train whose first row comes later in the input.
	Order int64
	// Rows counts the rows read, and Repeats those among them that were dropped as exact repeats.
	Rows, Repeats int
	// Problem is the first reason to reject the train, or nil.
	Problem *Problem

	// Filled are the columns in which the train has at least one value: its own, a vehicle's, a section's or an
	// event's, from a file or from --set. Train.Recorded are those that its source has, be they empty.
	Filled col.Set

	// OffLines says that a file of lines was given, and has no section for the train's line on its day.
	OffLines bool
	// Noticed says that settling it added to the input's Notices.
	Noticed bool

	// columns are those that the rows may fill.
	columns *present
	// absent are those that the rows name in absent_columns.
	absent col.Set
	// places has the row of each vehicle.
	places []Place
	// badLeg says that the leg is not empty but unreadable.
	badLeg bool
	// lone has the cells of a piece that is only to be packed. It is otherwise nil.
	lone *loneRows
}

// Settled checks a train that no file holds, as any other is checked. Its Recorded columns are the caller's,
// with remarks if RemarksRecorded says so, and without those that AbsentColumns names.
func Settled(t *train.Train, source string) *Piece {
	origin := &Origin{File: source}
	p := &Piece{Train: *t, Place: Place{Origin: origin}, Rows: len(t.Vehicles), columns: everything}
	p.Train.Vehicles = slices.Clone(t.Vehicles)
	for i := range t.Vehicles {
		p.places = append(p.places, Place{origin, i + 1})
	}
	if t.RemarksRecorded {
		p.Train.Recorded = t.Recorded.With(col.Remarks)
	}
	p.Filled = filledBy(t)
	p.discountAbsent()
	p.arrange()
	p.check()
	return p
}

// Clone returns a copy that outlives the reader's next piece. It has its own texts, since the reader's
// are slivers of whole pages, which they would keep alive.
func (p *Piece) Clone() *Piece {
	clone := p.cloneSharingTexts()
	own := func(c *column.Column, v *train.Vehicle) {
		if text := c.Get(&clone.Train, v).Text; text != "" {
			c.Set(&clone.Train, v, column.Value{Text: strings.Clone(text)})
		}
	}
	for _, c := range p.columns.ofTrain {
		own(c, nil)
	}
	for _, c := range p.columns.ofVehicle {
		for i := 0; c.Textual() && i < len(clone.Train.Vehicles); i++ {
			own(c, &clone.Train.Vehicles[i])
		}
	}
	return clone
}

func (p *Piece) cloneSharingTexts() *Piece {
	clone := *p
	clone.Train.Vehicles = slices.Clone(p.Train.Vehicles)
	clone.places = slices.Clone(p.places)
	clone.Train.Events = slices.Clone(p.Train.Events)
	clone.Train.Sections = slices.Clone(p.Train.Sections)
	return &clone
}

// reset makes the piece a train without vehicles, and keeps its memory.
func (p *Piece) reset(t *train.Train) {
	vehicles := p.Train.Vehicles[:0]
	events := p.Train.Events[:0]
	sections := p.Train.Sections[:0]
	places := p.places[:0]
	*p = Piece{Train: *t}
	p.Train.Vehicles = vehicles
	p.Train.Events = events
	p.Train.Sections = sections
	p.places = places
}

func (p *Piece) reject(at Place, name string, why *message.Message) {
	if p.Problem == nil {
		p.Problem = newProblem(at, name, why)
	}
}

// Keyed reports whether the rows say which train they belong to.
func (p *Piece) Keyed() bool { return p.Train.ID != "" && p.Train.Date != 0 && !p.badLeg }

func (p *Piece) key() train.Key {
	key := p.Train.Key
	key.Leg = train.Whole(key.LegNumber())
	return key
}

// Hash is the same for all the pieces of one train, in every run.
func (p *Piece) Hash() uint64 { return hashOf(&p.Train.Key) }

// hashOf deals trains into shards, and so must never change.
func hashOf(key *train.Key) uint64 {
	return xxhash.Sum64String(key.ID) + (uint64(key.Date)<<16^uint64(key.LegNumber()))*0x9E3779B97F4A7C15
}

// continuedBy reports whether the rows that follow p in the input belong to the same train. Rows
// whose key is damaged do if the rest of it agrees and they carry on from p's last vehicle, so that
// the train is rejected with them, not judged without them.
func (p *Piece) continuedBy(next *Piece) bool {
	if p.Keyed() && next.Keyed() {
		return p.key() == next.key() || p.continuedInOtherCase(next)
	}
	a := p.key()
	b := next.key()
	if a.ID != "" && b.ID != "" && a.ID != b.ID || a.Date != 0 && b.Date != 0 && a.Date != b.Date ||
		!p.badLeg && !next.badLeg && a.Leg != b.Leg {
		return false
	}
	if p.Place.Origin != next.Place.Origin || len(p.Train.Vehicles) == 0 || len(next.Train.Vehicles) == 0 {
		return false
	}
	last := &p.Train.Vehicles[len(p.Train.Vehicles)-1]
	first := &next.Train.Vehicles[0]
	if last.Position.Known() && first.Position.Known() {
		return first.Position > last.Position
	}
	return !first.Powered() || last.Powered()
}

// continuedInOtherCase reports rows whose train_id differs only by its case, and whose positions carry on.
func (p *Piece) continuedInOtherCase(next *Piece) bool {
	a := &p.Train
	b := &next.Train
	return a.Date == b.Date && a.LegNumber() == b.LegNumber() && strings.EqualFold(a.ID, b.ID) &&
		len(a.Vehicles) > 0 && len(b.Vehicles) > 0 && b.Vehicles[0].Position > a.Vehicles[len(a.Vehicles)-1].Position
}

// absorb adds later rows of the same train.
func (p *Piece) absorb(next *Piece) {
	if !p.Keyed() && next.Keyed() {
		p.Train.Key = next.Train.Key
		p.badLeg = false
	}
	if p.Problem == nil {
		p.Problem = next.Problem
	}
	for _, c := range next.columns.ofTrain {
		if !isKey(c) {
			p.agree(c, c.Get(&next.Train, nil), next.Place)
		}
	}
	if p.columns != next.columns {
		p.columns = everything
	}
	p.Train.Recorded = recordedByBoth(&p.Train, &next.Train)
	if len(p.Train.Vehicles) == 0 && len(next.Train.Vehicles) > 0 {
		p.Place = next.Place
	}
	p.Train.RemarksRecorded = p.Train.RemarksRecorded || next.Train.RemarksRecorded
	col.Add(&p.Filled, &next.Filled)
	col.Add(&p.absent, &next.absent)
	p.Rows += next.Rows
	p.Repeats += next.Repeats
	switch vehicles := next.Train.Vehicles; {
	case p.Rows-p.Repeats > MaxVehicles:
		p.reject(next.Place, "train_id", message.New("train.too-many-rows", strconv.Itoa(MaxVehicles)))
	case len(vehicles) > 1 && vehicles[0].Powered() && p.Place.Origin != next.Place.Origin && slices.Equal(vehicles, p.Train.Vehicles):
		p.Repeats += len(vehicles) // a second copy of the whole train, which may have no positions to show it
	default:
		p.Train.Vehicles = append(p.Train.Vehicles, vehicles...)
		p.places = append(p.places, next.places...)
	}
}

// present is some columns of a composition.
type present struct{ ofTrain, ofVehicle []*column.Column }

func (p *present) add(c *column.Column) {
	if c.OfVehicle {
		p.ofVehicle = append(p.ofVehicle, c)
	} else {
		p.ofTrain = append(p.ofTrain, c)
	}
}

var everything = func() *present {
	all := &present{}
	for _, c := range column.All() {
		all.add(c)
	}
	return all
}()

func isKey(c *column.Column) bool { return c.ID == col.TrainID || c.ID == col.Date || c.ID == col.Leg }

// agree takes one row's value for a column of the train, which any other filled row must share.
func (p *Piece) agree(c *column.Column, value column.Value, at Place) {
	if value.Empty() {
		return
	}
	switch held := c.Get(&p.Train, nil); {
	case held.Empty():
		c.Set(&p.Train, nil, value)
		p.Filled = p.Filled.With(c.ID)
	case held != value && p.Problem == nil:
		p.reject(at, c.Name, message.New("train.rows-disagree", quote(c.Format(value)), quote(c.Format(held))))
	}
}
