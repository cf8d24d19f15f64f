package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var readsCouplings = col.Of(readsMass, col.ReinforcedCoupling, col.LineCouplingLimit, col.LineReinforcedLimit, col.CouplingFormula,
	col.LineSteep)

// Chapter 6 of fascicule 1: what a train may weigh.
var massRules = []check{
	{
		Article: "1601", Name: "load-limit", For: ordinary, Reads: readsMarkedLoad,
		Requires: "No vehicle carries more than the load marked on it for the train's category and route.",
		Applies: func(s *sheet) rule.Truth {
			if s.wagons > 0 {
				return rule.Is(true)
			}
			return s.Those(bearsLoadLimit).Any()
		},
		Check: (*sheet).withinMarkedLoads,
	},
	{
		Article: "1603.1", Name: "reinforced-head", For: ordinary, Unit: rule.Tonnes, Reads: readsCouplings,
		Requires: "Above the limit of ordinary couplings, the machines and a section behind them that weighs the excess have " +
			"reinforced ones.",
		Needs:   reinforcedCouplings,
		Applies: (*sheet).reliesOnMixedCouplings,
		Check:   (*sheet).reinforcedHead,
	},
	{
		Article: "1603.1", Name: "reinforced-limit", For: ordinary, Unit: rule.Tonnes, Reads: readsCouplings,
		Requires: "A train with mixed couplings keeps within the route's limit for reinforced ones.",
		Needs:    reinforcedCouplings,
		Applies:  (*sheet).reliesOnMixedCouplings,
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.hauledMass, s.reinforcedLimit()) },
	},
	{
		Article: "1603.2", Name: "banked-couplings", For: ordinary, Unit: rule.Tonnes, Reads: readsCouplings.With(col.BankingMaxHauled),
		Requires: "A banked train hauls no more than the coupling limit plus the bankers' admissible mass.",
		Needs:    banking,
		Applies:  func(s *sheet) rule.Truth { return rule.Is(!s.usesFormula()) },
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.hauledMass, s.CouplingStrength(s.ordinaryLimit(), s.reinforcedLimit()).Plus(s.BankingMass()))
		},
	},
	{
		Article: "1603.2", Name: "banked-admissible-mass", For: ordinary, Unit: rule.Tonnes,
		Reads:    col.Of(readsMass, col.LineMaxHauled, col.BankingMaxHauled),
		Requires: "A banked train hauls no more than the admissible masses of its leading and banking machines together.",
		Needs:    banking,
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.hauledMass, s.admissibleMass().Plus(s.BankingMass()))
		},
	},
	{
		Article: "1607", Name: "admissible-mass", For: ordinary, Unit: rule.Tonnes,
		Reads:    col.Of(readsMass, readsStartable, col.LineMaxHauled),
		Requires: "The hauled mass is within what the working machines may haul on the route.",
		Applies:  (*sheet).haulsUnbanked,
		Check: func(s *sheet) rule.Outcome {
			outcome := rule.AtMost(s.hauledMass, s.admissibleMass())
			if outcome.Verdict == rule.Fail && s.rescue().Sure() {
				return outcome.Unless(s.startable().Met(), "1610")
			}
			return outcome
		},
	},
	{
		Article: "1608", Name: "coupling-limit", For: ordinary, Unit: rule.Tonnes, Reads: readsCouplings,
		Requires: "The hauled mass is within the strength of the couplings on the route.",
		Applies: func(s *sheet) rule.Truth {
			applies := s.haulsUnbanked().If(!s.usesFormula())
			if s.reliesOnMixedCouplings().Sure() && s.reinforcedHead().Verdict == rule.Fail {
				return rule.Is(false) // reported under 1603.1
			}
			return applies
		},
		Check: func(s *sheet) rule.Outcome {
			outcome := rule.AtMost(s.hauledMass, s.couplingLimit())
			if outcome.Verdict == rule.Fail && s.mixedCouplings() {
				return outcome.Unless(s.reinforcedHead().Met(), "1603.1")
			}
			return outcome
		},
	},
	{
		Article: "1609.1", Name: "coupling-formula", For: freight, Unit: rule.Tonnes,
		Reads:    col.Of(readsCouplings, readsGradients, col.BankingMaxHauled),
		Requires: "Where the operator uses the formula, the mass behind the first locomotive stays under the formula's value for the rise.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.usesFormula()) },
		Check: func(s *sheet) rule.Outcome {
			limit := s.CouplingStrength(s.limits.FormulaOrdinaryCoupling.Get().Per(s.rise()),
				s.limits.FormulaReinforcedCoupling.Get().Per(s.rise()))
			if limit.Low >= rule.Endless { // level track
				return rule.Require(rule.Is(true))
			}
			behind := s.hauledMass.Plus(s.Sum(func(r *row) bool { return r.Leads() && r.Index > 0 }, consist.WeightOf))
			return rule.Under(behind, limit.Plus(s.BankingMass()))
		},
	},
	{
		Article: "1609.2.3", Name: "empty-wagons", For: goods, Unit: rule.Vehicles, Reads: readsMass.With(col.ReinforcedCoupling),
		Requires: "A very heavy goods train with any ordinary coupling has only a few empty wagons.",
		Applies: func(s *sheet) rule.Truth {
			heavy := s.hauledMass.AtLeast(s.limits.HeavyTrainFrom.Get()).And(s.hauledMass.AtMost(s.limits.HeavyTrainTo.Get()))
			return heavy.If(!s.AllReinforced())
		},
		Check: func(s *sheet) rule.Outcome {
			empty := s.Where(func(r *row) rule.Truth { return s.loadOf(r).AtMost(rule.Count(0)).If(isWagon(r)) })
			return rule.AtMost(empty.Count(), s.limits.HeavyTrainEmptyWagons.Get()).At(empty)
		},
	},
	{
		Article: "1610", Name: "startable-mass", For: ordinary, Unit: rule.Tonnes, Reads: readsMass.With(readsStartable),
		Requires: "In a rescue, the working machines can start the hauled mass on the rise.",
		Needs:    necessity,
		Applies:  func(s *sheet) rule.Truth { return s.rescue().And(s.has(s.hauled)) },
		Check:    (*sheet).startable,
	},
}

