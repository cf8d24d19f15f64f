package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	passengerBrakedMention = rule.Prescribed("Masse freinée voyageurs : ... tonnes").Or(rule.Prescribed("Masse freinée voyageurs : ... t"))
	brakedPMention         = rule.Prescribed("Train freiné au frein continu voyageurs")
)

// Chapter 4 of fascicule 4: the braking of goods trains.
var goodsBraking = []check{
	passengerBrakedRule("4401", goodsG, nil),
	{
		Article: "4401", Name: "passenger-braked-mention", For: goodsG, Reads: readsBrakedMass,
		Requires: "The brake sheet of a train braked G gives the braked mass of its vehicles set to P.",
		Applies:  func(s *sheet) rule.Truth { return s.hauledInP().Any() },
		Mention:  func(s *sheet) rule.Mention { return passengerBrakedMention.With(rule.Figure(s.brakedInP())) },
	},
	{
		Article: "4401", Name: "braked-p-mention", For: goodsP, Reads: readsRegime,
		Requires: "The brake sheet of a goods train says so when it is braked P.",
		Mention:  plain(brakedPMention),
	},

	endsRule("4402.1", goodsG, (*sheet).onFlatRateLine),
	unbrakedRunRule("4402.1", (*sheet).onFlatRateLine),
	{
		Article: "4402.1", Name: "braked-percentage", For: goodsG, Unit: rule.Percent, Reads: readsPercentage,
		Requires: "The train has the braked percentage for its category and its length.",
		Applies:  func(s *sheet) rule.Truth { return s.onFlatRateLine().And(s.breakdownTrain().Not()) },
		Check:    (*sheet).enoughBrakedMass,
	},

	endsRule("4402.2", goodsG, (*sheet).onStopAndDriftLine),
	unbrakedRunRule("4402.2", (*sheet).onStopAndDriftLine),
	{
		Article: "4402.2", Name: "stop-percentage", For: goodsG | ma80P, Unit: rule.Percent, Reads: readsPercentage,
		Requires: "The train has the braked percentage for stopping: the flat rate for an MA100 or MA90, and for an MA80 that of its " +
			"speed and the fall.",
		Needs:   stopAndDriftLine,
		Applies: func(s *sheet) rule.Truth { return s.breakdownTrain().Not() },
		Check: func(s *sheet) rule.Outcome {
			if s.is(goodsP) { // its flat rate is that of 3402
				return rule.AtLeast(s.percentage, s.goodsPercentage(catMA80))
			}
			return s.enoughBrakedMass()
		},
	},
	{
		Article: "4402.2", Name: "drift-percentage", For: goods, Unit: rule.Percent,
		Reads:    col.Of(readsBrakedMass, readsGradients, col.DeclaredPercentage),
		Requires: "The train has the braked percentage that keeps it from drifting back down the rise.",
		Needs:    stopAndDriftLine,
		Check:    func(s *sheet) rule.Outcome { return rule.AtLeast(s.percentage, s.driftPercentage()) },
	},
	rearHalfRule("4402.2", goods, (*sheet).onStopAndDriftLine),
}

func passengerBrakedRule(article string, scope rule.Scope, applies func(*sheet) rule.Truth) check {
	return check{
		Article: article, Name: "passenger-braked-mass", For: scope, Unit: rule.Tonnes, Reads: readsBrakedMass, Applies: applies,
		Requires: "In a train braked G, the hauled vehicles set to P or R keep within a total braked mass.",
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.brakedInP(), s.limits.PassengerBrakedMass.Get()).At(s.hauledInP())
		},
	}
}

func unbrakedRunRule(article string, applies func(*sheet) rule.Truth) check {
	return check{
		Article: article, Name: "unbraked-run", For: goodsG, Unit: rule.Vehicles, Reads: col.Of(readsLength, col.Brake, col.LineBraking),
		Requires: "Unbraked vehicles in a row keep within a number, which is lower for a long train.",
		Applies:  applies, Check: (*sheet).unbrakedRun,
	}
}

func rearHalfRule(article string, scope rule.Scope, applies func(*sheet) rule.Truth) check {
	return check{
		Article: article, Name: "rear-half", For: scope, Unit: rule.Tonnes, Reads: readsBrakedMass.With(readsGradients),
		Requires: "The rear half of the train, counted in vehicles, holds half of the braked mass needed against drifting.",
		Applies:  applies, Check: (*sheet).rearHalf,
	}
}

func (s *sheet) onFlatRateLine() rule.Truth { return rule.Is(!s.stopAndDrift()) }

func (s *sheet) onStopAndDriftLine() rule.Truth { return rule.Is(s.stopAndDrift()) }

func (s *sheet) unbrakedRun() rule.Outcome {
	run, vehicles := s.longestUnbraked()
	return rule.AtMost(run, s.limits.UnbrakedRun.At(s.length)).At(vehicles)
}

func (s *sheet) hauledInP() *rule.Group {
	return s.Among(s.maybeInP, func(r *row) rule.Truth { return consist.SetToP(r).If(r.Hauled()) })
}

// brakedInP is the braked mass of the hauled vehicles set to P or R. One whose setting is not given
// already counts between nothing and all of its braked mass.
func (s *sheet) brakedInP() rule.Quantity {
	sum := s.Number(0)
	for _, i := range s.maybeInP {
		if r := &s.Rows[i]; r.Hauled() {
			sum.Add(r.Braked)
		}
	}
	return sum
}
