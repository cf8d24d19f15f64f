package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var readsShunter = col.Of(readsRoles, col.Series, col.LineSteep, col.LineFall, col.LineBraking)

// Chapter 3 of fascicule 1: traction.
var tractionRules = []check{
	{
		Article: "1301", Name: "traction-leads", For: freight | light | passenger&^pushPull, Reads: readsRoles,
		Requires: "The train is led by a working machine.",
		Check:    func(s *sheet) rule.Outcome { return rule.Require(s.LeadsWorking()) },
	},
	{
		Article: "1301", Name: "working-at-head", Severity: rule.Should, For: specialised | tm | evolution, Unit: rule.Vehicles,
		Reads:    readsRoles.With(col.LineDerogation),
		Requires: "No more than two machines work at the head, unless the route's documents allow it.",
		Check:    func(s *sheet) rule.Outcome { return s.fewWorking(s.limits.WorkingAtHead.Get()) },
	},
	{
		Article: "1301", Name: "working-in-body", For: passenger | freight, Unit: rule.Vehicles, Reads: readsRoles.With(col.LineDerogation),
		Requires: "Machines work in the body of a train only where the route's documents provide for it, and then no more than two.",
		Applies:  func(s *sheet) rule.Truth { return s.intercalated().Any() },
		Check: func(s *sheet) rule.Outcome {
			inside := s.intercalated()
			allowed := rule.Choose(rule.Flagged(s.Train.Line.Derogation, col.LineDerogation), s.limits.WorkingInBody.Get(), rule.Count(0))
			return rule.AtMost(inside.Count(), allowed).At(inside)
		},
	},
	{
		Article: "1301", Name: "bankers", For: rule.Everything, Unit: rule.Vehicles, Reads: readsRoles,
		Requires: "No more than two machines bank a train.",
		Needs:    banking,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(rule.Count(s.bankers), s.limits.Bankers.Get()).At(s.Those((*row).Banks))
		},
	},
	{
		Article: "1301", Name: "bankers-at-tail", For: rule.Everything, Reads: readsRoles,
		Requires: "Banking machines stand at the tail, coupled to each other.",
		Needs:    banking,
		Check: func(s *sheet) rule.Outcome {
			last := &s.Rows[len(s.Rows)-1]
			return rule.None(s.Those(func(r *row) bool {
				return r.Banks() && (r.Index < len(s.Rows)-s.bankers || last.Banks() && r.Acts != last.Acts)
			}))
		},
	},
	{
		Article: "1301", Name: "powered-units", For: passenger | freight | specialised | evolution, Unit: rule.Vehicles,
		Reads:    readsRoles.With(readsExceptional),
		Requires: "A train that is not all machines has a limited number of powered units, except in a rescue or a diversion.",
		// When they all stand at the head, the limit of the train's own fascicule is the one to report.
		Applies: func(s *sheet) rule.Truth {
			n, _ := s.machinesAtHead()
			return s.Known(s.trailers > 0 && (s.powered-s.bankers > n || s.is(specialised|evolution)))
		},
		Check: func(s *sheet) rule.Outcome {
			units := s.Those(func(r *row) bool { return r.Powered() && !r.Banks() })
			return rule.AtMost(units.Count(), s.limits.PoweredInTrain.Get()).At(units).Unless(rule.Is(s.exceptional), "1301")
		},
	},
	{
		Article: "1301", Name: "no-hauled-unit-in-push-pull", For: specialised, Reads: col.Of(readsRoles, readsExceptional, col.Occupants),
		Requires: "A push-pull train hauls no powered unit, except in a rescue or a diversion, or at the tail of empty stock.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.category.is(specialised | pushPull)) },
		Check: func(s *sheet) rule.Outcome {
			hauled := s.Those(func(r *row) bool { return r.Hauled() && r.Powered() })
			return rule.None(hauled).Unless(rule.Is(s.exceptional).Or(s.emptyStockWithUnitAtTail()), "1301")
		},
	},
	{
		Article: "1302", Name: "traction-cleared", For: rule.Everything, Reads: readsClearance,
		Requires: "The working machines are listed for the route, or were found compatible with it beforehand.",
		Check: func(s *sheet) rule.Outcome {
			if s.Working == 0 {
				return rule.Require(rule.Open(s.UnlistedTraction().Missing()))
			}
			return s.clearedForRoute(func(r *row) bool { return !r.Hauled() }, rule.Is(false)) // a certificate is the exception
		},
	},
	{
		Article: "1302", Name: "shunter-gradient", Severity: rule.Should, For: every &^ hlp, Unit: rule.Permille, Reads: readsShunter,
		Requires: "A shunter other than a Y9000 does not haul a train on the steepest falls.",
		Needs:    possibleShunter,
		Applies:  (*sheet).shunterOnGradient,
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.fall(), s.limits.ShunterMaxFall.Get()) },
	},
	{
		Article: "1302", Name: "shunter-vehicles", For: rule.Everything, Unit: rule.Vehicles, Reads: readsShunter,
		Requires: "On a steep line, a shunter other than a Y9000 hauls only a few vehicles.",
		Needs:    possibleShunter,
		Applies:  (*sheet).shunterHaulsOnSteepLine,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.Number(s.hauled), s.limits.ShunterSteepVehicles.Get())
		},
	},
	{
		Article: "1302", Name: "shunter-mass", For: rule.Everything, Unit: rule.Tonnes, Reads: readsShunter.With(readsMass),
		Requires: "On a steep line, a shunter other than a Y9000 hauls only a small mass.",
		Needs:    possibleShunter,
		Applies:  (*sheet).shunterHaulsOnSteepLine,
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.hauledMass, s.limits.ShunterSteepMass.Get()) },
	},
	{
		Article: "1303", Name: "banking-as-route-says", For: rule.Everything, Reads: readsRoles.With(col.LineBanking),
		Requires: "A train is banked only on a route that provides for it, coupled or not as that route's documents say.",
		Needs:    banking,
		Check:    func(s *sheet) rule.Outcome { return rule.None(s.BankersOffRoute()) },
	},
}

