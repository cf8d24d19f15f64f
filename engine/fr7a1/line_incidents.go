package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	readsIncident = col.Of(readsPercentage, readsEP, consist.ReadsIncident, col.TailOnly, col.RescueCalled, col.EventSpeed, col.Gradient,
		readsPassengerPercentage)
	readsParts = col.Of(readsPassengerPercentage, consist.ReadsStabling, col.Cause)
)

// Articles 1802.4 and 1810 to 1812: brake incidents on the line, and trains that are divided or left there.
var lineIncidentRules = []check{
	{
		Article: "1802.4", Name: "speed-for-braking", For: ordinary, On: train.BrakeIncident, Reads: readsIncident,
		Requires: "After a brake incident that leaves the tail braked, the train goes on no faster than its remaining braking would " +
			"allow at departure.",
		When: func(s *sheet, e *rule.Event) rule.Truth { return s.tailLost(e).Not().And(consist.WentOn(e)) },
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return rule.Require(s.mayGoOn(e)).At(s.lost(e))
		},
	},
	{
		Article: "1802.4", Name: "drift-percentage", For: ordinary, On: train.BrakeIncident, Unit: rule.Percent, Reads: readsIncident,
		Requires: "A train whose tail is no longer braked goes on only if it keeps the percentage against drifting, and otherwise asks " +
			"for rescue.",
		When: func(s *sheet, e *rule.Event) rule.Truth {
			return s.tailLost(e).And(consist.WentOn(e).Or(rule.Is(e.RescueCalled == train.No)))
		},
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return rule.AtLeast(s.remaining(e), s.driftAhead(e)).At(s.lost(e))
		},
	},
	{
		Article: "1802.4", Name: "crawling-speed", For: ordinary, On: train.BrakeIncident, Unit: rule.KMH, Reads: readsIncident,
		Requires: "A train whose tail is no longer braked goes on at a very low speed.",
		When:     (*sheet).limpedOn,
		Then:     (*sheet).crawled,
	},
	{
		Article: "1802.4", Name: "first-station", For: ordinary, On: train.BrakeIncident, Reads: readsIncident.With(col.FirstStation),
		Requires: "A train whose tail is no longer braked goes no further than the first place where it can be remade.",
		When:     (*sheet).limpedOn,
		Then: func(_ *sheet, e *rule.Event) rule.Outcome {
			return rule.Require(e.Flagged(e.FirstStation, col.FirstStation))
		},
	},
	{
		Article: "1802.4", Name: "sheet-amended", For: ordinary, On: train.BrakeIncident,
		Reads:    col.Of(consist.ReadsIncident, col.SheetAmended),
		Requires: "A driver whose train's braking has changed corrects the brake sheet.",
		When: func(_ *sheet, e *rule.Event) rule.Truth {
			return rule.Is(e.Positions != "" || e.BrakedPercentage.Known()).Or(e.Under(train.PipeBroken))
		},
		Then: func(_ *sheet, e *rule.Event) rule.Outcome {
			return rule.Require(e.Flagged(e.SheetAmended, col.SheetAmended))
		},
	},
	{
		Article: "1810", Name: "parts-braked", Severity: rule.Should, For: ordinary, On: train.Stabling, Reads: readsParts,
		Requires: "A train of which part is left on the line is divided, as far as can be, so that each part has its normal braking.",
		When:     func(s *sheet, e *rule.Event) rule.Truth { return s.partLeft(e).If(e.Cause != train.TwoParts) },
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return rule.Require(s.brakedNormally(e, true).And(s.brakedNormally(e, false)))
		},
	},
	securedRule("1810", "The part of a train that is left on the line is secured, however short its stay.",
		func(s *sheet, e *rule.Event) rule.Truth { return s.partLeft(e).If(e.Cause != train.TwoParts) }),
	{
		Article: "1810", Name: "vehicles-left", For: rule.Everything, On: train.Stabling, Unit: rule.Vehicles,
		Reads:    col.Of(consist.ReadsStabling, col.Track, col.LineHighSpeed, col.Units),
		Requires: "No vehicle is left by itself on a high-speed line.",
		When: func(s *sheet, e *rule.Event) rule.Truth {
			return s.partLeft(e).And(e.Given(e.Track != 0 || !s.highSpeedLine().Sure(), e.Track == train.HighSpeedTrack, col.Track))
		},
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return rule.AtLeast(s.SumConcerned(e, vehiclesIn), s.limits.VehiclesLeftOnHighSpeed.Get())
		},
	},
	{
		Article: "1811", Name: "parts-braked", For: ordinary, On: train.Stabling, Reads: col.Of(readsParts, col.Gradient, col.EventSpeed),
		Requires: "Each part of a train that is worked in two has its normal braking, or else runs as it would after a brake incident.",
		When:     func(_ *sheet, e *rule.Event) rule.Truth { return rule.Is(e.Cause == train.TwoParts) },
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			fit := func(left bool) rule.Truth {
				percentage := s.percentageOfPart(e, left)
				slowed := s.tailBraked(e, left).And(s.allowsSpeed(brakingOfPart(percentage), e.Measured(e.Speed, col.EventSpeed)))
				return s.brakedNormally(e, left).Or(slowed).Or(percentage.AtLeast(s.driftAhead(e)).And(s.crawled(e).Met()))
			}
			if e.Positions == "" {
				return rule.Require(e.Given(false, false, col.Positions))
			}
			return rule.Require(fit(true).And(fit(false)))
		},
	},
	securedRule("1811", "When a train is worked in two parts, the vehicles that wait are secured.",
		func(_ *sheet, e *rule.Event) rule.Truth { return rule.Is(e.Cause == train.TwoParts) }),
	securedRule("1812", "A train that waits for rescue for want of braking is secured.",
		func(s *sheet, e *rule.Event) rule.Truth {
			called := len(e.Earlier) > 0 && e.Earlier[len(e.Earlier)-1].RescueCalled == train.Yes
			return e.Assumed(e.Cause != 0, (e.Cause == train.BrakeFailure || called) && !s.Divided(e), col.Cause)
		}),
}

