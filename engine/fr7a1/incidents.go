package fr7a1

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	slowVehicleMention = rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : véhicule(s) n° ... limité(s) à ... km/h")
	// A wagon slowed by load D, and a shunter, have mentions of their own that say as much.
	anySlowVehicleMention = slowVehicleMention.Or(slowLoadDMention.Free()).Or(slowLoadDAsWritten.Free()).
				Or(rule.Prescribed("Locotracteur n° ... ne pas dépasser la vitesse de").Free())
	downgradeMention    = rule.Prescribed("Ne pas dépasser la vitesse des ... : règles de freinage des ... non satisfaites")
	stopAndDriftMention = rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : train freiné pour l'arrêt et la dérive")
	// On a stop-and-drift line, the speed of an MA80 is one that the tables give.
	downgradeOnTablesMention = downgradeMention.Or(stopAndDriftMention.Free())
	isolatedWagonMention     = rule.Prescribed("Véhicules n° ... : frein isolé").Or(rule.Prescribed("Wagon n° ... : frein isolé")).
					Or(rule.Prescribed("Voiture(s) n° ... : frein isolé"))
	isolatedCoachMention = rule.Prescribed("Voitures n° ... : frein isolé").Or(isolatedWagonMention)
	headMention          = rule.Prescribed("... machines en tête du train")
	slowHeadMention      = rule.Prescribed("Ne pas dépasser la vitesse des ... : ... machines en tête du train")
	workingMention       = rule.Prescribed("... machines en traction dans le train")
	tailMention          = rule.Prescribed("... acheminée en queue").Or(rule.Prescribed("... acheminées en queue"))
	tailAsME100Mention   = rule.Prescribed("Ne pas dépasser la vitesse des ME100 : ... acheminée en queue").
				Or(rule.Prescribed("Ne pas dépasser la vitesse des ME100 : ... acheminées en queue"))
	slowTailMention = rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : ... acheminée en queue").
			Or(rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : ... acheminées en queue"))
	mainPipeMention           = rule.Prescribed("Conduite principale non alimentée")
	occupiedSuspensionMention = rule.Prescribed(
		"Ne pas dépasser la vitesse des V120 avec maximum de 80 km/h : suspension pneumatique non en service")
	emptySuspensionMention = rule.Prescribed("Ne pas dépasser la vitesse des V120 : suspension pneumatique non en service").
				Or(occupiedSuspensionMention)
	expressSuspensionMention = rule.Prescribed("Ne pas dépasser la vitesse des ME120 : suspension pneumatique non en service")
	tailOnlyMention          = rule.Prescribed("Véhicule n°... « à mettre en queue » acheminé")

	readsHead       = col.Of(readsRoles, readsExceptional, col.Power, col.LineDerogation)
	readsDowngrade  = col.Of(readsPercentage, readsEP, readsSheetDue, col.ME120Series)
	readsTailOnly   = col.Of(readsRoles, readsExceptional, col.TailOnly, col.Brake)
	readsSuspension = col.Of(readsRoles, col.AirSuspension, col.MainPipe, col.Occupants, col.Military, col.StockInstruction)
)

