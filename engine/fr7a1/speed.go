package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// ceiling is a rule that caps the speed. Kept apart from the others, the ceilings also give the
// highest speed at which a train may run.
type ceiling struct {
	Article, Name, Requires string
	For                     rule.Scope
	Reads                   col.Set
	Needs                   rule.Occasions
	Applies                 func(*sheet) rule.Truth
	Speed                   func(*sheet) rule.Quantity
	// OfCategory says that the limit is the category's own speed, which cannot vouch for itself.
	OfCategory bool
}

func (c ceiling) rule() check {
	reads := col.Of(c.Reads, readsSpeed, col.LineSpeeds)
	if reads.Has(col.MaxSpeed) { // for which a wagon's markings stand in
		reads = col.Of(reads, col.LGVMark, readsLoadD)
	}
	return check{
		Article: c.Article, Name: c.Name, Requires: c.Requires, For: c.For, Needs: c.Needs, Applies: c.Applies,
		Unit: rule.KMH, Reads: reads,
		Check: func(s *sheet) rule.Outcome {
			if c.OfCategory && s.givenSpeed == 0 {
				return rule.AtMost(rule.Lacking(col.Speed), c.Speed(s))
			}
			return rule.AtMost(s.recordedSpeed(), c.Speed(s))
		},
	}
}

func speedOf(c *category) func(*sheet) rule.Quantity {
	return func(s *sheet) rule.Quantity { return s.speedAs(c) }
}

// Chapter 5 of fascicule 1, with the speeds of chapters 3 and 7.
var generalCeilings = []ceiling{
	{
		Article: "1302", Name: "shunter-speed", For: rule.Everything, Reads: readsShunter,
		Requires: "On a steep line, a train hauled by a shunter other than a Y9000 runs slowly.",
		Needs:    possibleShunter,
		Applies:  (*sheet).shunterHaulsOnSteepLine,
		Speed:    func(s *sheet) rule.Quantity { return s.limits.ShunterSteepSpeed.Get() },
	},
	{
		Article: "1304", Name: "hauled-railcar-speed", For: rule.Everything, Reads: col.StockInstruction,
		Requires: "A train in which a machine hauls self-propelled stock keeps to the speed of an ME100, unless its own instruction " +
			"says otherwise.",
		Applies: func(s *sheet) rule.Truth {
			if s.Train.StockInstruction == train.Yes || s.powered == s.machines && !s.is(railcar) {
				return rule.Is(false)
			}
			return s.Those(func(r *row) bool { return r.Leads() && r.Machine() }).Any()
		},
		Speed: speedOf(catME100),
	},
	{
		Article: "1501", Name: "category-speed", For: passenger | freight | specialised | railcar, OfCategory: true,
		Requires: "The speed given to the driver is within that of the train's category, and of any category that it is restricted to.",
		Speed: func(s *sheet) rule.Quantity {
			if c := s.restrictedTo; c != nil && c.speed > 0 {
				return s.category.kmh().Min(c.kmh())
			}
			return s.category.kmh()
		},
	},
	{
		Article: "1501", Name: "line-speed", For: every, Reads: readsSpeedColumn,
		Requires: "The speed given to the driver is within the line's limit for the train's category.",
		Applies:  (*sheet).lineHasColumn,
		Speed:    func(s *sheet) rule.Quantity { return s.ifRecorded(s.lineSpeed(s.speedColumn())) },
	},
	{
		Article: "1502", Name: "fallback-line-speed", For: every, Reads: readsSpeedColumn,
		Requires: "Where the line has no limit for the train's category, the speed given is within that of the category that stands in " +
			"for it.",
		Applies: func(s *sheet) rule.Truth {
			return s.lineHasColumn().Not()
		},
		Speed: func(s *sheet) rule.Quantity { return s.ifRecorded(s.fallbackSpeed()) },
	},
	{
		Article: "1503", Name: "banking-speed", For: rule.Everything, Reads: col.BankingRadio,
		Requires: "A banked train keeps to the speed for its kind of banking: coupled with a radio link, coupled without one, or " +
			"uncoupled.",
		Needs: banking,
		Speed: func(s *sheet) rule.Quantity {
			l := s.limits
			coupled := rule.Choose(rule.Flagged(s.Train.BankingRadio, col.BankingRadio), l.BankingSpeedWithRadio.Get(),
				l.BankingSpeedWithoutRadio.Get())
			return rule.Choose(s.All(consist.Any, func(r *row) rule.Truth {
				return rule.Is(r.Coupled())
			}), coupled, l.BankingSpeedUncoupled.Get())
		},
	},
	{
		Article: "1503", Name: "banker-speed", For: rule.Everything, Reads: readsMachineSpeed,
		Requires: "A banked train keeps to its bankers' own speed, and to any limit that the route sets for them.",
		Needs:    banking,
		Speed:    func(s *sheet) rule.Quantity { return s.Slowest((*row).Banks).Min(s.routeMachineSpeed()) },
	},
	{
		Article: "1702.1", Name: "load-table-speed", For: ordinary, Reads: readsLoadD,
		Requires: "The train keeps to the speed that each wagon's load table gives its load. Stars do not count in load D.",
		Applies:  (*sheet).hasLoadTables,
		Speed:    (*sheet).slowestTableSpeed,
	},
}

