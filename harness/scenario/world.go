package scenario

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/cucumber/godog"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// world is the train of one scenario, and what the engine said of it.
type world struct {
	books []*rule.Book
	// book is the rulebook that the scenario's tags name, if they name one.
	book     *rule.Book
	coverage *Coverage

	train      *train.Train
	judgements []*rule.Judgement
	judged     bool
	// subject is the results that the last verdict step found, for the steps that look closer.
	subject  []*rule.Result
	asserted bool
}

func (w *world) begin(category, network string) error {
	w.train, w.judged = &train.Train{Key: train.Key{ID: "scenario"}}, false
	return errors.Join(w.set("category", category, nil), w.set("network", network, nil))
}

func (w *world) madeOf(category, network string, table *godog.Table) error {
	if err := w.begin(category, network); err != nil {
		return err
	}
	for _, row := range table.Rows[1:] {
		var vehicle train.Vehicle
		count := 1
		for i, cell := range row.Cells {
			var err error
			if name := table.Rows[0].Cells[i].Value; name != "count" {
				err = w.set(name, cell.Value, &vehicle)
			} else if count, err = strconv.Atoi(cell.Value); err != nil || count < 0 || count > datasets.MaxVehicles {
				err = fmt.Errorf("count: %q is not a number of vehicles", cell.Value)
			}
			if err != nil {
				return err
			}
		}
		w.train.Vehicles = append(w.train.Vehicles, slices.Repeat([]train.Vehicle{vehicle}, count)...)
	}
	return nil
}

func (w *world) has(name, cell string) error { return w.set(name, cell, nil) }

func (w *world) hasTable(table *godog.Table) error {
	if len(table.Rows) != 2 {
		return errors.New("the table needs one row of column names and one row of values")
	}
	for i, cell := range table.Rows[1].Cells {
		if err := w.has(table.Rows[0].Cells[i].Value, cell.Value); err != nil {
			return err
		}
	}
	return nil
}

func (w *world) vehiclesHave(from int, to, name, cell string) error {
	last := from
	if to != "" {
		last, _ = strconv.Atoi(to)
	}
	if w.train == nil || from < 1 || last < from || last > len(w.train.Vehicles) {
		return errors.New("the train has no such vehicles: count them from 1 at the head")
	}
	for i := from - 1; i < last; i++ {
		if err := w.set(name, cell, &w.train.Vehicles[i]); err != nil {
			return err
		}
	}
	return nil
}

func (w *world) hasEvents(table *godog.Table) error {
	if w.train == nil {
		return errNoTrain
	}
	w.train.Logged, w.judged = true, false
	for _, row := range table.Rows[min(1, len(table.Rows)):] {
		var event train.Event
		for i, cell := range row.Cells {
			name := table.Rows[0].Cells[i].Value
			c := column.Events.Named(name)
			if c == nil || !c.OfEvent {
				return column.Events.NoSuch(name)
			}
			value, err := c.Parse(cell.Value)
			if err != nil {
				return fmt.Errorf("%s: %w", c.Name, err)
			}
			c.SetEvent(&event, value)
		}
		if event.Kind == 0 {
			return errors.New("each event needs its kind, in the column event")
		}
		w.train.Events = append(w.train.Events, event)
	}
	return nil
}

var errNoTrain = errors.New(`there is no train yet: begin with "Given an MA100 train on the FR network, made of:"`)

// set reads a cell as a file's would be read. v is nil for a column of the train.
func (w *world) set(name, cell string, v *train.Vehicle) error {
	c := column.Compositions.Named(name)
	switch {
	case w.train == nil:
		return errNoTrain
	case c == nil:
		return column.Compositions.NoSuch(name)
	case c.OfVehicle && v == nil:
		return fmt.Errorf("%s is a column of the vehicle: put it in the table of vehicles", c.Name)
	case !c.OfVehicle && v != nil:
		return fmt.Errorf(`%s is a column of the train: write 'the train has %s "…"'`, c.Name, c.Name)
	}
	value, err := c.Parse(cell)
	if err != nil {
		return fmt.Errorf("%s: %w", c.Name, err)
	}
	c.Set(w.train, v, value)
	w.train.RemarksRecorded = w.train.RemarksRecorded || c.ID == col.Remarks
	w.judged = false
	return nil
}

// judge settles and judges the train as a sweep would. A train without a date is of every edition.
func (w *world) judge() error {
	w.asserted = true
	switch {
	case w.train == nil:
		return errNoTrain
	case w.judged:
		return nil
	}
	piece := datasets.NewPiece(w.train, "the table of vehicles")
	if piece.Settle(nil); piece.Problem != nil {
		return piece.Problem
	}
	if piece.Repeats > 0 {
		return errors.New("two vehicles have the same number or position: give each its own row, with a count of 1")
	}
	e := engine.New(w.books)
	e.AnyDate = w.train.Date == 0
	w.judgements, w.judged, w.subject = e.Judge(&piece.Train), true, nil
	return nil
}

// judgement is that of the scenario's rulebook or, if its tags name none, of the first that covers the train.
func (w *world) judgement() (*rule.Judgement, error) {
	if err := w.judge(); err != nil {
		return nil, err
	}
	for _, j := range w.judgements {
		if w.book == nil || j.Book == w.book {
			return j, nil
		}
	}
	return nil, errNotCovered
}

var errNotCovered = errors.New("the rulebook does not cover this train: check its network, its date and the feature's tag")
