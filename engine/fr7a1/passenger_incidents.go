package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

var (
	readsWheelSlide = col.Of(readsRoles, col.Mark200Plus, col.WheelSlideFailed)

	pushPullMention   = rule.Prescribed("Réversibilité non en service")
	untestedMention   = rule.Prescribed("Ne pas dépasser la vitesse des V160 : essai spécial non réalisé")
	noEPAsV160Mention = rule.Prescribed("Ne pas dépasser la vitesse des V160 : frein EP non en service")
	noEPAsV140Mention = rule.Prescribed("Ne pas dépasser la vitesse des V140 : frein EP non en service")
	// Either is right for a train whose length is not known.
	anyNoEPMention    = noEPAsV160Mention.Or(noEPAsV140Mention).Or(untestedMention)
	wheelSlideMention = rule.Prescribed("Ne pas dépasser la vitesse des V160 : panne de l'anti-enrayeur essieu/essieu")
)

// Chapter 7 of fascicule 2: exceptional cases for passenger trains.
var passengerIncidents = []check{
	{
		Article: "2701", Name: "machine-leads", For: pushPull, Reads: readsPushPull,
		Requires: "A train that cannot be worked push-pull has its machine at the head.",
		Applies:  (*sheet).pushPullLost,
		Check:    func(s *sheet) rule.Outcome { return rule.Require(s.LeadsWorking()) },
	},
	{
		Article: "2701", Name: "push-pull-mention", For: pushPull, Reads: readsPushPull,
		Requires: "The brake sheet says that push-pull working is out of service.",
		Applies:  (*sheet).pushPullLost,
		Mention:  plain(pushPullMention),
	},
	{
		Article: "2702", Name: "machine-leads", For: pushPull, Reads: readsRoles.With(readsExceptional),
		Requires: "A push-pull train that hauls a machine at its tail is no longer pushed: a working machine leads it.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Check:    func(s *sheet) rule.Outcome { return rule.Require(s.LeadsWorking()) },
	},
	{
		Article: "2702", Name: "push-pull-tail-mention", For: pushPull, Reads: col.Of(readsRoles, readsExceptional, col.VehicleID),
		Requires: "The brake sheet of a push-pull train names a machine hauled at its tail, and holds it to the speed of an ME100.",
		Needs:    necessity,
		Applies:  (*sheet).haulsMachinesAtTail,
		Mention:  func(s *sheet) rule.Mention { return tailAsME100Mention.With(rule.NumbersOf(s.Those(s.atTail))) },
	},
	passengerPercentage("2703.1", at200, func(s *sheet) rule.Truth { return s.epWorks().Not() }),
	{
		Article: "2703.1", Name: "no-ep-mention", For: at200, Reads: readsEP.With(readsLength),
		Requires: "The brake sheet says that the electropneumatic control is untested or out of service, with the speed that follows.",
		Applies:  func(s *sheet) rule.Truth { return s.epWorks().Not() },
		Mention: func(s *sheet) rule.Mention {
			switch long := s.tooLongWithoutEP(); {
			case long.Sure():
				return noEPAsV140Mention.With()
			case long.Possible():
				return anyNoEPMention.With()
			case s.epUntested().Sure():
				return untestedMention.With()
			}
			return noEPAsV160Mention.With()
		},
	},
	passengerPercentage("2703.2", at160, (*sheet).epFailed),
	{
		Article: "2703.2", Name: "no-ep-mention", For: at160, Reads: readsEP.With(readsLength),
		Requires: "The brake sheet of a long train says that its electropneumatic control is out of service, with the speed that follows.",
		Applies:  func(s *sheet) rule.Truth { return s.epFailed().And(s.tooLongWithoutEP()) },
		Mention:  plain(noEPAsV140Mention),
	},
	{
		Article: "2704", Name: "wheel-slide-mention", For: at200, Reads: readsWheelSlide,
		Requires: "The brake sheet of a short train of coaches marked 200+ reports a failed wheel-slide protection, with the speed " +
			"that follows.",
		Applies: (*sheet).shortWithWheelSlideFailed,
		Mention: plain(wheelSlideMention),
	},
	{
		Article: "2705", Name: "passengers-braked", For: passenger, Reads: col.Of(readsRoles, col.Brake, col.Occupants, col.Military),
		Requires: "The last vehicle that carries passengers is braked, or has a braked vehicle behind it.",
		Applies:  func(s *sheet) rule.Truth { return s.Those(s.carriesPassengers).Any() },
		Check: func(s *sheet) rule.Outcome {
			occupied := s.Those(s.carriesPassengers).Members()
			last := occupied[len(occupied)-1]
			unbraked := s.All(func(r *row) bool { return r.Index >= last && r.Coupled() }, consist.Unbraked)
			return rule.Require(unbraked.Not()).At(s.Those(func(r *row) bool { return r.Index == last }))
		},
	},
}

// pushPullLost tells whether one of the three cases of 2701 keeps the train from being worked push-pull.
func (s *sheet) pushPullLost() rule.Truth {
	return s.Number(s.hauled).Above(s.limits.PushPullMaxVehicles.Get()).Or(s.unfitForPushPull().Any()).
		Or(rule.Is(s.Train.PushPullFailed == train.Yes))
}

func (s *sheet) shortWithWheelSlideFailed() rule.Truth {
	failed := s.Those(func(r *row) bool { return r.WheelSlideFailed == train.Yes }).Any().If(s.Listed())
	return failed.And(s.Number(s.trailers).Below(s.limits.V200MinCoaches.Get())).And(s.allMarked200Plus())
}
