package fr7a1

import (
	"slices"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	asMA80Mention      = rule.Prescribed("Train freiné selon les règles des MA80")
	slowDamagedMention = rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : machine ... avarié").
				Or(rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : véhicule ... avarié"))
	addedVehicleMention = rule.Prescribed("Ne pas dépasser la vitesse de ... km/h : véhicule n° ... limité à ... km/h").
				Or(slowVehicleMention)
)

// Light engines (HLP) and locomotive trains (TM), from fascicule 3 and article 1809.
var lightEngineRules = slices.Concat([]check{
	{
		Article: "1809", Name: "damaged-machine-at-tail", For: light, Reads: readsRoles.With(col.Brake),
		Requires: "A machine that is off the brake pipe runs at the tail.",
		Applies: func(s *sheet) rule.Truth {
			return s.Where(func(r *row) rule.Truth {
				return r.SetTo(r.Brake == train.OffPipe).If(r.Machine() && (r.Hauled() || r.Brake != 0))
			}).Any()
		},
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth {
				return r.SetTo(r.Brake == train.OffPipe).If(r.Machine() && (r.Index != s.Last || r.Index == 0))
			}))
		},
	},
	{
		Article: "1809", Name: "ma80-order", For: light, Reads: readsRoles.With(col.Brake),
		Requires: "The driver of a run with a damaged machine off the brake pipe has a written order that it is braked as an MA80.",
		Applies:  (*sheet).mayTowDamagedMachine,
		Mention:  plain(asMA80Mention),
	},
	{
		Article: "1809", Name: "damaged-speed-order", For: light, Reads: col.Of(readsRoles, col.Brake, col.MaxSpeed, col.VehicleID),
		Requires: "The written order gives the damaged machine's speed, if that is below an MA80's.",
		Applies: func(s *sheet) rule.Truth {
			return s.mayTowDamagedMachine().And(s.Slowest(func(r *row) bool { return r.Index == s.Last }).Below(catMA80.kmh()))
		},
		Mention: func(s *sheet) rule.Mention {
			return slowDamagedMention.With(rule.NoMoreThan(s.Slowest(damagedMachine)), rule.NumbersOf(s.Those(damagedMachine)))
		},
	},
	{
		Article: "3202.4", Name: "minimum-machines", For: tm, Unit: rule.Vehicles, Reads: col.Kind,
		Requires: "A locomotive train has more than two machines.",
		Check: func(s *sheet) rule.Outcome {
			return rule.AtLeast(s.Number(s.machines), s.limits.LocomotiveTrainMinMachines.Get())
		},
	},
	{
		Article: "3202.4", Name: "machines-only", For: tm, Reads: readsRoles,
		Requires: "A locomotive train takes no wagon and no coach.",
		Check:    func(s *sheet) rule.Outcome { return rule.None(s.Those((*row).Trailer)) },
	},
	{
		Article: "3203.5", Name: "maximum-machines", For: hlp, Unit: rule.Vehicles, Reads: col.Kind,
		Requires: "A light-engine run is one machine or two.",
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.Number(s.machines), s.limits.LightMaxMachines.Get()) },
	},
	{
		Article: "3203.5", Name: "added-vehicles", For: hlp, Unit: rule.Vehicles, Reads: readsRoles,
		Requires: "A light engine takes no more than two vehicles that are not powered.",
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.Number(s.trailers), s.limits.LightMaxAdded.Get()).At(s.Those((*row).Trailer))
		},
	},
	{
		Article: "3203.5", Name: "added-vehicle-speed", For: hlp, Unit: rule.KMH, Reads: readsRoles.With(col.MaxSpeed),
		Requires: "A vehicle added to a light engine is fit for a minimum speed.",
		Applies:  func(s *sheet) rule.Truth { return s.has(s.trailers) },
		Check: func(s *sheet) rule.Outcome {
			least := s.limits.LightAddedMinSpeed.Get()
			return rule.AtLeast(s.Slowest((*row).Trailer), least).At(s.SlowerThan(least.Low, (*row).Trailer))
		},
	},
	{
		Article: "3203.5", Name: "shunter-gradient", For: hlp, Unit: rule.Permille, Reads: readsShunter,
		Requires: "A shunter other than a Y9000 does not run light on the steepest falls.",
		Needs:    possibleShunter,
		Applies:  (*sheet).shunterOnGradient,
		Check:    func(s *sheet) rule.Outcome { return rule.AtMost(s.fall(), s.limits.ShunterMaxFall.Get()) },
	},
	{
		Article: "3203.5", Name: "locomotive-leads", For: hlp, Reads: readsRoles,
		Requires: "When a locomotive and a shunter work together, the locomotive leads.",
		Applies: func(s *sheet) rule.Truth {
			shunters := s.Those(func(r *row) bool { return r.Leads() && r.Kind == train.Shunter })
			return shunters.Any().And(s.Known(len(shunters.Members()) < s.Working))
		},
		Check: func(s *sheet) rule.Outcome { return rule.Require(rule.Is(s.Rows[0].Kind != train.Shunter)) },
	},
	{
		Article: "3203.6", Name: "maximum-machines", For: tm, Unit: rule.Vehicles, Reads: col.Kind,
		Requires: "A locomotive train has no more than its maximum of machines.",
		Check: func(s *sheet) rule.Outcome {
			return rule.AtMost(s.Number(s.machines), s.limits.LocomotiveTrainMaxMachines.Get())
		},
	},
	{
		Article: "3203.6", Name: "maximum-shunters", For: tm, Unit: rule.Vehicles, Reads: col.Kind,
		Requires: "A locomotive train has no more than its maximum of shunters.",
		Check: func(s *sheet) rule.Outcome {
			shunters := s.Those(func(r *row) bool { return r.Kind == train.Shunter })
			return rule.AtMost(shunters.Count(), s.limits.LocomotiveTrainMaxShunters.Get()).At(shunters)
		},
	},
	{
		Article: "3203.6", Name: "units-at-tail", For: tm, Reads: col.Kind,
		Requires: "Railcars and multiple units run at the tail of a locomotive train.",
		Applies:  func(s *sheet) rule.Truth { return s.has(s.powered - s.machines) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(func(r *row) bool {
				return r.Kind == train.MultipleUnit && r.Index < len(s.Rows)-(s.powered-s.machines)
			}))
		},
	},
	{
		Article: "3403", Name: "graduated-release", For: hlp, Reads: col.Of(readsRoles, col.LineSteep, col.GraduatedRelease),
		Requires: "On a steep line, a light engine has a brake with graduated release.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.steep()) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(func(r *row) bool { return r.Leads() && r.GraduatedRelease == train.No }))
		},
	},
	{
		Article: "3601.2", Name: "added-vehicle-mention", For: hlp, Reads: col.Of(readsRoles, col.MaxSpeed, col.ME120Series, col.VehicleID),
		Requires: "The brake sheet of a light engine names an added vehicle that slows it, with the speed.",
		Applies: func(s *sheet) rule.Truth {
			return s.has(s.trailers).And(s.Slowest((*row).Trailer).Below(s.lightEngineSpeed()))
		},
		Mention: func(s *sheet) rule.Mention {
			slowest := s.Slowest((*row).Trailer)
			slow := s.SlowerThan(s.lightEngineSpeed().Low, (*row).Trailer)
			return addedVehicleMention.With(rule.NoMoreThan(slowest), rule.NumbersOf(slow), rule.Showing(slowest))
		},
	},
}, lightBrakingRules("3401.3", hlp, "3403"), lightBrakingRules("3401.4", tm, "3404"))

