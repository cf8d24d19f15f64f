package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	readsLongGoods = col.Of(readsLength, readsMass, col.Bogies, col.Axles, col.HighPerformance, col.CarCarrier)

	offPipeMention = rule.Prescribed("Véhicule de queue n° ... non relié à la CG")
)

// Fascicule 4, braking apart: the composition and traction of goods trains.
var goodsComposition = []check{
	staffRule("4100", goods),
	vehicleSpeedRule("4201.1", ma100|ma90|ma100P|ma90P),
	railcarTrailerRule("4201.1", ma100|ma90|ma100P|ma90P),
	vehicleSpeedRule("4201.2", ma80|ma80P),
	railcarTrailerRule("4201.2", ma80|ma80P),
	{
		Article: "4202", Name: "maximum-length", For: goodsG, Unit: rule.Metres, Reads: readsLength,
		Requires: "A goods train is within the greatest length that any route takes.",
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.length, s.limits.GoodsMaxLength.Get()) },
	},
	{
		Article: "4202", Name: "route-length", For: goodsG, Unit: rule.Metres, Reads: readsLength.With(col.LineMaxLength),
		Requires: "The train is within the route's length limit, which must be known for a train above the ordinary length.",
		Applies:  func(s *sheet) rule.Truth { return s.routeLengthMatters().And(s.withinGoodsLength()) },
		Check:    (*sheet).withinRouteLength,
	},
	{
		Article: "4202", Name: "long-train-mass", For: goodsG, Unit: rule.Tonnes, Reads: readsLongGoods,
		Requires: "Above the ordinary length, the hauled mass is within what the train's kind of wagons allows.",
		Applies:  func(s *sheet) rule.Truth { return s.long().And(s.withinGoodsLength()).And(s.onlyCarCarriers().Not()) },
		Check:    (*sheet).longGoodsMass,
	},
	{
		Article: "4202", Name: "long-train-vehicles", For: goodsG, Unit: rule.Vehicles, Reads: readsLongGoods,
		Requires: "Above the ordinary length, the number of hauled vehicles is within what the train's wagons and its mass allow.",
		Applies:  func(s *sheet) rule.Truth { return s.long().And(s.withinGoodsLength()) },
		Check:    (*sheet).longGoodsVehicles,
	},
	{
		Article: "4203", Name: "hauled-machine-place", For: goods, Reads: readsRoles.With(readsExceptional),
		Requires: "Hauled machines stand right behind the working ones.",
		Needs:    possibleHauledUnit,
		Applies:  (*sheet).haulsMachines,
		Check:    (*sheet).hauledMachinesAtHead,
	},
	{
		Article: "4203", Name: "hauled-machines-in-g", For: goodsG, Reads: col.Of(readsRoles, col.Brake, col.Series),
		Requires: "Hauled machines are set to G, apart from shunters that have no such setting.",
		Needs:    possibleHauledUnit,
		Applies:  (*sheet).haulsMachines,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth { return consist.SetToP(r).If(r.HauledMachine() && !plainShunter(r)) }))
		},
	},
	{
		Article: "4203", Name: "machines-at-head", For: goods, Unit: rule.Vehicles, Reads: readsRoles.With(readsExceptional),
		Requires: "Working and hauled machines at the head keep within a number, except in a rescue or a diversion.",
		Needs:    possibleHauledUnit,
		Applies:  (*sheet).hauledMachineAtHead,
		Check:    func(s *sheet) rule.Outcome { return s.fewMachinesAtHead(&s.limits.GoodsMachinesAtHead, "4203") },
	},
	{
		Article: "4301", Name: "working-machines", Severity: rule.Should, For: goods, Unit: rule.Vehicles,
		Reads:    readsRoles.With(col.LineDerogation),
		Requires: "One or two machines haul the train.",
		Check:    func(s *sheet) rule.Outcome { return s.fewWorking(s.limits.WorkingAtHead.Get()) },
	},
	{
		Article: "4301", Name: "traction-speed", Severity: rule.Should, For: goods, Unit: rule.KMH,
		Reads:    col.Of(readsRoles, col.MaxSpeed, col.Rescue),
		Requires: "The working machines are fit for the category's speed.",
		Check:    (*sheet).tractionFit,
	},
	{
		Article: "4301", Name: "machines-at-head", For: goods, Unit: rule.Vehicles, Reads: readsRoles.With(readsExceptional),
		Requires: "The machines at the head keep within a number, except in a rescue or a diversion.",
		Applies:  func(s *sheet) rule.Truth { return s.hauledMachineAtHead().Not() }, // otherwise 4203 has it
		Check:    func(s *sheet) rule.Outcome { return s.fewMachinesAtHead(&s.limits.GoodsMachinesAtHead, "4301") },
	},
	{
		Article: "4601", Name: "off-pipe-at-tail", For: goods, Reads: readsRoles.With(col.Brake),
		Requires: "A vehicle that is off the brake pipe is the last of the train, and is not a powered unit.",
		Needs:    possibleOffPipe,
		Applies:  (*sheet).haulsOffPipe,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth {
				return r.SetTo(r.Brake == train.OffPipe).If(r.Hauled() && (r.Index != s.Last || r.Powered()))
			}))
		},
	},
	{
		Article: "4601", Name: "tight-coupling", For: goods, Reads: col.Of(readsRoles, col.Brake, col.TightCoupling),
		Requires: "The tail vehicle that is off the brake pipe has a screw coupling, tightened fully.",
		Needs:    possibleOffPipe,
		Applies:  (*sheet).endsOffPipe,
		Check: func(s *sheet) rule.Outcome {
			return rule.Require(rule.Is(s.Rows[s.Last].TightCoupling != train.No)).At(s.lastVehicle())
		},
	},
	{
		Article: "4601", Name: "off-pipe-mention", For: goods, Reads: col.Of(readsRoles, col.Brake, col.VehicleID),
		Requires: "The brake sheet names the tail vehicle that is off the brake pipe.",
		Needs:    possibleOffPipe,
		Applies:  (*sheet).endsOffPipe,
		Mention:  func(s *sheet) rule.Mention { return offPipeMention.With(rule.NumbersOf(s.lastVehicle())) },
	},
}