// Chapter 8 of fascicule 1: exceptional cases. The rules that an exception lifts name it in their
// waiver; these are the conditions that come with it.
var incidentRules = []check{
	{
		Article: "1801", Name: "slow-vehicle-mention", For: passenger | freight,
		Reads:    col.Of(readsBraking, readsEP, readsExceptional, col.VehicleID),
		Requires: "A train that runs slower for the sake of a vehicle has that speed and that vehicle on its brake sheet.",
		Applies: func(s *sheet) rule.Truth {
			if s.speed.Low >= s.vehicleSpeed().Low {
				return rule.Is(false)
			}
			slowest := s.Slowest(s.boundByCategory)
			return slowest.Below(s.vehicleSpeed()).And(s.runsAtSlowestVehicle(slowest))
		},
		Mention: func(s *sheet) rule.Mention {
			slow := s.SlowerThan(s.vehicleSpeed().Low, s.boundByCategory)
			return anySlowVehicleMention.With(rule.NoMoreThan(s.Slowest(s.boundByCategory)), rule.NumbersOf(slow),
				rule.Showing(s.Slowest(s.boundByCategory)))
		},
	},
	{
		Article: "1802.2", Name: "downgrade-mention", For: ordinary, Reads: readsDowngrade,
		Requires: "A train that runs as a lower category for want of braked mass has both categories on its brake sheet.",
		Needs:    possibleShortfall,
		Applies: func(s *sheet) rule.Truth {
			if s.rung == nil {
				return s.onSheet(rule.Open(col.Category))
			}
			held, _ := s.downgraded()
			return s.onSheet(s.short().And(held))
		},
		Mention: func(s *sheet) rule.Mention {
			_, to := s.downgraded()
			wording := downgradeMention
			highest := s.rung.below
			for highest != to && !s.meets(highest).Possible() {
				highest = highest.below
			}
			if to == catMA80 && s.stopAndDrift() {
				wording = downgradeOnTablesMention
			}
			return wording.With(rule.OneOf(namesFrom[highest], to.name), rule.Hint(s.category.name))
		},
	},
	{
		Article: "1802.2", Name: "stop-and-drift-mention", For: ordinary, Reads: readsDowngrade,
		Requires: "A train braked for stop and drift, for want of the braked mass of an MA80, has its speed on its brake sheet.",
		Needs:    possibleShortfall,
		Applies: func(s *sheet) rule.Truth {
			if s.rung == nil {
				return s.onSheet(rule.Open(col.Category))
			}
			held, _ := s.downgraded()
			return s.onSheet(s.short().And(held.Not()).And(s.fallsBackOnTables()))
		},
		Mention: func(s *sheet) rule.Mention { return stopAndDriftMention.With(rule.UpTo(s.brakedSpeed(), s.speed)) },
	},
	{
		Article: "1803", Name: "isolation-mention", For: rule.Everything, Reads: col.Of(readsSheetDue, col.Brake, col.VehicleID),
		Requires: "The brake sheet names the vehicles whose brake is isolated.",
		Applies: func(s *sheet) rule.Truth {
			if s.isolated == 0 && s.unknownBrakes > 0 {
				return s.onSheet(rule.Open(col.Brake))
			}
			return s.onSheet(s.has(s.isolated))
		},
		Mention: func(s *sheet) rule.Mention {
			if s.is(passenger) {
				return isolatedCoachMention.With(rule.NumbersOf(s.isolatedVehicles()))
			}
			return isolatedWagonMention.With(rule.NumbersOf(s.isolatedVehicles()))
		},
	},
	{
		Article: "1804.1", Name: "electric-head-mention", For: passenger | freight, Reads: readsHead,
		Requires: "In electric traction, the brake sheet gives the number of machines at the head when a necessity takes it over " +
			"the limit.",
		Needs:   necessity,
		Applies: (*sheet).tooManyElectricsAtHead,
		Mention: func(s *sheet) rule.Mention {
			n, _ := s.machinesAtHead()
			if index := s.indexForHead(); !s.is(goods) && s.category.above(index) {
				return slowHeadMention.With(rule.Word(index.name), rule.Figure(rule.Count(n)))
			}
			return headMention.With(rule.Figure(rule.Count(n)))
		},
	},
	{
		Article: "1804.2", Name: "diesel-working", For: passenger | freight, Unit: rule.Vehicles, Reads: readsHead,
		Requires: "In diesel traction, even a necessity allows only so many working machines at the head.",
		Applies:  (*sheet).manyDieselsWorking,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(rule.Count(s.workingAtHead()), s.limits.DieselWorkingAtHead.Get()).
				Unless(rule.Is(s.Train.Line.Derogation == train.Yes), "1301")
		},
	},
	{
		Article: "1804.2", Name: "diesel-working-mention", For: passenger | freight, Reads: readsHead,
		Requires: "In diesel traction, the brake sheet gives the number of working machines when a necessity takes it above two.",
		Needs:    necessity,
		Applies:  (*sheet).manyDieselsWorking,
		Mention:  func(s *sheet) rule.Mention { return workingMention.With(rule.Figure(rule.Count(s.workingAtHead()))) },
	},
	{
		Article: "1805", Name: "machines-at-tail", For: passenger | freight, Unit: rule.Vehicles, Reads: readsRoles.With(readsExceptional),
		Requires: "In a rescue or a diversion, no more than two machines are hauled at the tail.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.Number(s.machinesAtTail()), s.limits.MachinesAtTail.Get()).At(s.Those(s.atTail))
		},
	},
	{
		Article: "1805", Name: "tail-mention", For: passenger&^pushPull | freight,
		Reads:    col.Of(readsSpeed, readsExceptional, readsMachineSpeed, col.VehicleID),
		Requires: "The brake sheet names a machine hauled at the tail, with the speed that follows from it.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Mention: func(s *sheet) rule.Mention {
			machines := rule.NumbersOf(s.Those(s.atTail))
			speed := s.speed.Min(catME100.kmh()).Min(rule.Exactly(s.tailSpeed().High))
			switch {
			case s.is(goods) || speed.Below(catME100.kmh()).Sure():
				return slowTailMention.With(rule.NoMoreThan(speed), machines)
			case s.is(me100):
				return tailMention.With(machines)
			}
			return tailAsME100Mention.With(machines)
		},
	},
	{
		Article: "1806", Name: "main-pipe-mention", For: ordinary, Reads: col.Of(readsSheetDue, col.MainPipe, col.AirSuspension),
		Requires: "The brake sheet says that the main reservoir pipe is interrupted, in a train that needs it.",
		Applies: func(s *sheet) rule.Truth {
			return s.onSheet(rule.Is(s.Train.MainPipe == train.MainPipeInterrupted && (s.is(passenger|mv) || s.airSuspended > 0)))
		},
		Mention: plain(mainPipeMention),
	},
	{
		Article: "1807", Name: "suspension-failure-mention", For: passenger | mv | me140, Reads: readsSuspension,
		Requires: "The brake sheet gives the speed that follows from air suspension being out of service.",
		Needs:    airSuspension,
		Applies:  (*sheet).suspensionOut,
		Mention: func(s *sheet) rule.Mention {
			switch {
			case s.is(express):
				return expressSuspensionMention.With()
			case s.occupiedWithoutSuspension():
				return occupiedSuspensionMention.With()
			}
			return emptySuspensionMention.With()
		},
	},
	{
		Article: "1813", Name: "tail-only-place", For: ordinary, Reads: readsTailOnly,
		Requires: "A vehicle marked to run at the tail is the last of the train, and is not a powered unit.",
		Needs:    tailOnlyVehicle,
		Applies:  (*sheet).haulsTailOnly,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(func(r *row) bool { return s.addedAtTail(r) && (r.Index != s.Last || r.Powered()) }))
		},
	},
	{
		Article: "1813", Name: "tail-only-on-pipe", For: passenger | express | light, Reads: readsTailOnly,
		Requires: "Only a goods train takes a tail vehicle that is off the brake pipe.",
		Needs:    tailOnlyVehicle,
		Applies:  (*sheet).haulsTailOnly,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth { return r.SetTo(r.Brake == train.OffPipe).If(s.addedAtTail(r)) }))
		},
	},
	{
		Article: "1813", Name: "tail-only-mention", For: ordinary, Reads: readsTailOnly.With(col.VehicleID),
		Requires: "The brake sheet names the vehicle that must run at the tail.",
		Needs:    tailOnlyVehicle,
		Applies:  (*sheet).haulsTailOnly,
		Mention:  func(s *sheet) rule.Mention { return tailOnlyMention.With(rule.NumbersOf(s.Those(s.addedAtTail))) },
	},
}

