package datasets

import (
	"context"
	"errors"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/storage"
)

// Convert writes the input's trains to one file, with the columns that the source of any of them has. Where a
// train's own source lacked some of those, absent_columns names them. It hands each train to seen, and leaves
// out those that are rejected. It writes nothing if that is all of them.
func (in *Input) Convert(ctx context.Context, path string, seen func(*Piece)) (Survey, error) {
	if err := storage.OnDisk("the file to write", path); err != nil {
		return Survey{}, err
	}
	var written col.Set
	common := ofCompositions
	survey, err := in.Read(ctx, func(p *Piece) error {
		seen(p)
		if p.Problem == nil {
			t := canonical(p)
			written = written.With(t.Recorded).With(p.Filled)
			common = common.Without(lacked(t, common))
		}
		return nil
	})
	if err != nil || written.Empty() {
		return survey, err
	}
	written = written.Within(ofCompositions)
	w, err := Create(path, column.In(withAbsences(written, common)))
	if err != nil {
		return survey, err
	}
	_, err = in.Read(ctx, func(p *Piece) error {
		if p.Problem != nil {
			return nil //nolint:nilerr // it was reported on the first reading
		}
		t := canonical(p)
		t.AbsentColumns = column.FormatNames(lacked(t, written))
		return w.Write(t)
	})
	if err != nil {
		return survey, errors.Join(err, w.Abandon())
	}
	return survey, w.Finish()
}

// withAbsences adds the columns that say which of the others a train lacks, unless all are common to every train.
func withAbsences(written, common col.Set) col.Set {
	switch uneven := written.Without(common); {
	case uneven.Has(col.Remarks):
		return written.With(ofSource)
	case !uneven.Empty():
		return written.With(col.AbsentColumns)
	}
	return written
}

// neverLacked are the columns that say the same whether they are absent or empty.
var neverLacked = col.Of(col.Leg, col.Position, col.Kind)

// lacked gives those of some columns that a train's source lacked, and whose empty cells would say more than it did.
func lacked(t *train.Train, columns col.Set) col.Set {
	if len(t.Vehicles) == 0 {
		columns = columns.Without(ofVehicles)
	}
	return columns.Without(t.Recorded.With(neverLacked))
}

// canonical makes a train what its rows will hold. It gives every vehicle a position if none has one, so that
// the order no longer rests on that of the rows.
func canonical(p *Piece) *train.Train {
	t := &p.Train
	if len(t.Vehicles) > 0 && !p.Filled.Has(col.Position) {
		for i := range t.Vehicles {
			t.Vehicles[i].Position = train.Whole(i + 1)
		}
		p.Filled = p.Filled.With(col.Position)
	}
	if len(t.Sections) > 0 { // they are not written, and an empty cell must not stand for them
		unwritten := idsOf(column.Lines.Columns, func(c *column.Column) bool { return !Fills(t, c) })
		t.Recorded = t.Recorded.Without(unwritten)
		p.Filled = p.Filled.Without(unwritten)
	}
	t.RemarksKnown = 0
	if !t.RemarksRecorded {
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
