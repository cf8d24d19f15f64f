package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
)

// tally counts the vehicles that bring rules into play.
type tally struct {
	hauled, trailers, machines, hauledMachines, hauledPowered, powered, bankers int
	// shunters are those other than a Y9000.
	workingShunters, hauledShunters int

	isolated, offPipe, tailOnly, staffed, airSuspended, breakdown, dangerous, consignments int
	plainMountain, highPowerFailed, loadTables, reinforcedHauled, wagons                   int
	specialisedCoaches, railcarTrailers, unknownBrakes                                     int
}

func (t *tally) count(r *row) {
	switch {
	case isWagon(r):
		t.hauled++
		t.trailers++
		t.wagons++
	case !r.Powered():
		t.hauled += one(r.Hauled())
		t.trailers += one(r.Hauled())
		t.bankers += one(r.Banks())
	default:
		t.hauled += one(r.Hauled())
		t.bankers += one(r.Banks())
		t.powered++
		t.machines += one(r.Machine())
		t.hauledMachines += one(r.HauledMachine())
		t.hauledPowered += one(r.Hauled())
		t.workingShunters += one(r.Leads() && plainShunter(r))
		t.hauledShunters += one(r.Hauled() && r.Kind == train.Shunter)
	}
	if r.Dangerous() {
		t.dangerous++
	}
	if r.LoadTable != "" {
		t.loadTables++
	}
	if r.Reinforced() && r.Hauled() {
		t.reinforcedHauled++
	}
	if !r.Brake.Works() {
		t.isolated += one(r.Brake == train.Isolated)
		t.offPipe += one(r.Brake == train.OffPipe && r.Coupled())
		t.unknownBrakes += one(r.Brake == 0 && r.Hauled())
	}
	if uint8(r.TailOnly|r.HighPowerFailed)|uint8(r.Occupants)|uint8(r.AirSuspension)|uint8(r.Stock)|uint8(r.Consignment)|uint8(
		r.PlainMountain) == 0 {
		return // as for nearly every wagon
	}
	t.tailOnly += one(tailOnly(r))
	t.highPowerFailed += one(r.HighPowerFailed == train.Yes)
	t.staffed += one(r.Occupants == train.Staff && r.Hauled())
	t.airSuspended += one(r.AirSuspension > train.NoAirSuspension)
	t.breakdown += one(breakdownVehicle(r))
	t.specialisedCoaches += one(specialisedCoach(r))
	t.railcarTrailers += one(r.Stock == train.RailcarTrailer)
	t.consignments += one(consignment(r))
	t.plainMountain += one(r.PlainMountain > train.NoHandle)
}

func one(b bool) int {
	if b {
		return 1
	}
	return 0
}

// candidates lists the few vehicles that certain rules need look at, so that those rules do not each
// walk the whole train. The lists keep their memory from one train to the next.
type candidates struct {
	// maybeUnbraked, maybeInP and maybeInG have that brake, or one that is not given.
	maybeUnbraked, maybeInP, maybeInG []int
	// mixed are the working wagons whose distributors are not all set alike. Some are then in G.
	mixed []int
	// maybeHeavy may be in load D, or be too heavy for some class of line.
	maybeHeavy []int
	// maybeOverloaded bears a load limit, and is not plainly within it. Of the loaded wagons whose limit is not given, it has the first.
	maybeOverloaded []int
}

func (s *sheet) listCandidates() {
	c := &s.candidates
	l := s.limits
	*c = candidates{c.maybeUnbraked[:0], c.maybeInP[:0], c.maybeInG[:0], c.mixed[:0], c.maybeHeavy[:0], c.maybeOverloaded[:0]}
	axleLoad := min(l.AxleLoadC.Value, l.AxleLoadD.Value)
	metreLoad := min(l.MetreLoadC4.Value, l.MetreLoadD2.Value, l.MetreLoadD3.Value, l.MetreLoadD4.Value)
	if light, is := consist.LightClass(s.Train.Line.Class); is {
		axleLoad = min(axleLoad, light.Axle)
		metreLoad = min(metreLoad, light.Metre)
	}
	doubted := false
	for i := range s.Rows {
		r := &s.Rows[i]
		switch {
		case r.Brake == train.BrakeG:
			c.maybeInG = append(c.maybeInG, i)
		case r.Brake.PassengerTiming():
			c.maybeInP = append(c.maybeInP, i)
		case r.Brake == 0:
			c.maybeUnbraked = append(c.maybeUnbraked, i)
			c.maybeInP = append(c.maybeInP, i)
			c.maybeInG = append(c.maybeInG, i)
		default:
			c.maybeUnbraked = append(c.maybeUnbraked, i)
		}
		if setUnevenly(r) {
			c.mixed = append(c.mixed, i)
		}
		axles := rule.Amount(r.Axles.Int())
		wholeMetres := r.Span.Low / rule.One
		if r.LoadD != 0 || r.LoadTable != "" || r.Weight.High > min(axles*axleLoad, wholeMetres*metreLoad) && isWagon(r) {
			c.maybeHeavy = append(c.maybeHeavy, i)
		}
		weighed := r.Kind == train.Wagon && r.Load.Known()
		unlimited := weighed && !r.MaxLoad.Known() && r.LoadTable == ""
		switch {
		case weighed && r.Load <= r.MaxLoad, unlimited && (doubted || r.Load == train.Whole(0)):
		case bearsLoadLimit(r):
			c.maybeOverloaded = append(c.maybeOverloaded, i)
			doubted = doubted || unlimited
		}
	}
}

func setUnevenly(r *row) bool { return consist.InBothRegimes(r) && isWagon(r) }
