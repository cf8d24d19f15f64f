package train

// Kind is the sort of vehicle.
type Kind uint8

// The kinds of vehicle.
const (
	Locomotive Kind = iota + 1
	Shunter
	MultipleUnit
	Coach
	Wagon
)

// Role is what a vehicle does in the train.
type Role uint8

// The roles.
const (
	Traction Role = iota + 1
	Banking
	BankingUncoupled
	Hauled
)

// Power is the energy that a powered vehicle uses.
type Power uint8

// The sources of power.
const (
	Electric Power = iota + 1
	Diesel
	Bimode
)

// Stock is the fleet that a vehicle belongs to.
type Stock uint8

// The fleets.
const (
	OrdinaryStock Stock = iota + 1
	SpecialisedStock
	RailcarTrailer
	BreakdownWagon
)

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

// FlatLoad is a kind of vehicle or of goods whose load is a flat value, not a weighed one.
type FlatLoad uint8

// The flat loads.
const (
	FirstClass FlatLoad = iota + 1
	SecondClass
	SecondClassLarge
	SleeperOrBar
	AmbulanceOrDormitory
	LuggageOrPost
	RestaurantOrService
	Parcels
	SmallAnimalsOneDeck
	SmallAnimalsTwoDecks
)

// LGVMark is a vehicle's marking for French high-speed lines.
type LGVMark uint8

// The markings.
const (
	NoLGVMark LGVMark = iota + 1
	LGV160
	LGV200
)

// Occupants says who rides in a vehicle.
type Occupants uint8

// The occupants.
const (
	Nobody Occupants = iota + 1
	Staff
	Passengers
)

// Consignment says whether a vehicle runs under an exceptional-consignment notice.
type Consignment uint8

// An exceptional consignment may run freely, or under restrictions.
const (
	OrdinaryConsignment Consignment = iota + 1
	ExceptionalConsignment
	RestrictedConsignment
)

// AirSuspension is the state of a vehicle's air suspension.
type AirSuspension uint8

// The states of the suspension.
const (
	NoAirSuspension AirSuspension = iota + 1
	AirSuspensionWorking
	AirSuspensionFailed
)

// PushPull is a vehicle's equipment for push-pull working.
type PushPull uint8

// A vehicle may have none, carry the control lines, or also have a driving cab.
const (
	NoPushPull PushPull = iota + 1
	PushPullWired
	PushPullCab
)

// BrakeFriction is what a vehicle brakes with.
type BrakeFriction uint8

// The friction pairs.
const (
	CastIronBlocks BrakeFriction = iota + 1
	CompositeBlocks
	Discs
)
