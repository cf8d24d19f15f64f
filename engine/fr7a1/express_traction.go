package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Articles 3204 and 3301: the machines of an express freight train.
var expressTraction = []check{
	{
		Article: "3204", Name: "no-hauled-machine", For: mv | me120 | me100 | goodsP,
		Reads:    col.Of(readsExtended, readsMass, readsLength, readsExceptional),
		Requires: "An MVGV, an MV160 and a train that uses the extended length or mass haul no machine, except in a rescue or a diversion.",
		Applies: func(s *sheet) rule.Truth {
			beyond := s.long().Or(s.hauledMass.Above(s.limits.MEMassLongLocomotive.Get()))
			return rule.Is(s.is(mv)).Or(beyond.And(s.extended(s.sizedAs())))
		},
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those((*row).HauledMachine)).Unless(rule.Is(s.exceptional), "3204")
		},
	},
	{
		Article: "3204", Name: "hauled-machine-place", Severity: rule.Should, For: express, Reads: readsRoles.With(readsExceptional),
		Requires: "Hauled machines stand right behind the working ones.",
		Needs:    possibleHauledUnit,
		Applies:  (*sheet).haulsMachines,
		Check:    (*sheet).hauledMachinesAtHead,
	},
	{
		Article: "3204", Name: "hauled-machines-in-g", For: me | goodsP, Reads: col.Of(readsRegime, readsRoles, col.Brake),
		Requires: "In a long locomotive, the hauled machines behind the working ones are set to G.",
		Needs:    longLocomotiveBraking | possibleHauledUnit,
		Applies:  (*sheet).hauledMachineAtHead,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth { return consist.SetToP(r).If(r.HauledMachine() && r.Index < s.Head) }))
		},
	},
	{
		Article: "3204", Name: "machines-at-head", For: express, Unit: rule.Vehicles,
		Reads:    col.Of(readsRoles, readsExceptional, col.Stock),
		Requires: "Working and hauled machines at the head keep within a number, except in a rescue or a diversion.",
		Applies:  func(s *sheet) rule.Truth { return s.hauledMachineAtHead().Or(rule.Is(s.is(mv))).If(!s.forBreakdown) },
		Check:    func(s *sheet) rule.Outcome { return s.fewMachinesAtHead(&s.limits.ExpressMachinesAtHead, "3204") },
	},
	{
		Article: "3204", Name: "breakdown-machines", For: express, Unit: rule.Vehicles, Reads: readsRoles.With(col.Stock),
		Requires: "A breakdown train has no more than a set number of machines, working ones included.",
		Needs:    breakdownService,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.Number(s.machines), s.limits.BreakdownMaxMachines.Get())
		},
	},
	{
		Article: "3301", Name: "working-machines", Severity: rule.Should, For: express, Unit: rule.Vehicles,
		Reads:    readsRoles.With(col.LineDerogation),
		Requires: "A single machine hauls an MVGV or an MV160, and one or two any other express freight train.",
		Check: func(s *sheet) rule.Outcome {
			if s.is(mv) {
				return s.singleMachine()
			}
			return s.fewWorking(s.limits.WorkingAtHead.Get())
		},
	},
	{
		Article: "3301", Name: "traction-speed", Severity: rule.Should, For: express, Unit: rule.KMH,
		Reads:    col.Of(readsRoles, col.MaxSpeed, col.Rescue, col.LineHighSpeed, col.Stock),
		Requires: "The working machines are fit for the category's speed. Off the high-speed lines, any machine may take an MVGV.",
		Applies:  func(s *sheet) rule.Truth { return s.highSpeedLine().Or(rule.Is(!s.is(mvgv))) },
		Check:    (*sheet).tractionFit,
	},
	{
		Article: "3301", Name: "high-speed-machine", Severity: rule.Should, For: mvgv,
		Reads:    col.Of(readsRoles, col.LGVMark, col.LineHighSpeed),
		Requires: "On a high-speed line, the machine of an MVGV is equipped for such lines.",
		Needs:    highSpeed,
		Check:    (*sheet).machineEquippedForLGV,
	},
	{
		Article: "3301", Name: "machines-at-head", For: me, Unit: rule.Vehicles, Reads: readsRoles.With(readsExceptional),
		Requires: "The machines at the head keep within a number, except in a rescue or a diversion.",
		Applies:  func(s *sheet) rule.Truth { return s.hauledMachineAtHead().Not() }, // otherwise 3204 has it
		Check:    func(s *sheet) rule.Outcome { return s.fewMachinesAtHead(&s.limits.ExpressMachinesAtHead, "3301") },
	},
}

