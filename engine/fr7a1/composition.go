package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var airSuspensionMention = rule.Prescribed("... véhicules à suspension pneumatique").
	Or(rule.Prescribed("... véhicule à suspension pneumatique"))

// Article 1202: particular compositions.
var compositionRules = []check{
	{
		Article: "1202.1", Name: "suspension-fed", For: rule.Everything, Reads: col.Of(col.AirSuspension, col.MainPipe),
		Requires: "The main reservoir pipe feeds the vehicles that have air suspension.",
		Needs:    airSuspension,
		Check: func(s *sheet) rule.Outcome {
			pipe := s.Train.MainPipe
			return rule.Require(rule.Is(!s.mainPipeLost())).
				Unless(rule.Is(pipe == train.MainPipeInterrupted), "1806").Unless(rule.Is(pipe == train.MainPipeAbsent), "1807")
		},
	},
	{
		Article: "1202.1", Name: "suspension-mention", For: rule.Everything, Reads: readsSheetDue.With(col.AirSuspension),
		Requires: "The brake sheet gives the number of vehicles that have air suspension.",
		Needs:    airSuspension,
		Applies:  (*sheet).sheetDue,
		Mention:  func(s *sheet) rule.Mention { return airSuspensionMention.With(rule.Figure(rule.Count(s.airSuspended))) },
	},
	{
		Article: "1202.2", Name: "hauled-machine-cleared", For: rule.Everything, Reads: readsClearance,
		Requires: "A hauled machine or unit is of a series listed for the route, or was found compatible with it beforehand.",
		Needs:    possibleHauledUnit,
		Applies:  func(s *sheet) rule.Truth { return s.has(s.hauledPowered) },
		Check: func(s *sheet) rule.Outcome {
			return s.clearedForRoute(func(r *row) bool { return r.Hauled() && r.Powered() }, rule.Open(col.RouteCleared))
		},
	},
	{
		Article: "1202.2", Name: "hauled-machine-place", Severity: rule.Should, For: evolution, Reads: readsRoles.With(readsExceptional),
		Requires: "Hauled machines stand right behind the working ones.",
		Applies:  func(s *sheet) rule.Truth { return s.has(s.hauledMachines).If(s.Head > 0 || !s.Listed()) },
		Check:    (*sheet).hauledMachinesAtHead,
	},
	{
		Article: "1202.3", Name: "minimum-length", For: rule.Everything, Unit: rule.Metres,
		Reads:    col.Of(readsLength, col.LineHighSpeed, col.LineDerogation, col.ShortAuthorised),
		Requires: "On a high-speed line a train reaches a minimum length, unless the unit or the route is exempt.",
		Needs:    highSpeed,
		Check: func(s *sheet) rule.Outcome {
			exempt := s.shortAuthorised().Or(rule.Is(s.Train.Line.Derogation == train.Yes))
			return rule.AtLeast(s.length, s.limits.HighSpeedMinLength.Get()).Unless(exempt, "1202.3")
		},
	},
	{
		Article: "1202.3", Name: "minimum-vehicles", For: every &^ railcar, Unit: rule.Vehicles,
		Reads:    col.Of(readsRoles, col.LineHighSpeed, col.ShortAuthorised),
		Requires: "On a high-speed line a train is more than a single vehicle, unless that vehicle is specially authorised.",
		Needs:    highSpeed,
		Check: func(s *sheet) rule.Outcome {
			vehicles := s.Number(s.Last + 1).Plus(s.UnlistedTraction())
			return rule.AtLeast(vehicles, s.limits.HighSpeedMinVehicles.Get()).Unless(s.shortAuthorised(), "1202.3")
		},
	},
	{
		Article: "1202.3", Name: "maximum-length", For: rule.Everything, Unit: rule.Metres,
		Reads:    col.Of(readsLength, col.LineHighSpeed, col.Rescue),
		Requires: "On a high-speed line a train keeps within a maximum length, except in a rescue.",
		Needs:    highSpeed,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.length, s.limits.HighSpeedMaxLength.Get()).Unless(s.rescue(), "1202.3")
		},
	},
}

func (s *sheet) rescue() rule.Truth { return rule.Is(s.Train.Rescue == train.Yes) }

func (s *sheet) shortAuthorised() rule.Truth {
	return s.All(consist.Any, func(r *row) rule.Truth { return rule.Is(r.ShortAuthorised == train.Yes) })
}

// mainPipeLost reports a main reservoir pipe that is known to feed nothing.
func (s *sheet) mainPipeLost() bool {
	return s.Train.MainPipe != 0 && s.Train.MainPipe != train.MainPipeFed
}

// mainPipeFed is the rule for a train that needs its main reservoir pipe.
func (s *sheet) mainPipeFed() rule.Outcome {
	return rule.Require(rule.Is(!s.mainPipeLost())).Unless(rule.Is(s.Train.MainPipe == train.MainPipeInterrupted), "1806")
}

// machinesAtTail counts the hauled machines that end a train, behind other vehicles.
func (s *sheet) machinesAtTail() int {
	if s.hauledMachines == 0 {
		return 0
	}
	return s.LastHauled + 1 - s.TailStart()
}

