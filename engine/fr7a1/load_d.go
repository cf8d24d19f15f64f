package fr7a1

import (
	"slices"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	readsLoadD = col.Of(readsRoles, readsLoad, col.Axles, col.LoadTable, col.LGVMark, col.LoadD, col.Consignment, col.LineClass)

	loadDMention = rule.Prescribed("Wagon(s) en charge D")
	// The text prints "véhicules(s)" and "nième", which no one writes on a sheet.
	slowLoadDAsWritten = rule.Prescribed("Ne pas dépasser la vitesse de 90 km/h : véhicule(s) n° ... de tête, limité(s) à 90 km/h charge D")
	slowLoadDMention   = rule.Prescribed(
		"Ne pas dépasser la vitesse de 90 km/h : véhicules(s) n° ..., ... nième de tête, limité(s) à 90 km/h charge D").
		Or(slowLoadDAsWritten)
)

// Chapter 7 of fascicule 1: vehicles in load D.
var loadDRules = []check{
	{
		Article: "1701", Name: "axle-load", For: ordinary, Reads: readsLoadD,
		Requires: "No wagon puts more on an axle than load D allows, or than a line of class A or B does, unless it is an exceptional " +
			"consignment.",
		Applies: (*sheet).hasWagons,
		Check: func(s *sheet) rule.Outcome {
			limit := s.limits.AxleLoadD.Value
			// A load D on a C line is for 1705.1.
			if light, is := consist.LightClass(s.Train.Line.Class); is && light.Axle < s.limits.AxleLoadC.Value {
				limit = light.Axle
			}
			return s.orConsignments(s.Among(s.maybeHeavy, func(r *row) rule.Truth {
				return axleLoadAbove(r, limit).If(isWagon(r))
			}), "1705.1")
		},
	},
	{
		Article: "1701", Name: "metre-load", For: ordinary, Reads: readsLoadD.With(col.Length),
		Requires: "No wagon weighs more by the metre than the line's class allows, unless it is an exceptional consignment.",
		Applies:  (*sheet).hasWagons,
		Check: func(s *sheet) rule.Outcome {
			limit := s.metreLoad()
			return s.orConsignments(s.Among(s.maybeHeavy, func(r *row) rule.Truth {
				return r.Weight.Above(r.Span.Times(limit)).If(isWagon(r))
			}), "1705.1")
		},
	},
	{
		Article: "1702.1", Name: "within-load-table", For: ordinary, Reads: readsLoadD,
		Requires: "A wagon's load is within its load table for the line, unless it is an exceptional consignment.",
		Applies:  func(s *sheet) rule.Truth { return s.has(s.wagons + s.loadTables) },
		Check: func(s *sheet) rule.Outcome {
			if s.loadTables == 0 && s.Listed() {
				return rule.Require(rule.Given(!s.Has(mayBeLoaded), true, col.LoadTable))
			}
			return s.orConsignments(s.Where(func(r *row) rule.Truth {
				if r.LoadTable == "" {
					return rule.Open(col.LoadTable).If(mayBeLoaded(r))
				}
				table, ok := s.tables.whole(r.LoadTable)
				return s.loadOf(r).Above(rule.Exactly(rule.AmountOf(table.HeaviestOn(s.Train.Line.Class)))).If(ok)
			}), "1702.1")
		},
	},
	{
		Article: "1704", Name: "load-d-category", For: passenger | freight | light, Reads: readsLoadD,
		Requires: "Vehicles in load D run only in ME120, ME100, MA100, MA90 and MA80 trains.",
		Applies:  (*sheet).carriesLoadD,
		Check: func(s *sheet) rule.Outcome {
			return rule.Require(rule.Is(s.is(me120 | me100 | goods))).At(s.inLoadD())
		},
	},
	{
		Article: "1705.1", Name: "load-d-line", For: ordinary, Reads: readsLoadD,
		Requires: "Vehicles in load D run only on lines of a D class, unless they are exceptional consignments.",
		Applies:  (*sheet).carriesLoadD,
		Check: func(s *sheet) rule.Outcome {
			class := s.Train.Line.Class
			if class != 0 && !consist.TakesLoadD(class) {
				return s.orConsignments(s.inLoadD(), "1705.1")
			}
			return rule.Require(rule.Given(class != 0, true, col.LineClass))
		},
	},
	{
		Article: "1705.3", Name: "load-d-mention", For: ordinary, Reads: readsLoadD,
		Requires: "The brake sheet says that the train has wagons in load D.",
		Applies:  (*sheet).carriesLoadD,
		Mention:  plain(loadDMention),
	},
	{
		Article: "1705.4", Name: "slow-load-d-mention", For: ordinary &^ (ma90 | ma80 | ma90P | ma80P | evolution),
		Reads:    col.Of(readsLoadD, col.MaxSpeed, col.VehicleID),
		Requires: "The brake sheet names the wagons that load D holds below their usual speed.",
		Applies:  func(s *sheet) rule.Truth { return s.slowedByLoadD().Any().If(s.loadTables > 0) },
		Mention: func(s *sheet) rule.Mention {
			slowed := s.slowedByLoadD()
			return slowLoadDMention.With(rule.NumbersOf(slowed), rule.RanksOf(slowed))
		},
	},
}

