package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Chapters 3 and 6 of fascicule 2: the traction of passenger trains.
var passengerTraction = []check{
	{
		Article: "2301", Name: "working-machines", Severity: rule.Should, For: passenger, Unit: rule.Vehicles,
		Reads:    readsRoles.With(col.LineDerogation),
		Requires: "One or two machines haul the train.",
		Check:    func(s *sheet) rule.Outcome { return s.fewWorking(s.limits.WorkingAtHead.Get()) },
	},
	{
		Article: "2301", Name: "traction-speed", Severity: rule.Should, For: passenger, Unit: rule.KMH,
		Reads:    col.Of(readsRoles, col.MaxSpeed, col.Rescue),
		Requires: "The working machines are fit for the category's speed.",
		Check:    (*sheet).tractionFit,
	},
	{
		Article: "2302", Name: "single-machine", For: at160, Unit: rule.Vehicles, Reads: readsSpeed,
		Requires: "A single machine hauls a train that runs at 160 km/h.",
		Check: func(s *sheet) rule.Outcome { // no sheet states the lower speed of 2501
			return s.singleMachine().Unless(s.recordedSpeed().AtMost(catV140.kmh()), "2501")
		},
	},
	{
		Article: "2302", Name: "rheostatic-brake", For: at160, Reads: readsSpeed.With(col.RheostaticFailed),
		Requires: "The emergency rheostatic brake works, if the machine of a train that runs at 160 km/h has one.",
		Check: func(s *sheet) rule.Outcome {
			failed := s.Those(func(r *row) bool { return r.Leads() && r.RheostaticFailed == train.Yes })
			return rule.None(failed).Unless(s.keepsTo(catV140), "1802.1")
		},
	},
	{
		Article: "2303", Name: "push-pull-machine", For: pushPull, Reads: readsPushPull,
		Requires: "The machine of a push-pull train is equipped for it. If not, it leads, and the train runs as an ordinary one.",
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(unequippedMachine)).Unless(s.LeadsWorking(), "2303")
		},
	},
	{
		Article: "2304", Name: "hauled-machine-place", Severity: rule.Should, For: passenger &^ pushPull,
		Reads:    readsRoles.With(readsExceptional),
		Requires: "A hauled machine stands right behind the working one.",
		Needs:    possibleHauledUnit,
		Applies:  (*sheet).haulsMachines,
		Check:    (*sheet).hauledMachinesAtHead,
	},
	{
		Article: "2304", Name: "machines-at-head", For: passenger, Unit: rule.Vehicles, Reads: readsHead.With(readsSpeed),
		Requires: "No more than two machines stand at the head, except in a rescue or a diversion.",
		Check: func(s *sheet) rule.Outcome {
			n, _ := s.machinesAtHead()
			threeAllowed := s.Train.Line.Derogation == train.Yes && rule.Count(n).AtMost(s.limits.ExpressMachinesAtHead.Get()).Sure()
			return s.fewMachinesAtHead(&s.limits.PassengerMachinesAtHead, "2304").Unless(s.keepsTo(catV120).If(threeAllowed), "1804.1")
		},
	},
	{
		Article: "2304", Name: "no-hauled-machine-in-push-pull", For: pushPull,
		Reads:    col.Of(readsRoles, readsExceptional, col.Occupants, col.Military),
		Requires: "A push-pull train hauls no machine, except in a rescue or a diversion, or at the tail of empty stock.",
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those((*row).HauledMachine)).Unless(rule.Is(s.exceptional), "2304").
				Unless(s.emptyStockWithUnitAtTail(), "1301")
		},
	},
	{
		Article: "2602", Name: "cab-at-each-end", For: specialised, Reads: readsPushPull.With(col.Power),
		Requires: "A push-pull train with a machine between its coaches has a driving cab at each end.",
		Applies: func(s *sheet) rule.Truth { // without cabs, only a diesel train that is led by a machine may have one there
			ledByDiesel := s.dieselTraction().If(!s.category.is(specialised|pushPull) && s.workingAtHead() > 0)
			return s.intercalated().Any().And(ledByDiesel.Not())
		},
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth {
				return rule.Given(r.PushPull != 0, r.PushPull != train.PushPullCab, col.PushPull).
					If(!r.Powered() && (r.Index == 0 || r.Index == s.Last))
			}))
		},
	},
	{
		Article: "2602", Name: "machines-in-body", For: specialised, Unit: rule.Vehicles, Reads: readsRoles.With(col.Power),
		Requires: "One machine works between the coaches, or up to two in diesel traction.",
		Applies:  func(s *sheet) rule.Truth { return s.intercalated().Any() },
		Check: func(s *sheet) rule.Outcome {
			inside := s.intercalated()
			return rule.AtMost(inside.Count(), rule.Choose(s.dieselTraction(), s.limits.WorkingInBody.Get(), rule.Count(1))).At(inside)
		},
	},
}

