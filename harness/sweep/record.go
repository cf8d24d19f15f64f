package sweep

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/features"
	"github.com/trainvet/trainvet/reports"
)

// blank is the record of no trains, with the texts and the options.
func (s *sweep) blank() *reports.Record {
	record := newTally(s.books).record(s.in.Log != nil)
	summary := &record.Summary
	summary.Indirect, summary.Unchecked, summary.Options = []reports.Indirect{}, []reports.Unchecked{}, s.options()
	for _, book := range s.books {
		for _, a := range book.Articles {
			text := reports.Text{Rulebook: book.ID, Article: a.ID, Summary: a.Summary, Reading: a.Reading}
			for _, r := range a.Rules {
				text.Requires = append(text.Requires, r.Requires)
			}
			switch record.Texts = append(record.Texts, text); {
			case a.Reason != "":
				summary.Unchecked = append(summary.Unchecked, reports.Unchecked{Rulebook: book.ID, Article: a.ID, Title: a.Title, DecidedFrom: a.DecidedFrom, Reason: a.Reason})
			case len(a.Rules) == 0:
				summary.Indirect = append(summary.Indirect, reports.Indirect{Rulebook: book.ID, Article: a.ID, Title: a.Title, See: a.See})
			}
		}
	}
	return record
}

func (s *sweep) options() reports.Options {
	o := reports.Options{
		AnyDate: s.AnyDate, Set: s.in.Settings(), LeftOut: []string{}, From: s.Input.From.String(), To: s.Input.To.String(),
		Limits: append([]reports.ChangedLimit{}, s.changes...),
	}
	if s.Input.Shards > 0 {
		o.Shard = fmt.Sprintf("%d/%d", s.Input.Shard, s.Input.Shards)
	}
	all, _ := engine.Books() // they are loaded already
	for _, book := range all {
		if len(s.Rulebooks) > 0 && !slices.Contains(s.Rulebooks, book.ID) {
			o.LeftOut = append(o.LeftOut, book.ID)
		}
	}
	return o
}

// finish adds the workers' counts up, and accounts for the files and the log.
func (p *pass) finish() (*reports.Record, error) {
	record, workers := p.record, []*worker{p.own}
	var titles sync.WaitGroup
	titles.Go(func() {
		for i := range record.Texts {
			text := &record.Texts[i]
			text.Scenarios = features.Titles(text.Rulebook, text.Article)
		}
	})
	defer titles.Wait()
	for range p.Workers {
		workers = append(workers, <-p.idle)
	}
	for _, w := range workers {
		record.Add(w.tally.record(p.in.Log != nil))
		p.own.worst.merge(w.worst)
	}
	record.Samples = p.own.worst.samples(p.own.engine)
	s := &record.Summary
	if p.Input.Shard > 0 { // every shard sees them all
		s.Rows.Blank = 0
	}
	s.Files = p.files()
	if p.in.Log == nil {
		return record, nil
	}
	s.Events = &reports.Events{Read: p.in.Log.Read, Repeated: p.in.Log.Repeated}
	err := p.in.Log.Strays(func(stray datasets.Stray) error { return p.addStray(s.Events, stray) })
	s.Events.Matched = s.Events.Read - s.Events.Repeated - s.Events.Unmatched - s.Events.Rejected
	return record, err
}

func (p *pass) addStray(counts *reports.Events, stray datasets.Stray) error {
	entry := reports.Entry{Order: stray.Place.Order()}
	if stray.Problem != nil {
		counts.Rejected++
		entry.Rejection = rejection(stray.Problem, stray.Key)
		entry.Rejection.Event = true
	} else {
		counts.Unmatched++
		kind := column.Of(col.Event)
		entry.Unmatched = &reports.Unmatched{
			TrainID: stray.ID, Date: stray.Date.String(), Leg: stray.LegNumber(), Event: kind.Format(kind.GetEvent(&stray.Event)),
			Time: stray.Event.Time, Location: stray.Event.Location, File: stray.Place.Name(), Row: stray.Place.Row,
		}
	}
	if p.folder == nil {
		return nil
	}
	return p.folder.AddInAnyOrder(entry)
}

