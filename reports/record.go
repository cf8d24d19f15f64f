package reports

import (
	"encoding/json"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/internal/booktext"
)

// Record is all that the reports are made from, apart from the findings: record.json in a run folder.
type Record struct {
	Summary Summary `json:"summary"`
	// Texts are those of the articles as they were at the time, by rulebook and article.
	Texts []Text `json:"texts"`
	// Days, Operators and Categories count the trains judged, in the order of their names.
	Days       []Group `json:"days"`
	Operators  []Group `json:"operators"`
	Categories []Group `json:"categories"`
	// Margins counts trains by how far their braked percentage is above the required one, in the bands of MarginBand.
	Margins [MarginBands]int64 `json:"margins"`
	Samples []Sample           `json:"samples"`
	// Gaps is nil in a run of the first release.
	Gaps *Gaps `json:"gaps,omitempty"`
	// Earlier is nil without a baseline.
	Earlier *Earlier `json:"earlier,omitempty"`
	// Translations are the rulebooks' texts in each other language, as they were at the time.
	Translations []Translation `json:"translations,omitempty"`
	// Account is what the reading of a shard saw, from which a merge makes the notices.
	Account json.RawMessage `json:"account,omitempty"`
}

// Translation is the texts of one rulebook in one language.
type Translation struct {
	Rulebook string         `json:"rulebook"`
	Language string         `json:"lang"`
	Texts    booktext.Texts `json:"texts"`
}

// Text is an article in words.
type Text struct {
	Rulebook string `json:"rulebook"`
	Article  string `json:"article"`
	Summary  string `json:"summary"`
	Reading  string `json:"reading,omitempty"`
	// Requires has the requirement of each rule, in the order of the article's rules.
	Requires  []string `json:"requires,omitempty"`
	Scenarios []string `json:"scenarios,omitempty"`
}

// Group is the trains judged that share a day, an operator or a category.
type Group struct {
	Name          string `json:"name"`
	Judged        int64  `json:"judged"`
	Nonconforming int64  `json:"nonconforming"`
	// Presumed is among Nonconforming.
	Presumed int64 `json:"presumed,omitempty"`
}

func (g *Group) add(o Group) {
	g.Judged += o.Judged
	g.Nonconforming += o.Nonconforming
	g.Presumed += o.Presumed
}

// The bands of a margin, in points. The first and the last are open.
const (
	MarginBands = 14
	marginStep  = 5
	marginFloor = -20
)

// MarginBand gives the band of a braked percentage less the required one.
func MarginBand(margin rule.Amount) int {
	return int(min(max(margin-marginFloor*rule.One, 0)/(marginStep*rule.One), MarginBands-1))
}

// articleKey names an article.
type articleKey struct{ Rulebook, Article string }

// ruleKey names a rule.
type ruleKey struct {
	articleKey
	Rule string
}

// listed caps each list of the input's own making, so that a report stays small for any input.
const listed = 100
