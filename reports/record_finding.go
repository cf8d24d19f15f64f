package reports

import (
	"strconv"
	"strings"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/decisions"
	"github.com/trainvet/trainvet/reports/words"
)

// Finding is one failed or waived rule of one train.
type Finding struct {
	TrainID  string `json:"train_id"`
	Date     string `json:"date"`
	Leg      int    `json:"leg"`
	Operator string `json:"operator,omitempty"`
	Category string `json:"category,omitempty"`
	// Source is the file and the row where the train begins.
	Source   string `json:"source"`
	Rulebook string `json:"rulebook"`
	Article  string `json:"article"`
	Rule     string `json:"rule"`
	Severity string `json:"severity"`
	words.Evidence
	// Status is "new" or "unchanged" for a failure in a run that has a baseline.
	Status string `json:"status,omitempty"`
	// LineID and VehicleIDs are kept for decisions to select by. The latter has the numbers of the vehicles at Positions,
	// or else of the whole train.
	LineID     string `json:"line_id,omitempty"`
	VehicleIDs string `json:"vehicle_ids,omitempty"`
	// Decision may be nil. It is found again whenever the reports are written.
	Decision *decisions.Row `json:"-"`
}

// NewFinding copies a result. The train's texts are cloned, since each is a sliver of a page that would otherwise be kept alive.
func NewFinding(j *rule.Judgement, r *rule.Result, source string) *Finding {
	t := j.Train
	f := &Finding{
		TrainID: strings.Clone(t.ID), Date: t.Date.String(), Leg: t.LegNumber(), Operator: strings.Clone(t.Operator),
		Category: strings.Clone(t.Category),
		Source:   source, Rulebook: j.Book.ID, Article: r.Rule.Article.ID, Rule: r.Rule.Name, Severity: r.Rule.Severity.String(),
		Evidence: words.EvidenceOf(j, r), LineID: strings.Clone(t.Line.ID),
	}
	f.VehicleIDs = vehicleNumbers(t, f.Positions)
	return f
}

// ruleKey names the rule of a finding.
func (f *Finding) ruleKey() ruleKey {
	return ruleKey{articleKey{Rulebook: f.Rulebook, Article: f.Article}, f.Rule}
}

// day is that of the train.
func (f *Finding) day() time.Time { return storedDay(f.Date) }

// Unmatched is an event that matches no train.
type Unmatched struct {
	TrainID  string `json:"train_id"`
	Date     string `json:"date"`
	Leg      int    `json:"leg"`
	Event    string `json:"event"`
	Time     string `json:"time,omitempty"`
	Location string `json:"location,omitempty"`
	File     string `json:"file"`
	Row      int    `json:"row"`
}

// Entry is one line of a run's entries.jsonl.gz. It has one of the three.
type Entry struct {
	// Order is greater for a later row of the input.
	Order     int64      `json:"order"`
	Finding   *Finding   `json:"finding,omitempty"`
	Rejection *Rejection `json:"rejection,omitempty"`
	Unmatched *Unmatched `json:"unmatched,omitempty"`
	// Rows and Vehicles are those of a rejected train, by which a merge counts it once.
	Rows     int `json:"rows,omitempty"`
	Vehicles int `json:"vehicles,omitempty"`
}

// identity is the train, the rule and the event, and not the figures or the row, which a new export may change.
func (f *Finding) identity() uint64 {
	return xxhash.Sum64String(strings.Join([]string{f.TrainID, f.Date, strconv.Itoa(f.Leg), f.Rulebook, f.Article, f.Rule, f.Event, f.Time,
		f.Location}, "\x00"))
}

// train gives the key of a finding's train.
func (f *Finding) train() *train.Key {
	return &train.Key{ID: f.TrainID, Date: dateOf(f.Date), Leg: train.Whole(f.Leg)}
}

func dateOf(text string) train.Date { return train.NewDate(storedDay(text).Date()) }

// storedDay reads a day that a run stored.
func storedDay(text string) time.Time {
	day, _ := time.Parse(time.DateOnly, text) // we wrote it
	return day
}
