package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var longLocomotiveMention = rule.Prescribed("Train freiné selon le principe de la Locomotive Longue")

// Chapter 4 of fascicule 1, and the settings of 1602.1.
var brakingPrinciples = []check{
	{
		Article: "1401", Name: "every-brake-works", Severity: rule.Should, For: freight | light | evolution,
		Reads:    col.Of(readsRoles, col.Brake, col.TailOnly),
		Requires: "The continuous brake works on every vehicle.",
		Check: func(s *sheet) rule.Outcome {
			// The trailers of an express train have rules of their own, in 3401 and 3402.
			own := rule.Given(s.category != unnamed || s.scope&express == 0, s.is(express), col.Category)
			return s.orTailAllowed(s.Among(s.maybeUnbraked, func(r *row) rule.Truth {
				return consist.Unbraked(r).And(own.If(r.Trailer()).Not()).If(r.Coupled())
			}))
		},
	},
	{
		Article: "1401", Name: "continuous-pipe", For: passenger | express | evolution, Reads: readsRoles.With(col.Brake),
		Requires: "The brake pipe runs through the train: no vehicle that is off the pipe has others coupled behind it.",
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Among(s.maybeUnbraked, func(r *row) rule.Truth {
				return r.SetTo(r.Brake == train.OffPipe).If(r.Hauled() && r.Index < s.Last)
			}))
		},
	},
	{
		Article: "1401", Name: "main-pipe-fed", For: me | goods | light | evolution, Reads: col.MainPipe,
		Requires: "The main reservoir pipe is fed where there is one.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.MainPipe > train.MainPipeAbsent) },
		Check:    (*sheet).mainPipeFed,
	},
	{
		Article: "1401", Name: "ep-connected", For: freight | light | evolution, Reads: col.EPBrake,
		Requires: "The electropneumatic control is connected where it is fitted.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.EPBrake > train.EPAbsent) },
		Check:    (*sheet).epConnected,
	},
	{
		Article: "1403.2", Name: "working-machines-in-g", For: me | goodsP | evolution, Reads: col.Of(readsRegime, readsRoles, col.Brake),
		Requires: "In a long locomotive, the working machines at the head are set to G.",
		Needs:    longLocomotiveBraking,
		Check: func(s *sheet) rule.Outcome {
			return s.NoneWorking(func(r *row) rule.Truth { return consist.SetToP(r).If(r.Index < s.Head) })
		},
	},
	{
		Article: "1403.2", Name: "first-vehicles-in-g", For: me | goodsP | evolution,
		Reads:    col.Of(readsRegime, readsRoles, col.Brake, col.Units),
		Requires: "In a long locomotive, the first hauled vehicles are set to G, or isolated if they cannot be.",
		Needs:    longLocomotiveBraking,
		Check: func(s *sheet) rule.Outcome {
			part := s.longLocomotivePart()
			return rule.None(s.Where(func(r *row) rule.Truth {
				concerned := r.Hauled() && (!r.Machine() || r.Index >= s.Head || s.is(evolution)) // 3204 has the others
				return consist.SetToP(r).And(part.Has(r)).If(concerned)
			}))
		},
	},
	{
		Article: "1403.2", Name: "devices-set-alike", For: me | goodsP | evolution, Reads: readsSettings,
		Requires: "In a long locomotive, the devices of an articulated wagon among the first hauled vehicles are all set alike.",
		Needs:    longLocomotiveBraking,
		Check:    func(s *sheet) rule.Outcome { return rule.None(s.Among(s.mixed, s.longLocomotivePart().Has)) },
	},
	{
		Article: "1403.2", Name: "long-locomotive-mention", For: me | goodsP | evolution, Reads: readsRegime,
		Requires: "The brake sheet says that the train is braked as a long locomotive.",
		Needs:    longLocomotiveBraking,
		Mention:  plain(longLocomotiveMention),
	},
	{
		Article: "1602.1", Name: "plain-position", For: rule.Everything, Reads: col.PlainMountain,
		Requires: "A plain-mountain handle is set to plain.",
		Applies:  func(s *sheet) rule.Truth { return assumed(s.plainMountain) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Those(func(r *row) bool { return r.PlainMountain == train.Mountain }))
		},
	},
	{
		Article: "1602.1", Name: "failed-high-power", For: rule.Everything, Reads: col.Of(col.HighPowerFailed, col.Brake),
		Requires: "A vehicle whose high-power brake has failed is set to its ordinary regime, or isolated.",
		Applies:  func(s *sheet) rule.Truth { return assumed(s.highPowerFailed) },
		Check: func(s *sheet) rule.Outcome {
			return rule.None(s.Where(func(r *row) rule.Truth { return r.SetTo(r.Brake.HighPower()).If(r.HighPowerFailed == train.Yes) }))
		},
	},
}

