// Package consist holds what the rulebooks' brake sheets have in common: the vehicles in their
// roles, what can be read off each, and questions about all of them that allow for missing data.
package consist

import (
	"github.com/trainvet/trainvet/engine/internal/marking"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/memo"
)

// Row is a vehicle with what a rulebook counts for it.
type Row struct {
	*train.Vehicle
	Index int
	// Acts is the role, defaults applied.
	Acts train.Role

	// Fit is the highest speed as loaded: max_speed_kmh, unless a rulebook reads it off the markings.
	Fit train.Measure

	Weight, Span, Braked rule.Quantity
	// Basis says where Braked comes from.
	Basis *rule.Phrase
}

// Hauled reports whether the vehicle is hauled.
func (r *Row) Hauled() bool { return r.Acts == train.Hauled }

// Trailer reports whether the vehicle is hauled and has no power of its own.
func (r *Row) Trailer() bool { return r.Hauled() && !r.Powered() }

// HauledMachine reports whether the vehicle is a locomotive or a shunter that is hauled.
func (r *Row) HauledMachine() bool { return r.Hauled() && r.Machine() }

// Leads reports whether the vehicle is working, other than as a banker.
func (r *Row) Leads() bool { return r.Acts == train.Traction }

// Banks reports whether the vehicle pushes from the rear, coupled or not.
func (r *Row) Banks() bool { return r.Acts == train.Banking || r.Acts == train.BankingUncoupled }

// Coupled reports whether the vehicle is part of the train.
func (r *Row) Coupled() bool { return r.Acts != train.BankingUncoupled }

// Consist is the vehicles of one train. It keeps its memory from one train to the next.
type Consist struct {
	Train *train.Train
	Rows  []Row

	// FirstHauled and LastHauled are −1 when nothing is hauled. Last is the last coupled vehicle.
	FirstHauled, LastHauled, Last int
	// Head is the number of powered vehicles at the head, working or hauled.
	Head int
	// Working is the number of vehicles whose role is traction.
	Working int

	// Engines lists the powered vehicles, whatever their role.
	Engines []int

	groups []*rule.Group
	used   int
	// defaults has the last few results of Defaults, by the bits of their columns.
	defaults memo.Map[defaultsKey, col.Set]
}

// Read takes the vehicles of t. With mayPush, a train whose data name no working vehicle and that
// has none at its head is taken to be worked by its first powered vehicles, wherever they stand.
// A machine that is off the brake pipe is never taken to be working behind another.
func (c *Consist) Read(t *train.Train, mayPush bool) {
	c.Train = t
	c.used = 0
	c.Engines = c.Engines[:0]
	c.FirstHauled = -1
	c.LastHauled = -1
	c.Last = -1
	c.Head = 0
	c.Working = 0
	if cap(c.Rows) < len(t.Vehicles) {
		c.Rows = make([]Row, 2*len(t.Vehicles))
	}
	for i := len(t.Vehicles); i < len(c.Rows); i++ { // or a longer train, and all that its texts are cut from, would stay in memory
		c.Rows[i].Vehicle = nil
	}
	c.Rows = c.Rows[:len(t.Vehicles)]
	start := 0
	if mayPush {
		start = firstWorking(t)
	}
	leading := true
	for i := range c.Rows {
		r := &c.Rows[i]
		v := &t.Vehicles[i]
		r.Vehicle = v
		r.Index = i
		r.Acts = v.Role
		r.Fit = v.MaxSpeed
		if !v.Powered() && (v.Role == 0 || v.Role == train.Hauled) { // as nearly all are
			r.Acts = train.Hauled
			c.Last = i
			leading = false
			c.haul(i)
			continue
		}
		leading = i == start || (leading && i > start)
		leading = leading && v.Powered() && (i == start || v.Brake != train.OffPipe)
		if r.Acts == 0 {
			r.Acts = train.Hauled
			if leading {
				r.Acts = train.Traction
			}
		}
		c.place(r)
	}
}

func firstWorking(t *train.Train) int {
	first := -1
	for i := range t.Vehicles {
		switch v := &t.Vehicles[i]; {
		case v.Role == train.Traction:
			return 0
		case first < 0 && v.Role == 0 && v.Powered():
			first = i
		}
	}
	return max(first, 0)
}

func (c *Consist) place(r *Row) {
	if r.Coupled() {
		c.Last = r.Index
	}
	if r.Powered() || !r.Hauled() {
		c.Engines = append(c.Engines, r.Index)
	}
	if c.Head == r.Index && r.Powered() && !r.Banks() {
		c.Head++
	}
	switch {
	case r.Leads():
		c.Working++
	case r.Hauled():
		c.haul(r.Index)
	}
}

func (c *Consist) haul(i int) {
	c.LastHauled = i
	if c.FirstHauled < 0 {
		c.FirstHauled = i
	}
}

// Listed reports whether the data give the vehicles, and not only the train's totals.
func (c *Consist) Listed() bool { return len(c.Rows) > 0 }

// Known settles b, unless the data give no vehicles to settle it from.
func (c *Consist) Known(b bool) rule.Truth { return rule.Given(c.Listed(), b, col.Kind) }

// Number returns the count n, unless the data give no vehicles to count.
func (c *Consist) Number(n int) rule.Quantity {
	if !c.Listed() {
		return rule.Lacking(col.Kind)
	}
	return rule.Count(n)
}

