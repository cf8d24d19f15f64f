package consist

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Any chooses every vehicle.
func Any(*Row) bool { return true }

// WeightOf gives the counted mass of a vehicle.
func WeightOf(r *Row) rule.Quantity { return r.Weight }

// SpanOf gives the counted length of a vehicle.
func SpanOf(r *Row) rule.Quantity { return r.Span }

// BrakedOf gives the counted braked mass of a vehicle.
func BrakedOf(r *Row) rule.Quantity { return r.Braked }

// AxlesOf gives the number of axles.
func AxlesOf(r *Row) rule.Quantity { return rule.Measured(r.Axles, col.Axles) }

// OnBogies tells whether the vehicle runs on bogies.
func OnBogies(r *Row) rule.Truth { return rule.Flagged(r.OnBogies(), col.Bogies) }

// Unbraked tells whether the vehicle's continuous brake does not work.
func Unbraked(r *Row) rule.Truth { return rule.Given(r.Brake != 0, r.Brake.Out(), col.Brake) }

// SetTo tells whether a question about the vehicle's brake, whose answer is b, can be settled.
func (r *Row) SetTo(b bool) rule.Truth { return rule.Given(r.Brake != 0, b, col.Brake) }

// Weighed is the mass on the rails, from the tare, the load and the mass that the data give.
func Weighed(v *train.Vehicle) rule.Quantity {
	tare, load, mass := v.Weights()
	switch {
	case mass.Known():
		return rule.Exactly(rule.AmountOf(mass))
	case v.Machine():
		return rule.Lacking(col.Tare.With(col.Mass))
	case !tare.Known() && !load.Known():
		return rule.Lacking(ReadsWeight)
	}
	return rule.Measured(tare, col.Tare).Plus(rule.Measured(load, col.Load))
}

// UnitsOf is the number of vehicles that a wagon stands for in a long locomotive: each element of
// an articulated wagon, unless it has three axles or fewer.
func UnitsOf(r *Row) int {
	if r.Axles.Known() && r.Axles.Int() <= 3 {
		return 1
	}
	return max(r.Units.Int(), 1)
}

// LongLocomotiveEnd is the index just past the first n hauled vehicles, counted by UnitsOf.
// A wagon of which one element is among them is in it whole.
func (c *Consist) LongLocomotiveEnd(n int) int {
	end := 0
	for ; end < len(c.Rows) && n > 0; end++ {
		if r := &c.Rows[end]; r.Hauled() {
			n -= UnitsOf(r)
		}
	}
	return end
}

// Inscription is a braked mass marked on a powered vehicle, for which braked_mass_t stands in.
func Inscription(marked train.Measure, v *train.Vehicle, column col.Set) rule.Quantity {
	return rule.Measured(marked.Or(v.BrakedMass), column.With(col.BrakedMass))
}

// ByLever is the inscription of a powered vehicle for the position of its lever.
func ByLever(r *Row) rule.Quantity {
	if r.LoadDevice == train.Uninscribed && !r.BrakedMass.Known() {
		return r.Weight
	}
	return rule.Choose(r.SetTo(r.Brake == train.BrakeG),
		Inscription(r.BrakedMassG, r.Vehicle, col.BrakedMassG), Inscription(r.BrakedMassP, r.Vehicle, col.BrakedMassP))
}

// AsGiven is the basis of a braked mass that is braked_mass_t, unchanged.
const AsGiven = "as given"

// ReadOff is the braked mass of a wagon or a coach before any rulebook's coefficient: braked_mass_t,
// or else what its load device and its inscriptions give. In a train braked P, the inscription is
// the passenger one whatever the lever says.
func ReadOff(r *Row, regime train.Regime) (rule.Quantity, string) {
	if r.BrakedMass.Known() {
		return rule.Exactly(rule.AmountOf(r.BrakedMass)), AsGiven
	}
	switch r.LoadDevice {
	case train.Uninscribed:
		tare, _, _ := r.Weights()
		return rule.Measured(tare, col.Tare), "tare, no inscription"
	case train.AutoVariable:
		return r.Weight.Min(rule.Measured(r.BrakedMassMax, col.BrakedMassMax)), "mass on rails, up to the inscription"
	case train.ManualChangeover:
		return byLoadLever(r), "empty-loaded lever"
	case train.AutomaticChangeover:
		return byChangeover(r), "automatic empty-loaded device"
	case train.NoLoadDevice:
		marked := r.BrakedMassP.Or(r.BrakedMassG)
		if regime == train.RegimeG && r.Brake == train.BrakeG {
			marked = r.BrakedMassG.Or(r.BrakedMassP)
		}
		return rule.Measured(marked, col.BrakedMass), "inscription"
	}
	if max(r.BrakedMassG, r.BrakedMassP, r.BrakedMassEmpty, r.BrakedMassLoaded, r.BrakedMassMax).Known() {
		return rule.Lacking(col.BrakedMass.With(col.LoadDevice)), "load device not given"
	}
	return rule.Lacking(col.BrakedMass), "not given"
}

func byLoadLever(r *Row) rule.Quantity {
	switch r.LoadLever {
	case train.LeverEmpty:
		return rule.Measured(r.BrakedMassEmpty, col.BrakedMassEmpty)
	case train.LeverPartial:
		return rule.Measured(r.BrakedMassPartial, col.BrakedMassPartial)
	case train.LeverLoaded:
		return rule.Measured(r.BrakedMassLoaded, col.BrakedMassLoaded)
	}
	if r.Changeover.Known() && !r.BrakedMassPartial.Known() {
		return byChangeover(r)
	}
	return emptyOrLoaded(r, rule.Open(col.LoadLever))
}

func byChangeover(r *Row) rule.Quantity {
	return emptyOrLoaded(r, r.Weight.AtLeast(rule.Measured(r.Changeover, col.Changeover)))
}

func emptyOrLoaded(r *Row, loaded rule.Truth) rule.Quantity {
	return rule.Choose(loaded, rule.Measured(r.BrakedMassLoaded, col.BrakedMassLoaded), rule.Measured(r.BrakedMassEmpty, col.BrakedMassEmpty))
}

// Columns that the functions of this package read.
var (
	ReadsRoles       = col.Of(col.Kind, col.Role)
	ReadsWeight      = col.Of(col.Tare, col.Load, col.Mass)
	ReadsInscription = col.Of(col.Brake, col.BrakedMass, col.BrakedMassG, col.BrakedMassP, col.LoadDevice, col.LoadLever,
		col.BrakedMassEmpty, col.BrakedMassPartial, col.BrakedMassLoaded, col.BrakedMassMax, col.Changeover)
)
