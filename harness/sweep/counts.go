package sweep

import (
	"maps"
	"slices"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/reports"
)

// record sets one worker's counts out. Record.Add puts its lists in order, and adds up their entries for one column.
func (t *tally) record() *reports.Record {
	t.countOut()
	r := &reports.Record{Margins: t.margins, Operators: t.operators.list(), Categories: t.categories.list(), Gaps: t.gaps.record()}
	s := &r.Summary
	*s = reports.Summary{
		Format: reports.SummaryFormat, Trains: t.trains, Vehicles: t.vehicles, Rows: t.rows, Articles: []reports.Article{},
		Cautions: &reports.Cautions{Trains: t.cautioned, First: []reports.CautionedTrain{}},
	}
	for _, day := range slices.Sorted(maps.Keys(t.days)) {
		if t.days[day].Judged == 0 {
			continue
		}
		r.Days = append(r.Days, *t.days[day])
		s.From = r.Days[0].Name
		s.To = day.String()
	}
	for reason, trains := range t.notJudged {
		s.NotJudged = append(s.NotJudged,
			reports.Reason{Reason: reason.String(), Message: message.New(reason.Code, reason.Values()...), Trains: trains})
		s.Trains.NotJudged += trains
	}
	for c, trains := range byColumn(t.assumed) {
		s.Assumed = append(s.Assumed,
			reports.Assumption{Column: c.Name, Assumed: c.Default, Trains: trains, Rare: engine.RareFacts().Has(c.ID)})
	}
	for columns, trains := range t.settling {
		s.Settling = appendLacks(s.Settling, columns, trains)
	}
	for i := range t.books {
		b := &t.books[i]
		if b.book.Own != nil {
			s.Own = &t.own
		}
		s.Rulebooks = append(s.Rulebooks, reports.Rulebook{
			ID: b.book.ID, Title: b.book.Title, Edition: b.book.Edition, Standing: b.book.Standing, From: b.book.From.String(),
			Judged: b.judged, Nonconforming: b.nonconforming, Presumed: reports.Count(b.presumed), TooOld: b.tooOld,
			Successor: b.book.Successor, SuccessorFrom: b.book.SuccessorFrom.String(), AfterSuccessor: b.afterSuccessor,
			Own: b.book.Own != nil,
		})
		for _, a := range b.book.Articles {
			if len(a.Rules) > 0 {
				s.Articles = append(s.Articles, b.article(a))
			}
		}
	}
	return r
}

func byColumn(sets counter[col.Set]) map[*column.Column]int64 {
	counts := map[*column.Column]int64{}
	for columns, trains := range sets {
		for _, c := range column.In(columns) {
			counts[c] += trains
		}
	}
	return counts
}

func appendLacks(to []reports.Lack, columns col.Set, trains int64) []reports.Lack {
	for _, name := range columns.Names() {
		to = append(to, reports.Lack{Column: name, Trains: trains})
	}
	return to
}

func (b *bookTally) article(a *rule.Article) reports.Article {
	counted := &b.articles[a.Index]
	unlogged := b.unloggedFor(counted.kinds)
	article := reports.Article{
		Rulebook: b.book.ID, Article: a.ID, Title: a.Title, DecidedFrom: a.DecidedFrom, Counts: counted.counts(b.judged, unlogged),
		MustFail: counted.mustFail, Presumed: reports.Count(counted.presumed), MustPresumed: reports.Count(counted.mustPresumed),
		NotAssessed: unlogged,
	}
	for _, r := range a.Rules {
		ofRule := &b.rules[r.Index]
		article.Rules = append(article.Rules, reports.Rule{
			Rule: r.Name, Severity: r.Severity.String(), Counts: ofRule.counts(b.judged, b.unloggedFor(kindOf(r))),
			Presumed: reports.Count(ofRule.presumed),
		})
	}
	for c, trains := range byColumn(counted.assumed) {
		if c.Default != "" {
			article.Assumed = append(article.Assumed, reports.Lack{Column: c.Name, Trains: trains})
		}
	}
	for columns, trains := range counted.lacks {
		article.Missing = appendLacks(article.Missing, columns, trains)
	}
	if unlogged > 0 {
		article.Missing = appendLacks(article.Missing, col.Events, unlogged)
	}
	return article
}

// counts takes a train that no log covers for unknown, unless it has a worse verdict.
func (t *ruleTally) counts(judged, unlogged int64) reports.Counts {
	v := &t.verdicts
	c := reports.Counts{Pass: v[rule.Pass], Fail: v[rule.Fail], Waived: v[rule.Waived], Unknown: v[rule.Unknown] + unlogged - t.outsideLog}
	c.NotApplicable = judged - c.Pass - c.Fail - c.Waived - c.Unknown
	return c
}
