package consist

import (
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Defaults names the columns that have a default and are empty: for a vehicle column, empty on a
// vehicle that it concerns. A rulebook adds those that it alone reads. The defaults themselves are set
// out in docs/columns.md.
func (c *Consist) Defaults() col.Set {
	key := defaultsKey{emptyOnTrain(c.Train, nil), c.emptyOnVehicles(nil)}
	set, known := c.defaults[key]
	if !known {
		set = c.nameEmpties()
		c.defaults.Put(key, set)
	}
	return set
}

type defaultsKey struct{ train, vehicles uint64 }

func (c *Consist) nameEmpties() (set col.Set) {
	emptyOnTrain(c.Train, &set)
	c.emptyOnVehicles(&set)
	return set
}

// checklist gives a bit to each of up to 64 columns, which is far quicker than to name them. Few trains have bits that are new.
type checklist struct {
	bits uint64
	// names takes the empty columns, unless it is nil.
	names *col.Set
}

func (l checklist) note(empty bool, column *col.Set) checklist {
	l.bits <<= 1
	if empty {
		l.bits++
		if l.names != nil {
			col.Add(l.names, column)
		}
	}
	return l
}

func emptyOnTrain(t *train.Train, names *col.Set) (bits uint64) {
	l := checklist{names: names}
	flatRate := t.Network == "FR" && t.Line.Braking != train.StopAndDrift
	l = l.note(t.Category == "" && t.Service == 0, &col.Service)
	l = l.note(t.Brake == 0, &col.TrainBrake)
	l = l.note(t.LongLocomotive == 0, &col.LongLocomotive)
	l = l.note(!t.Speed.Known(), &col.Speed)
	l = l.note(t.RestrictedTo == "", &col.RestrictedTo)
	l = l.note(t.Rescue == 0, &col.Rescue)
	l = l.note(t.Diverted == 0, &col.Diverted)
	l = l.note(t.Military == 0, &col.Military)
	l = l.note(t.International == 0, &col.International)
	l = l.note(t.MainPipe == 0, &col.MainPipe)
	l = l.note(t.EPBrake == 0, &col.EPBrake)
	l = l.note(t.BrakeTypeOut == 0, &col.BrakeTypeOut)
	l = l.note(t.PushPullFailed == 0, &col.PushPullFailed)
	l = l.note(t.RearCab == 0, &col.RearCab)
	l = l.note(t.RakeCategory == "", &col.RakeCategory)
	l = l.note(t.StockInstruction == 0, &col.StockInstruction)
	l = l.note(t.CouplingFormula == 0, &col.CouplingFormula)
	l = l.note(t.PlannedStock == 0, &col.PlannedStock)
	l = l.note(t.AlteredFormation == 0, &col.AlteredFormation)
	l = l.note(t.Crossing.GermanNotice == 0, &col.GermanNotice)
	l = l.note(t.Crossing.ViaWoippy == 0, &col.ViaWoippy)
	l = l.note(t.Line.Braking == 0, &col.LineBraking)
	l = l.note(flatRate && !t.Line.Fall.Known(), &col.LineFall)
	l = l.note(flatRate && !t.Line.Rise.Known(), &col.LineRise)
	l = l.note(t.Line.Derogation == 0, &col.LineDerogation)
	l = l.note(t.Line.Steep == 0, &col.LineSteep)
	l = l.note(t.Line.HighSpeed == 0, &col.LineHighSpeed)
	l = l.note(!t.Line.MachineSpeed.Known(), &col.LineMachineSpeed)
	return l.bits
}

func (c *Consist) emptyOnVehicles(names *col.Set) (bits uint64) {
	l := checklist{names: names}
	for i := range vehicleDefaults {
		d := &vehicleDefaults[i]
		row := len(c.Rows) - 1 // from the tail, where the first tried is a trailer
		for row >= 0 && !d.empty(&c.Rows[row]) {
			row--
		}
		l = l.note(row >= 0, d.column)
	}
	var rheostatic, short, series bool
	for _, i := range c.Engines {
		r := &c.Rows[i]
		rheostatic = rheostatic || r.RheostaticFailed == 0 && r.Powered()
		short = short || r.ShortAuthorised == 0 && r.Powered()
		series = series || r.ME120Series == 0 && r.Powered()
	}
	l = l.note(rheostatic, &col.RheostaticFailed)
	l = l.note(short, &col.ShortAuthorised)
	l = l.note(series, &col.ME120Series)
	var role, bogies, coupling, lever bool
	for i := range c.Rows { // these are seldom relied on, so they share one pass
		v := c.Rows[i].Vehicle
		if v.Role != 0 && v.Bogies != 0 && v.Brake != train.OffPipe && v.BrakedMass.Known() {
			continue
		}
		role = role || v.Role == 0
		bogies = bogies || v.Bogies == 0 && v.OnBogies() != 0
		coupling = coupling || v.Brake == train.OffPipe && v.TightCoupling == 0
		lever = lever || !v.BrakedMass.Known() && v.LoadDevice == train.ManualChangeover && v.LoadLever == 0 && v.Changeover.Known()
	}
	l = l.note(role, &col.Role)
	l = l.note(bogies, &col.Bogies)
	l = l.note(coupling, &col.TightCoupling)
	l = l.note(lever, &col.LoadLever)
	return l.bits
}

// Note adds a column to a set of defaults if its cell is empty.
func Note(set *col.Set, empty bool, column *col.Set) {
	if empty {
		col.Add(set, column)
	}
}

var vehicleDefaults = [...]struct {
	column *col.Set
	empty  func(*Row) bool
}{
	{&col.Stock, func(r *Row) bool { return r.Stock == 0 && r.Trailer() }},
	{&col.Units, func(r *Row) bool { return !r.Units.Known() && r.Trailer() }},
	{&col.PlainMountain, func(r *Row) bool { return r.PlainMountain == 0 && r.Trailer() }},
	{&col.HighPowerFailed, func(r *Row) bool { return r.HighPowerFailed == 0 && r.Hauled() }},
	{&col.GraduatedRelease, func(r *Row) bool { return r.GraduatedRelease == 0 }},
	{&col.Accelerator, func(r *Row) bool { return r.Accelerator == 0 && r.Trailer() }},
	{&col.HighPerformance, func(r *Row) bool { return r.HighPerformance == 0 && r.Trailer() }},
	{&col.ReinforcedCoupling, func(r *Row) bool { return r.ReinforcedCoupling == 0 }},
	{&col.CarCarrier, func(r *Row) bool { return r.CarCarrier == 0 && r.Trailer() }},
	{&col.TailOnly, func(r *Row) bool { return r.TailOnly == 0 && r.Hauled() }},
	{&col.Occupants, func(r *Row) bool { return r.Occupants == 0 && r.Hauled() }},
	{&col.Consignment, func(r *Row) bool { return r.Consignment == 0 && r.Hauled() }},
	{&col.RollingGoods, func(r *Row) bool { return r.RollingGoods == 0 && r.Hauled() }},
	{&col.CombinedProfile, func(r *Row) bool { return r.CombinedProfile == "" && r.Trailer() }},
	{&col.AirSuspension, func(r *Row) bool { return r.AirSuspension == 0 && r.Hauled() }},
	{&col.TrainSupply, func(r *Row) bool { return r.TrainSupply == 0 && r.Trailer() }},
	{&col.PushPull, func(r *Row) bool { return r.PushPull == 0 }},
	{&col.Mark200Plus, func(r *Row) bool { return r.Mark200Plus == 0 && r.Trailer() }},
	{&col.WheelSlideFailed, func(r *Row) bool { return r.WheelSlideFailed == 0 && r.Trailer() }},
	{&col.RIDLabels, func(r *Row) bool { return r.RIDLabels == "" && r.Trailer() }},
}