var readsStartable = col.Of(col.Rescue, col.StartingEffort, col.LineResistance)

func isWagon(r *row) bool { return r.Kind == train.Wagon && r.Hauled() }

func (s *sheet) haulsUnbanked() rule.Truth { return s.has(s.hauled).If(s.bankers == 0) }

func (s *sheet) usesFormula() bool {
	return s.Train.CouplingFormula == train.Yes && !s.steep() && s.is(freight)
}

func (s *sheet) admissibleMass() rule.Quantity {
	return rule.Measured(s.Train.Line.MaxHauled, col.LineMaxHauled)
}

// ordinaryLimit is never above that of reinforced couplings.
func (s *sheet) ordinaryLimit() rule.Quantity {
	ordinary, reinforced := s.RouteCouplingLimits()
	if !ordinary.Known() {
		ordinary.High = reinforced.High
	}
	return ordinary
}

func (s *sheet) reinforcedLimit() rule.Quantity {
	_, reinforced := s.RouteCouplingLimits()
	return reinforced
}

func (s *sheet) couplingLimit() rule.Quantity {
	return rule.Choose(rule.Is(s.AllReinforced()), s.reinforcedLimit(), s.ordinaryLimit())
}

func (s *sheet) mixedCouplings() bool { return s.reinforcedHauled > 0 && !s.AllReinforced() }

func (s *sheet) reliesOnMixedCouplings() rule.Truth {
	if !s.mixedCouplings() || s.bankers > 0 || s.usesFormula() {
		return rule.Is(false)
	}
	return s.hauledMass.Above(s.ordinaryLimit())
}

func (s *sheet) reinforcedHead() rule.Outcome {
	section, end := s.ReinforcedHead()
	return rule.AtLeast(section, s.hauledMass.Minus(s.ordinaryLimit())).At(s.Those(func(r *row) bool { return r.Index == end }))
}

// startable applies the formula of 1610. The effort is given in kN and the formula takes daN.
func (s *sheet) startable() rule.Outcome {
	effort := rule.Measured(s.Train.StartingEffort, col.StartingEffort).Times(rule.Count(100))
	machines := s.Sum(func(r *row) bool { return !r.Hauled() }, consist.WeightOf).Plus(s.UnlistedTraction())
	return rule.AtMost(s.hauledMass, effort.Per(rule.Measured(s.Train.Line.StartingResistance, col.LineResistance)).Minus(machines))
}

var readsMarkedLoad = readsLoadD.With(readsSpeed)

// withinMarkedLoads lets an exceptional consignment go beyond its marked load, as 1702.1 does.
func (s *sheet) withinMarkedLoads() rule.Outcome {
	return s.orConsignments(s.Among(s.maybeOverloaded, s.overloaded), "1702.1")
}

// overloaded goes by max_load_t, or else by the load table. A load that the table admits only at a lower
// speed than the train's is left open here, and reported under 1702.1.
func (s *sheet) overloaded(r *row) rule.Truth {
	load := s.loadOf(r)
	over := load.Above(rule.Measured(r.MaxLoad, col.MaxLoad))
	if r.MaxLoad.Known() || r.LoadTable == "" {
		return over
	}
	table, ok := s.tables.whole(r.LoadTable)
	if !ok {
		return over
	}
	class := s.Train.Line.Class
	if load.Low > rule.AmountOf(table.HeaviestOn(class)) {
		return rule.Is(true)
	}
	if class == 0 {
		over = over.And(rule.Open(col.LineClass))
		class = train.ClassA
	}
	admitted := s.speedOnClass(r, class)
	return over.If(!admitted.Known() || !admitted.AtLeast(s.speed).Sure())
}

// bearsLoadLimit reports a wagon, or another hauled vehicle whose marked load is given.
func bearsLoadLimit(r *row) bool { return isWagon(r) || r.Trailer() && r.MaxLoad.Known() }
