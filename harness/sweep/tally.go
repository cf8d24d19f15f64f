package sweep

import (
	"math"
	"slices"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports"
)

// verdicts counts trains by verdict. Those to which a rule did not apply are the remainder, and are not counted here.
type verdicts [rule.Fail + 1]int64

// tally is one worker's counts.
type tally struct {
	trains      reports.Trains
	rows        reports.Rows
	vehicles    int64
	first, last train.Date
	books       []bookTally
	notJudged   map[string]int64
	assumed     map[col.Set]int64
}

type bookTally struct {
	book                  *rule.Book
	judged, nonconforming int64
	articles              []articleTally
	rules                 []verdicts
}

type articleTally struct {
	verdicts verdicts
	mustFail int64
	// lacks counts trains by the columns that they lacked. There are few such sets.
	lacks []lack
}

type lack struct {
	columns col.Set
	trains  int64
}

func newTally(books []*rule.Book) *tally {
	t := &tally{first: math.MaxInt32, notJudged: map[string]int64{}, assumed: map[col.Set]int64{}}
	for _, book := range books {
		rules := 0
		for _, a := range book.Articles {
			rules += len(a.Rules)
		}
		t.books = append(t.books, bookTally{book: book, articles: make([]articleTally, len(book.Articles)), rules: make([]verdicts, rules)})
	}
	return t
}

func (t *tally) read(p *datasets.Piece) {
	t.trains.Read++
	t.rows.Read += int64(p.Rows)
	t.rows.Repeated += int64(p.Repeats)
	t.vehicles += int64(len(p.Train.Vehicles))
	if p.Problem != nil {
		t.trains.Rejected++
	}
}

func (t *tally) judged(judgements []*rule.Judgement) {
	judged := judgements[0].Train
	t.trains.Judged++
	t.first, t.last = min(t.first, judged.Date), max(t.last, judged.Date)
	if judged.Synthetic == train.Yes {
		t.trains.Synthetic++
	}
	var worst rule.Verdict
	var assumed col.Set
	for _, j := range judgements {
		i := slices.IndexFunc(t.books, func(b bookTally) bool { return b.book == j.Book })
		worst, assumed = max(worst, t.books[i].add(j.Results)), assumed.With(j.Assumed)
	}
	t.assumed[assumed]++
	switch worst {
	case rule.Fail:
		t.trains.Nonconforming++
	case rule.Unknown:
		t.trains.Undecided++
	default:
	}
}

// add counts one train's results, which come article by article, and gives the worst verdict of a must rule.
func (b *bookTally) add(results []rule.Result) (worst rule.Verdict) {
	for i := 0; i < len(results); {
		article := results[i].Rule.Article
		var verdict, must rule.Verdict
		var missing col.Set
		for ; i < len(results) && results[i].Rule.Article == article; i++ {
			r := &results[i]
			b.rules[r.Rule.Index][r.Verdict]++
			verdict = max(verdict, r.Verdict)
			if r.Rule.Severity == rule.Must {
				must = max(must, r.Verdict)
			}
			if r.Verdict == rule.Unknown {
				missing = missing.With(r.Missing)
			}
		}
		a := &b.articles[article.Index]
		a.verdicts[verdict]++
		if must == rule.Fail {
			a.mustFail++
		}
		if !missing.Empty() {
			a.addLack(lack{missing, 1})
		}
		worst = max(worst, must)
	}
	if b.judged++; worst == rule.Fail {
		b.nonconforming++
	}
	return worst
}

func (a *articleTally) addLack(l lack) {
	for i := range a.lacks {
		if a.lacks[i].columns == l.columns {
			a.lacks[i].trains += l.trains
			return
		}
	}
	a.lacks = append(a.lacks, l)
}

func (t *tally) merge(o *tally) {
	t.trains.Read += o.trains.Read
	t.trains.Judged += o.trains.Judged
	t.trains.Rejected += o.trains.Rejected
	t.trains.Nonconforming += o.trains.Nonconforming
	t.trains.Undecided += o.trains.Undecided
	t.trains.Synthetic += o.trains.Synthetic
	t.rows.Read += o.rows.Read
	t.rows.Repeated += o.rows.Repeated
	t.rows.Blank += o.rows.Blank
	t.vehicles += o.vehicles
	t.first, t.last = min(t.first, o.first), max(t.last, o.last)
	for reason, n := range o.notJudged {
		t.notJudged[reason] += n
	}
	for columns, n := range o.assumed {
		t.assumed[columns] += n
	}
	for i := range t.books {
		t.books[i].merge(&o.books[i])
	}
}

func (b *bookTally) merge(o *bookTally) {
	b.judged += o.judged
	b.nonconforming += o.nonconforming
	for i := range b.rules {
		b.rules[i].merge(o.rules[i])
	}
	for i := range b.articles {
		a := &b.articles[i]
		a.verdicts.merge(o.articles[i].verdicts)
		a.mustFail += o.articles[i].mustFail
		for _, l := range o.articles[i].lacks {
			a.addLack(l)
		}
	}
}

func (v *verdicts) merge(o verdicts) {
	for i := range v {
		v[i] += o[i]
	}
}