var goodsCeilings = []ceiling{machineSpeed("4501", goods)}

func railcarTrailerRule(article string, scope rule.Scope) check {
	return check{
		Article: article, Name: "railcar-trailer-at-tail", For: scope, Reads: readsRoles.With(col.Stock),
		Requires: "A railcar trailer is the last vehicle of the train.",
		Applies:  func(s *sheet) rule.Truth { return assumed(s.railcarTrailers) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(func(r *row) bool { return r.Stock == train.RailcarTrailer && r.Index != s.LastHauled }))
		},
	}
}

func (s *sheet) lastVehicle() *rule.Group {
	return s.Those(func(r *row) bool { return r.Index == s.Last })
}

func (s *sheet) haulsOffPipe() rule.Truth {
	if s.offPipe == 0 && s.unknownBrakes > 0 {
		return rule.Open(col.Brake)
	}
	return s.has(s.offPipe)
}

func (s *sheet) endsOffPipe() rule.Truth {
	if s.Last < 0 {
		return s.Known(false)
	}
	last := &s.Rows[s.Last]
	return last.SetTo(last.Brake == train.OffPipe).If(last.Trailer())
}

// withinGoodsLength keeps the conditions for a long train off one that is too long whatever it is made of.
func (s *sheet) withinGoodsLength() rule.Truth {
	return rule.Is(s.length.AtMost(s.limits.GoodsMaxLength.Get()).Possible())
}

func (s *sheet) onlyCarCarriers() rule.Truth {
	return s.All((*row).Trailer, func(r *row) rule.Truth { return rule.Is(r.CarCarrier == train.Yes) })
}

func (s *sheet) longGoodsMass() rule.Outcome {
	l := s.limits
	limit := rule.Choose(s.AllOnBogies(), l.LongBogieMass.Get(), l.LongMixedMass.Get())
	return rule.AtMost(s.hauledMass, rule.Choose(s.All((*row).Trailer, highPerformance), l.LongHighPerformanceMass.Get(), limit))
}

// longGoodsVehicles takes the greatest number that any of the four compositions of 4202 allows the
// train at its mass. Where none admits the mass, which is another rule's finding, the lightest does.
func (s *sheet) longGoodsVehicles() rule.Outcome {
	l := s.limits
	none := rule.Count(0)
	bogieTail := s.Known(false)
	if s.LastHauled >= 0 {
		bogieTail = consist.OnBogies(&s.Rows[s.LastHauled])
	}
	upTo := func(limit *rule.Limit) rule.Truth { return s.hauledMass.AtMost(limit.Get()) }
	carCarriers := s.onlyCarCarriers()
	tooHeavy := s.longGoodsMass().Met().Or(carCarriers).Not()

	mixed := rule.Choose(bogieTail, l.LongVehiclesBogieTail.Get(), l.LongVehiclesAxleTail.Get())
	limit := rule.Choose(upTo(&l.LongMixedMass).Or(tooHeavy), mixed, none).
		Max(rule.Choose(s.AllOnBogies().And(upTo(&l.LongBogieMass)), l.LongVehiclesBogieTail.Get(), none)).
		Max(rule.Choose(s.All((*row).Trailer, highPerformance), l.LongHighPerformanceVehicles.Get(), none)).
		Max(rule.Choose(carCarriers, rule.Choose(bogieTail, l.LongCarCarriersBogieTail.Get(), l.LongVehiclesAxleTail.Get()), none))
	return rule.AtMost(s.Number(s.hauled), limit.Max(l.LongVehiclesAxleTail.Get()))
}
