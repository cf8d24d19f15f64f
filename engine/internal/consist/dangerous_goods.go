package consist

import (
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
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

// Dangerous reports whether the vehicle carries dangerous goods.
func (r *Row) Dangerous() bool { return r.RIDLabels != "" || r.UNNumber.Known() }

// NeedsDistance reports an explosive load that RID 7.5.3 keeps away from flammable ones.
func (r *Row) NeedsDistance() bool { return r.Placarded("1", "1.1", "1.2", "1.3", "1.5", "1.6") }

// Flammable reports a load that RID 7.5.3 keeps away from explosives.
func (r *Row) Flammable() bool { return r.Placarded("2.1", "3", "4.1", "4.2", "4.3", "5.1", "5.2") }

// Separation is what RID 7.5.3 accepts between two such loads: any one of the three will do.
type Separation struct {
	Length rule.Quantity
	// Wagons is a number of wagons of any kind, and Axles the size at which one wagon is enough.
	Wagons, Axles rule.Quantity
}

// TooClose groups the vehicles that need a distance from others, and stand too near one of them.
func (c *Consist) TooClose(needed Separation, needs, from func(*Row) bool) *rule.Group {
	return c.Where(func(r *Row) rule.Truth {
		if !needs(r) {
			return rule.Is(false)
		}
		return c.exposed(r.Index, -1, needed, from).Or(c.exposed(r.Index, 1, needed, from))
	})
}

// exposed walks from a vehicle in one direction until it is sheltered or meets one that it must keep from.
func (c *Consist) exposed(start, step int, needed Separation, from func(*Row) bool) rule.Truth {
	var length rule.Quantity
	var sheltered rule.Truth
	wagons := 0
	for i := start + step; i >= 0 && i < len(c.Rows) && !sheltered.Sure(); i += step {
		r := &c.Rows[i]
		if from(r) {
			return sheltered.Not()
		}
		length.Add(r.Span)
		wagons++
		sheltered = length.AtLeast(needed.Length).Or(rule.Count(wagons).AtLeast(needed.Wagons)).Or(AxlesOf(r).AtLeast(needed.Axles))
	}
	return rule.Is(false)
}

// Explosive reports a load of class 1, by its placards or by a UN number below 1000.
func (r *Row) Explosive() bool {
	return r.NeedsDistance() || r.Placarded("1.4") || r.UNNumber.Known() && r.UNNumber.Int() < 1000
}
