package bepc421

import (
	"slices"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	readsProvisional = col.Of(readsOnLine, readsUnbraked, col.Gradient, col.FullBrakeTest, col.Conditions)
	readsFinal       = col.Of(readsProvisional, readsMass, col.HandBrake, col.ParkingBrake, col.Axles, col.Bogies, col.BothSides)
)

// Article 2.5.3: securing vehicles that are left in a station or a yard.
var yardSecuringRules = []check{
	{
		Article: "2.5.3.1", Name: "secured", For: rule.Everything, On: train.Stabling, Reads: consist.ReadsStabling.With(readsRoles),
		Requires: "Vehicles that are left in a station or yard with no one at the brake are secured.",
		When:     func(_ *sheet, e *rule.Event) rule.Truth { return leftInYard(e) },
		Then:     func(s *sheet, e *rule.Event) rule.Outcome { return s.Secured(e) },
	},
	{
		Article: "2.5.3.2", Name: "duration", For: rule.Everything, On: train.Stabling, Unit: rule.Minutes, Reads: readsFinal,
		Requires: "The automatic brake alone holds vehicles for a short time only, and somewhat longer for wagons after a full brake test.",
		When:     (*sheet).securedProvisionally,
		Then:     (*sheet).shortStay,
	},
	{
		Article: "2.5.3.2", Name: "gradient", For: rule.Everything, On: train.Stabling, Unit: rule.Permille, Reads: readsFinal,
		Requires: "The automatic brake alone holds vehicles only on a slight gradient.",
		When:     (*sheet).securedProvisionally,
		Then:     (*sheet).slightGradient,
	},
	{
		Article: "2.5.3.2", Name: "calm-conditions", For: rule.Everything, On: train.Stabling, Reads: readsFinal,
		Requires: "The automatic brake alone holds vehicles only if it works normally, and no wind or shock is to be feared.",
		When:     (*sheet).securedProvisionally,
		Then:     func(s *sheet, e *rule.Event) rule.Outcome { return rule.Require(s.calm(e)) },
	},
	{
		Article: "2.5.3.2", Name: "first-vehicle-braked", For: rule.Everything, On: train.Stabling, Reads: readsFinal,
		Requires: "Vehicles that their locomotive leaves on the automatic brake alone have that brake applied on the first of them.",
		When:     func(s *sheet, e *rule.Event) rule.Truth { return s.securedProvisionally(e).If(s.uncoupled(e)) },
		Then:     func(s *sheet, e *rule.Event) rule.Outcome { return rule.None(s.firstUnbraked(e)) },
	},
	{
		Article: "2.5.3.2", Name: "locomotive-brake", For: rule.Everything, On: train.Stabling, Reads: readsFinal,
		Requires: "A locomotive that stays with provisionally secured vehicles has its parking brake applied.",
		When: func(s *sheet, e *rule.Event) rule.Truth {
			return s.onTheAir(e).And(s.securedProvisionally(e).Or(s.provisionalWillDo(e))).If(s.locomotiveStayed(e))
		},
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return s.parkingBrakesApplied(e, func(r *row) bool { return r.Leads() && r.Index == 0 })
		},
	},
	{
		Article: "2.5.3.3", Name: "holding-percentage", For: rule.Everything, On: train.Stabling, Unit: rule.Percent, Reads: readsFinal,
		Requires: "Where provisional securing will not do, parking brakes and scotches give the percentage for the gradient.",
		When: func(s *sheet, e *rule.Event) rule.Truth {
			provisional := s.provisionalWillDo(e).And(s.HeldByAir(e))
			return leftInYard(e).And(s.HeldAtAll(e)).And(provisional.Not().Or(s.finalSecuring(e).Met().And(s.HeldWithoutAir(e))))
		},
		Then: (*sheet).finalSecuring,
	},
}

func leftInYard(e *rule.Event) rule.Truth { return consist.OnLine(e).Not().And(consist.Unsupplied(e)) }

// onTheAir tells whether vehicles in a yard rested on the automatic brake, for want of the percentage for final securing.
func (s *sheet) onTheAir(e *rule.Event) rule.Truth {
	return leftInYard(e).And(s.HeldByAir(e)).And(s.HeldWithoutAir(e).And(s.finalSecuring(e).Met()).Not())
}