func (p *pass) files() reports.Files {
	files := reports.Files{
		Read: p.survey.Read, Skipped: append([]string{}, slices.Concat(p.in.Skipped, p.survey.Skipped)...), Withdrawn: p.survey.Withdrawn,
		Rejected: []reports.Rejection{}, Ignored: []reports.Ignored{},
	}
	for _, problem := range slices.Concat(p.in.Problems, p.survey.Problems) {
		files.Rejected = append(files.Rejected, *rejection(problem, train.Key{}))
	}
	slices.SortStableFunc(files.Rejected, func(a, b reports.Rejection) int { return strings.Compare(a.File, b.File) })
	for _, c := range slices.Concat(p.survey.Ignored, p.in.Ignored) {
		files.Ignored = append(files.Ignored, reports.Ignored(c))
	}
	return files
}

// record sets one worker's counts out. Without a log, each article on events is unknown for every train.
func (t *tally) record(logged bool) *reports.Record {
	r := &reports.Record{Margins: t.margins, Operators: t.operators.list(), Categories: t.categories.list()}
	s := &r.Summary
	*s = reports.Summary{Format: reports.SummaryFormat, Trains: t.trains, Vehicles: t.vehicles, Rows: t.rows, Articles: []reports.Article{}}
	for _, day := range slices.Sorted(maps.Keys(t.days)) {
		r.Days = append(r.Days, reports.Group{Name: day.String(), Judged: t.days[day].Judged, Nonconforming: t.days[day].Nonconforming})
		s.From, s.To = r.Days[0].Name, day.String()
	}
	for reason, trains := range t.notJudged {
		s.NotJudged, s.Trains.NotJudged = append(s.NotJudged, reports.Reason{Reason: reason, Trains: trains}), s.Trains.NotJudged+trains
	}
	assumed := map[*column.Column]int64{}
	for columns, trains := range t.assumed {
		for _, c := range column.In(columns) {
			assumed[c] += trains
		}
	}
	for c, trains := range assumed {
		s.Assumed = append(s.Assumed, reports.Assumption{Column: c.Name, Assumed: c.Default, Trains: trains})
	}
	for i := range t.books {
		b := &t.books[i]
		s.Rulebooks = append(s.Rulebooks, reports.Rulebook{
			ID: b.book.ID, Title: b.book.Title, Edition: b.book.Edition, Standing: b.book.Standing, From: b.book.From.String(),
			Judged: b.judged, Nonconforming: b.nonconforming, TooOld: b.tooOld,
		})
		for _, a := range b.book.Articles {
			if len(a.Rules) > 0 {
				s.Articles = append(s.Articles, b.article(a, !logged && a.DecidedFrom == rule.FromEvents))
			}
		}
	}
	return r
}

func (b *bookTally) article(a *rule.Article, unassessed bool) reports.Article {
	counted := b.articles[a.Index]
	counts := func(v verdicts) reports.Counts {
		if unassessed {
			return reports.Counts{Unknown: b.judged}
		}
		c := reports.Counts{Pass: v[rule.Pass], Fail: v[rule.Fail], Waived: v[rule.Waived], Unknown: v[rule.Unknown]}
		c.NotApplicable = b.judged - c.Pass - c.Fail - c.Waived - c.Unknown
		return c
	}
	article := reports.Article{Rulebook: b.book.ID, Article: a.ID, Title: a.Title, DecidedFrom: a.DecidedFrom, Counts: counts(counted.verdicts), MustFail: counted.mustFail}
	for _, r := range a.Rules {
		article.Rules = append(article.Rules, reports.Rule{Rule: r.Name, Severity: r.Severity.String(), Counts: counts(b.rules[r.Index])})
	}
	if unassessed && b.judged > 0 {
		counted.lacks = []lack{{col.Events, b.judged}}
	}
	for _, l := range counted.lacks { // Record.Add adds up those of one column
		for _, name := range l.columns.Names() {
			article.Missing = append(article.Missing, reports.Lack{Column: name, Trains: l.trains})
		}
	}
	return article
}