// Chapter 5 of fascicule 3, with the speeds that its other articles impose.
var expressCeilings = []ceiling{
	{
		Article: "1809", Name: "damaged-machine-speed", For: light, Reads: col.MaxSpeed,
		Requires: "With a damaged machine off the brake pipe, the run keeps to the speed of an MA80 and to that machine's.",
		Applies:  (*sheet).mayTowDamagedMachine,
		Speed: func(s *sheet) rule.Quantity {
			return s.speedAs(catMA80).Min(s.Slowest(func(r *row) bool { return r.Index == s.Last || damagedMachine(r) }))
		},
	},
	{
		Article: "3204", Name: "hauled-machine-speed", For: mv, Reads: readsExceptional,
		Requires: "An MVGV or MV160 that hauls a machine in a rescue or a diversion keeps to the speed of an ME140.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachines,
		Speed:    speedOf(catME140),
	},
	{
		Article: "3501", Name: "lgv160-speed", For: mvgv, Reads: col.LGVMark.With(col.MaxSpeed),
		Requires: "An MVGV keeps to the speed of an MV160 unless every wagon is marked LGV200 and is fit for more.",
		Speed: func(s *sheet) rule.Quantity {
			fit := s.Slowest((*row).Trailer).Max(catMV160.kmh()) // a slower wagon is reported under 3201.1
			return rule.Choose(s.allLGV200(), catMVGV.kmh().Min(fit), s.speedAs(catMV160))
		},
	},
	machineSpeed("3502", express|light),
	{
		Article: "3502", Name: "two-electrics-speed", For: me140, Reads: col.Power,
		Requires: "An ME140 behind two electric machines runs slower.",
		Applies:  (*sheet).twoElectrics,
		Speed:    func(s *sheet) rule.Quantity { return s.limits.TwoElectricSpeed.Get() },
	},
	{
		Article: "3503", Name: "breakdown-speed", For: me | goods, Reads: col.Of(col.Stock, col.LineHighSpeed, col.MaxSpeed),
		Requires: "A breakdown train keeps to the speed of an ME120, or of an ME100 on a high-speed line, and to that of its breakdown " +
			"vehicles.",
		Needs: breakdownService,
		Speed: func(s *sheet) rule.Quantity {
			return rule.Choose(s.highSpeedLine(), s.speedAs(catME100), catME120.kmh()).Min(s.Slowest(breakdownVehicle))
		},
	},
	{
		Article: "3504", Name: "light-engine-speed", For: hlp, OfCategory: true, Reads: col.Of(col.ME120Series, col.LineSpeeds),
		Requires: "A light engine keeps to the speed of an ME100, unless its series or the line's own column for light engines " +
			"allows more.",
		Speed: func(s *sheet) rule.Quantity {
			speed := rule.Choose(rule.Is(s.me120Series()), catME120.kmh(), catME100.kmh())
			if s.speedColumn() == "HLP" {
				return speed.Max(s.lineSpeed("HLP"))
			}
			if s.Train.Line.Speeds == "" && s.suitsLightColumn() && !s.seekingHighest { // it may have such a column
				return rule.Between(speed.Low, rule.Endless, col.LineSpeeds)
			}
			return speed
		},
	},
	{
		Article: "3505", Name: "locomotive-train-speed", For: tm, OfCategory: true,
		Requires: "A locomotive train keeps to the speed of an ME100, or of an MA90 when it has many machines.",
		Speed:    func(s *sheet) rule.Quantity { return s.limits.LocomotiveTrainSpeed.At(s.Number(s.machines)) },
	},
	{
		Article: "3505", Name: "hauled-machine-speed", For: tm, Reads: col.MaxSpeed,
		Requires: "A locomotive train keeps to the speed of each vehicle that it hauls.",
		Applies:  func(s *sheet) rule.Truth { return s.Those(soundAndHauled).Any() },
		Speed:    func(s *sheet) rule.Quantity { return s.Slowest(soundAndHauled) },
	},
	{
		Article: "3601.2", Name: "added-vehicle-speed", For: hlp, Reads: col.MaxSpeed,
		Requires: "A light engine keeps to the speed of each vehicle that it hauls.",
		Applies:  func(s *sheet) rule.Truth { return s.Those(soundAndHauled).Any() },
		Speed:    func(s *sheet) rule.Quantity { return s.Slowest(soundAndHauled) },
	},
}

func (s *sheet) machineEquippedForLGV() rule.Outcome {
	return rule.None(s.Where(func(r *row) rule.Truth {
		return rule.Given(r.LGVMark != 0, r.LGVMark == train.NoLGVMark, col.LGVMark).If(r.Leads())
	}))
}

func breakdownVehicle(r *row) bool { return r.Stock == train.BreakdownWagon }
