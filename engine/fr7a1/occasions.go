package fr7a1

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
)

// What few trains have, and many rules are about. A rule that needs one is not even asked about the other trains.
const (
	banking rule.Occasions = 1 << iota
	// necessity is a rescue or a diversion.
	necessity
	highSpeed
	stopAndDriftLine
	longLocomotiveBraking
	breakdownService
	airSuspension
	tailOnlyVehicle
	reinforcedCouplings
	declaredTotal

	// The record leaves these possible, and Applies tells whether they are sure.
	possibleShunter
	possibleHauledUnit
	possibleOffPipe
	possibleShortfall
)

func (s *sheet) occasions() rule.Occasions {
	t := s.Train
	unlisted := !s.Listed()
	return banking.If(s.bankers > 0) |
		necessity.If(s.exceptional) |
		highSpeed.If(t.Line.HighSpeed == train.Yes) |
		stopAndDriftLine.If(s.stopAndDrift()) |
		longLocomotiveBraking.If(s.longLocomotive) |
		breakdownService.If(s.forBreakdown) |
		airSuspension.If(s.airSuspended > 0) |
		tailOnlyVehicle.If(s.tailOnly > 0) |
		reinforcedCouplings.If(s.reinforcedHauled > 0) |
		declaredTotal.If(t.DeclaredMass.Known() || t.DeclaredBrakedMass.Known() || t.DeclaredLength.Known()) |
		possibleShunter.If(s.workingShunters+s.hauledShunters > 0 || unlisted) |
		possibleHauledUnit.If(s.hauledPowered > 0 || unlisted) |
		possibleOffPipe.If(s.offPipe+s.unknownBrakes > 0 || unlisted) |
		possibleShortfall.If(s.rung == nil || s.short().Possible())
}