// longLocomotivePart is empty when there is no long locomotive.
func (s *sheet) longLocomotivePart() consist.HeadPart {
	if !s.longLocomotive {
		return consist.HeadPart{}
	}
	return s.LongLocomotivePart(s.limits.LongLocomotiveVehicles.Int())
}

func (s *sheet) epConnected() rule.Outcome {
	return rule.Require(rule.Is(s.Train.EPBrake != train.EPDisconnected))
}

// tailException is the article that lets the last vehicle go unbraked, or "" if none does.
func (s *sheet) tailException() string {
	if s.LastHauled < 0 || s.LastHauled != s.Last {
		return ""
	}
	switch last := &s.Rows[s.Last]; {
	case s.towsDamagedMachine():
		return "1809"
	case s.is(evolution):
		return "6103"
	case last.Powered():
		return ""
	case last.Brake == train.OffPipe && s.is(goods):
		return "4601"
	case tailOnly(last) && last.Brake != train.OffPipe:
		return "1813"
	}
	return ""
}

// orTailAllowed fails on the unbraked vehicles of g, but waives the last one where an exception allows it.
func (s *sheet) orTailAllowed(g *rule.Group) rule.Outcome {
	if members := g.Members(); len(members) == 1 && members[0] == s.Last {
		article := s.tailException()
		allowed := rule.Given(article != "" || s.category != unnamed, article != "", col.Category) // it may be an évolution
		return rule.None(g).Unless(g.Count().AtMost(rule.Count(1)).And(allowed), article)
	}
	return rule.None(g)
}

// endsBraked is the rule that the first and the last hauled vehicles are braked (1402). Where the last
// may go unbraked, the one before it takes its place (1802.3).
func (s *sheet) endsBraked() rule.Outcome {
	unbraked := s.Group()
	if s.LastHauled < 0 {
		return rule.None(unbraked)
	}
	first := &s.Rows[s.FirstHauled]
	last := &s.Rows[s.LastHauled]
	if first != last {
		unbraked.Add(first.Index, consist.Unbraked(first))
	}
	if before := last.Index - 1; before >= 0 && before != first.Index && s.tailException() != "" {
		unbraked.Add(before, consist.Unbraked(&s.Rows[before]).And(consist.Unbraked(last).Or(rule.Is(tailOnly(last)))))
	}
	unbraked.Add(last.Index, consist.Unbraked(last))
	return s.orTailAllowed(unbraked)
}

// longestUnbraked is the longest run of coupled vehicles without a working brake.
func (s *sheet) longestUnbraked() (rule.Quantity, *rule.Group) {
	if len(s.maybeUnbraked) == 0 {
		return s.Number(0), s.Group()
	}
	return s.LongestRun(func(r *row) rule.Truth { return consist.Unbraked(r).If(r.Coupled()) })
}

// highPowerWorks tells whether the vehicle is set to an R brake that works.
func highPowerWorks(r *row) rule.Truth {
	return r.SetTo(r.Brake.HighPower()).If(r.HighPowerFailed != train.Yes)
}

// lacksHighPower tells whether the vehicle brakes, but not with an R brake.
func lacksHighPower(r *row) rule.Truth { return r.SetTo(r.Brake.Works()).And(highPowerWorks(r).Not()) }