func lightBrakingRules(article string, scope rule.Scope, exception string) []check {
	return []check{
		{
			Article: article, Name: "passenger-regime", For: scope, Reads: col.Of(readsSpeed, readsSettings, col.MaxSpeed),
			Requires: "The run is braked P, as an ME100 is, unless it is held to the speed of a goods train or tows a damaged machine.",
			Check: func(s *sheet) rule.Outcome {
				return s.orRunsAsGoods(s.lightRunBrakedP(), exception)
			},
		},
		endsRule(article, scope, func(s *sheet) rule.Truth { return s.has(s.hauled) }),
		{
			Article: article, Name: "braked-percentage", For: scope, Unit: rule.Percent, Reads: readsPercentage.With(col.ME120Series),
			Requires: "The run has the braked percentage of an ME100, or of the category that it is assimilated to.",
			Check:    func(s *sheet) rule.Outcome { return s.percentageRule(exception) },
		},
	}
}

// lightRunBrakedP holds the levers to those of an ME100. That of one machine is free, but a run that hauls
// others and has them all in G is not braked P.
func (s *sheet) lightRunBrakedP() rule.Outcome {
	if !s.brakedP.Sure() {
		return rule.Require(s.brakedP)
	}
	if s.hauled > 0 && s.trailers == 0 {
		allInG := s.All(func(r *row) bool { return r.Coupled() && !r.Brake.Out() }, consist.SetToG)
		return rule.Require(allInG.If(len(s.maybeInG) > 0).Not())
	}
	return s.noTrailerInG()
}

// orRunsAsGoods excuses a light run that is held to the speed of a goods train, or tows a damaged machine.
func (s *sheet) orRunsAsGoods(outcome rule.Outcome, exception string) rule.Outcome {
	if outcome.Verdict == rule.Pass {
		return outcome
	}
	asGoods := s.restrictedTo != nil && s.restrictedTo.is(goods) || s.keepsTo(catMA90).Sure() || s.cannotOutrun(catMA90)
	return outcome.Unless(rule.Is(s.towsDamagedMachine()), "1809").Unless(rule.Is(asGoods), exception)
}

// cannotOutrun reports a light run with no speed on record, whose own machines hold it to a category's.
func (s *sheet) cannotOutrun(c *category) bool {
	return s.is(light) && s.givenSpeed == 0 && s.Slowest((*row).Machine).AtMost(c.kmh()).Sure()
}

func damagedMachine(r *row) bool { return r.Machine() && r.Brake == train.OffPipe }

func soundAndHauled(r *row) bool { return r.Hauled() && !damagedMachine(r) }

// towsDamagedMachine reports the case of 1809: a light run that ends on a machine off the brake pipe.
func (s *sheet) towsDamagedMachine() bool {
	return s.category.is(light) && s.Last > 0 && damagedMachine(&s.Rows[s.Last])
}

// mayTowDamagedMachine leaves the case open when the brake of a hauled last machine is not given.
func (s *sheet) mayTowDamagedMachine() rule.Truth {
	if s.Last > 0 && s.Rows[s.Last].HauledMachine() && s.Rows[s.Last].Brake == 0 {
		return rule.Open(col.Brake)
	}
	return rule.Is(s.towsDamagedMachine())
}

func (s *sheet) me120Series() bool {
	return s.All((*row).Machine, func(r *row) rule.Truth { return rule.Is(r.ME120Series == train.Yes) }).Sure()
}

// lightEngineSpeed is the speed at which the machines would run without added vehicles.
func (s *sheet) lightEngineSpeed() rule.Quantity {
	return rule.Choose(rule.Is(s.me120Series()), catME120.kmh(), catME100.kmh()).Min(s.slowestWorking())
}
