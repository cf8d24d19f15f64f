// Package infer reads what a train's record shows without giving it, once and for all the rulebooks.
// It fills empty cells only, in a copy of the train. docs/evidence.md lists what it reads.
package infer

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/internal/marking"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Step is one cell that was filled.
type Step struct {
	Column, From col.Set
	Value        string
	// AtLeast says that the value is a floor, which the rulebooks read for themselves.
	AtLeast bool
	// Vehicle is an index, or OfTrain.
	Vehicle int
}

// OfTrain is the Vehicle of a step on a column of the train or its route.
const OfTrain = -1

// Reader reads one train after another, and keeps its memory from one to the next.
type Reader struct {
	// Tell, if it is not nil, is told of each step.
	Tell func(Step)

	read train.Train
	// vehicles is room for a copy of the train's, which copied says that read has.
	vehicles []train.Vehicle
	copied   bool

	// series is the last one read, and letters what it gave: wagons of one series stand together.
	series  string
	letters marking.Letters

	consist consist.Consist
	remarks rule.Remarks
}

// Read returns t with the cells that its record shows. The result is valid until the next call, and while t is unchanged.
func (r *Reader) Read(t *train.Train) *train.Train {
	r.read = *t
	r.copied = false
	r.readCategory()
	r.readLine()
	for i := range t.Vehicles {
		if v := &t.Vehicles[i]; !r.plainWagon(v) || v.BrakedMass == train.Whole(0) || v.Cars.Known() {
			r.readVehicle(i, v)
		}
	}
	r.readLevers()
	return &r.read
}

func (r *Reader) tell(vehicle int, column *col.Set, value string, from ...*col.Set) {
	if r.Tell == nil {
		return
	}
	step := Step{Column: *column, Value: value, Vehicle: vehicle}
	for _, source := range from {
		step.From = step.From.With(*source)
	}
	r.Tell(step)
}

// own gives a vehicle that may be changed.
func (r *Reader) own(i int) *train.Vehicle {
	if !r.copied {
		r.vehicles = append(r.vehicles[:0], r.read.Vehicles...)
		r.read.Vehicles = r.vehicles
		r.copied = true
	}
	return &r.vehicles[i]
}

// steepFall is the fall above which article 1302 of fr-7a1 counts a line among the steep ones, in ‰.
const steepFall = 30

func (r *Reader) readLine() {
	line := &r.read.Line
	if line.Steep == 0 && line.Fall > train.Whole(steepFall) {
		line.Steep = train.Yes
		r.tell(OfTrain, &col.LineSteep, "yes", &col.LineFall)
	}
}

func flagWord(f train.Flag) string {
	if f == train.Yes {
		return "yes"
	}
	return "no"
}
