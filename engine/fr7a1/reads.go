package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/train/col"
)

// The columns behind each sum of the sheet, for the rules to cite.
var (
	readsRoles  = consist.ReadsRoles
	readsRegime = col.Of(col.TrainBrake, col.LongLocomotive, col.Category, col.Remarks)
	readsLoad   = col.Of(consist.ReadsWeight, col.FlatLoad, col.Cars, col.Caravans, col.Motorcycles, col.LargeAnimals,
		col.SmallAnimals, col.Military, col.MaxLoad, col.Bogies)
	readsMass        = col.Of(readsRoles, readsLoad, col.DeclaredMass)
	readsLength      = col.Of(readsRoles, col.Length, col.LengthUninscribed, col.DeclaredLength)
	readsGradients   = col.Of(col.LineBraking, col.LineFall, col.LineRise)
	readsSpeed       = col.Of(col.Speed, col.RestrictedTo, col.Remarks, readsRegime, readsRoles, col.Brake)
	readsExceptional = col.Of(col.Rescue, col.Diverted)
	readsBrakedMass  = col.Of(readsMass, readsRegime, consist.ReadsInscription, col.BrakedMassPE, col.BrakedMassMin, col.MaxSpeed,
		col.RheostaticFailed, col.HighPowerFailed, col.GraduatedRelease, col.PlainMountain, col.LineSteep, col.DeclaredBrakedMass)
	readsPercentage = col.Of(readsBrakedMass, readsLength, readsSpeed, readsGradients)
	readsEP         = col.Of(col.EPBrake, col.MainPipe)
	readsBraking    = col.Of(readsPercentage, col.TailOnly, col.LoadTable, col.LGVMark)
	readsSheetDue   = col.Of(col.Category, readsRoles, col.Stock, col.PlannedStock)
)
