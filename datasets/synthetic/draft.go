package synthetic

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/engine/train"
)

// draft is a train being made up.
type draft struct {
	train.Train
	random, logRandom *rand.Rand
	mentions          []string
	// misdeclared is added to the mass that the brake sheet declares.
	misdeclared int
}

func (d *draft) begin() {
	d.Train = train.Train{
		Network: "FR", Operator: pick(d, operators...), Synthetic: train.Yes, RemarksRecorded: true,
		BrakeSheet: train.NationalSheet, SheetSigned: train.Yes, Vehicles: d.Vehicles[:0], Events: d.Events[:0],
	}
	d.mentions, d.misdeclared = d.mentions[:0], 0
}

// finish numbers the vehicles and writes the brake sheet.
func (d *draft) finish() {
	for i := range d.Vehicles {
		d.Vehicles[i].Position = train.Whole(i + 1)
	}
	d.Remarks = strings.Join(d.mentions, ". ")
	if d.BrakeSheet >= train.NationalSheet {
		d.DeclaredMass = train.Whole(int(math.Ceil(d.totalMass())) + d.misdeclared)
		d.DeclaredLength = train.Whole(int(math.Ceil(d.length())))
	} else {
		d.SheetSigned = 0
	}
}

func (d *draft) write(mention string) { d.mentions = append(d.mentions, mention) }

// forget leaves the last mention off the brake sheet.
func (d *draft) forget() { d.mentions = d.mentions[:len(d.mentions)-1] }

func (d *draft) chance(p float64) bool { return d.random.Float64() < p }

func (d *draft) between(least, most int) int { return least + d.random.IntN(most-least+1) }

func pick[T any](d *draft, choices ...T) T { return choices[d.random.IntN(len(choices))] }

func weighted[T any](d *draft, choices []T, weight func(T) int) T {
	total := 0
	for _, c := range choices {
		total += weight(c)
	}
	i := 0
	for n := d.random.IntN(total); n >= weight(choices[i]); i++ {
		n -= weight(choices[i])
	}
	return choices[i]
}

func measure(f float64) train.Measure { return train.Thousandths(int(math.Round(f * 1000))) }

func value(m train.Measure) float64 { return float64(m.Thousandths()) / 1000 }

func yesNo(b bool) train.Flag {
	if b {
		return train.Yes
	}
	return train.No
}

// vehicle makes an empty vehicle of a model, with a number that has a valid check digit.
func (d *draft) vehicle(m *model, role train.Role, brake train.Brake) train.Vehicle {
	prefix := [...]string{train.Locomotive: "9187", train.Shunter: "9887", train.MultipleUnit: "9487", train.Coach: "5087", train.Wagon: "3387"}[m.kind]
	number, sum := prefix+strconv.Itoa(d.between(1_000_000, 9_999_999)), 0
	for i, digit := range number {
		n := int(digit-'0') * (2 - i%2)
		sum += n/10 + n%10
	}
	v := train.Vehicle{
		ID: number + strconv.Itoa((10-sum%10)%10), Series: m.series, Kind: m.kind, Role: role, Power: m.power, Brake: brake,
		Tare: measure(m.tare), Length: measure(m.length), Axles: train.Whole(m.axles), Bogies: yesNo(!m.rigid),
	}
	if m.carCarrier {
		v.CarCarrier = train.Yes
	}
	return v
}

func (d *draft) machine(m *model, role train.Role, brake train.Brake) train.Vehicle {
	v := d.vehicle(m, role, brake)
	v.MaxSpeed, v.RouteCleared = train.Whole(m.speed), train.Yes
	v.BrakedMassP, v.BrakedMass = measure(m.v), measure(m.v)
	if m.kind == train.MultipleUnit {
		v.Load = train.Whole(d.between(2, 20))
		return v
	}
	if v.BrakedMassG = measure(m.m); brake == train.BrakeG {
		v.BrakedMass = v.BrakedMassG
	}
	if m.ve > 0 {
		v.BrakedMassPE = measure(m.ve)
	}
	return v
}

func (d *draft) add(v train.Vehicle) { d.Vehicles = append(d.Vehicles, v) }

func (d *draft) insert(i int, v train.Vehicle) { d.Vehicles = slices.Insert(d.Vehicles, i, v) }

func (d *draft) last() *train.Vehicle { return &d.Vehicles[len(d.Vehicles)-1] }

// inner is a vehicle that is neither among the first hauled nor one of the last two.
func (d *draft) inner() *train.Vehicle { return &d.Vehicles[d.between(3, len(d.Vehicles)-3)] }

func (d *draft) anyVehicle() *train.Vehicle { return &d.Vehicles[d.random.IntN(len(d.Vehicles))] }

func (d *draft) eachHauled(change func(*train.Vehicle)) {
	for i := range d.Vehicles {
		if d.Vehicles[i].Role == train.Hauled {
			change(&d.Vehicles[i])
		}
	}
}

// keep cuts the train down to its first n vehicles.
func (d *draft) keep(n int) { d.Vehicles = d.Vehicles[:n] }

// lengthenTo adds copies of the last vehicle until enough says so, on a route that takes their mass.
func (d *draft) lengthenTo(enough func() bool) {
	for !enough() {
		v := *d.last()
		v.ID = d.vehicle(&model{kind: v.Kind}, 0, 0).ID
		d.add(v)
	}
	d.Line.MaxHauled, d.Line.CouplingLimit = train.Whole(4000), train.Whole(4000)
}

func (d *draft) takeRoute(r route) {
	d.Line = train.Line{
		ID: r.name, Braking: train.FlatRate, Fall: train.Whole(r.fall), Rise: train.Whole(r.rise), Class: train.ClassD4,
		MaxLength: train.Whole(750), MaxHauled: train.Whole(r.hauled), CouplingLimit: train.Whole(r.hauled + 600),
	}
}
