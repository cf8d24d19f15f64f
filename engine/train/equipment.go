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
	Trolley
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

// Damage is the state of a vehicle that was damaged or derailed.
type Damage uint8

// OneSided is a released vehicle that can be coupled at one end only.
const (
	Undamaged Damage = iota + 1
	Released
	Unreleased
	OneSided
)

// PlacingLabel is the label of a vehicle whose place in a train is restricted.
type PlacingLabel uint8

// The states of the label.
const (
	LabelNotNeeded PlacingLabel = iota + 1
	LabelPresent
	LabelMissing
)
