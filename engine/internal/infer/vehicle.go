package infer

import (
	"github.com/trainvet/trainvet/engine/internal/marking"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// readVehicle takes the vehicle as it was given.
func (r *Reader) readVehicle(i int, v *train.Vehicle) {
	if v.BrakedMass == train.Whole(0) && BrakesNothing(v) {
		r.own(i).Brake = train.Isolated
		r.tell(i, &col.Brake, "isolated", &col.BrakedMass)
	}
	if v.CarCarrier == 0 && v.Cars.Int() > 0 {
		r.own(i).CarCarrier = train.Yes
		r.tell(i, &col.CarCarrier, "yes", &col.Cars)
	}
	if v.Kind != train.Wagon || r.plainWagon(v) {
		return
	}
	if v.Series != r.series {
		r.series = v.Series
		r.letters = marking.OfSeries(v.Series)
	}
	if v.OnBogies() == 0 {
		r.readBogies(i, v)
	}
	if r.letters != (marking.Letters{}) {
		r.readLetters(i, v)
	}
}

// plainWagon reports a vehicle on two bogies, as most are, which has nothing to learn from its markings but its speed.
func (r *Reader) plainWagon(v *train.Vehicle) bool {
	return v.Bogies == train.Yes && v.Axles == train.Whole(4) && (v.MaxSpeed.Known() || r.Tell == nil)
}

// BrakesNothing reports a continuous brake that a braked mass of 0 shows not to work, whatever its lever
// says. The 0 may stand for "see the inscriptions" on a vehicle that has any.
func BrakesNothing(v *train.Vehicle) bool {
	inscribed := max(v.BrakedMassG, v.BrakedMassP, v.BrakedMassPE, v.BrakedMassR).Thousandths() > 0 && v.Powered() ||
		v.BrakedMassLeft.Thousandths() > 0
	continuous := v.BrakeSystem != train.ComplementaryBrake && v.BrakeSystem != train.ShuntingBrake
	return v.BrakedMass == train.Whole(0) && !v.Brake.Out() && !inscribed && continuous
}

// readBogies reads nothing where the number and the letters disagree.
func (r *Reader) readBogies(i int, v *train.Vehicle) {
	byNumber := marking.BogiesOf(v.ID)
	byLetters := r.letters.Bogies
	switch {
	case byNumber != 0 && (byLetters == 0 || byLetters == byNumber):
		r.own(i).Bogies = byNumber
		r.tell(i, &col.Bogies, flagWord(byNumber), &col.VehicleID)
	case byNumber == 0 && byLetters != 0:
		r.own(i).Bogies = byLetters
		r.tell(i, &col.Bogies, flagWord(byLetters), &col.Series)
	}
}

func (r *Reader) readLetters(i int, v *train.Vehicle) {
	letters := &r.letters
	if letters.Speed > 0 && !v.MaxSpeed.Known() && r.Tell != nil {
		r.Tell(Step{Column: col.MaxSpeed, From: col.Series, Value: train.Whole(letters.Speed).String(), AtLeast: true, Vehicle: i})
	}
	if letters.Axles > 0 && !v.Axles.Known() && fitsBogies(letters, v) {
		r.own(i).Axles = train.Whole(letters.Axles)
		r.tellCount(i, &col.Axles, letters.Axles)
	}
	// One unit is the default, so it is worth reading only where the axles leave a doubt.
	doubtful := letters.Units == 1 && r.read.Vehicles[i].Axles.Int() >= 6
	if !v.Units.Known() && (letters.Units > 1 && fitsAxles(letters, v) || doubtful) {
		r.own(i).Units = train.Whole(letters.Units)
		r.tellCount(i, &col.Units, letters.Units)
	}
	if v.Articulated == 0 && letters.Articulated != 0 && r.read.Vehicles[i].Units.Int() > 1 {
		r.own(i).Articulated = letters.Articulated
		r.tell(i, &col.Articulated, flagWord(letters.Articulated), &col.Series)
	}
}

func fitsAxles(letters *marking.Letters, v *train.Vehicle) bool {
	return !v.Axles.Known() || letters.Axles == 0 || v.Axles == train.Whole(letters.Axles)
}

func fitsBogies(letters *marking.Letters, v *train.Vehicle) bool {
	return v.Bogies == 0 || letters.Bogies == 0 || v.Bogies == letters.Bogies
}

func (r *Reader) tellCount(i int, column *col.Set, n int) {
	if r.Tell != nil {
		r.tell(i, column, train.Whole(n).String(), &col.Series)
	}
}
