package taffile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train/col"
)

// The cells of a row.
const (
	trainID = iota
	date
	leg
	network
	operator
	service
	trainBrake
	speed
	declaredMass
	declaredBrakedMass
	declaredLength
	position
	vehicleID
	series
	kind
	role
	power
	remoteControlled
	length
	axles
	maxSpeed
	tare
	load
	brake
	brakedMass
	parkingBrake
	handBrake
	holding
	reinforcedCoupling
	tailOnly
	occupants
	consignment
	ridLabels
	unNumber
	hazardNumber
	cellCount
)

// sources says which element each cell comes from, and in which unit.
var sources = [cellCount]struct {
	column        col.Set
	element, unit string
}{
	trainID: {col.TrainID, "OperationalTrainNumber", ""}, date: {col.Date, "StartDate", ""}, leg: {col.Leg, "TrainCompositionJourneySection", ""},
	network: {col.Network, "CountryCodeISO", ""}, operator: {col.Operator, "ResponsibleRU", ""}, service: {col.Service, "TrainType", ""},
	trainBrake: {col.TrainBrake, "TrainRunningTechData/BrakeType", ""}, speed: {col.Speed, "TrainMaxSpeed", ""},
	declaredMass: {col.DeclaredMass, "TrainWeight", ""}, declaredBrakedMass: {col.DeclaredBrakedMass, "TrainRunningTechData/BrakeWeight", ""},
	declaredLength: {col.DeclaredLength, "TrainLength", ""}, position: {col.Position, "WagonTrainPosition", ""},
	vehicleID: {col.VehicleID, "WagonNumberFreight, LocoNumber", ""}, series: {col.Series, "LocoTypeNumber", ""}, kind: {col.Kind, "TractionType", ""},
	role: {col.Role, "TractionMode", ""}, power: {col.Power, "TractionType", ""}, remoteControlled: {col.RemoteControlled, "DriverIndication", ""},
	length: {col.Length, "LengthOverBuffers", "cm"}, axles: {col.Axles, "WagonNumberOfAxles", ""}, maxSpeed: {col.MaxSpeed, "WagonMaxSpeed", ""},
	tare: {col.Tare, "WagonWeightEmpty", "kg"}, load: {col.Load, "TotalLoadWeight", "kg"}, brake: {col.Brake, "BrakeType, AirBrakeType", ""},
	brakedMass: {col.BrakedMass, "BrakeWeight", ""}, parkingBrake: {col.ParkingBrake, "HandBrakeType", ""},
	handBrake: {col.HandBrake, "HandBrakeBrakedWeight", ""}, holding: {col.Holding, "ParkingBrakeForce", ""},
	reinforcedCoupling: {col.ReinforcedCoupling, "CouplingType", ""}, tailOnly: {col.TailOnly, "RestrictionsDueToLoadOrDamage", ""},
	occupants: {col.Occupants, "RestrictionsDueToLoadOrDamage", ""}, consignment: {col.Consignment, "ExceptionalGaugingIdent", ""},
	ridLabels: {col.RIDLabels, "DangerLabel, InfoOnGoodsShapeTypeDanger", ""}, unNumber: {col.UNNumber, "UN_Number", ""},
	hazardNumber: {col.HazardNumber, "HazardIdentificationNumber", ""},
}

var fields = sync.OnceValue(func() (all []batch.Field) {
	for _, s := range sources {
		c := column.Of(s.column)
		if s.unit != "" {
			c, _ = c.Converted(column.Conversion{Unit: s.unit}) // both units are known ones
		}
		all = append(all, batch.Field{Name: s.element, Column: c})
	}
	return all
})

type row struct {
	cells  [cellCount]string
	line   int
	broken string
	// place orders the vehicles: by group, by wagon, and by rank among the machines of a group.
	place [3]int
}

// The groups of a train, from the head.
const (
	atHead = iota
	inBody
	atRear
	banking
	bankingUncoupled
)

func trainNumber(message *element) string {
	return cmp.Or(message.value("OperationalTrainNumberIdentifier", "OperationalTrainNumber"), message.value("OperationalTrainNumber"))
}

func departure(message *element) string {
	var start string
	for id := range message.all("TransportOperationalIdentifiers") {
		if start == "" || id.value("ObjectType") == "TR" {
			start = cmp.Or(id.value("StartDate"), start)
		}
	}
	number := message.at("OperationalTrainNumberIdentifier")
	day := cmp.Or(start, number.value("ScheduledTimeAtHandover"),
		message.value("TrainCompositionJourneySection", "JourneySection", "JourneySectionOrigin", "BookedLocationDateTime"),
		number.value("ScheduledDateTimeAtTransfer"))
	return day[:min(len(day), len(time.DateOnly))]
}

