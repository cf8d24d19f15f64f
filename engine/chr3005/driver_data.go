package chr3005

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Article 3.8.1: the data for driving the train.
var driverRules = []check{
	{
		Article: "3.8.1", Name: "data-given", For: rule.Everything, Reads: col.Of(col.BrakeSheet, col.DeclaredMass, col.DeclaredLength),
		Requires: "The driver has the train's data before departure, in whatever form the operator has chosen.",
		Check: func(s *sheet) rule.Outcome {
			t := s.Train
			declared := t.DeclaredMass.Known() && t.DeclaredLength.Known()
			return rule.Require(rule.Given(t.BrakeSheet != 0 || declared, t.BrakeSheet != train.NoSheet, col.BrakeSheet))
		},
	},
	{
		Article: "3.8.1", Name: "declared-mass", For: rule.Everything, Unit: rule.Tonnes, Reads: readsMass,
		Requires: "The mass given to the driver agrees with the vehicles.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.DeclaredMass.Known()) },
		Check: func(s *sheet) rule.Outcome {
			if s.Declared.Has(col.DeclaredMass) {
				return rule.Require(rule.Open(consist.ReadsWeight))
			}
			return consist.Agrees(s.Train.DeclaredMass, s.TotalMass, &s.limits.DeclaredToleranceShare, &s.limits.DeclaredToleranceMass)
		},
	},
	{
		Article: "3.8.1", Name: "declared-length", For: rule.Everything, Unit: rule.Metres, Reads: readsLength,
		Requires: "The length given to the driver agrees with the vehicles.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.DeclaredLength.Known()) },
		Check: func(s *sheet) rule.Outcome {
			if s.Declared.Has(col.DeclaredLength) {
				return rule.Require(rule.Open(col.Length))
			}
			return consist.Agrees(s.Train.DeclaredLength, s.Length, &s.limits.DeclaredToleranceShare, &s.limits.DeclaredToleranceLength)
		},
	},
	{
		Article: "3.8.1", Name: "change-notified", For: rule.Everything, Reads: col.Of(col.RestrictedTo, col.DriverNotified),
		Requires: "A driver whose train cannot run as its timetabled category is told so, by a recorded order if the speed is lower.",
		Applies:  func(s *sheet) rule.Truth { return rule.Is(s.Train.RestrictedTo != "") },
		Check:    (*sheet).driverNotified,
	},
}
