package decisions

import (
	"slices"
	"time"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
)

// Effect is the rate of a confirmed fault, within its scope, before a day and from that day on. The day is the one after
// valid_to, or else valid_from.
type Effect struct {
	Day    string `json:"day"`
	Before Rate   `json:"before"`
	After  Rate   `json:"after"`
}

// Rate counts the trains for which a rule of the scope was decided, and those that failed one.
type Rate struct {
	Failed int64 `json:"failed"`
	Trains int64 `json:"trains"`
}

// watch measures one scope for the rows that share it and its day.
type watch struct {
	effect *Effect
	day    train.Date
	rules  []int
	wanted []wanted
}

type wanted struct {
	column roster.Column
	hash   uint32
}

type watchKey struct {
	Scope
	day train.Date
}

// Measure gives each confirmed fault that has a date its Effect. rulesOf gives the places of a scope's rules in the roster.
func (t *Table) Measure(trains roster.Source, rulesOf func(*Scope) []int) error {
	effects := map[watchKey]*Effect{}
	var watches []watch
	for i := range t.Rows {
		r := &t.Rows[i]
		day, dated := r.turningDay()
		rules := rulesOf(&r.Scope)
		if r.Decision != Confirmed || !dated || len(rules) == 0 {
			continue
		}
		key := watchKey{r.Scope, day}
		if effects[key] == nil {
			effects[key] = &Effect{Day: day.String()}
			watches = append(watches, watch{effect: effects[key], day: day, rules: rules, wanted: r.wanted()})
		}
		r.Effect = effects[key]
	}
	if len(watches) == 0 {
		return nil
	}
	return trains(func(one *roster.Train) {
		for i := range watches {
			watches[i].count(one)
		}
	})
}

func (r *Row) turningDay() (train.Date, bool) {
	if last, err := time.Parse(time.DateOnly, r.ValidTo); err == nil {
		return train.NewDate(last.Date()) + 1, true
	}
	first, err := time.Parse(time.DateOnly, r.ValidFrom)
	return train.NewDate(first.Date()), err == nil
}

func (s *Scope) wanted() (all []wanted) {
	for column, value := range [roster.Columns]string{
		roster.Operator: s.Operator, roster.Category: s.Category, roster.Line: s.LineID, roster.Number: s.TrainID,
		roster.Vehicle: s.VehicleID,
	} {
		if value != "" {
			all = append(all, wanted{roster.Column(column), roster.Column(column).Hash(value)})
		}
	}
	return all
}

func (w *watch) count(t *roster.Train) {
	if !slices.ContainsFunc(w.rules, t.Decided.Has) ||
		slices.ContainsFunc(w.wanted, func(v wanted) bool { return !t.Hashes[v.column].Has(v.hash) }) {
		return
	}
	rate := &w.effect.Before
	if t.Day >= w.day {
		rate = &w.effect.After
	}
	rate.Trains++
	if slices.ContainsFunc(t.Failed, func(r roster.Rule) bool { return slices.Contains(w.rules, r.Rule) }) {
		rate.Failed++
	}
}