func rowsOf(message *element) (rows []row) {
	shared := row{line: message.line}
	shared.cells[trainID], shared.cells[date] = trainNumber(message), departure(message)
	legs := 0
	for section := range message.all("TrainCompositionJourneySection") {
		legs++
		shared.line, shared.cells[leg] = section.line, strconv.Itoa(legs)
		rows = append(rows, rowsOfSection(shared, section)...)
	}
	if legs == 0 {
		shared.broken = "the message has no TrainCompositionJourneySection: export it again"
		return []row{shared}
	}
	return rows
}

func rowsOfSection(shared row, section *element) (rows []row) {
	journey, data := section.at("JourneySection"), section.at("TrainRunningData", "TrainRunningTechData")
	c := &shared.cells
	c[network], c[operator] = networkOf(journey), journey.value("ResponsibilityActualSection", "ResponsibleRU")
	c[service] = pick(data.value("TrainType"), "1", "passenger", "2", "freight", "3", "light")
	if c[trainBrake] = brakeOf(data.value("BrakeType")); c[trainBrake] == "isolated" {
		c[trainBrake] = ""
	}
	c[trainBrake], c[speed] = strings.TrimSuffix(c[trainBrake], "+Mg"), data.value("TrainMaxSpeed")
	c[declaredMass], c[declaredBrakedMass], c[declaredLength] = data.value("TrainWeight"), data.value("BrakeWeight"), data.value("TrainLength")

	for wagon := range section.all("WagonData") {
		rows = append(rows, wagonRow(shared, wagon))
	}
	slices.SortStableFunc(rows, byPlace)
	for i := range rows {
		if rows[i].place[1] != rows[0].place[1]+i {
			rows[i].broken = "WagonTrainPosition is missing, repeated or leaves a gap: number the wagons from 1"
		}
	}
	wagons := len(rows)
	for machine := range section.all("LocoIdent") {
		rows = append(rows, machineRow(shared, machine))
	}
	// A passenger train's message lists no coaches, and must not pass for a light engine.
	if stated, _ := strconv.Atoi(data.value("NumberOfVehicles")); len(rows) == 0 || wagons == 0 && (stated > len(rows) || stated == 0 && c[service] != "light") {
		return []row{shared}
	}
	slices.SortStableFunc(rows, byPlace)
	for i := range rows {
		rows[i].cells[position] = strconv.Itoa(i + 1)
	}
	return rows
}

func byPlace(a, b row) int { return slices.Compare(a.place[:], b.place[:]) }

// pick gives the word that follows a code in a list of pairs, or "".
func pick(code string, pairs ...string) string {
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i] == code {
			return pairs[i+1]
		}
	}
	return ""
}

// networkOf is the country of a section. For one that ends across a border, the infrastructure manager tells which side it is on.
func networkOf(journey *element) string {
	from, to := journey.value("JourneySectionOrigin", "CountryCodeISO"), journey.value("JourneySectionDestination", "CountryCodeISO")
	manager := strings.TrimLeft(journey.value("ResponsibilityActualSection", "ResponsibleIM"), "0")
	if to != "" && to == pick(manager, "87", "FR", "88", "BE", "85", "CH", "80", "DE", "84", "NL", "83", "IT", "82", "LU", "81", "AT", "71", "ES") {
		return to
	}
	return from
}

// brakeOf reads the letters of version 2 and the numbers of version 3. An added dynamic or eddy-current
// brake does not change the setting. Any other code is left for the column to refuse.
func brakeOf(code string) string {
	settings := [...]string{"G", "P", "isolated", "R", "G", "G", "P", "P", "P", "R", "R", "R+Mg", "R", "R+Mg", "R"}
	if n, err := strconv.Atoi(code); err == nil && n >= 0 && n < len(settings) {
		return settings[n]
	}
	return cmp.Or(pick(code, "X", "isolated"), code)
}

