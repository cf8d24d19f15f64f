package datasets

import (
	"cmp"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

// Settle makes a train of all its rows: it orders the vehicles, drops repeated rows, fills the gaps, checks
// what a train cannot do without, and joins its events. It sets Problem if the train must be rejected.
// It may be called from several goroutines. Its error is not the train's, and ends the reading.
func (in *Input) Settle(p *Piece) error {
	in.timetable.fill(p)
	if p.Problem == nil {
		in.complete(p)
		in.checkWhole(p)
		p.check()
	}
	if in.Log == nil {
		return nil
	}
	return in.Log.join(p, &in.notices)
}

// setFirst are the columns whose settings bear on what the file, or the file of lines, says of the others.
var setFirst = ofSource.With(col.LineID)

// complete puts a train in order, and fills its gaps from the register, the lines and the settings, in that order.
func (in *Input) complete(p *Piece) {
	for _, s := range in.settings {
		if setFirst.Has(s.column.ID) {
			p.fill(s)
		}
	}
	p.discountAbsent()
	if !p.tidy() {
		p.dropDescribingRows()
		p.keepOneSending()
		p.arrange()
	}
	if len(p.Train.Vehicles) == 0 { // no cell can have spoken of a vehicle that is not listed
		p.Train.Recorded = p.Train.Recorded.Without(ofVehicles)
	}
	in.register.fill(p)
	in.lines.describe(p)
	for _, s := range in.settings {
		if !setFirst.Has(s.column.ID) {
			p.fill(s)
		}
	}
}

// tidy reports vehicles that are listed once and in order, in one file, as those of nearly every train are.
func (p *Piece) tidy() bool {
	vehicles := p.Train.Vehicles
	last := len(vehicles) - 1
	if last < 1 || vehicles[0].Kind == 0 || p.places[0].Origin != p.places[last].Origin || p.places[0] == p.places[1] {
		return false
	}
	var before train.Measure
	for i := range vehicles {
		if vehicles[i].Position <= before {
			return false
		}
		before = vehicles[i].Position
	}
	return true
}

// arrange orders the vehicles, and drops repeated rows.
func (p *Piece) arrange() {
	t := &p.Train
	if p.totalsOnly() {
		t.Vehicles = t.Vehicles[:0]
		p.Filled = p.Filled.Without(ofVehicles)
	}
	p.order()
}

// check looks for what a train cannot do without.
func (p *Piece) check() {
	t := &p.Train
	if t.Network == "" {
		p.reject(p.Place, "network", message.New("train.no-network"))
	}
	for i := range t.Vehicles {
		if v := &t.Vehicles[i]; v.Kind == 0 || v.Role != train.Hauled || v.Mass.Known() {
			p.checkVehicle(v, p.places[i])
		}
	}
	if len(t.Vehicles) > 0 && !p.Filled.Has(col.Kind) { // their numbers gave it
		p.Filled = p.Filled.With(col.Kind)
	}
}

func (p *Piece) declaresTotals() bool {
	t := &p.Train
	return t.DeclaredMass.Known() || t.DeclaredBrakedMass.Known() || t.DeclaredLength.Known() || t.DeclaredPercentage.Known()
}

// dropDescribingRows takes out the rows that fill no column of the vehicle, and so describe the train. Without positions,
// one that follows a vehicle in its file stays, since it may be a vehicle whose cells were lost.
func (p *Piece) dropDescribingRows() {
	vehicles := p.Train.Vehicles
	empty := func(i int) bool {
		return !vehicles[i].Position.Known() && vehicles[i].Kind == 0 && vehicles[i] == train.Vehicle{}
	}
	head := -1
	some := false
	for i := range vehicles {
		if empty(i) {
			some = true
		} else if head < 0 {
			head = i
		}
	}
	if !some || head < 0 {
		return
	}
	repeats := p.Repeats
	placed := vehicles[head].Position.Known()
	origin := p.places[head].Origin
	p.keep(func(i int, _ []train.Vehicle) bool {
		return !empty(i) || !placed && i > head && p.places[i].Origin == origin
	})
	p.Repeats = repeats
}

// totalsOnly reports a train whose rows hold its declared totals and no vehicle.
func (p *Piece) totalsOnly() bool {
	t := &p.Train
	if !p.declaresTotals() {
		return false
	}
	for i := range t.Vehicles {
		if t.Vehicles[i] != (train.Vehicle{Position: t.Vehicles[i].Position}) {
			return false
		}
	}
	return true
}

// massSlack is how far tare, load and mass may disagree, in kilograms, since each may have been rounded.
const massSlack = 1000

func (p *Piece) checkVehicle(v *train.Vehicle, at Place) {
	if v.Kind == 0 {
		v.Kind = kindOfNumber(v.ID)
		if v.Kind == 0 {
			p.reject(at, "kind", message.New("train.no-kind"))
		}
	}
	if v.Role != 0 && v.Role != train.Hauled && !v.Powered() {
		p.reject(at, "role", message.New("train.unpowered-works"))
	}
	if !v.Mass.Known() {
		return
	}
	excess := v.Tare.Thousandths() + v.Load.Thousandths() - v.Mass.Thousandths()
	if excess > massSlack || excess < -massSlack && v.Tare.Known() && v.Load.Known() {
		p.reject(at, "mass_t", message.New("train.mass-not-sum", v.Mass.String()))
	}
}

// powered is Vehicle.Powered for one whose kind may yet have to be taken from its number.
func powered(v *train.Vehicle) bool {
	kind := cmp.Or(v.Kind, kindOfNumber(v.ID))
	return kind != 0 && kind != train.Wagon && kind != train.Coach
}

// kindOfNumber reads the first two digits of a European vehicle number. It gives 0 for any other text.
func kindOfNumber(id string) train.Kind {
	var first [2]byte
	digits := 0
	for i := range len(id) {
		switch b := id[i]; {
		case b >= '0' && b <= '9':
			if digits < len(first) {
				first[digits] = b
			}
			digits++
		case b != ' ' && b != '-' && b != '.':
			return 0
		}
	}
	switch {
	case digits != 12:
		return 0
	case first[0] >= '5' && first[0] <= '7':
		return train.Coach
	case first[0] != '9':
		return train.Wagon
	}
	// 96 is a specialised trailer, and 99 a special vehicle that may or may not be powered.
	return [...]train.Kind{
		train.Locomotive, train.Locomotive, train.Locomotive, train.MultipleUnit, train.MultipleUnit, train.MultipleUnit,
		train.Coach, train.Shunter, train.Shunter, 0,
	}[first[1]-'0']
}
