package sweep

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports"
)

// summarise adds the workers' counts up. Its lists are never nil, so that they are arrays in JSON.
func (p *pass) summarise() *reports.Summary {
	t := p.own.tally
	for range p.Workers {
		t.merge((<-p.idle).tally)
	}
	s := &reports.Summary{
		Format: reports.SummaryFormat, Trains: t.trains, Vehicles: t.vehicles, Rows: t.rows,
		Articles: []reports.Article{}, Indirect: []reports.Indirect{}, NotJudged: []reports.Reason{},
		Assumed: assumptions(t.assumed), Options: p.options(), Files: p.files(),
		Rejected: append([]reports.Rejection{}, p.samples.rejections...),
	}
	s.Rows.Blank += int64(p.survey.Blank)
	if t.trains.Judged > 0 {
		s.From, s.To = t.first.String(), t.last.String()
	}
	for _, reason := range slices.Sorted(maps.Keys(t.notJudged)) {
		s.NotJudged = append(s.NotJudged, reports.Reason{Reason: reason, Trains: t.notJudged[reason]})
		s.Trains.NotJudged += t.notJudged[reason]
	}
	for i := range t.books {
		p.addBook(s, &t.books[i])
	}
	return s
}

func (p *pass) addBook(s *reports.Summary, b *bookTally) {
	book := b.book
	s.Rulebooks = append(s.Rulebooks, reports.Rulebook{
		ID: book.ID, Title: book.Title, Edition: book.Edition, Standing: book.Standing, Judged: b.judged, Nonconforming: b.nonconforming,
	})
	for _, a := range book.Articles {
		switch {
		case a.Reason != "":
			s.Unchecked = append(s.Unchecked, reports.Unchecked{Rulebook: book.ID, Article: a.ID, Title: a.Title, DecidedFrom: a.DecidedFrom, Reason: a.Reason})
		case b.judged == 0:
		case len(a.Rules) == 0:
			s.Indirect = append(s.Indirect, reports.Indirect{Rulebook: book.ID, Article: a.ID, Title: a.Title, See: a.See, Reading: a.Reading})
		default:
			s.Articles = append(s.Articles, p.article(b, a))
		}
	}
}

func (p *pass) article(b *bookTally, a *rule.Article) reports.Article {
	counted := &b.articles[a.Index]
	article := reports.Article{
		Rulebook: b.book.ID, Article: a.ID, Title: a.Title, Summary: a.Summary, Reading: a.Reading,
		Counts: counted.verdicts.outOf(b.judged), MustFail: counted.mustFail, Missing: byColumn(counted.lacks),
		Samples: p.samples.findings[articleKey{b.book.ID, a.ID}],
	}
	slices.SortStableFunc(article.Samples, func(a, b reports.Finding) int { return strings.Compare(a.Verdict, b.Verdict) })
	for _, r := range a.Rules {
		article.Rules = append(article.Rules, reports.Rule{Rule: r.Name, Severity: r.Severity.String(), Requires: r.Requires, Counts: b.rules[r.Index].outOf(b.judged)})
	}
	return article
}

func (v *verdicts) outOf(judged int64) reports.Counts {
	c := reports.Counts{Pass: v[rule.Pass], Fail: v[rule.Fail], Waived: v[rule.Waived], Unknown: v[rule.Unknown]}
	c.NotApplicable = judged - c.Pass - c.Fail - c.Waived - c.Unknown
	return c
}

// byColumn turns counts by set of columns into counts by column, the greatest first.
func byColumn(lacks []lack) []reports.Lack {
	var counts []reports.Lack
	for _, c := range column.All() {
		var trains int64
		for _, l := range lacks {
			if l.columns.Has(c.ID) {
				trains += l.trains
			}
		}
		if trains > 0 {
			counts = append(counts, reports.Lack{Column: c.Name, Trains: trains})
		}
	}
	slices.SortStableFunc(counts, func(a, b reports.Lack) int { return cmp.Compare(b.Trains, a.Trains) })
	return counts
}

func assumptions(assumed map[col.Set]int64) []reports.Assumption {
	var sets []lack
	for columns, trains := range assumed {
		sets = append(sets, lack{columns, trains})
	}
	list := []reports.Assumption{}
	for _, c := range byColumn(sets) {
		list = append(list, reports.Assumption{Column: c.Column, Assumed: column.Compositions.Named(c.Column).Default, Trains: c.Trains})
	}
	return list
}

func (p *pass) options() reports.Options {
	options := reports.Options{AnyDate: p.AnyDate, Set: []string{}, LeftOut: []string{}}
	for _, s := range p.Settings {
		options.Set = append(options.Set, s.Column.Name+"="+s.Column.Format(s.Value))
	}
	all, _ := engine.Books() // they are loaded already
	for _, book := range all {
		if !slices.Contains(p.books, book) {
			options.LeftOut = append(options.LeftOut, book.ID)
		}
	}
	return options
}

func (p *pass) files() reports.Files {
	files := reports.Files{
		Read: len(p.in.Files) - len(p.survey.Problems), Skipped: append([]string{}, p.in.Skipped...),
		Rejected: []reports.Rejection{}, Ignored: []reports.Ignored{},
	}
	for _, problem := range slices.Concat(p.in.Problems, p.survey.Problems) {
		files.Rejected = append(files.Rejected, rejection(problem, train.Key{}))
	}
	for _, name := range p.survey.Unknown {
		files.Ignored = append(files.Ignored, reports.Ignored{Column: name, Nearest: column.Compositions.Nearest(name)})
	}
	return files
}
