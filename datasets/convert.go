package datasets

import (
	"context"
	"errors"
	"slices"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Convert writes the input's trains to one file, with the columns that any of them fills. It hands each
// train to seen, and leaves out those that are rejected. It writes nothing if that is all of them.
func (in *Input) Convert(ctx context.Context, path string, seen func(*Piece)) (Survey, error) {
	unused := slices.Clone(column.All())
	var recorded, unrecorded bool
	survey, err := in.Read(ctx, func(p *Piece) error {
		if seen(p); p.Problem == nil {
			t := canonical(&p.Train)
			recorded, unrecorded = recorded || t.RemarksRecorded, unrecorded || !t.RemarksRecorded
			unused = slices.DeleteFunc(unused, func(c *column.Column) bool { return Fills(t, c) })
		}
		return nil
	})
	if err != nil || !recorded && !unrecorded {
		return survey, err
	}
	// An empty cell of remarks says that nothing was written, so the column is there only if a source had it.
	columns := slices.DeleteFunc(slices.Clone(column.All()), func(c *column.Column) bool {
		switch c.ID {
		case col.Remarks:
			return !recorded
		case col.RemarksRecorded:
			return !recorded || !unrecorded
		}
		return slices.Contains(unused, c)
	})
	w, err := Create(path, columns)
	if err != nil {
		return survey, err
	}
	_, err = in.Read(ctx, func(p *Piece) error {
		if p.Problem != nil {
			return nil //nolint:nilerr // it was reported on the first reading
		}
		return w.Write(canonical(&p.Train))
	})
	if err != nil {
		return survey, errors.Join(err, w.Abandon())
	}
	return survey, w.Finish()
}

// canonical gives every vehicle a position if none has one, so that the order no longer rests on that of the rows.
func canonical(t *train.Train) *train.Train {
	if !slices.ContainsFunc(t.Vehicles, func(v train.Vehicle) bool { return v.Position.Known() }) {
		for i := range t.Vehicles {
			t.Vehicles[i].Position = train.Whole(i + 1)
		}
	}
	if t.RemarksKnown = 0; !t.RemarksRecorded {
		t.RemarksKnown = train.No
	}
	return t
}

// Fills reports whether a train, or any of its vehicles or events, has a value in a column.
func Fills(t *train.Train, c *column.Column) bool {
	for i := 0; c.OfVehicle && i < len(t.Vehicles); i++ {
		if !c.Get(nil, &t.Vehicles[i]).Empty() {
			return true
		}
	}
	for i := 0; c.OfEvent && i < len(t.Events); i++ {
		if !c.GetEvent(&t.Events[i]).Empty() {
			return true
		}
	}
	return !c.OfVehicle && !c.OfEvent && !c.Get(t, nil).Empty()
}
