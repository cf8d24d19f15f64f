package bepc421

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Chapter III: passenger trains.
var passengerRules = []check{
	{
		Article: "3", Name: "braked-percentage", For: passenger, Unit: rule.Percent, Reads: readsTables.With(col.ManagerConsent),
		Requires: "The train has the braked percentage for its speed and its number of hauled vehicles. Beyond the table, it needs a joint study.",
		Check: func(s *sheet) rule.Outcome {
			required := s.passengerPercentage()
			studied := rule.Flagged(s.Train.ManagerConsent, col.ManagerConsent)
			beyondTable := required.AtLeast(rule.Exactly(rule.Endless - 1))
			return rule.AtLeast(s.percentage, required).Unless(beyondTable.And(studied).Or(s.runsAsLightEngine(required)), "3")
		},
	},
	{
		Article: "3", Name: "every-brake-works", For: passenger, Reads: col.Of(readsUnbraked, col.BrakeTypeOut),
		Requires: "The brake works on every vehicle.",
		Check: func(s *sheet) rule.Outcome {
			faulty := s.Where(func(r *row) rule.Truth { return unbraked(r).Or(rule.Is(r.UnitsIsolated.Int() > 0)).If(r.Coupled()) })
			return rule.Require(faulty.Any().Not().If(s.Train.BrakeTypeOut != train.Yes)).At(faulty)
		},
	},
	{
		Article: "3", Name: "supply-pipe", For: passenger, Reads: col.MainPipe,
		Requires: "The coaches' main reservoir pipe, if they have one, is connected to the locomotive's.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.MainPipe != train.MainPipeAbsent) },
		Check:    func(s *sheet) rule.Outcome { return rule.Require(rule.Is(s.Train.MainPipe <= train.MainPipeFed)) },
	},
	{
		Article: "3", Name: "electric-control", For: passenger, Reads: col.Of(col.Kind, col.EPBrake),
		Requires: "Multiple units that have an electrically controlled brake have it in service.",
		Applies: func(s *sheet) rule.Truth {
			return s.Those(func(r *row) bool { return r.Kind == train.MultipleUnit }).Any().If(s.Train.EPBrake != train.EPAbsent)
		},
		Check: func(s *sheet) rule.Outcome { return rule.Require(rule.Is(s.Train.EPBrake <= train.EPUntested)) },
	},
}

func (s *sheet) passengerPercentage() rule.Quantity {
	return s.limits.PassengerPercentage.AtCell(s.speed, s.Those((*row).Hauled).Count())
}

// runsAsLightEngine tells whether a train that is too short to make up for its locomotive's weak
// brake keeps to the speed that the locomotive would have on its own.
func (s *sheet) runsAsLightEngine(required rule.Quantity) rule.Truth {
	if s.FirstHauled < 1 || !s.Rows[0].Machine() {
		return rule.Is(false)
	}
	coaches := s.Sum((*row).Hauled, consist.BrakedOf).PercentOf(s.HauledMass)
	return coaches.AtLeast(required).And(s.speed.AtMost(s.singleSpeed(&s.Rows[0])))
}
