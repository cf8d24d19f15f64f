package consist

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// UndetailedConsignment is open for a train that is flagged for an exceptional consignment, while no row says which
// vehicle that is. Any may then be it. For another train it is a no.
func (c *Consist) UndetailedConsignment() rule.Truth {
	if c.Train.Consignment != train.Yes || c.Has(func(r *Row) bool {
		return r.Consignment >= train.ExceptionalConsignment
	}) {
		return rule.Is(false)
	}
	return rule.Open(col.Consignment)
}
