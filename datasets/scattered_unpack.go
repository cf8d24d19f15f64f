package datasets

import (
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/spill"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// packed is a piece as a Packer wrote it, of which only the beginning has been read.
type packed struct {
	place            Place
	problem          *Problem
	order            int64
	rows, repeats    int
	recorded, absent int
	badLeg           bool
	// ofTrain and ofVehicles are its cells.
	ofTrain, ofVehicles string
}

// joiner makes trains of their packed pieces. One train at a time stays in the processor's cache, where a whole share would not.
type joiner struct {
	*Groups
	next *Piece
}

func (j *joiner) begin(record string, k *packed) {
	d := spill.NewDecoder(record)
	k.place = j.origins.place(d)
	k.problem = j.origins.problem(d)
	k.order = int64(d.Int())
	k.rows = d.Int()
	k.repeats = d.Int()
	k.recorded = d.Int()
	k.absent = d.Int()
	k.badLeg = d.Int() == 1
	k.ofTrain = d.Text()
	k.ofVehicles = d.Rest()
}

func (j *joiner) join(records []string) *Piece {
	rows := min(len(records), MaxVehicles)
	whole := &Piece{columns: &present{}, places: make([]Place, 0, rows)}
	whole.Train.Vehicles = make([]train.Vehicle, 0, rows)
	var first, next packed
	j.begin(records[0], &first)
	j.unpack(&first, "", whole)
	whole.columns = everything
	alike := len(whole.Train.Vehicles) > 0
	for _, record := range records[1:] {
		j.begin(record, &next)
		alike = alike && next.recorded == first.recorded
		if alike && next.addsOneRowTo(&first) && whole.Rows < MaxVehicles {
			whole.Rows++
			j.addVehicles(next.ofVehicles, whole)
			continue
		}
		j.unpack(&next, first.ofTrain, j.next)
		whole.absorb(j.next)
	}
	return whole
}

// addsOneRowTo reports a piece that has nothing to add to another but its vehicle.
func (k *packed) addsOneRowTo(first *packed) bool {
	return k.rows == 1 && k.repeats == 0 && k.problem == nil && k.absent == first.absent && k.ofTrain == first.ofTrain
}

// unpack also notes the columns that the piece fills, which are all that joining it to another need look at. It leaves the
// train's cells out if they are those that the other is known to have.
func (j *joiner) unpack(k *packed, known string, p *Piece) {
	filled := p.columns
	p.reset(&train.Train{})
	p.Place = k.place
	p.Problem = k.problem
	p.Order = k.order
	p.Rows = k.rows
	p.Repeats = k.repeats
	p.Train.Recorded = j.sets.at(k.recorded)
	p.Train.RemarksRecorded = p.Train.Recorded.Has(col.Remarks)
	p.absent = j.sets.at(k.absent)
	p.badLeg = k.badLeg
	p.columns = filled
	filled.ofTrain = filled.ofTrain[:0]
	if k.ofTrain != known {
		spill.NewDecoder(k.ofTrain).Cells(func(c *column.Column, value column.Value) {
			c.Set(&p.Train, nil, value)
			filled.ofTrain = append(filled.ofTrain, c)
			col.Add(&p.Filled, &c.ID)
		})
	}
	j.addVehicles(k.ofVehicles, p)
}

func (j *joiner) addVehicles(cells string, p *Piece) {
	for d := spill.NewDecoder(cells); d.More(); {
		p.places = append(p.places, j.origins.place(d))
		p.Train.Vehicles = append(p.Train.Vehicles, train.Vehicle{})
		v := &p.Train.Vehicles[len(p.places)-1]
		d.Cells(func(c *column.Column, value column.Value) {
			c.Set(nil, v, value)
			if !p.Filled.Has(c.ID) {
				col.Add(&p.Filled, &c.ID)
			}
		})
	}
}
