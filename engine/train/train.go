// Package train is the model that the rulebooks judge: a train, its route and its vehicles.
//
// Each field is a column of a dataset (see docs/dataset.md), and its zero value is an empty cell.
package train

// Key identifies one leg of one train.
type Key struct {
	ID   string
	Date Date
	Leg  Measure
}

// LegNumber is the leg, which is 1 when the data do not say.
func (k Key) LegNumber() int { return k.Leg.Or(Whole(1)).Int() }

// Train is one composition, run on one network.
type Train struct {
	Key
	Network      string
	Category     string
	RestrictedTo string
	RakeCategory string
	Operator     string

	// Remarks are the observations on the brake sheet. With RemarksRecorded, an empty text means
	// that nothing was written; without it, that the source does not hold them.
	Remarks         string
	RemarksRecorded bool
	// RemarksKnown is the column by which a file that has remarks says that it lacks this train's.
	RemarksKnown Flag

	Service         Service
	Brake           Regime
	LongLocomotive  Flag
	Rescue          Flag
	Diverted        Flag
	Military        Flag
	Synthetic       Flag
	Numbered        Flag
	International   International
	MainPipe        MainPipe
	EPBrake         EPBrake
	PlannedStock    Fleet
	BrakeSheet      BrakeSheet
	Conduct         Conduct
	BrakeCredit     BrakeCredit
	BrakeEvaluation BrakeEvaluation

	BrakeTypeOut     Flag
	PushPullFailed   Flag
	RearCab          Flag
	StockInstruction Flag
	BankingRadio     Flag
	CouplingFormula  Flag
	AlteredFormation Flag
	SheetSigned      Flag
	DriverNotified   Flag
	ManagerConsent   Flag
	UncouplesOnLine  Flag
	RollingMotorway  Flag

	Speed              Measure
	SectionSpeed       Measure
	Scotches           Measure
	GermanPercentage   Measure
	BankingMaxHauled   Measure
	StartingEffort     Measure
	DeclaredMass       Measure
	DeclaredBrakedMass Measure
	DeclaredLength     Measure

	// The data that the driver enters into ETCS.
	ETCSCategory, ETCSLoadCategory string
	ETCSPercentage                 Measure
	ETCSFixed                      Flag

	Line     Line
	Crossing Crossing

	// Vehicles run from the head to the tail. There are none when only the totals are known.
	Vehicles []Vehicle

	// Sections, if there are any, stand for Line: the train must conform on each.
	Sections []Line

	// Events are in the order of their times. Without Logged there is no log, and the articles on
	// events are unknown; with it, a train that has no events is outside them.
	Events []Event
	Logged bool
}

// Crossing is what was arranged for a train to cross a border.
type Crossing struct {
	// PathProfile is the combined-transport profile for which the path was ordered.
	PathProfile string
	VehicleList VehicleList

	GermanNotice       Flag
	GermanMeasures     Flag
	ViaWoippy          Flag
	TransportDocuments Flag
	PathConsignment    Flag
	ConsignmentAgreed  Flag
}

// PositionOf is the position that the data give vehicle i, or else its rank from the head.
func (t *Train) PositionOf(i int) int { return t.Vehicles[i].Position.Or(Whole(i + 1)).Int() }