var incidentCeilings = []ceiling{
	{
		Article: "1804.1", Name: "electric-head-speed", For: passenger | express, Reads: readsHead,
		Requires: "With too many machines at its head, an electric train keeps to the speed of a category that may have that many.",
		Needs:    necessity,
		Applies:  (*sheet).tooManyElectricsAtHead,
		Speed:    func(s *sheet) rule.Quantity { return s.speedAs(s.indexForHead()) },
	},
	{
		Article: "1805", Name: "tail-speed", For: passenger&^pushPull | freight, Reads: readsExceptional.With(readsMachineSpeed),
		Requires: "With machines hauled at its tail, a train keeps to the speed of an ME100 and to those machines' limits.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Speed:    (*sheet).tailSpeed,
	},
	{
		Article: "1807", Name: "suspension-failure-speed", For: passenger | mv | me140, Reads: readsSuspension,
		Requires: "With air suspension out of service a train slows down, and more so if passengers ride in those vehicles.",
		Needs:    airSuspension,
		Applies:  (*sheet).suspensionOut,
		Speed: func(s *sheet) rule.Quantity {
			return rule.Choose(rule.Is(s.occupiedWithoutSuspension()), s.limits.FailedSuspensionSpeed.Get(), catV120.kmh()).
				Min(s.speedAs(s.indexWithoutSuspension()))
		},
	},
	{
		Article: "1808", Name: "rescue-speed", For: every &^ railcar, Reads: readsMachineSpeed.With(col.Rescue),
		Requires: "A rescued train keeps to the speed of the machine that rescues it.",
		Needs:    necessity,
		Applies:  (*sheet).rescue,
		Speed:    (*sheet).workingSpeed,
	},
}