func (s *sheet) hasWagons() rule.Truth { return s.has(s.wagons) }

func (s *sheet) hasLoadTables() rule.Truth { return assumed(s.loadTables) }

func (s *sheet) carriesLoadD() rule.Truth { return s.inLoadD().Any() }

func axleLoadAbove(r *row, limit rule.Amount) rule.Truth {
	if !r.Axles.Known() { // it has two at the least
		return rule.Open(col.Axles.With(r.Weight.Missing())).If(r.Weight.High > 2*limit)
	}
	return r.Weight.Above(rule.Exactly(rule.Amount(r.Axles.Int()) * limit))
}

func (s *sheet) metreLoad() rule.Quantity {
	l := s.limits
	if light, is := consist.LightClass(s.Train.Line.Class); is {
		return rule.Exactly(light.Metre)
	}
	byClass := [...]rule.Amount{train.ClassC4: l.MetreLoadC4.Value, l.MetreLoadD2.Value, l.MetreLoadD3.Value, l.MetreLoadD4.Value}
	if class := s.Train.Line.Class; class != 0 {
		return rule.Exactly(byClass[class])
	}
	return rule.Between(slices.Min(byClass[1:]), slices.Max(byClass[1:]), col.LineClass)
}

// inLoadD groups the vehicles in load D.
func (s *sheet) inLoadD() *rule.Group {
	if s.loadD == nil {
		s.loadD = s.Among(s.maybeHeavy, s.isLoadD)
	}
	return s.loadD
}

// isLoadD goes by the vehicle's certificate (1702.2), else by its load table (1702.1), else by its axle load (1701).
func (s *sheet) isLoadD(r *row) rule.Truth {
	if r.LoadD != 0 || !isWagon(r) {
		return rule.Is(r.LoadD == train.Yes && r.Hauled())
	}
	if r.LoadTable != "" {
		if table, ok := s.tables.whole(r.LoadTable); ok && table.ClassC.Known() && table.Heaviest() > table.ClassC {
			return s.loadOf(r).Above(rule.Exactly(rule.AmountOf(table.ClassC)))
		}
	}
	return axleLoadAbove(r, s.limits.AxleLoadC.Value)
}