func machineRow(r row, machine *element) row {
	c := &r.cells
	r.line, c[vehicleID] = machine.line, machine.value("LocoNumber")
	var number strings.Builder
	for _, part := range [...]string{"TypeCode1", "TypeCode2", "CountryCode", "SeriesNumber", "SerialNumber", "ControlDigit"} {
		number.WriteString(machine.value("LocoTypeNumber", part))
	}
	if c[vehicleID] == "" && number.Len() == 12 {
		c[vehicleID] = number.String()
	}
	c[series] = cmp.Or(machine.value("LocoTypeNumber", "SeriesNumber"), machine.value("LocoTypeNumber"))
	traction, _ := strconv.Atoi(machine.value("TractionType"))
	c[power] = pick(strconv.Itoa(traction/10), "1", "electric", "2", "diesel", "3", "bimode")
	c[kind] = cmp.Or(pick(strconv.Itoa(traction%10), "2", "multiple_unit", "3", "shunter", "4", "shunter"), "locomotive")
	c[remoteControlled] = pick(machine.value("DriverIndication"), "0", "yes", "1", "no")
	if machine.at("ExceptionalGaugingIdent") != nil {
		c[consignment] = "yes"
	}

	mode, _ := strconv.Atoi(cmp.Or(machine.value("TractionMode"), "11")) // what is not a number is 0, and is refused
	r.place[2], c[role] = mode%10, "traction"
	switch mode / 10 {
	case 1, 6:
	case 2:
		var err error
		r.place[0] = inBody
		if r.place[1], err = strconv.Atoi(machine.value("TractionPositionInTrain")); err != nil {
			r.broken = "an intermediate locomotive has no TractionPositionInTrain: give the wagon that it follows"
		}
	case 3:
		r.place[0], c[role] = banking, "banking"
	case 4:
		r.place[0], c[role] = bankingUncoupled, "banking_uncoupled"
	case 5:
		r.place[0] = atRear
	default:
		r.broken = fmt.Sprintf("the TractionMode %.20q is not one of the schema's: correct it", machine.value("TractionMode"))
	}
	return r
}

func wagonRow(r row, wagon *element) row {
	c, running, built := &r.cells, wagon.at("WagonOperationalData"), wagon.at("WagonTechData")
	r.line, r.place[0] = wagon.line, inBody
	r.place[1], _ = strconv.Atoi(wagon.value("WagonTrainPosition")) // the caller checks the numbering
	c[vehicleID], c[role] = wagon.value("WagonNumberFreight"), "hauled"
	if id := c[vehicleID]; len(id) != 12 || strings.HasPrefix(id, "99") { // any other number tells a hauled coach or locomotive
		c[kind] = "wagon"
	}
	c[length], c[axles], c[tare] = built.value("LengthOverBuffers"), built.value("WagonNumberOfAxles"), built.value("WagonWeightEmpty")
	c[load], c[maxSpeed], c[brakedMass] = running.value("TotalLoadWeight"), running.value("WagonMaxSpeed"), running.value("BrakeWeight")
	c[brake] = cmp.Or(pick(built.value("AirBrakeType"), "0", "pipe", "8", "none"), brakeOf(running.value("BrakeType")))
	c[parkingBrake], c[handBrake], c[holding] = pick(built.value("HandBrakeType"), "0", "none"), built.value("HandBrakeBrakedWeight"), built.value("ParkingBrakeForce")
	// The schema calls a coupler of 85 t reinforced, which to the rulebooks is the ordinary one.
	c[reinforcedCoupling] = pick(built.value("CouplingType"), "1", "no", "2", "no", "3", "yes")
	if running.at("ExceptionalGaugingIdent") != nil {
		c[consignment] = "yes"
	}
	for restriction := range running.all("RestrictionsDueToLoadOrDamage") {
		switch restriction.value() {
		case "09":
			c[occupants] = "passengers"
		case "42":
			c[tailOnly] = "yes"
		case "63":
			c[consignment] = "yes"
		}
	}
	r.addDangerousGoods(wagon)
	return r
}

// addDangerousGoods finds them on the wagon, in its details or in its load units, as the versions have it.
// Goods in limited quantities bear no placard.
func (r *row) addDangerousGoods(wagon *element) {
	var labels []string
	for _, goods := range wagon.within("DangerousGoodsIndication") {
		if limited := goods.value("LimitedQuantityIndicator"); limited == "true" || limited == "1" {
			continue
		}
		for label := range goods.all("DangerLabel") {
			labels = append(labels, label.value())
		}
		if goods.at("DangerLabel") == nil {
			labels = append(labels, goods.value("RID_Class"))
		}
		if r.cells[unNumber] == "" {
			r.cells[unNumber], r.cells[hazardNumber] = goods.value("UN_Number"), goods.value("HazardIdentificationNumber")
		}
	}
	for _, code := range wagon.within("InfoOnGoodsShapeTypeDanger") {
		labels = append(labels, pick(code.value(), "10", "1", "14", "1.4", "15", "1.5", "16", "1.6", "21", "2.1", "22", "2.2", "23", "2.3", "30", "3",
			"41", "4.1", "42", "4.2", "43", "4.3", "51", "5.1", "52", "5.2", "61", "6.1", "62", "6.2", "71", "7A", "72", "7B", "73", "7C", "74", "7D",
			"75", "7E", "80", "8", "90", "9"))
	}
	slices.Sort(labels)
	r.cells[ridLabels] = strings.Join(slices.Compact(labels), " ")
}
