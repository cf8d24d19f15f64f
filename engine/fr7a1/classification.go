package fr7a1

import (
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Article 1102 and article 1201: the category is one that the text knows, and fits the stock.
var categoryRules = []check{
	{
		Article: "1102.2", Name: "known-index", For: rule.Everything, Reads: col.Of(col.Category, col.RestrictedTo, col.Remarks),
		Requires: "The train's category, and any category that it is restricted to, is a French composition index or code.",
		Applies: func(s *sheet) rule.Truth {
			return rule.Given(s.Train.Category != "", !codeLike(s.Train.Category) && !s.category.is(light|evolution), col.Category)
		},
		Check: func(s *sheet) rule.Outcome {
			return rule.Require(rule.Is(s.category != unnamed && s.restrictedTo != unnamed))
		},
	},
	{
		Article: "1102.3", Name: "code-form", For: rule.Everything, Reads: col.Category,
		Requires: "A code of specialised stock is AR and a speed, or else T, E or B, the speed in tens, and one of C, F, N, P, Q and R.",
		Applies: func(s *sheet) rule.Truth {
			return rule.Given(s.Train.Category != "", codeLike(s.Train.Category), col.Category)
		},
		Check: func(s *sheet) rule.Outcome { return rule.Require(rule.Is(s.category != unnamed)) },
	},
	{
		Article: "1102.3", Name: "code-power", For: railcar, Reads: col.Of(col.Kind, col.Power),
		Requires: "A T code is for diesel units and an E code for electric ones; a train with a bimode unit takes a B code.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.category.is(railcar)) },
		Check: func(s *sheet) rule.Outcome {
			letter := s.category.name[0]
			return rule.None(s.Where(func(r *row) rule.Truth {
				fits := letter == 'T' && r.Power == train.Diesel || letter == 'E' && r.Power == train.Electric
				return rule.Given(r.Power != 0, !fits, col.Power).If(r.Kind == train.MultipleUnit && letter != 'B')
			}))
		},
	},
	{
		Article: "1201", Name: "self-propelled-stock", For: railcar, Reads: col.Kind,
		Requires: "A train with the code of a self-propelled train has a railcar or a multiple unit in it.",
		Check:    func(s *sheet) rule.Outcome { return rule.Require(s.has(s.powered - s.machines)) },
	},
	{
		Article: "1201", Name: "ordinary-vehicles-behind-diesel", For: railcar, Reads: col.Of(readsRoles, col.Stock, col.Power),
		Requires: "A self-propelled train hauls ordinary vehicles only if it is not an electric one.",
		Applies: func(s *sheet) rule.Truth {
			return s.Those(s.ordinaryTrailer).Any().And(s.Those(func(r *row) bool { return r.Leads() && r.Machine() }).Any().Not())
		},
		Check: func(s *sheet) rule.Outcome {
			letter := s.category.name[0]
			electric := s.All((*row).Leads, func(r *row) rule.Truth {
				if r.Power == 0 {
					return rule.Given(letter == 'E' || letter == 'T', letter == 'E', col.Power)
				}
				return rule.Is(r.Power == train.Electric)
			})
			return rule.Require(electric.Not().Or(s.LeadsWorking().If(s.Working == 0))).At(s.Those(s.ordinaryTrailer))
		},
	},
	{
		Article: "1201", Name: "specialised-stock", For: specialised, Reads: col.Of(col.Kind, col.Stock),
		Requires: "An AR train is a locomotive and specialised coaches, with no wagon, no ordinary coach and no working multiple unit.",
		Check: func(s *sheet) rule.Outcome {
			misfits := s.Those(func(r *row) bool { return s.ordinaryTrailer(r) || r.Leads() && r.Kind == train.MultipleUnit })
			return rule.Require(misfits.Any().Not().And(s.has(s.trailers))).At(misfits)
		},
	},
}

// codeLike reports a category that is meant as a code of specialised stock, well formed or not.
func codeLike(name string) bool {
	return strings.HasPrefix(name, "AR") || len(name) > 1 && name[1] >= '0' && name[1] <= '9' && strings.ContainsAny(name[:1], "TEB")
}

// ordinaryTrailer reports a vehicle of the ordinary fleet. Where the data do not say, a coach is
// specialised in a train that has a code of specialised stock.
func (s *sheet) ordinaryTrailer(r *row) bool {
	if r.Stock == 0 && r.Kind == train.Coach {
		return r.Trailer() && !s.category.is(specialised|railcar)
	}
	return r.Trailer() && r.Stock != train.SpecialisedStock && r.Stock != train.RailcarTrailer
}
