package bepc421

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Chapter VI: the automatic brake in shunting.
var shuntingRules = []check{{
	Article: "6", Name: "brake-connected", For: rule.Everything, On: train.Shunting,
	Reads:    col.Of(readsMass, col.Occupants, col.Positions, col.Conditions, col.Track, col.Gradient, col.BrakeConnected),
	Requires: "The automatic brake is connected to shunt passenger stock at a platform, on a main track or with passengers, and to shunt a heavy rake or on a gradient.",
	When: func(s *sheet, e *rule.Event) rule.Truth {
		stock := s.Those(func(r *row) bool {
			return s.Concerned(e, r) && r.Hauled() && (r.Kind == train.Coach || r.Kind == train.MultipleUnit)
		}).Any()
		aboard := rule.Is(s.Those(func(r *row) bool { return r.Occupants == train.Passengers }).Any().Sure())
		mass := s.HauledMass
		if e.Positions != "" {
			mass = s.SumConcerned(e, func(r *row) rule.Quantity { return r.Weight.Times(oneIf(r.Hauled())) })
		}
		due := stock.And(e.Under(train.Platform).Or(e.OnServiceTrack().Not())).Or(aboard).
			Or(mass.Above(s.limits.ShuntingMass.Get())).Or(e.Measured(e.Gradient, col.Gradient).Above(s.limits.ShuntingGradient.Get()))
		return e.Under(train.Gravity).Not().And(due)
	},
	Then: func(_ *sheet, e *rule.Event) rule.Outcome {
		return rule.Require(e.Flagged(e.BrakeConnected, col.BrakeConnected).Or(e.Excused(train.Gravity)))
	},
}}