// Group returns an empty group that lasts until the next train.
func (c *Consist) Group() *rule.Group {
	if c.used == len(c.groups) {
		c.groups = append(c.groups, &rule.Group{})
	}
	g := c.groups[c.used]
	c.used++
	g.Reset()
	if !c.Listed() {
		g.Unlisted(col.Kind)
	}
	return g
}

// Where groups the vehicles that have a trait which the data may leave open.
func (c *Consist) Where(trait func(*Row) rule.Truth) *rule.Group {
	g := c.Group()
	for i := range c.Rows {
		g.Add(i, trait(&c.Rows[i]))
	}
	return g
}

// Among is Where for a trait that only the given vehicles can have. They are usually few or none.
func (c *Consist) Among(candidates []int, trait func(*Row) rule.Truth) *rule.Group {
	g := c.Group()
	for _, i := range candidates {
		g.Add(i, trait(&c.Rows[i]))
	}
	return g
}

// Those groups the vehicles that have a trait which the data always settle.
func (c *Consist) Those(trait func(*Row) bool) *rule.Group {
	g := c.Group()
	for i := range c.Rows {
		g.AddIf(i, trait(&c.Rows[i]))
	}
	return g
}

// Has reports whether some vehicle has a trait which the data always settle.
func (c *Consist) Has(trait func(*Row) bool) bool {
	for i := range c.Rows {
		if trait(&c.Rows[i]) {
			return true
		}
	}
	return false
}

// All tells whether every chosen vehicle has a trait.
func (c *Consist) All(chosen func(*Row) bool, trait func(*Row) rule.Truth) rule.Truth {
	all := c.Known(true)
	for i := 0; i < len(c.Rows) && all.Possible(); i++ {
		if r := &c.Rows[i]; chosen(r) {
			all = all.And(trait(r))
		}
	}
	return all
}

// Sum adds a value up over the chosen vehicles.
func (c *Consist) Sum(chosen func(*Row) bool, value func(*Row) rule.Quantity) rule.Quantity {
	sum := c.Number(0)
	for i := range c.Rows {
		if r := &c.Rows[i]; chosen(r) {
			sum.Add(value(r))
		}
	}
	return sum
}

// Slowest is the lowest maximum speed among the chosen vehicles.
func (c *Consist) Slowest(chosen func(*Row) bool) rule.Quantity {
	if !c.Listed() {
		return rule.Lacking(col.Kind)
	}
	var least train.Measure
	slowest := rule.Endless
	floor := rule.Endless
	for i := range c.Rows {
		switch r := &c.Rows[i]; {
		case least.Known() && r.Fit >= least || !chosen(r):
		case r.Fit.Known():
			least = r.Fit
			slowest = rule.AmountOf(r.Fit)
		default:
			floor = min(floor, speedFloor(r))
		}
	}
	return rule.Between(min(floor, slowest), slowest, col.MaxSpeed)
}

// speedFloor is the speed that a wagon's letters vouch for. Empty, or with stars, it may be fit for more.
func speedFloor(r *Row) rule.Amount {
	if r.Kind != train.Wagon {
		return 0
	}
	return rule.Count(marking.OfSeries(r.Series).Speed).Low
}

// SlowerThan groups the chosen vehicles that are known not to be fit for a speed.
func (c *Consist) SlowerThan(speed rule.Amount, chosen func(*Row) bool) *rule.Group {
	return c.Those(func(r *Row) bool { return r.Fit.Known() && rule.AmountOf(r.Fit) < speed && chosen(r) })
}

// LongestRun measures the longest run of vehicles that have a trait, and groups them.
func (c *Consist) LongestRun(trait func(*Row) rule.Truth) (rule.Quantity, *rule.Group) {
	var run rule.Run
	for i := range c.Rows {
		run.Add(i, trait(&c.Rows[i]))
	}
	g := c.Group()
	return run.Longest(g).Plus(c.Number(0)), g
}

// AllOnBogies takes a hauled powered unit to run on bogies unless the data say otherwise.
func (c *Consist) AllOnBogies() rule.Truth {
	given := c.Known(true)
	for i := range c.Rows {
		switch r := &c.Rows[i]; {
		case r.Bogies == train.Yes || !r.Hauled():
		case r.OnBogies() == train.No:
			return rule.Is(false)
		case r.Trailer():
			given = rule.Open(col.Bogies)
		}
	}
	return given
}

// TailStart is the index of the first of the hauled machines that end the train, or else just past its end.
func (c *Consist) TailStart() int {
	i := c.LastHauled
	for i >= c.Head && c.Rows[i].HauledMachine() {
		i--
	}
	return i + 1
}

// LeadsWorking tells whether the first vehicle is a working one.
func (c *Consist) LeadsWorking() rule.Truth {
	if c.Working == 0 {
		return rule.Open(c.UnlistedTraction().Missing())
	}
	return rule.Is(c.Rows[0].Leads())
}

// NoneWorking fails on the working vehicles that have a trait. It is undecided if the data list none.
func (c *Consist) NoneWorking(trait func(*Row) rule.Truth) rule.Outcome {
	if c.Working == 0 {
		return rule.Require(rule.Open(c.UnlistedTraction().Missing()))
	}
	return rule.None(c.Among(c.Engines, func(r *Row) rule.Truth { return trait(r).If(r.Leads()) }))
}