var readsSpeedColumn = col.Of(col.LineSpeeds, col.ME120Series, col.Stock)

var readsMachineSpeed = col.Of(col.MaxSpeed, col.LineMachineSpeed)

// routeMachineSpeed is the limit that the route sets for the train's machines or their pantographs, if any.
func (s *sheet) routeMachineSpeed() rule.Quantity {
	if limit := s.Train.Line.MachineSpeed; limit.Known() {
		return rule.Exactly(rule.AmountOf(limit))
	}
	return rule.Exactly(rule.Endless)
}

// machineSpeed is the rule of 2501, 2603, 3502 and 4501. In a rescue it is that of 1808.
func machineSpeed(article string, scope rule.Scope) ceiling {
	return ceiling{
		Article: article, Name: "machine-speed", For: scope, Reads: readsMachineSpeed.With(col.Rescue),
		Requires: "The train keeps to each working machine's own speed, and to any limit that the route sets for it or its pantographs.",
		Applies:  func(s *sheet) rule.Truth { return s.rescue().Not() },
		Speed:    (*sheet).workingSpeed,
	}
}

func (s *sheet) workingSpeed() rule.Quantity { return s.slowestWorking().Min(s.routeMachineSpeed()) }

// twoElectrics tells whether two electric machines or more work at the head.
func (s *sheet) twoElectrics() rule.Truth {
	if s.Working < 2 {
		return s.Known(false)
	}
	electric := s.Where(func(r *row) rule.Truth {
		return rule.Given(r.Power == train.Electric || r.Power == train.Diesel, r.Power == train.Electric, col.Power).
			If(r.Leads() && r.Index < s.Head)
	})
	return electric.Count().AtLeast(rule.Count(2))
}

// highest works out how fast the train may run, and what holds it there.
func (s *sheet) highest() rule.Ceiling {
	s.seekingHighest = true
	defer func() { s.seekingHighest = false }()
	top := rule.Ceiling{Speed: rule.Endless}
	lower := func(applies rule.Truth, speed rule.Quantity, article string) {
		if !applies.Possible() || speed.Low >= top.Speed {
			return
		}
		top.Missing = top.Missing.With(rule.Choose(applies, speed, rule.Exactly(rule.Endless)).Missing())
		if applies.Sure() && speed.High < top.Speed {
			top.Speed = speed.High
			top.Article = article
		}
	}
	if s.category == unnamed {
		return rule.Ceiling{Speed: rule.Nothing, Missing: col.Category}
	}
	lower(rule.Is(s.is(passenger|freight|specialised|railcar)), s.category.kmh(), "1501")
	occasions := s.occasions()
	for _, c := range s.ceilings {
		if c.For&s.scope == 0 || c.Needs&^occasions != 0 || c.Name == "category-speed" {
			continue
		}
		applies := rule.Is(true)
		if c.Applies != nil {
			applies = c.Applies(s)
		}
		if applies.Possible() {
			lower(applies, c.Speed(s), c.Article)
		}
	}
	lower(rule.Is(true), s.Slowest((*row).Hauled), "1801")
	if s.rung != nil {
		lower(s.short(), s.brakedSpeed(), "1802.2")
		top.Category = s.highestCategory(top.Speed)
	}
	return top
}

// brakedSpeed is the speed that the braked mass allows, by the ladder and then by the stop tables.
func (s *sheet) brakedSpeed() rule.Quantity {
	var speed rule.Quantity
	for _, column := range s.limits.StopShort.Columns.UpTo {
		speed = rule.Choose(s.brakedForStopAndDrift(rule.Exactly(column)), rule.Exactly(column), speed)
	}
	speed = speed.Min(s.speedOnRung(catMA80))
	for c := s.rung; c != nil; c = c.below {
		if c != catMA80 || !s.stopAndDrift() {
			speed = speed.Max(rule.Choose(s.meets(c), s.speedOnRung(c), rule.Count(0)))
		}
	}
	return speed
}

// speedOnRung is the speed that goes with the braking of a rung. The line's limit for the train's own is for 1501.
func (s *sheet) speedOnRung(c *category) rule.Quantity {
	if c == s.rung {
		return c.kmh()
	}
	return c.kmh().Min(s.lineSpeedOnRung(c))
}

func (s *sheet) highestCategory(speed rule.Amount) string {
	for c := s.rung; c != nil; c = c.below {
		switch {
		case !s.meets(c).Sure():
		case c == s.rung && s.normalSpeed().Low <= speed:
			return s.category.name
		case s.speedOnRung(c).Low <= speed:
			return c.name
		}
	}
	return ""
}
