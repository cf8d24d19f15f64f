package consist

import (
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Placarded reports whether the vehicle bears one of the given RID labels.
func (r *Row) Placarded(labels ...string) bool {
	for label := range strings.FieldsSeq(r.RIDLabels) {
		if slices.Contains(labels, label) {
			return true
		}
	}
	return false
}

// HasPlacards leaves out 13 and 15, which are shunting labels.
func (r *Row) HasPlacards() bool {
	for label := range strings.FieldsSeq(r.RIDLabels) {
		if label != "13" && label != "15" {
			return true
		}
	}
	return false
}

// Dangerous reports whether the vehicle carries dangerous goods.
func (r *Row) Dangerous() bool {
	return r.RIDLabels != "" || r.UNNumber.Known() || r.HazardNumber != ""
}

// UndetailedGoods reports a train that is flagged for dangerous goods, while no row says where they are.
func (c *Consist) UndetailedGoods() bool {
	return c.Train.DangerousGoods == train.Yes && !c.Has((*Row).Dangerous)
}

// CarriesDangerousGoods goes by the wagons, or by the train's flag.
func (c *Consist) CarriesDangerousGoods() bool {
	return c.Train.DangerousGoods == train.Yes || c.Those((*Row).Dangerous).Any().Sure()
}

// Load is a sort of dangerous goods.
type Load struct {
	// Placarded tells it by the placards, and Possible by the numbers of a wagon whose placards are not given.
	Placarded, Possible func(*Row) bool
	// Unsettled reports a wagon that may have the load although the placards on record do not say so. It may be nil.
	Unsettled func(*Row) bool
}

// The loads that RID 7.5.3 keeps apart. UN numbers below 1000 are those of class 1, but do not give the
// division, and division 1.4 needs no distance.
var (
	ExplosiveLoad = Load{
		Placarded: (*Row).placardedExplosive,
		Possible: func(r *Row) bool {
			return r.UNNumber.Int() < 1000 && (r.UNNumber.Known() || strings.HasPrefix(r.HazardNumber, "1"))
		},
		Unsettled: func(r *Row) bool { return r.Explosive() && !r.Placarded("1.4") }, // the placards are those of another load
	}
	FlammableLoad = Load{
		Placarded: func(r *Row) bool { return r.Placarded("2.1", "3", "4.1", "4.2", "4.3", "5.1", "5.2") },
		Possible:  func(r *Row) bool { return !ExplosiveLoad.Possible(r) },
		Unsettled: func(r *Row) bool { return r.Placarded("2") }, // a gas, which may be flammable
	}
)

// Carrying gives the test of whether a vehicle has such a load. A wagon that is known only by its UN or
// hazard number has placards that are not on record, and so has some wagon of a train that is only flagged.
func (c *Consist) Carrying(load *Load) Cargo { return Cargo{load, c.UndetailedGoods()} }

// Cargo is a sort of load, in one train.
type Cargo struct {
	load     *Load
	anywhere bool
}

// In tells whether a vehicle has the load.
func (g Cargo) In(r *Row) rule.Truth {
	if r.RIDLabels != "" && r.HasPlacards() {
		return rule.Is(g.load.Placarded(r)).Or(rule.Open(col.RIDLabels).If(g.load.Unsettled != nil && g.load.Unsettled(r)))
	}
	numbered := r.UNNumber.Known() || r.HazardNumber != ""
	return rule.Open(col.RIDLabels).If(g.anywhere && r.Kind == train.Wagon || numbered && g.load.Possible(r))
}

// AnyCarrying tells whether some vehicle has such a load. Vehicles that are not listed have one only if the train is flagged.
func (c *Consist) AnyCarrying(load *Load) rule.Truth {
	cargo := c.Carrying(load)
	if !c.Listed() {
		return rule.Open(col.RIDLabels).If(cargo.anywhere)
	}
	return c.Where(cargo.In).Any()
}

// Separation is what RID 7.5.3 accepts between two such loads: any one of the three will do.
type Separation struct {
	Length rule.Quantity
	// Wagons is a number of wagons of any kind, and Axles the size at which one wagon is enough.
	Wagons, Axles rule.Quantity
}

// TooClose groups the vehicles that need a distance from others, and stand too near one of them.
func (c *Consist) TooClose(needed Separation, needs, from func(*Row) rule.Truth) *rule.Group {
	return c.Where(func(r *Row) rule.Truth {
		concerned := needs(r)
		if !concerned.Possible() {
			return concerned
		}
		return concerned.And(c.exposed(r.Index, -1, needed, from).Or(c.exposed(r.Index, 1, needed, from)))
	})
}

// exposed walks from a vehicle in one direction until it is sheltered or meets one that it must keep from.
func (c *Consist) exposed(start, step int, needed Separation, from func(*Row) rule.Truth) rule.Truth {
	var length rule.Quantity
	var sheltered, exposed rule.Truth
	wagons := 0
	for i := start + step; i >= 0 && i < len(c.Rows) && !sheltered.Sure(); i += step {
		r := &c.Rows[i]
		exposed = exposed.Or(from(r).And(sheltered.Not()))
		length.Add(r.Span)
		wagons++
		sheltered = length.AtLeast(needed.Length).Or(rule.Count(wagons).AtLeast(needed.Wagons)).Or(AxlesOf(r).AtLeast(needed.Axles))
	}
	return exposed
}

func (r *Row) placardedExplosive() bool { return r.Placarded("1", "1.1", "1.2", "1.3", "1.5", "1.6") }

// Explosive reports a load of class 1, by its placards or by a UN number below 1000.
func (r *Row) Explosive() bool {
	return r.placardedExplosive() || r.Placarded("1.4") || r.UNNumber.Known() && r.UNNumber.Int() < 1000
}