// Chapters 5 to 7 of fascicule 2, with the speeds that its other articles impose.
var passengerCeilings = []ceiling{
	{
		Article: "2202", Name: "reduced-speed", For: at160, Reads: readsCoaches,
		Requires: "A V160 or R160 of reduced composition keeps to the speed of a V140.",
		Applies:  (*sheet).reducedComposition,
		Speed:    speedOf(catV140),
	},
	{
		Article: "2402.2", Name: "long-untested-speed", For: at160, Reads: readsEP.With(readsLength),
		Requires: "A long train whose electropneumatic control was not tested keeps to the speed of a V140.",
		Applies:  func(s *sheet) rule.Truth { return s.epUntested().And(s.tooLongWithoutEP()) },
		Speed:    speedOf(catV140),
	},
	machineSpeed("2501", passenger),
	{
		Article: "2501", Name: "double-heading-speed", For: passenger &^ (v120 | r120), Reads: col.Power,
		Requires: "A double-headed train keeps to the speed of a V140, and to a lower one behind two electric machines.",
		Applies:  func(s *sheet) rule.Truth { return s.Known(s.workingAtHead() > 1) },
		Speed: func(s *sheet) rule.Quantity {
			return rule.Choose(s.twoElectrics(), s.limits.TwoElectricSpeed.Get(), catV140.kmh()).Min(s.speedAs(catV140))
		},
	},
	{
		Article: "2502", Name: "hauled-machine-speed", For: at200 | at160, Reads: col.Of(col.MaxSpeed, readsExceptional),
		Requires: "A V200 or V160 that hauls a machine keeps to the speed of a V140, and to that machine's.",
		Applies: func(s *sheet) rule.Truth {
			return s.haulsMachines().If(!s.exceptional || s.hauledMachines > s.machinesAtTail())
		},
		Speed: func(s *sheet) rule.Quantity { return s.speedAs(catV140).Min(s.Slowest((*row).HauledMachine)) },
	},
	machineSpeed("2603", specialised),
	{
		Article: "2603", Name: "coach-speed", For: specialised, Reads: col.MaxSpeed,
		Requires: "The train keeps to the speed of its specialised coaches.",
		Speed:    func(s *sheet) rule.Quantity { return s.Slowest((*row).Hauled) },
	},
	{
		Article: "2604", Name: "unit-speed", For: railcar, Reads: readsMachineSpeed,
		Requires: "A self-propelled train keeps to the speed of each of its units and hauled vehicles.",
		Speed:    func(s *sheet) rule.Quantity { return s.Slowest(consist.Any).Min(s.routeMachineSpeed()) },
	},
	{
		Article: "2604", Name: "ordinary-stock-speed", For: railcar, Reads: col.Of(col.Stock, col.MaxSpeed),
		Requires: "A self-propelled train that hauls ordinary vehicles keeps to the speed of the fastest ordinary train that could " +
			"take them.",
		Applies: func(s *sheet) rule.Truth { return s.Those(s.ordinaryTrailer).Any() },
		Speed:   (*sheet).fastestOrdinaryTrain,
	},
	{
		Article: "2702", Name: "push-pull-tail-speed", For: pushPull, Reads: readsExceptional.With(readsMachineSpeed),
		Requires: "With machines hauled at its tail, a push-pull train keeps to the speed of an ME100 and to those machines' limits.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Speed:    (*sheet).tailSpeed,
	},
	{
		Article: "2703.1", Name: "no-ep-speed", For: at200, Reads: readsEP.With(readsLength),
		Requires: "Without a proven electropneumatic control, a V200 or R200 keeps to the speed of a V160, or of a V140 if it is long.",
		Applies:  func(s *sheet) rule.Truth { return s.epWorks().Not() },
		Speed: func(s *sheet) rule.Quantity {
			return rule.Choose(s.tooLongWithoutEP(), s.speedAs(catV140), s.speedAs(catV160))
		},
	},
	{
		Article: "2703.2", Name: "no-ep-speed", For: at160, Reads: readsEP.With(readsLength),
		Requires: "A long V160 or R160 whose electropneumatic control has failed keeps to the speed of a V140.",
		Applies:  func(s *sheet) rule.Truth { return s.epFailed().And(s.tooLongWithoutEP()) },
		Speed:    speedOf(catV140),
	},
	{
		Article: "2704", Name: "wheel-slide-speed", For: at200, Reads: readsWheelSlide,
		Requires: "A short V200 or R200 of coaches marked 200+ keeps to the speed of a V160 when a wheel-slide protection fails.",
		Applies:  (*sheet).shortWithWheelSlideFailed,
		Speed:    speedOf(catV160),
	},
}

func (s *sheet) dieselTraction() rule.Truth {
	return s.All((*row).Leads, func(r *row) rule.Truth { return rule.Given(r.Power != 0, r.Power != train.Electric, col.Power) })
}

func (s *sheet) haulsMachines() rule.Truth { return s.has(s.hauledMachines) }

func (s *sheet) singleMachine() rule.Outcome {
	if s.Working == 0 {
		return rule.AtMost(s.UnlistedTraction(), rule.Count(1))
	}
	return rule.AtMost(rule.Count(s.Working), rule.Count(1))
}

// fastestOrdinaryTrain is the speed of the highest index for which the ordinary trailers have the
// speed and, above a V140, the R brake.
func (s *sheet) fastestOrdinaryTrain() rule.Quantity {
	slowest := s.Slowest(s.ordinaryTrailer)
	highPower := s.All(s.ordinaryTrailer, highPowerWorks)
	speed := slowest.Min(s.speedAs(catMA80))
	for _, c := range [...]*category{catMA90, catMA100, catME100, catV120, catV140, catV160, catV200} {
		fit := slowest.AtLeast(c.kmh()).And(highPower.Or(rule.Is(!c.above(catV140))))
		speed = rule.Choose(fit, s.speedAs(c), speed)
	}
	return speed
}