func (s *sheet) isolatedVehicles() *rule.Group {
	return s.Those(func(r *row) bool { return r.Brake == train.Isolated })
}

func (s *sheet) haulsTailOnly() rule.Truth {
	return rule.Is(s.tailOnly > 0 && s.Those(s.addedAtTail).Any().Sure())
}

// addedAtTail reports a vehicle marked to run at the tail, but for a machine that 1805 or 1809 puts there, or that ends a light run.
func (s *sheet) addedAtTail(r *row) bool {
	if !tailOnly(r) {
		return false
	}
	ofLightRun := s.category.is(light) && (damagedMachine(r) || r.Powered() && r.Index == s.Last)
	return !ofLightRun && (!s.exceptional || !s.atTail(r) || r.Index != s.Last)
}

func (s *sheet) haulsMachinesAtTail() rule.Truth { return s.has(s.machinesAtTail()).If(s.exceptional) }

func (s *sheet) atTail(r *row) bool { return r.HauledMachine() && r.Index >= s.TailStart() }

func (s *sheet) tailSpeed() rule.Quantity {
	return s.speedAs(catME100).Min(s.Slowest(s.atTail)).Min(s.routeMachineSpeed())
}

// headLimit is the number of machines that the train's own fascicule allows at its head.
func (s *sheet) headLimit() rule.Quantity {
	switch {
	case s.is(passenger):
		return s.limits.PassengerMachinesAtHead.Get()
	case s.is(goods):
		return s.limits.GoodsMachinesAtHead.Get()
	}
	return s.limits.ExpressMachinesAtHead.Get()
}

// worksOn tells whether a machine that works at the head uses the given power.
func (s *sheet) worksOn(power train.Power) rule.Truth {
	return s.Where(func(r *row) rule.Truth {
		return rule.Given(r.Power == train.Electric || r.Power == train.Diesel, r.Power == power, col.Power).
			If(r.Leads() && r.Index < s.Head)
	}).Any()
}

func (s *sheet) tooManyElectricsAtHead() rule.Truth {
	if !s.exceptional {
		return rule.Is(false)
	}
	n, _ := s.machinesAtHead()
	return s.Number(n).Above(s.headLimit()).And(s.worksOn(train.Electric))
}

// indexForHead is the fastest index on the train's ladder that may have as many machines at its head.
func (s *sheet) indexForHead() *category {
	n, _ := s.machinesAtHead()
	switch {
	case rule.Count(n).Above(s.limits.ExpressMachinesAtHead.Get()).Sure():
		return catMA100
	case s.Train.Line.Derogation == train.Yes: // the note of 1804.1
		return catV120
	}
	return catME100
}

func (s *sheet) manyDieselsWorking() rule.Truth {
	many := s.Number(s.workingAtHead()).Above(s.limits.WorkingAtHead.Get())
	if !many.Possible() {
		return many
	}
	return many.And(s.worksOn(train.Electric).Not())
}

func (s *sheet) withoutSuspension(r *row) bool {
	return r.AirSuspension == train.AirSuspensionFailed || r.AirSuspension == train.AirSuspensionWorking && s.mainPipeLost()
}

func (s *sheet) suspensionOut() rule.Truth {
	if s.airSuspended == 0 || s.is(passenger) && s.Train.StockInstruction == train.Yes {
		return rule.Is(false)
	}
	return s.Those(s.withoutSuspension).Any()
}

func (s *sheet) occupiedWithoutSuspension() bool {
	return s.Those(func(r *row) bool { return s.withoutSuspension(r) && s.carriesPassengers(r) }).Any().Sure()
}

func (s *sheet) indexWithoutSuspension() *category {
	if s.is(express) {
		return catME120
	}
	return catV120
}
