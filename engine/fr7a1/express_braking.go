package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Chapter 4 of fascicule 3: the braking of express freight trains, and of goods trains braked P (4401).
var expressBraking = []check{
	{
		Article: "3401.1", Name: "passenger-regime", For: mv, Reads: col.Of(readsRegime, readsRoles, col.Brake),
		Requires: "An MVGV or an MV160 is braked P throughout, with no long locomotive.",
		Check: func(s *sheet) rule.Outcome {
			inG := s.Among(s.Engines, func(r *row) rule.Truth { return consist.SetToG(r).If(r.Coupled()) })
			return rule.Require(s.brakedP.If(!s.longLocomotive).And(inG.Any().Not())).At(inG)
		},
	},
	{
		Article: "3401.1", Name: "set-to-r", For: mv, Reads: col.Of(readsSpeed, col.Accelerator, col.HighPowerFailed),
		Requires: "Every hauled vehicle but a machine has its brake set to R, and a brake-pipe accelerator.",
		Check:    func(s *sheet) rule.Outcome { return s.setToR().Unless(s.keepsTo(catME140), "1802.1") },
	},
	{
		Article: "3401.2", Name: "passenger-regime", For: me, Reads: readsReclassified,
		Requires: "An ME train is braked P, with or without a long locomotive.",
		Check: func(s *sheet) rule.Outcome {
			if c := s.restrictedTo; c != nil && c.is(goods) {
				return s.orReclassified(rule.Require(s.brakedP))
			}
			return rule.Require(s.brakedP)
		},
	},
	{
		Article: "3401.2", Name: "no-vehicle-in-g", For: me | goodsP, Reads: readsSettings,
		Requires: "Outside a long locomotive, no wagon or coach of a train braked P is set to G.",
		Applies:  func(s *sheet) rule.Truth { return s.brakedP },
		Check:    (*sheet).noTrailerInG,
	},
	{
		Article: "3401.2", Name: "every-brake-works", Severity: rule.Should, For: me,
		Reads:    col.Of(readsRegime, readsRoles, col.Brake, col.Units, col.TailOnly),
		Requires: "The brake works on every wagon and coach, apart from those that a long locomotive has to isolate.",
		Check: func(s *sheet) rule.Outcome {
			part := s.longLocomotivePart()
			return s.orTailAllowed(s.Among(s.maybeUnbraked, func(r *row) rule.Truth {
				return consist.Unbraked(r).And(part.Has(r).Not()).If(r.Trailer())
			}))
		},
	},
	{
		Article: "3401.5", Name: "braked-percentage", For: me120 | me100 | goods, Unit: rule.Percent, Reads: readsPercentage,
		Requires: "A breakdown train has the braked percentage of an ME120.",
		Needs:    breakdownService,
		Applies:  (*sheet).breakdownTrain,
		Check:    (*sheet).enoughBrakedMass,
	},
	{
		Article: "3401.5", Name: "passenger-regime", For: goods, Reads: col.Of(readsRegime, readsRoles, col.Stock),
		Requires: "A breakdown train is braked P, whatever its category.",
		Needs:    breakdownService,
		Applies:  (*sheet).breakdownTrain,
		Check:    func(s *sheet) rule.Outcome { return rule.Require(s.brakedP) },
	},
	endsRule("3402", express|goodsP, nil),
	{
		Article: "3402", Name: "every-brake-works", For: mv, Reads: readsSpeed.With(col.TailOnly),
		Requires: "The brake works on every hauled vehicle of an MVGV or an MV160.",
		Check:    func(s *sheet) rule.Outcome { return s.innerBrakesWork().Unless(s.keepsTo(catME140), "1802.1") },
	},
	{
		Article: "3402", Name: "main-pipe-fed", For: mv, Reads: readsSpeed.With(col.MainPipe),
		Requires: "The main reservoir pipe of an MVGV or an MV160 is fed.",
		Check: func(s *sheet) rule.Outcome { // without it the R brake fails, so 1806 alone does not keep the speed
			return rule.Require(rule.Is(!s.mainPipeLost())).
				Unless(s.keepsTo(catME140).If(s.Train.MainPipe == train.MainPipeInterrupted), "1806")
		},
	},
	{
		Article: "3402", Name: "braked-percentage", For: express | goodsP, Unit: rule.Percent, Reads: readsPercentage,
		Requires: "The train has the braked percentage for its category and its length.",
		Applies:  func(s *sheet) rule.Truth { return s.breakdownTrain().Not() },
		Check:    (*sheet).enoughBrakedMass,
	},
}

func endsRule(article string, scope rule.Scope, applies func(*sheet) rule.Truth) check {
	return check{
		Article: article, Name: "first-and-last-braked", For: scope, Applies: applies,
		Reads:    col.Of(readsRoles, col.Brake, col.TailOnly, col.LineBraking),
		Requires: "The continuous brake works on the first and on the last hauled vehicle.",
		Check:    (*sheet).endsBraked,
	}
}

// isBreakdownTrain tells a train de secours from a slower freight train that merely conveys a breakdown
// vehicle, as 3201.5 and 4201.1 let it: there, the other wagons outnumber them.
func (s *sheet) isBreakdownTrain() bool {
	if s.breakdown == 0 || !s.is(me100|goods) {
		return s.breakdown > 0
	}
	others := s.Those(func(r *row) bool { return isWagon(r) && !breakdownVehicle(r) })
	return len(others.Members()) <= s.breakdown
}

// breakdownTrain tells whether 3401.5 raises or confirms the train's braking to that of an ME120.
func (s *sheet) breakdownTrain() rule.Truth {
	return rule.Is(s.forBreakdown && s.is(me120|me100|goods))
}

func (s *sheet) setToR() rule.Outcome {
	return rule.None(s.Where(func(r *row) rule.Truth {
		return lacksHighPower(r).Or(rule.Is(r.Accelerator == train.No)).If(r.Trailer())
	}))
}

// innerBrakesWork leaves the two ends to their own rule.
func (s *sheet) innerBrakesWork() rule.Outcome {
	return rule.None(s.Where(func(r *row) rule.Truth {
		return consist.Unbraked(r).If(r.Hauled() && r.Index > s.FirstHauled && r.Index < s.LastHauled)
	}))
}

func (s *sheet) noTrailerInG() rule.Outcome {
	part := s.longLocomotivePart()
	inG := s.Among(s.maybeInG, func(r *row) rule.Truth {
		return r.SetTo(r.Brake == train.BrakeG).And(part.Has(r).Not()).If(r.Trailer() && !setUnevenly(r))
	})
	for _, i := range s.mixed {
		inG.Add(i, part.Has(&s.Rows[i]).Not())
	}
	return rule.None(inG)
}