// orConsignments fails on the vehicles of g, but waives those that run as exceptional consignments.
func (s *sheet) orConsignments(g *rule.Group, article string) rule.Outcome {
	if !g.Any().Sure() {
		return rule.None(g)
	}
	outcome := rule.None(g)
	uncovered := s.Group()
	for _, i := range g.Members() {
		uncovered.AddIf(i, !consignment(&s.Rows[i]))
	}
	if uncovered.Any().Sure() {
		return outcome.At(uncovered).Unless(s.UndetailedConsignment(), article)
	}
	return outcome.Unless(rule.Is(true), article)
}

// markedSpeed is the speed that a wagon's markings give it, or an empty cell if they do not settle it.
func (s *sheet) markedSpeed(r *row) train.Measure {
	switch {
	case r.LGVMark == train.LGV200:
		return train.Whole(catMVGV.speed)
	case r.LGVMark == train.LGV160:
		return train.Whole(catMV160.speed)
	case r.LoadTable != "":
		if speed := s.tableSpeed(r); speed.Known() {
			return train.Whole(int(speed.Low / rule.One))
		}
	}
	return 0
}

// tableSpeed is the speed that a wagon's load table gives its load: by the cells of the line's class, or else
// by the heaviest of each row. It has no bound for a wagon without a table, nor for a load beyond the table,
// which is an exceptional consignment.
func (s *sheet) tableSpeed(r *row) rule.Quantity {
	speed := s.speedOfRows(r)
	if r.LGVMark == train.LGV200 { // its panel's highest row stands for the mark's own speed
		return rule.Choose(speed.AtLeast(catMV160.kmh()), speed.Max(catMVGV.kmh()), speed)
	}
	return speed
}

func (s *sheet) speedOfRows(r *row) rule.Quantity {
	if class := s.Train.Line.Class; class != 0 && r.LoadTable != "" {
		if speed := s.speedOnClass(r, class); speed.High.Real() {
			return speed
		}
	}
	return s.speedOnClass(r, 0)
}

func (s *sheet) speedOnClass(r *row, class train.LineClass) rule.Quantity {
	speed := rule.Exactly(rule.Endless)
	table, ok := s.tables.on(r.LoadTable, class)
	if !ok {
		return speed
	}
	load := s.loadOf(r)
	for _, line := range table.Rows {
		if line.Heaviest.Known() {
			speed = rule.Choose(load.AtMost(rule.Exactly(rule.AmountOf(line.Heaviest))), rule.Count(line.Speed), speed)
		}
	}
	// Two stars or more admit a bogie wagon to 120 km/h, but not in load D, nor against a row of loads for that speed.
	ruledOut := slices.ContainsFunc(table.Rows[:], func(line train.LoadRow) bool {
		return line.Speed == catME120.speed && line.Heaviest.Thousandths() > 0
	})
	if table.Stars >= 2 && !ruledOut {
		return rule.Choose(s.isLoadD(r).Or(consist.OnBogies(r).Not()), speed, speed.Max(catME120.kmh()))
	}
	return speed
}

func (s *sheet) slowestTableSpeed() rule.Quantity {
	slowest := rule.Exactly(rule.Endless)
	for i := range s.Rows {
		slowest = slowest.Min(s.tableSpeed(&s.Rows[i]))
	}
	return slowest
}

// slowedByLoadD groups the wagons that their table holds to 90 km/h only because they are in load D.
func (s *sheet) slowedByLoadD() *rule.Group {
	if s.loadTables == 0 {
		return s.Group()
	}
	slow := s.limits.LoadDSlowSpeed.Get()
	return s.Where(func(r *row) rule.Truth {
		table, _ := s.tables.whole(r.LoadTable)
		faster := slices.ContainsFunc(table.Rows[:], func(line train.LoadRow) bool {
			return line.Heaviest.Known() && rule.Count(line.Speed).Above(slow).Sure()
		})
		speed := s.tableSpeed(r)
		return s.isLoadD(r).And(speed.AtMost(slow)).And(slow.AtMost(speed)).If(faster)
	})
}

func mayBeLoaded(r *row) bool { return isWagon(r) && r.Load != train.Whole(0) }
