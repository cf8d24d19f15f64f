package fr7a1

import (
	"slices"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var readsExtended = col.Of(readsRoles, readsRegime, col.Bogies, col.HighPerformance, col.LoadDevice)

// Articles 3202 and 3203: the least and the most that an express freight train may be.
var expressSize = slices.Concat([]check{
	minimumRule("3202.1", mvgv, nil),
	minimumRule("3202.2", mv160, nil),
	minimumRule("3202.3", me140|me120, func(s *sheet) rule.Truth { return rule.Is(!s.forBreakdown) }),
	{
		Article: "3202.5", Name: "minimum-vehicles", For: me | goods, Unit: rule.Vehicles, Reads: readsRoles.With(col.Stock),
		Requires: "A breakdown train has a minimum of hauled vehicles, powered units apart.",
		Needs:    breakdownService,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtLeast(s.Number(s.trailers), s.limits.BreakdownMinVehicles.Get())
		},
	},
	{
		Article: "3203", Name: "route-length", For: express | goodsP | light, Unit: rule.Metres, Reads: readsLength.With(col.LineMaxLength),
		Requires: "The train is within the route's length limit, which must be known for a train above the ordinary length.",
		Applies:  (*sheet).routeLengthMatters,
		Check:    (*sheet).withinRouteLength,
	},
	{
		Article: "3203.1", Name: "maximum-vehicles", For: mvgv, Unit: rule.Vehicles, Reads: readsReclassified,
		Requires: "An MVGV has no more than its maximum of hauled vehicles.",
		Check:    func(s *sheet) rule.Outcome { return s.orReclassified(s.mvgvVehicles()) },
	},
	lengthRule("3203.1", mvgv),
	lengthRule("3203.2", mv160),
}, meSizeRules("3203.3", me140|me120), meSizeRules("3203.4", me100|goodsP))

func minimumRule(article string, scope rule.Scope, applies func(*sheet) rule.Truth) check {
	return check{
		Article: article, Name: "minimum-vehicles", For: scope, Unit: rule.Vehicles, Reads: col.Of(readsReclassified, col.Stock),
		Applies:  applies,
		Requires: "The train has its category's minimum of hauled vehicles.",
		Check:    func(s *sheet) rule.Outcome { return s.orReclassified(s.expressMinimum(s.category)) },
	}
}

func lengthRule(article string, scope rule.Scope) check {
	return check{
		Article: article, Name: "maximum-length", For: scope, Unit: rule.Metres, Reads: readsReclassified,
		Requires: "The train is within the length that its category and its make-up allow.",
		Check:    func(s *sheet) rule.Outcome { return s.orReclassified(s.expressLength(s.sizedAs())) },
	}
}

func meSizeRules(article string, scope rule.Scope) []check {
	return []check{
		lengthRule(article, scope),
		{
			Article: article, Name: "maximum-mass", For: scope, Unit: rule.Tonnes, Reads: readsReclassified,
			Requires: "The hauled mass is within what the train's wagons and its braking allow.",
			Check:    func(s *sheet) rule.Outcome { return s.orReclassified(s.expressMass(s.sizedAs())) },
		},
		{
			Article: article, Name: "long-train-vehicles", For: scope &^ me140, Unit: rule.Vehicles, Reads: readsExtended.With(readsLength),
			Requires: "A train that uses the extended length has no more than a set number of hauled vehicles.",
			Applies:  func(s *sheet) rule.Truth { return s.long().And(s.extended(s.sizedAs())) },
			Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.Number(s.hauled), s.limits.MEExtendedVehicles.Get()) },
		},
	}
}

// sizedAs is the category whose length and mass apply: a goods train braked P has those of an ME100 (4401).
func (s *sheet) sizedAs() *category {
	if s.is(goodsP) {
		return catME100
	}
	return s.category
}

func (s *sheet) expressMinimum(c *category) rule.Outcome {
	switch c {
	case catMVGV:
		return rule.AtLeast(s.Number(s.hauled), s.limits.MVGVMinVehicles.Get())
	case catMV160:
		return rule.AtLeast(s.Number(s.trailers), s.limits.MV160MinVehicles.Get())
	case catME100:
		return rule.Require(rule.Is(true))
	}
	return rule.AtLeast(s.Number(s.trailers), s.limits.MEMinVehicles.Get())
}

func (s *sheet) mvgvVehicles() rule.Outcome {
	return rule.AtMost(s.Number(s.hauled), s.limits.MVGVMaxVehicles.Get())
}

func (s *sheet) expressLength(c *category) rule.Outcome {
	switch l := s.limits; c {
	case catMVGV:
		return rule.AtMost(s.length, l.MVGVMaxLength.Get())
	case catMV160:
		return rule.AtMost(s.length, l.MV160MaxLength.Get())
	default:
		return rule.AtMost(s.length, rule.Choose(s.extended(c), l.MEExtendedLength.Get(), l.OrdinaryLength.Get()))
	}
}

func (s *sheet) expressMass(c *category) rule.Outcome {
	l := s.limits
	switch {
	case c.is(mv):
		return rule.Require(rule.Is(true))
	case s.longLocomotive:
		return rule.AtMost(s.hauledMass, rule.Choose(s.extended(c), l.MEExtendedMass.Get(), l.MEMassLongLocomotive.Get()))
	}
	return rule.AtMost(s.hauledMass, rule.Choose(s.AllOnBogies(), l.MEMassBogies.Get(), l.MEMass.Get()))
}

func highPerformance(r *row) rule.Truth {
	return consist.OnBogies(r).If(r.HighPerformance == train.Yes)
}

// extended tells whether an ME120 or an ME100 may reach the greater length and mass. Hauled machines
// are left to 3204.
func (s *sheet) extended(c *category) rule.Truth {
	if !s.longLocomotive || !c.is(me120|me100) {
		return rule.Is(false)
	}
	return s.All((*row).Trailer, func(r *row) rule.Truth {
		if c == catME120 {
			return highPerformance(r).And(rule.Given(r.LoadDevice != 0, r.LoadDevice == train.AutoVariable, col.LoadDevice))
		}
		return highPerformance(r)
	})
}
