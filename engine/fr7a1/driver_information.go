package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	dangerousGoodsList   = rule.Prescribed("Liste marchandises dangereuses jointe")
	dangerousGoodsWagons = dangerousGoodsList.Or(rule.Prescribed("Wagon n° ... de tête, ..., ..."))
	dangerousGoodsTrain  = dangerousGoodsWagons.Or(rule.Prescribed("Du 1er au dernier wagon : ..., ..., ..."))
	consignmentMention   = rule.Prescribed("Liste transports exceptionnels jointe").
				Or(rule.Prescribed("Avis de transport exceptionnel n°..."))
	shunterMention = rule.Prescribed("Locotracteur n°..., ne pas dépasser la vitesse de ... km/h")
)

// Article 1103: what the driver is told.
var informationRules = []check{
	{
		Article: "1103.1", Name: "declared-mass", For: rule.Everything, Unit: rule.Tonnes, Reads: readsMass,
		Requires: "The total mass on the brake sheet agrees with the vehicles.",
		Needs:    declaredTotal,
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.DeclaredMass.Known()) },
		Check: func(s *sheet) rule.Outcome {
			return s.agrees(s.Train.DeclaredMass, col.DeclaredMass, s.totalMass, consist.ReadsWeight, &s.limits.DeclaredToleranceMass)
		},
	},
	{
		Article: "1103.1", Name: "declared-braked-mass", For: rule.Everything, Unit: rule.Tonnes, Reads: readsBrakedMass,
		Requires: "The braked mass on the brake sheet agrees with the vehicles.",
		Needs:    declaredTotal,
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.DeclaredBrakedMass.Known()) },
		Check: func(s *sheet) rule.Outcome {
			return s.agrees(s.Train.DeclaredBrakedMass, col.DeclaredBrakedMass, s.brakedMass, col.BrakedMass,
				&s.limits.DeclaredToleranceMass)
		},
	},
	{
		Article: "1103.1", Name: "declared-length", For: rule.Everything, Unit: rule.Metres, Reads: readsLength,
		Requires: "The length on the brake sheet agrees with the vehicles.",
		Needs:    declaredTotal,
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.DeclaredLength.Known()) },
		Check: func(s *sheet) rule.Outcome {
			return s.agrees(s.Train.DeclaredLength, col.DeclaredLength, s.length, col.Length, &s.limits.DeclaredToleranceLength)
		},
	},
	{
		Article: "1103.2", Name: "sheet-signed", For: rule.Everything, Reads: readsSheetDue.With(col.SheetSigned),
		Requires: "The brake sheet is signed by the agent who made the train up and by the driver.",
		Applies:  (*sheet).sheetDue,
		Check:    func(s *sheet) rule.Outcome { return rule.Require(rule.Flagged(s.Train.SheetSigned, col.SheetSigned)) },
	},
	{
		Article: "1103.2", Name: "dangerous-goods-mention", For: rule.Everything, Reads: col.Of(readsSheetDue, col.RIDLabels, col.UNNumber),
		Requires: "The brake sheet lists the wagons of dangerous goods, or says that their list is attached.",
		Applies: func(s *sheet) rule.Truth {
			if s.UndetailedGoods() {
				return rule.Open(col.Of(col.RIDLabels, col.UNNumber))
			}
			return assumed(s.dangerous)
		},
		Mention: (*sheet).dangerousGoodsMention,
	},
	{
		Article: "1103.2", Name: "consignment-mention", For: rule.Everything, Reads: readsSheetDue.With(col.Consignment),
		Requires: "The brake sheet gives the notice of each exceptional consignment, or says that their list is attached.",
		Applies:  func(s *sheet) rule.Truth { return s.onSheet(assumed(s.consignments).Or(s.UndetailedConsignment())) },
		Mention:  plain(consignmentMention),
	},
	{
		Article: "1103.2", Name: "shunter-mention", For: rule.Everything, Reads: col.Of(readsRoles, col.MaxSpeed, col.VehicleID),
		Requires: "The brake sheet gives the number and the speed limit of a hauled shunter.",
		Needs:    possibleShunter,
		Applies:  func(s *sheet) rule.Truth { return s.has(s.hauledShunters) },
		Mention: func(s *sheet) rule.Mention {
			hauledShunter := func(r *row) bool { return r.Hauled() && r.Kind == train.Shunter }
			return shunterMention.With(rule.NumbersOf(s.Those(hauledShunter)), rule.NoMoreThan(s.Slowest(hauledShunter)))
		},
	},
	{
		Article: "1103.3", Name: "sheet-issued", For: rule.Everything,
		Reads:    col.Of(readsSheetDue, col.BrakeSheet, col.Remarks),
		Requires: "A brake sheet is made out, except for specialised stock as timetabled and for light engines.",
		Applies:  (*sheet).sheetDue,
		Check: func(s *sheet) rule.Outcome {
			t := s.Train
			if t.BrakeSheet == 0 && t.Remarks != "" {
				return rule.Require(rule.Is(true)) // they were read off a sheet
			}
			return s.driverGot(train.NationalSheet)
		},
	},
	{
		Article: "1103.3", Name: "written-notice", For: specialised, Reads: col.Of(col.PlannedStock, col.AlteredFormation, col.BrakeSheet),
		Requires: "The driver has written notice of hauled specialised stock that is not the timetabled formation.",
		Applies: func(s *sheet) rule.Truth {
			t := s.Train
			return rule.Is(t.PlannedStock == train.SelfPropelled || t.AlteredFormation == train.Yes &&
				t.PlannedStock != train.OrdinaryFleet)
		},
		Check: func(s *sheet) rule.Outcome { return s.driverGot(train.WrittenNotice) },
	},
	{
		Article: "1103.3", Name: "verbal-notice", For: railcar, Reads: col.Of(col.PlannedStock, col.AlteredFormation, col.BrakeSheet),
		Requires: "The driver is told of self-propelled stock that is not the timetabled stock or formation.",
		Applies: func(s *sheet) rule.Truth {
			t := s.Train
			return rule.Is(t.PlannedStock == train.OrdinaryFleet || t.PlannedStock == train.SpecialisedHauled ||
				t.AlteredFormation == train.Yes)
		},
		Check: func(s *sheet) rule.Outcome { return s.driverGot(train.VerbalNotice) },
	},
}

