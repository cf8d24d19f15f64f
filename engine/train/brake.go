package train

// Brake is the setting or the state of a vehicle's continuous brake.
type Brake uint8

// The settings, then the three ways of having no working brake.
const (
	BrakeG Brake = iota + 1
	BrakeP
	BrakeR
	BrakeRMg
	Isolated
	ThroughPipe
	OffPipe
)

// Works reports whether the brake is known to work.
func (b Brake) Works() bool { return b >= BrakeG && b <= BrakeRMg }

// Out reports whether the brake is known not to work.
func (b Brake) Out() bool { return b >= Isolated }

// PassengerTiming reports whether the brake is set to P or to one of the R settings.
func (b Brake) PassengerTiming() bool { return b >= BrakeP && b <= BrakeRMg }

// HighPower reports whether the brake is set to one of the R settings.
func (b Brake) HighPower() bool { return b == BrakeR || b == BrakeRMg }

// LoadDevice is how a vehicle's brake follows its load.
type LoadDevice uint8

// The load devices. Uninscribed is a vehicle that bears no braked mass at all.
const (
	NoLoadDevice LoadDevice = iota + 1
	AutoVariable
	ManualChangeover
	AutomaticChangeover
	Uninscribed
)

// LoadLever is the position of a manual empty-loaded lever.
type LoadLever uint8

// The positions of the lever.
const (
	LeverEmpty LoadLever = iota + 1
	LeverPartial
	LeverLoaded
)

// PlainMountain is the position of a wagon's plain-mountain handle.
type PlainMountain uint8

// The positions of the handle.
const (
	NoHandle PlainMountain = iota + 1
	Plain
	Mountain
)

// BrakeFriction is what a vehicle brakes with.
type BrakeFriction uint8

// The friction pairs.
const (
	CastIronBlocks BrakeFriction = iota + 1
	CompositeBlocks
	Discs
)

// BrakeSystem is the kind of brake that a vehicle has.
type BrakeSystem uint8

// The kinds of brake.
const (
	AirBrake BrakeSystem = iota + 1
	VacuumBrake
	VacuumControlledAir
	ComplementaryBrake
	ShuntingBrake
)

// BrakePositions is the set of positions that a changeover lever has. The zero set is an empty cell.
type BrakePositions uint8

// The positions, which add up.
const (
	HasG BrakePositions = 1 << iota
	HasP
	HasR
)

// ParkingBrake says whether a vehicle has a parking brake, and whether it bears a value.
type ParkingBrake uint8

// The three cases.
const (
	NoParkingBrake ParkingBrake = iota + 1
	InscribedParkingBrake
	UninscribedParkingBrake
)
