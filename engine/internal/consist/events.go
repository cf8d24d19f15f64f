package consist

import (
	"slices"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Times is the number of times that a list of positions names a vehicle.
func (c *Consist) Times(list string, r *Row) (n int) {
	for position := range train.Listed(list) {
		if position == c.Train.PositionOf(r.Index) {
			n++
		}
	}
	return n
}

// Stray is 0, or an unknown amount when a list names a vehicle that the train does not have.
func (c *Consist) Stray(e *rule.Event, list string, column col.Set) rule.Quantity {
	for position := range train.Listed(list) {
		if c.Listed() && !c.Has(func(r *Row) bool { return c.Train.PositionOf(r.Index) == position }) {
			return e.Measured(0, column)
		}
	}
	return rule.Quantity{}
}

// Concerned reports whether a vehicle is among those that were left or shunted: those that the event
// lists, or else the whole train without any locomotive that was detached.
func (c *Consist) Concerned(e *rule.Event, r *Row) bool {
	if e.Positions != "" {
		return c.Times(e.Positions, r) > 0
	}
	return r.Coupled() && (e.Locomotive != train.Detached || r.Hauled())
}

// SumConcerned adds a value up over those vehicles.
func (c *Consist) SumConcerned(e *rule.Event, value func(*Row) rule.Quantity) rule.Quantity {
	sum := c.Sum(func(r *Row) bool { return c.Concerned(e, r) }, value)
	return sum.Plus(c.Stray(e, e.Positions, col.Positions))
}

// MassConcerned is their mass, for which a declared total may stand in.
func (c *Consist) MassConcerned(e *rule.Event, totals *Totals) rule.Quantity {
	switch {
	case e.Assumed(e.Positions != "", e.Positions != "", col.Positions).Sure():
		return c.SumConcerned(e, WeightOf)
	case e.Assumed(e.Locomotive != 0, e.Locomotive == train.Detached, col.Locomotive).Sure():
		return totals.HauledMass
	}
	return totals.TotalMass
}

// StrayMeans is Stray for the parking brakes and the scotches.
func (c *Consist) StrayMeans(e *rule.Event) rule.Quantity {
	return c.Stray(e, e.HandBrakes, col.HandBrakes).Plus(c.Stray(e, e.Scotches, col.ScotchesPlaced))
}

// Blocked reports whether a vehicle was scotched, or had a parking brake that was applied.
func (c *Consist) Blocked(e *rule.Event, r *Row) bool {
	return c.Times(e.Scotches, r) > 0 || c.Times(e.HandBrakes, r) > 0 && r.ParkingBrake != train.NoParkingBrake
}

// HeldWithoutAir tells whether any of the vehicles left had a parking brake or a scotch on.
func (c *Consist) HeldWithoutAir(e *rule.Event) rule.Truth {
	used := e.Assumed(e.HandBrakes != "", e.HandBrakes != "", col.HandBrakes).
		Or(e.Assumed(e.Scotches != "", e.Scotches != "", col.ScotchesPlaced))
	elsewhere := c.Listed() && c.StrayMeans(e).Known() && !c.Has(func(r *Row) bool {
		return c.Concerned(e, r) && c.Blocked(e, r)
	})
	return used.If(!elsewhere)
}

// HeldByAir tells whether the automatic brake was applied on the vehicles left. It is not on those that are known to lack one.
func (c *Consist) HeldByAir(e *rule.Event) rule.Truth {
	braked := !c.Listed() || !c.Stray(e, e.Positions, col.Positions).Known() ||
		c.Has(func(r *Row) bool { return c.Concerned(e, r) && !r.Brake.Out() })
	return e.Assumed(e.BrakeApplied != 0, e.BrakeApplied != train.No, col.BrakeApplied).If(braked)
}

// HeldAtAll tells whether anything held the vehicles left.
func (c *Consist) HeldAtAll(e *rule.Event) rule.Truth { return c.HeldWithoutAir(e).Or(c.HeldByAir(e)) }

// Secured is the rule that something did. A log that has no column for any means cannot show it.
func (c *Consist) Secured(e *rule.Event) rule.Outcome {
	means := col.Of(col.BrakeApplied, col.HandBrakes, col.ScotchesPlaced)
	said := e.Recorded.Has(means) || e.BrakeApplied != 0 || e.HandBrakes != "" || e.Scotches != ""
	return rule.Require(c.HeldAtAll(e).And(e.Given(said, true, means)))
}

// Divided reports whether only a part of the train was left.
func (c *Consist) Divided(e *rule.Event) bool {
	if !c.Listed() {
		return e.Positions != "" || e.Locomotive == train.Detached
	}
	return e.Locomotive == train.Detached || c.Has(func(r *Row) bool { return r.Coupled() && !c.Concerned(e, r) })
}

// WentOn tells whether a train went on by itself after a brake incident.
func WentOn(e *rule.Event) rule.Truth {
	return e.Given(e.RescueCalled != 0 || e.Speed.Known(), e.RescueCalled != train.Yes && e.Speed != train.Whole(0), col.RescueCalled)
}

// Unsupplied tells whether stabled vehicles were without a manned locomotive that kept their air up.
func Unsupplied(e *rule.Event) rule.Truth {
	return e.Assumed(e.Locomotive != 0, e.Locomotive != train.Supplying, col.Locomotive)
}

// OnLine tells whether vehicles were left on the open line.
func OnLine(e *rule.Event) rule.Truth {
	return e.Given(e.Place != 0, e.Place == train.OnLine, col.Place)
}

// BrakeLost reports whether this brake incident, or an earlier one, put a vehicle's brake out of use.
func (c *Consist) BrakeLost(e *rule.Event, r *Row) bool {
	lostIn := func(e train.Event) bool { return e.Kind == train.BrakeIncident && c.Times(e.Positions, r) > 0 }
	return lostIn(*e.Event) || slices.ContainsFunc(e.Earlier, lostIn)
}

// Remaining is the braked percentage after a brake incident: the one that the event gives, or else the
// one that a rulebook worked out without the brakes that were lost.
func (c *Consist) Remaining(e *rule.Event, workedOut rule.Quantity) rule.Quantity {
	unsaid := e.Conditions&train.PipeBroken != 0 || !e.Recorded.Has(col.Positions)
	unlisted := e.Positions == "" && unsaid || !c.Stray(e, e.Positions, col.Positions).Known()
	if e.BrakedPercentage.Known() || unlisted {
		return e.Measured(e.BrakedPercentage, col.BrakedPercentage)
	}
	return workedOut
}

// Columns that these functions read.
var (
	ReadsStabling = col.Of(ReadsRoles, col.Place, col.Duration, col.Positions, col.Locomotive, col.HandBrakes, col.ScotchesPlaced,
		col.BrakeApplied,
		col.Brake, col.ParkingBrake)
	ReadsIncident = col.Of(ReadsRoles, col.Positions, col.Conditions, col.BrakedPercentage)
)