// dangerousGoodsMention asks for each UN number on record, or for some number when there is none.
func (s *sheet) dangerousGoodsMention() rule.Mention {
	wagons := s.Those((*row).Dangerous)
	var first train.Measure
	alike := true
	for _, i := range wagons.Members() {
		number := s.Rows[i].UNNumber
		first = first.Or(number)
		alike = alike && number.Or(first) == first
	}
	wording := dangerousGoodsWagons
	if alike && s.dangerous >= s.trailers {
		wording = dangerousGoodsTrain
	}
	if alike {
		return wording.With(rule.Blank{}, rule.Blank{}, rule.Figure(rule.Measured(first, col.UNNumber)))
	}
	return wording.With(rule.Blank{}, rule.Blank{}, rule.UNNumbersOf(wagons))
}

// plain is a mention without blanks to check.
func plain(w *rule.Wording) func(*sheet) rule.Mention {
	return func(*sheet) rule.Mention { return w.With() }
}

// sheetDue tells whether 1103.3 asks for a brake sheet.
func (s *sheet) sheetDue() rule.Truth {
	switch {
	case s.is(railcar):
		return s.Those(s.ordinaryTrailer).Any()
	case s.is(specialised):
		return rule.Is(s.Train.PlannedStock == train.OrdinaryFleet || s.Those(s.ordinaryTrailer).Any().Sure())
	case s.is(hlp):
		return s.Those(func(r *row) bool { return r.Trailer() || r.Kind == train.Shunter }).Any()
	}
	return rule.Given(s.is(ordinary&^hlp), true, col.Category)
}

// onSheet narrows the occasion for a mention to the trains that have a brake sheet.
func (s *sheet) onSheet(occasion rule.Truth) rule.Truth {
	if !occasion.Possible() {
		return occasion
	}
	return occasion.And(s.sheetDue())
}

func (s *sheet) driverGot(least train.BrakeSheet) rule.Outcome {
	return rule.Require(rule.Given(s.Train.BrakeSheet != 0, s.Train.BrakeSheet >= least, col.BrakeSheet))
}

// agrees compares a declared total with the sum of the vehicles. A total that stands in for that sum
// cannot be checked against it, for want of the vehicles' column.
func (s *sheet) agrees(total train.Measure, column col.Set, sum rule.Quantity, vehicles col.Set, least *rule.Limit) rule.Outcome {
	if s.declared.Has(column) {
		return rule.Require(rule.Open(vehicles))
	}
	return consist.Agrees(total, sum, &s.limits.DeclaredToleranceShare, least)
}