// findBankers takes the machines that work at the tail, behind what a leading one hauls, for the coupled
// bankers that 1301 makes of them. A push-pull or self-propelled train may be worked from there.
func (s *sheet) findBankers() {
	if s.Working < 2 || s.category.is(pushPull|specialised|railcar) {
		return
	}
	if s.category == unnamed && consist.ServiceOf(s.Train) != train.Freight || s.workingAtHead() == 0 {
		return
	}
	for i := max(s.LastHauled+1, s.Head); i < len(s.Rows); i++ {
		if r := &s.Rows[i]; r.Leads() && r.Machine() {
			r.Acts = train.Banking
			s.Working--
		}
	}
}

// intercalated groups the working machines that have trailers on both sides.
func (s *sheet) intercalated() *rule.Group {
	g := s.Group()
	for i := s.Head; s.powered > s.Head && i < s.LastHauled; i++ {
		g.AddIf(i, s.Rows[i].Leads() && s.FirstHauled < i)
	}
	return g
}

// workingAtHead counts the working machines of the leading group.
func (s *sheet) workingAtHead() (n int) {
	for i := range s.Head {
		n += one(s.Rows[i].Leads())
	}
	return n
}

// fewWorking is the rule on double heading, which a route's documents or a necessity may lift.
func (s *sheet) fewWorking(limit rule.Quantity) rule.Outcome {
	if s.Working == 0 {
		return rule.AtMost(s.UnlistedTraction(), limit)
	}
	return rule.AtMost(rule.Count(s.workingAtHead()), limit).Unless(rule.Is(s.Train.Line.Derogation == train.Yes), "1301")
}

// slowestWorking is the speed of the slowest machine that hauls the train.
func (s *sheet) slowestWorking() rule.Quantity {
	if s.Working == 0 {
		return s.UnlistedTraction()
	}
	return s.workingFit
}

// tractionFit is the rule that the working machines are fit for the category's speed. A rescue may
// use slower ones (1808).
func (s *sheet) tractionFit() rule.Outcome {
	needed := s.category.kmh()
	if s.is(me100) && s.forBreakdown {
		needed = catME120.kmh()
	}
	outcome := rule.AtLeast(s.slowestWorking(), needed)
	if outcome.Verdict != rule.Fail {
		return outcome
	}
	return outcome.At(s.SlowerThan(needed.Low, (*row).Leads)).Unless(s.rescue(), "1808")
}

// onlyShunters tells whether the train is worked by shunters alone.
func (s *sheet) onlyShunters() rule.Truth {
	return s.Known(s.Working > 0 && s.workingShunters == s.Working)
}

// shunterOnGradient tells whether shunters work on a line that is steep, or whose fall is given or ought to be.
func (s *sheet) shunterOnGradient() rule.Truth {
	return s.onlyShunters().If(s.steep() || s.stopAndDrift() || s.Train.Line.Fall.Known())
}

func (s *sheet) shunterHaulsOnSteepLine() rule.Truth {
	return s.onlyShunters().And(s.has(s.hauled)).If(s.steep())
}

// carriesPassengers takes a coach of a passenger train to be occupied unless the data say otherwise.
// A military train is not deemed to carry passengers (5101).
func (s *sheet) carriesPassengers(r *row) bool {
	if s.Train.Military == train.Yes {
		return false
	}
	return r.Occupants == train.Passengers || r.Occupants == 0 && r.Kind == train.Coach && s.is(passenger|specialised|railcar)
}

// emptyStockWithUnitAtTail is the case in which 1301 lets a push-pull train haul a damaged unit.
func (s *sheet) emptyStockWithUnitAtTail() rule.Truth {
	atTail := s.hauledPowered == 1 && s.Rows[s.Last].Hauled() && s.Rows[s.Last].Powered()
	return rule.Is(atTail && !s.Those(s.carriesPassengers).Any().Possible())
}