// securedRule rests on the driver's word, since the measures are those of another text. Without a parking
// brake or a scotch, none of them can have been taken.
func securedRule(article, requires string, when func(*sheet, *rule.Event) rule.Truth) check {
	return check{
		Article: article, Name: "secured", For: rule.Everything, On: train.Stabling,
		Reads:    col.Of(consist.ReadsStabling, col.Cause, col.Secured, col.RescueCalled),
		Requires: requires, When: when,
		Then: func(s *sheet, e *rule.Event) rule.Outcome {
			return rule.Require(e.Flagged(e.Secured, col.Secured).And(s.HeldWithoutAir(e).Or(rule.Is(e.Secured == train.Yes))))
		},
	}
}

func (s *sheet) lost(e *rule.Event) *rule.Group {
	return s.Those(func(r *row) bool { return s.BrakeLost(e, r) })
}

// tailLost tells whether the pipe was broken, or the last vehicle that was braked at departure no longer is.
func (s *sheet) tailLost(e *rule.Event) rule.Truth {
	last := s.Last
	for last > 0 && s.Rows[last].Brake.Out() {
		last--
	}
	lost := s.Known(last >= 0 && s.BrakeLost(e, &s.Rows[last])).If(s.Listed() || e.Positions != "")
	return e.Under(train.PipeBroken).Or(lost)
}

func (s *sheet) limpedOn(e *rule.Event) rule.Truth { return s.tailLost(e).And(consist.WentOn(e)) }

func (s *sheet) remaining(e *rule.Event) rule.Quantity {
	lost := s.Sum(func(r *row) bool { return s.BrakeLost(e, r) }, consist.BrakedOf)
	return s.Remaining(e, s.brakedMass.Minus(lost).PercentOf(s.totalMass))
}

// driftAhead reads the drift table for the gradient that the event gives, or else for the route's ruling rise.
func (s *sheet) driftAhead(e *rule.Event) rule.Quantity {
	gradient := e.Measured(e.Gradient, col.Gradient)
	if !e.Gradient.Known() { // the stretch ahead may be easier than the route
		gradient = gradient.Min(s.rise())
	}
	return s.limits.DriftPercentage.At(gradient)
}

func (s *sheet) crawled(e *rule.Event) rule.Outcome {
	return rule.AtMost(e.Measured(e.Speed, col.EventSpeed), s.limits.IncidentSpeed.Get())
}

func (s *sheet) partLeft(e *rule.Event) rule.Truth { return consist.OnLine(e).If(s.Divided(e)) }

// vehiclesIn counts the cars of a multiple unit, which is taken to have two unless the data give their number.
func vehiclesIn(r *row) rule.Quantity {
	if r.Kind == train.MultipleUnit {
		return rule.Count(r.Units.Or(train.Whole(2)).Int())
	}
	return rule.Count(1)
}

// percentageOfPart is that of the vehicles that were left, or of the others.
func (s *sheet) percentageOfPart(e *rule.Event, left bool) rule.Quantity {
	in := func(r *row) bool { return r.Coupled() && s.Concerned(e, r) == left }
	stray := s.Stray(e, e.Positions, col.Positions)
	braked := s.Sum(func(r *row) bool { return in(r) && !s.BrakeLost(e, r) }, consist.BrakedOf)
	return braked.Plus(stray).PercentOf(s.Sum(in, consist.WeightOf).Plus(stray))
}

// brakedNormally tells whether a part has the train's percentage and a working brake at its tail.
func (s *sheet) brakedNormally(e *rule.Event, left bool) rule.Truth {
	if s.Listed() && !s.Has(func(r *row) bool { return r.Coupled() && s.Concerned(e, r) == left }) {
		return rule.Is(true)
	}
	return s.tailBraked(e, left).And(s.percentageOfPart(e, left).AtLeast(s.required))
}

func (s *sheet) tailBraked(e *rule.Event, left bool) rule.Truth {
	for i := s.Last; i >= 0; i-- {
		if r := &s.Rows[i]; s.Concerned(e, r) == left {
			return consist.Unbraked(r).Not().If(!s.BrakeLost(e, r))
		}
	}
	return s.Known(true)
}
