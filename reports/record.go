package reports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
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

// Add takes in the record of other trains of the same input, judged by the same rulebooks.
func (r *Record) Add(o *Record) {
	r.Summary.add(&o.Summary)
	r.Days, r.Operators, r.Categories = addGroups(r.Days, o.Days), addGroups(r.Operators, o.Operators), addGroups(r.Categories, o.Categories)
	for i, n := range o.Margins {
		r.Margins[i] += n
	}
	r.Samples = WorstSamples(slices.Concat(r.Samples, o.Samples))
}

func (s *Summary) add(o *Summary) {
	t, u := &s.Trains, &o.Trains
	*t = Trains{
		t.Read + u.Read, t.Judged + u.Judged, t.NotJudged + u.NotJudged, t.Rejected + u.Rejected,
		t.Nonconforming + u.Nonconforming, t.Undecided + u.Undecided, t.Synthetic + u.Synthetic, t.OffLines + u.OffLines,
	}
	s.Vehicles, s.Rows = s.Vehicles+o.Vehicles, Rows{s.Rows.Read + o.Rows.Read, s.Rows.Repeated + o.Rows.Repeated, s.Rows.Blank + o.Rows.Blank}
	if e, f := s.Events, o.Events; e != nil && f != nil {
		*e = Events{e.Read + f.Read, e.Matched + f.Matched, e.Unmatched + f.Unmatched, e.Rejected + f.Rejected, e.Repeated + f.Repeated}
	}
	if s.To = max(s.To, o.To); s.From == "" || o.From != "" && o.From < s.From {
		s.From = o.From
	}
	s.Baseline.add(o.Baseline)
	for i, other := range o.Rulebooks {
		b := &s.Rulebooks[i]
		b.Judged, b.Nonconforming, b.TooOld = b.Judged+other.Judged, b.Nonconforming+other.Nonconforming, b.TooOld+other.TooOld
	}
	for i := range o.Articles {
		s.Articles[i].add(&o.Articles[i])
	}
	s.NotJudged = byTrains(s.NotJudged, o.NotJudged, func(r *Reason) (string, *int64) { return r.Reason, &r.Trains })
	s.Assumed = byTrains(s.Assumed, o.Assumed, func(a *Assumption) (string, *int64) { return a.Column + " " + a.Assumed, &a.Trains })
}

func (a *Article) add(o *Article) {
	a.Counts.add(o.Counts)
	a.MustFail += o.MustFail
	a.Baseline.add(o.Baseline)
	for i := range a.Rules {
		a.Rules[i].add(o.Rules[i].Counts)
	}
	a.Missing = byTrains(a.Missing, o.Missing, func(l *Lack) (string, *int64) { return l.Column, &l.Trains })
}

func (c *Counts) add(o Counts) {
	*c = Counts{c.Pass + o.Pass, c.Fail + o.Fail, c.Waived + o.Waived, c.Unknown + o.Unknown, c.NotApplicable + o.NotApplicable}
}

func (c *Changes) add(o *Changes) {
	if c != nil && o != nil {
		*c = Changes{c.New + o.New, c.Resolved + o.Resolved, c.Unchanged + o.Unchanged, c.NewMust + o.NewMust}
	}
}

// byTrains joins two lists, adds up the entries that have one name, and puts the greatest first.
func byTrains[T any](a, b []T, parts func(*T) (name string, trains *int64)) []T {
	joined := []T{}
	for _, entry := range slices.Concat(a, b) {
		name, trains := parts(&entry)
		if i := slices.IndexFunc(joined, func(o T) bool { other, _ := parts(&o); return other == name }); i >= 0 {
			_, sum := parts(&joined[i])
			*sum += *trains
		} else {
			joined = append(joined, entry)
		}
	}
	slices.SortFunc(joined, func(x, y T) int {
		xName, xTrains := parts(&x)
		yName, yTrains := parts(&y)
		return cmp.Or(cmp.Compare(*yTrains, *xTrains), strings.Compare(xName, yName))
	})
	return joined
}

func addGroups(a, b []Group) (joined []Group) {
	all := slices.Concat(a, b)
	slices.SortFunc(all, func(x, y Group) int { return strings.Compare(x.Name, y.Name) })
	for _, g := range all {
		if n := len(joined); n > 0 && joined[n-1].Name == g.Name {
			joined[n-1].Judged += g.Judged
			joined[n-1].Nonconforming += g.Nonconforming
		} else {
			joined = append(joined, g)
		}
	}
	return joined
}

type articleKey struct{ rulebook, article string }

type ruleKey struct {
	articleKey
	rule string
}

// requirements gives what each rule required, by which a stored finding is worded.
func (r *Record) requirements() map[ruleKey]string {
	texts, all := r.texts(), map[ruleKey]string{}
	for _, a := range r.Summary.Articles {
		key := articleKey{a.Rulebook, a.Article}
		for i, requires := range texts[key].Requires[:min(len(texts[key].Requires), len(a.Rules))] {
			all[ruleKey{key, a.Rules[i].Rule}] = requires
		}
	}
	return all
}

func (r *Record) texts() map[articleKey]Text {
	all := map[articleKey]Text{}
	for _, t := range r.Texts {
		all[articleKey{t.Rulebook, t.Article}] = t
	}
	return all
}