// securedProvisionally is onTheAir where no one set out to secure the hauled vehicles finally.
func (s *sheet) securedProvisionally(e *rule.Event) rule.Truth {
	return s.onTheAir(e).If(!s.Has(func(r *row) bool { return r.Hauled() && s.Concerned(e, r) && s.Blocked(e, r) }))
}

func (s *sheet) provisionalWillDo(e *rule.Event) rule.Truth {
	firstUnbraked := s.uncoupled(e) && s.firstUnbraked(e).Any().Sure()
	return s.shortStay(e).Met().And(s.slightGradient(e).Met()).And(s.calm(e)).If(!firstUnbraked)
}

// locomotiveStayed takes the default of an empty cell only from a log that records the locomotive, or lists it among the vehicles left.
func (s *sheet) locomotiveStayed(e *rule.Event) bool {
	if e.Locomotive != 0 {
		return e.Locomotive == train.Unattended
	}
	return s.Listed() && s.Rows[0].Leads() && s.Concerned(e, &s.Rows[0]) && (e.Positions != "" || e.Recorded.Has(col.Locomotive))
}

// uncoupled reports that no working vehicle is among those left.
func (s *sheet) uncoupled(e *rule.Event) bool {
	return s.Divided(e) && !slices.ContainsFunc(s.Engines, func(i int) bool { return s.Rows[i].Leads() && s.Concerned(e, &s.Rows[i]) })
}

// firstUnbraked holds the first of the vehicles left, if its brake does not work.
func (s *sheet) firstUnbraked(e *rule.Event) *rule.Group {
	first := slices.IndexFunc(s.Rows, func(r row) bool { return s.Concerned(e, &r) })
	return s.Where(func(r *row) rule.Truth { return unbraked(r).If(r.Index == first) })
}

func (s *sheet) shortStay(e *rule.Event) rule.Outcome {
	wagons := s.All(func(r *row) bool {
		return r.Trailer() && s.Concerned(e, r)
	}, func(r *row) rule.Truth { return rule.Is(r.Kind == train.Wagon) })
	tested := wagons.And(s.Known(s.LastHauled >= 0 && !s.is(locomotives))).And(e.Flagged(e.FullBrakeTest, col.FullBrakeTest))
	return rule.AtMost(e.Measured(e.Duration, col.Duration),
		rule.Choose(tested, s.limits.ProvisionalStayTested.Get(), s.limits.ProvisionalStay.Get()))
}

func (s *sheet) slightGradient(e *rule.Event) rule.Outcome {
	return rule.AtMost(e.Measured(e.Gradient, col.Gradient), s.limits.ProvisionalGradient.Get())
}

// calm takes the brake to work normally unless it failed, or more vehicles in a row are unbraked than 4.4 allows any train.
func (s *sheet) calm(e *rule.Event) rule.Truth {
	run, _ := s.LongestRun(func(r *row) rule.Truth { return rule.Is(unbraked(r).Sure() && s.Concerned(e, r)) })
	return e.Under(train.Adverse).Not().If(e.Cause != train.BrakeFailure && !run.Above(s.limits.UnbrakedRunInG.Get()).Sure())
}

// finalSecuring counts the parking brakes by 2.3.2 and the scotches by 2.3.3. No vehicle holds more than it weighs.
func (s *sheet) finalSecuring(e *rule.Event) rule.Outcome {
	scotchesCount := e.Under(train.Adverse).Not()
	if !scotchesCount.Sure() && e.Scotches != "" {
		scotchesCount = e.Flagged(e.BothSides, col.BothSides)
	}
	held := s.SumConcerned(e, func(r *row) (held rule.Quantity) {
		if s.Times(e.HandBrakes, r) > 0 {
			held = s.parkingMassOf(r)
		}
		if n := s.Times(e.Scotches, r); n > 0 {
			held.Add(rule.Choose(scotchesCount, r.Weight.Times(rule.Count(n)).Per(consist.AxlesOf(r)), rule.Count(0)))
			held = held.Min(r.Weight)
		}
		return held
	})
	if e.HandBrakes == "" && e.Scotches == "" {
		held = rule.Count(0)
	}
	percentage := held.Plus(s.StrayMeans(e)).PercentOf(s.MassConcerned(e, &s.Totals))
	return rule.AtLeast(percentage, s.limits.FinalPercentage.At(e.Measured(e.Gradient, col.Gradient)))
}
