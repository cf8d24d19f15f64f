package chr3005

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var readsLevers = col.Of(readsMass, readsService, col.Brake, col.BrakePositions, col.RollingMotorway, col.Bogies, col.Axles, col.Units, col.Articulated)

// Article 3.3: the positions of the changeover levers.
var leverRules = []check{
	{
		Article: "3.3.1", Name: "traction-setting", For: rule.Everything, Reads: readsLevers,
		Requires: "Working vehicles are set to R, or to V if they have no R. At the head of a heavy freight train they are set to M, if they have it.",
		Check: func(s *sheet) rule.Outcome {
			heavy := s.freightAbove(&s.limits.TractionInGAbove)
			return s.NoneWorking(func(r *row) rule.Truth {
				lacksG := r.BrakePositions != 0 && r.BrakePositions&train.HasG == 0
				notInG := r.SetTo(r.Brake.HighPower() || r.Brake == train.BrakeP && !lacksG)
				if r.Index >= s.Head { // either will do in the body of a heavy train
					notInG = rule.Is(false)
				}
				return heavy.And(notInG).Or(heavy.Not().And(consist.BelowBestSetting(r)))
			})
		},
	},
	{
		Article: "3.3.1", Name: "load-setting", For: rule.Everything, Reads: readsLevers,
		Requires: "Coaches and wagons are set to R if they have it. In a heavy freight train they are set to V or M instead.",
		Applies:  func(s *sheet) rule.Truth { return s.Those((*row).Trailer).Any().And(s.allInG().Not()) },
		Check: func(s *sheet) rule.Outcome {
			heavy := s.freightAbove(&s.limits.TractionInGAbove)
			return rule.None(s.Where(func(r *row) rule.Truth {
				belowR := consist.BelowBestSetting(r).If(r.BrakePositions&train.HasR != 0)
				return heavy.And(r.SetTo(r.Brake.HighPower())).Or(heavy.Not().And(belowR)).If(r.Trailer())
			}))
		},
	},
	{
		Article: "3.3.1", Name: "first-units-in-g", For: rule.Everything, Reads: readsLevers.With(col.BrakeUnits),
		Requires: "In a heavier freight train, the first brake units of the load are set to M, or isolated if they cannot be.",
		Applies:  func(s *sheet) rule.Truth { return s.freightAbove(&s.limits.FirstUnitsInGAbove).And(s.allInG().Not()) },
		Check: func(s *sheet) rule.Outcome {
			left := s.limits.FirstUnits.Int()
			return rule.None(s.Where(func(r *row) rule.Truth {
				if !r.Hauled() || left <= 0 {
					return rule.Is(false)
				}
				if left--; !r.Powered() {
					left -= consist.BrakeUnitsOf(r) - 1
				}
				return consist.SetToP(r)
			}))
		},
	},
	{
		Article: "3.3.1", Name: "all-in-g", For: rule.Everything, Reads: readsLevers,
		Requires: "The whole load is set to M in a very heavy freight train that is not uniform, and in a low-floor piggyback train.",
		Applies:  (*sheet).allInG,
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth { return consist.SetToP(r).If(r.Hauled()) }))
		},
	},
	{
		Article: "3.3.2", Name: "empty-loaded-lever", For: rule.Everything,
		Reads:    col.Of(readsMass, col.Brake, col.LoadDevice, col.LoadLever, col.Changeover, col.ChangeoverUninscribed, col.Axles),
		Requires: "A manual lever is at loaded from the changeover weight upwards, and at empty below it. One that is stuck at loaded has its brake isolated.",
		Applies:  func(s *sheet) rule.Truth { return s.assumedAny(hasManualLever) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth {
				loaded, atEmpty := r.Weight.AtLeast(s.changeoverOf(r)), rule.Given(r.LoadLever != 0, r.LoadLever == train.LeverEmpty, col.LoadLever)
				wrong := loaded.And(atEmpty).Or(loaded.Not().And(atEmpty.Not()))
				return wrong.And(consist.Unbraked(r).Not()).If(hasManualLever(r))
			}))
		},
	},
}

func (s *sheet) freightAbove(limit *rule.Limit) rule.Truth {
	return s.freight.And(s.HauledMass.Above(limit.Get()))
}

func (s *sheet) allInG() rule.Truth {
	heavy := s.freightAbove(&s.limits.AllInGAbove)
	if heavy.Possible() {
		heavy = heavy.And(s.uniform().Not())
	}
	return heavy.Or(rule.Is(s.Train.RollingMotorway == train.Yes))
}

// uniform tells whether the load is all well-loaded bogie wagons, none of them articulated.
func (s *sheet) uniform() rule.Truth {
	least := s.limits.UniformAxleLoad.At(s.HauledMass)
	return s.All((*row).Trailer, func(r *row) rule.Truth {
		articulated := r.Units.Int() > 1 && r.Articulated != train.No
		return consist.OnBogies(r).And(r.Weight.AtLeast(consist.AxlesOf(r).Times(least))).If(isWagon(r) && !articulated)
	})
}

func hasManualLever(r *row) bool { return r.LoadDevice == train.ManualChangeover }

func (s *sheet) changeoverOf(r *row) rule.Quantity {
	switch {
	case r.Changeover.Known() || r.ChangeoverUninscribed != train.Yes:
	case r.Axles == train.Whole(2):
		return s.limits.ChangeoverTwoAxles.Get()
	case r.Axles == train.Whole(4):
		return s.limits.ChangeoverFourAxles.Get()
	case !r.Axles.Known():
		return rule.Lacking(col.Axles)
	}
	return rule.Measured(r.Changeover, col.Changeover)
}
