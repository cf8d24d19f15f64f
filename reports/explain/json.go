package explain

import (
	"encoding/json"
	"io"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports/words"
)

type trainJSON struct {
	TrainID   string                 `json:"train_id"`
	Date      string                 `json:"date"`
	Leg       int                    `json:"leg"`
	Source    string                 `json:"source"`
	NotJudged string                 `json:"not_judged,omitempty"`
	Cautions  []string               `json:"cautions,omitempty"`
	Figures   map[string]figuresJSON `json:"figures"` // by rulebook
	Results   []resultJSON           `json:"results"`
	Events    []eventJSON            `json:"events,omitempty"`
	Assumed   []string               `json:"assumed"`
}

type figuresJSON struct {
	HauledMass         *float64 `json:"hauled_mass_t"`
	TotalMass          *float64 `json:"total_mass_t"`
	Length             *float64 `json:"length_m"`
	BrakedMass         *float64 `json:"braked_mass_t"`
	BrakedPercentage   *float64 `json:"braked_pct"`
	RequiredPercentage *float64 `json:"required_pct"`
	HighestSpeed       *float64 `json:"highest_speed_kmh,omitempty"`
	SpeedArticle       string   `json:"highest_speed_article,omitempty"`
	HighestCategory    string   `json:"highest_category,omitempty"`
}

type resultJSON struct {
	Rulebook  string    `json:"rulebook"`
	Article   string    `json:"article"`
	Rule      string    `json:"rule"`
	Verdict   string    `json:"verdict"`
	Severity  string    `json:"severity"`
	Missing   []string  `json:"missing"`
	Observed  *float64  `json:"observed,omitempty"`
	Required  *float64  `json:"required,omitempty"`
	Unit      rule.Unit `json:"unit,omitempty"`
	Positions []int     `json:"positions,omitempty"`
	WaivedBy  string    `json:"waived_by,omitempty"`
	Wording   string    `json:"wording,omitempty"`
	Declared  []string  `json:"declared,omitempty"`
	Sections  []string  `json:"sections,omitempty"`
	eventJSON
	Message string `json:"message"`
}

type eventJSON struct {
	Event    string `json:"event,omitempty"`
	Time     string `json:"time,omitempty"`
	Location string `json:"location,omitempty"`
}

// WriteJSON writes one line.
func WriteJSON(out io.Writer, t Train, l words.Language) error {
	line := trainJSON{
		TrainID: t.ID, Date: t.Date.String(), Leg: t.LegNumber(), Source: t.Source, NotJudged: t.notJudged, Cautions: t.cautions,
		Figures: map[string]figuresJSON{}, Results: []resultJSON{},
	}
	var assumed col.Set
	for _, j := range t.Judgements {
		if f := &j.Figures; !j.Book.NoSums {
			top := j.Calculation().Ceiling
			line.Figures[j.Book.ID] = figuresJSON{
				figure(f.HauledMass), figure(f.TotalMass), figure(f.Length), figure(f.BrakedMass), figure(f.BrakedPercentage), figure(f.RequiredPercentage),
				words.Number(top.Speed), top.Article, top.Category,
			}
		}
		for _, r := range j.All() {
			e := words.EvidenceOf(j, &r)
			line.Results = append(line.Results, resultJSON{
				j.Book.ID, r.Rule.Article.ID, r.Rule.Name, r.Verdict.String(), r.Rule.Severity.String(), r.Missing.Names(),
				words.Number(r.Observed), words.Number(r.Required), r.Rule.Unit, e.Positions, r.WaivedBy, e.Wording, j.Declared(&r).Names(),
				e.Sections, eventJSON{e.Event, e.Time, e.Location}, l.Finding(r.Rule.Requires, &e),
			})
		}
		assumed = assumed.With(j.Assumed)
	}
	for i := range t.Events {
		e, kind := &t.Events[i], column.Of(col.Event)
		line.Events = append(line.Events, eventJSON{kind.Format(kind.GetEvent(e)), e.At(t.Date), e.Location})
	}
	line.Assumed = assumed.Names()
	return json.NewEncoder(out).Encode(line)
}

func figure(q rule.Quantity) *float64 {
	if !q.Known() {
		return nil
	}
	return words.Number(q.Low)
}
