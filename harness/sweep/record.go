package sweep

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/sourcegraph/conc/iter"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/features"
	"github.com/trainvet/trainvet/internal/booktext"
	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/reports"
)

// blank is the record of no trains, with the texts and the options.
func (s *sweep) blank() *reports.Record {
	record := newTally(s.books).record()
	summary := &record.Summary
	summary.Indirect = []reports.Indirect{}
	summary.Unchecked = []reports.Unchecked{}
	summary.Options = s.options()
	summary.Coverage = &reports.Coverage{}
	if s.Decisions != "" {
		summary.Decisions = new(s.decided)
	}
	summary.Log = logCover(s.in.Log)
	for _, book := range s.books {
		for _, a := range book.Articles {
			text := reports.Text{Rulebook: book.ID, Article: a.ID, Summary: a.Summary, Reading: a.Reading}
			if book.Own != nil {
				text.Scenarios = book.Own.Examples[a.ID]
			}
			for _, r := range a.Rules {
				text.Requires = append(text.Requires, r.Requires)
			}
			record.Texts = append(record.Texts, text)
			switch {
			case a.Reason != "":
				summary.Unchecked = append(summary.Unchecked,
					reports.Unchecked{Rulebook: book.ID, Article: a.ID, Title: a.Title, DecidedFrom: a.DecidedFrom, Reason: a.Reason})
			case len(a.Rules) == 0:
				summary.Indirect = append(summary.Indirect, reports.Indirect{Rulebook: book.ID, Article: a.ID, Title: a.Title, See: a.See})
			}
		}
	}
	return record
}

// translations gives the rulebooks' texts in every language, so that the run can be reported as it was after they are reworded.
func translations(books []*rule.Book) (all []reports.Translation) {
	for _, book := range books {
		for _, l := range message.Languages() {
			if texts := booktext.Of(book.ID, l); len(texts) > 0 {
				all = append(all, reports.Translation{Rulebook: book.ID, Language: l.String(), Texts: texts})
			}
		}
	}
	return all
}

func logCover(log *datasets.Log) *reports.Log {
	if log == nil {
		return nil
	}
	covered := log.Coverage()
	cover := &reports.Log{Days: []reports.Days{}, Kinds: []string{}, KindsInPart: []string{}}
	for _, span := range covered.Days {
		cover.Days = append(cover.Days, reports.Days{From: span.First.String(), To: span.Last.String()})
	}
	for i, name := range column.Of(col.Event).Choices {
		kind := train.EventKind(i + 1)
		if covered.Kinds.Has(kind) {
			cover.Kinds = append(cover.Kinds, name)
		}
		if covered.Kinds.Has(kind) && !covered.Throughout.Has(kind) {
			cover.KindsInPart = append(cover.KindsInPart, name)
		}
	}
	return cover
}

func (s *sweep) options() reports.Options {
	o := reports.Options{
		AnyDate: s.AnyDate, Set: s.in.Settings(), LeftOut: []string{}, From: s.Input.From.String(), To: s.Input.To.String(),
		Limits: append([]reports.ChangedLimit{}, s.changes...), Where: s.where.settings(),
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
	record := p.record
	var titles sync.WaitGroup
	titles.Go(func() {
		for i := range record.Texts {
			text := &record.Texts[i]
			text.Scenarios = slices.Concat(text.Scenarios, features.Titles(text.Rulebook, text.Article))
		}
	})
	titles.Go(func() { record.Translations = translations(p.books) })
	defer titles.Wait()
	counts := iter.Map(p.workers, func(w **worker) *reports.Record { return (*w).tally.record() })
	var events int64
	for i, w := range p.workers {
		record.Add(counts[i])
		if log := record.Summary.Log; log != nil {
			log.TrainsOutside += w.tally.outsideLog
		}
		record.Summary.Aside.LeftOut += w.tally.selected.leftOut
		events += w.tally.selected.events
	}
	if p.folder != nil {
		record.Samples = p.samples(p.workers[:p.Workers])
	}
	s := &record.Summary
	s.Cautions.Add(0, p.examples.cautions()...)
	for _, entry := range p.rejections.first() {
		s.Rejected = append(s.Rejected, *entry.Rejection)
	}
	if p.Input.Shard > 0 && !p.Input.ShardByDate { // every shard sees them all
		s.Rows.Blank = 0
	}
	s.Files = p.files()
	s.Aside.Joined = p.in.Joined()
	if len(p.where) > 0 {
		p.withhold(&s.Files)
	}
	var err error
	if record.Account, err = p.in.Account(); err != nil || p.in.Log == nil {
		return record, err
	}
	s.Events = &reports.Events{Read: p.in.Log.Read, Repeated: p.in.Log.Repeated}
	err = p.in.Log.Strays(func(stray datasets.Stray) error { return p.addStray(s.Events, stray) })
	if len(p.where) > 0 { // only those of the selected trains are counted
		s.Events.Repeated = 0
		s.Events.Read = events + s.Events.Rejected
	}
	s.Events.Matched = s.Events.Read - s.Events.Repeated - s.Events.Unmatched - s.Events.Rejected
	return record, err
}

func (p *pass) addStray(counts *reports.Events, stray datasets.Stray) error {
	entry := reports.Entry{Order: stray.Place.Order()}
	switch {
	case len(p.where) > 0 && stray.Problem == nil:
		return nil
	case len(p.where) > 0:
		counts.Rejected++
		entry.Rejection = withheld(true)
	case stray.Problem != nil:
		counts.Rejected++
		entry.Rejection = rejection(stray.Problem, stray.Key)
		entry.Rejection.Event = true
	default:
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
	for _, n := range p.in.Notices() {
		notice := reports.Notice{Row: n.Row, Text: n.Message.Error(), Message: n.Message}
		if n.Origin != nil {
			notice.File = n.Name()
		}
		files.Notices = append(files.Notices, notice)
	}
	return files
}