// hauledMachinesAtHead is the rule on where hauled machines stand. In a rescue or a diversion, 1805
// lets them run at the tail.
func (s *sheet) hauledMachinesAtHead() rule.Outcome {
	astray := s.Those(func(r *row) bool { return r.HauledMachine() && r.Index >= s.Head })
	return rule.None(astray).Unless(rule.Is(s.exceptional && len(astray.Members()) == s.machinesAtTail()), "1805")
}

// machinesAtHead counts the machines in the leading group, working or hauled.
func (s *sheet) machinesAtHead() (n int, hauled bool) {
	for i := range s.Head {
		n += one(s.Rows[i].Machine())
		hauled = hauled || s.Rows[i].HauledMachine()
	}
	return n, hauled
}

func (s *sheet) hauledMachineAtHead() rule.Truth {
	_, hauled := s.machinesAtHead()
	return s.Known(hauled)
}

// fewMachinesAtHead holds the leading group to a limit that a rescue or a diversion lifts.
func (s *sheet) fewMachinesAtHead(limit *rule.Limit, article string) rule.Outcome {
	n, _ := s.machinesAtHead()
	outcome := rule.AtMost(s.Number(n).Plus(s.UnlistedTraction()), limit.Get())
	if outcome.Verdict == rule.Fail {
		outcome = outcome.At(s.Those(func(r *row) bool { return r.Index < s.Head && r.Machine() }))
	}
	return outcome.Unless(rule.Is(s.exceptional && outcome.Verdict == rule.Fail), article)
}

// staffAtHead is the rule of 3101 and 4100: no vehicle with staff stands behind an unstaffed trailer.
func (s *sheet) staffAtHead() rule.Outcome {
	behind := false
	return rule.None(s.Those(func(r *row) bool {
		behind = behind || r.Trailer() && r.Occupants != train.Staff
		return behind && r.Hauled() && r.Occupants == train.Staff
	}))
}

// fitForCategory is the rule of 2201, 3201 and 4201, with the exception of 1801.
func (s *sheet) fitForCategory() rule.Outcome {
	slowest := s.Slowest(s.boundByCategory)
	needed := s.vehicleSpeed()
	outcome := rule.AtLeast(slowest, needed)
	if outcome.Verdict == rule.Pass {
		return outcome
	}
	return outcome.At(s.SlowerThan(needed.Low, s.boundByCategory)).Unless(s.runsAtSlowestVehicle(slowest), "1801")
}

// boundByCategory chooses the vehicles that must be fit for the category's speed. Hauled machines
// that set the train's speed under 1805 or 2502 are judged there, and breakdown vehicles under 3503.
func (s *sheet) boundByCategory(r *row) bool {
	if r.HauledMachine() && (s.is(at200|at160) || s.exceptional && r.Index >= s.TailStart()) {
		return false
	}
	return r.Hauled() && (!breakdownVehicle(r) || !s.forBreakdown || !s.is(me|goods))
}

// vehicleSpeed is the speed that hauled vehicles must be fit for. An MVGV takes wagons marked LGV160.
func (s *sheet) vehicleSpeed() rule.Quantity {
	if s.is(mvgv) {
		return catMV160.kmh()
	}
	return s.category.kmh()
}

func (s *sheet) runsAtSlowestVehicle(slowest rule.Quantity) rule.Truth {
	if s.speed.Low >= s.vehicleSpeed().Low {
		return rule.Is(false)
	}
	return s.speed.AtMost(slowest).And(s.brakingRulesMet())
}

// withinRouteLength holds the train to the route's length, which must be known above the ordinary one.
func (s *sheet) withinRouteLength() rule.Outcome {
	return rule.AtMost(s.length, rule.Measured(s.Train.Line.MaxLength, col.LineMaxLength))
}

func (s *sheet) routeLengthMatters() rule.Truth {
	return rule.Is(s.Train.Line.MaxLength.Known()).Or(s.long())
}

// long tells whether the train is above the length that any route takes.
func (s *sheet) long() rule.Truth { return s.length.Above(s.limits.OrdinaryLength.Get()) }

// orReclassified lets a rescued train that breaks a limit of its category run as a lower one (1808).
func (s *sheet) orReclassified(outcome rule.Outcome) rule.Outcome {
	c := s.restrictedTo
	if outcome.Verdict == rule.Pass || s.Train.Rescue != train.Yes || c == nil || !s.category.above(c) {
		return outcome
	}
	fits := s.meets(c)
	switch {
	case c.is(passenger):
		fits = fits.And(s.enoughCoaches(c).Met()).And(s.passengerSize(c).Met())
	case c.is(express):
		fits = fits.And(s.expressMinimum(c).Met()).And(s.expressLength(c).Met()).And(s.expressMass(c).Met())
	default:
		fits = fits.And(s.long().Not()).And(s.brakedP.Not().Or(s.expressMass(catME100).Met())) // 4401
	}
	return outcome.Unless(fits, "1808")
}
