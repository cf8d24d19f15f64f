package sweep

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/internal/roster"
	"github.com/trainvet/trainvet/reports"
)

// selection is what --where keeps: the trains that have, in each of some columns, one of its values.
type selection []condition

type condition struct {
	column *column.Column
	values []column.Value
}

func parseWhere(settings []string) (s selection, err error) {
	for _, setting := range settings {
		name, cell, found := strings.Cut(setting, "=")
		c := column.Compositions.Named(name)
		switch {
		case !found:
			return nil, fmt.Errorf("--where: %q has no value: write column=value, as in operator=Acme", setting)
		case c == nil:
			return nil, fmt.Errorf("--where: %w", column.Compositions.NoSuch(name))
		}
		value, err := c.Parse(cell)
		if err != nil {
			return nil, fmt.Errorf("--where %s: %w", c.Name, err)
		}
		i := slices.IndexFunc(s, func(one condition) bool { return one.column == c })
		if i < 0 {
			i = len(s)
			s = append(s, condition{column: c})
		}
		s[i].values = append(s[i].values, value)
	}
	return s, nil
}

// settings gives them as the summary does.
func (s selection) settings() (all []string) {
	for _, one := range s {
		for _, value := range one.values {
			all = append(all, one.column.Name+"="+one.column.Format(value))
		}
	}
	return all
}

// belonging says whether a train is among those selected.
type belonging uint8

const (
	outside belonging = iota
	// perhaps is said of a rejected train whose value could not be read, or may differ from row to row.
	perhaps
	inside
)

func (s selection) of(p *datasets.Piece) belonging {
	if p.Problem != nil && mayBeTwoTrains(p.Problem.Message) {
		return perhaps
	}
	worst := inside
	for _, one := range s {
		switch {
		case one.holds(&p.Train):
		case p.Problem != nil && (one.column.OfVehicle || one.column.Get(&p.Train, nil).Empty()):
			worst = perhaps
		default:
			return outside
		}
	}
	return worst
}

// mayBeTwoTrains reports what comes of two operators using one number on one day.
func mayBeTwoTrains(why *message.Message) bool {
	return why != nil && slices.Contains([]string{"train.rows-disagree", "train.position-taken", "train.two-versions"}, why.Code)
}

// holds takes a column of the vehicles for met if any has the value.
func (c *condition) holds(t *train.Train) bool {
	if !c.column.OfVehicle {
		return c.allows(c.column.Get(t, nil))
	}
	for i := range t.Vehicles {
		if c.allows(c.column.Get(t, &t.Vehicles[i])) {
			return true
		}
	}
	return false
}

func (c *condition) allows(got column.Value) bool {
	return slices.ContainsFunc(c.values, func(v column.Value) bool { return v.Code == got.Code && strings.EqualFold(v.Text, got.Text) })
}

// withheld stands for a rejection that may be another operator's, so that it is counted and shows nothing.
func withheld(event bool) *reports.Rejection {
	why := message.New("where.withheld")
	return &reports.Rejection{File: unnamed, Reason: why.Error(), Message: why, Event: event}
}

// unnamed stands for the name of a file that may be another operator's.
const unnamed = "…"

// selected is what one worker's selection came to.
type selected struct {
	leftOut, events int64
	// files counts the selected trains by the file in which they begin.
	files counter[string]
}

// admit reports whether a settled train is to be counted and judged.
func (w *worker) admit(p *datasets.Piece) bool {
	if len(w.where) == 0 {
		return true
	}
	switch w.where.of(p) {
	case outside:
		w.tally.selected.leftOut += w.tally.each
		return false
	case perhaps:
		w.tally.read(p)
		w.pending.entries = append(w.pending.entries, reports.Entry{Order: p.Order, Rejection: withheld(false)})
		w.roster.unjudged(&p.Train, roster.Rejected)
		return false
	}
	w.tally.selected.events += w.tally.each * int64(len(p.Train.Events))
	w.tally.selected.files.add(p.Place.File, w.tally.each)
	return true
}

// withhold takes out of the account of the files whatever may tell of other trains than those selected.
func (p *pass) withhold(files *reports.Files) {
	for i := range files.Rejected {
		files.Rejected[i] = *withheld(false)
	}
	if said := len(files.Notices) + len(files.Skipped); said > 0 {
		why := message.New("where.notes-withheld", strconv.Itoa(said))
		files.Notices = []reports.Notice{{Text: why.Error(), Message: why}}
	}
	files.Skipped = []string{}
}

// shownPath hides a file of compositions in which no selected train begins.
func (p *pass) shownPath(path string) string {
	selects := func(w *worker) bool { return w.tally.selected.files[path] > 0 }
	if len(p.where) > 0 && !slices.ContainsFunc(p.workers, selects) && p.in.Holds(path) {
		return unnamed
	}
	return path
}
