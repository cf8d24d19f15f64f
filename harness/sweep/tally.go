package sweep

import (
	"strings"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports"
)

// verdicts counts trains by verdict. Those to which a rule did not apply are the remainder, and are not counted here.
type verdicts [rule.Fail + 1]int64

// tally is one worker's counts.
type tally struct {
	trains                reports.Trains
	rows                  reports.Rows
	vehicles              int64
	margins               [reports.MarginBands]int64
	days                  map[train.Date]*reports.Group
	operators, categories groups
	books                 []bookTally
	notJudged             map[string]int64
	assumed               map[col.Set]int64
}

type bookTally struct {
	book                          *rule.Book
	judged, nonconforming, tooOld int64
	articles                      []articleTally
	rules                         []verdicts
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
	t := &tally{days: map[train.Date]*reports.Group{}, operators: groups{}, categories: groups{}, notJudged: map[string]int64{}, assumed: map[col.Set]int64{}}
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

// judged counts a train, and reports whether it has any finding.
func (t *tally) judged(judge *engine.Engine, p *datasets.Piece, judgements []*rule.Judgement) (found bool) {
	judged := &p.Train
	var worst rule.Verdict
	var assumed col.Set
	t.addMargin(judgements)
	for i := range t.books {
		b := &t.books[i]
		if len(judgements) > 0 && judgements[0].Book == b.book {
			must, some := b.add(judgements[0].Results)
			worst, found, assumed, judgements = max(worst, must), found || some, assumed.With(judgements[0].Assumed), judgements[1:]
		} else if judge.TooOld(b.book, judged) {
			b.tooOld++
		}
	}
	t.assumed[assumed]++
	t.trains.Judged++
	t.trains.Synthetic += oneIf(judged.Synthetic == train.Yes)
	t.trains.OffLines += oneIf(p.OffLines)
	t.trains.Nonconforming += oneIf(worst == rule.Fail)
	t.trains.Undecided += oneIf(worst == rule.Unknown)
	day := t.days[judged.Date]
	if day == nil {
		day = &reports.Group{}
		t.days[judged.Date] = day
	}
	for _, g := range [...]*reports.Group{day, t.operators.of(judged.Operator), t.categories.of(judged.Category)} {
		g.Judged, g.Nonconforming = g.Judged+1, g.Nonconforming+oneIf(worst == rule.Fail)
	}
	return found
}

func oneIf(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// addMargin takes the least, where several rulebooks give one.
func (t *tally) addMargin(judgements []*rule.Judgement) {
	least := rule.Endless
	for _, j := range judgements {
		if f := &j.Figures; !j.Book.NoSums && f.BrakedPercentage.Known() && f.RequiredPercentage.Known() {
			least = min(least, f.BrakedPercentage.Low-f.RequiredPercentage.Low)
		}
	}
	if least < rule.Endless {
		t.margins[reports.MarginBand(least)]++
	}
}

// groups counts trains by a name.
type groups map[string]*reports.Group

func (all groups) of(name string) *reports.Group {
	g := all[name]
	if g == nil {
		g = &reports.Group{Name: strings.Clone(name)}
		all[g.Name] = g
	}
	return g
}

func (all groups) list() (list []reports.Group) {
	for _, g := range all {
		list = append(list, *g)
	}
	return list
}

// add counts one train's results, which come rule by rule. It gives the worst verdict of a must rule
// that did not pass, and whether any rule failed or was waived.
func (b *bookTally) add(results []rule.Result) (worst rule.Verdict, found bool) {
	for i := 0; i < len(results); {
		r := &results[i]
		info := r.Rule
		if i++; r.Verdict == rule.Pass && (i == len(results) || results[i].Rule.Article != info.Article) { // the commonest case by far
			b.rules[info.Index][rule.Pass]++
			b.articles[info.Article.Index].verdicts[rule.Pass]++
			continue
		}
		first := i - 1
		for i < len(results) && results[i].Rule.Article == info.Article {
			i++
		}
		must, some := b.addArticle(results[first:i])
		worst, found = max(worst, must), found || some
	}
	b.judged, b.nonconforming = b.judged+1, b.nonconforming+oneIf(worst == rule.Fail)
	return worst, found
}

func (b *bookTally) addArticle(results []rule.Result) (must rule.Verdict, found bool) {
	var verdict, ofRule rule.Verdict
	var missing col.Set
	for i := range results {
		r := &results[i]
		if r.Verdict > rule.Pass {
			if r.Rule.Severity == rule.Must {
				must = max(must, r.Verdict)
			}
			if r.Verdict == rule.Unknown {
				missing = missing.With(r.Missing)
			} else {
				found = true
			}
		}
		if ofRule = max(ofRule, r.Verdict); i+1 == len(results) || results[i+1].Rule != r.Rule {
			b.rules[r.Rule.Index][ofRule]++
			verdict, ofRule = max(verdict, ofRule), rule.NotApplicable
		}
	}
	a := &b.articles[results[0].Rule.Article.Index]
	a.verdicts[verdict]++
	a.mustFail += oneIf(must == rule.Fail)
	if !missing.Empty() {
		a.addLack(lack{missing, 1})
	}
	return must, found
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
