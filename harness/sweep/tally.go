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

// tally is one worker's counts.
type tally struct {
	// each is what a train counts for: 1, or −1 while one that was counted here is being withdrawn.
	each int64

	trains                reports.Trains
	own                   reports.OwnTrains
	rows                  reports.Rows
	vehicles              int64
	margins               [reports.MarginBands]int64
	days                  map[train.Date]*reports.Group
	operators, categories groups
	// patterns has the trains that are not yet in books, nor in the other counts that countOut adds to.
	patterns  *patterns
	books     []bookTally
	notJudged counter[rule.Phrase]
	// assumed counts trains by the defaults that they rely on, and settling those to verify by the columns that would settle them.
	assumed, settling counter[col.Set]
	gaps              gaps
	// outsideLog counts the trains that ran on a day which no log covers, and cautioned those that have a doubtful vehicle number.
	outsideLog, cautioned int64
	selected              selected
}

func newTally(books []*rule.Book) *tally {
	t := &tally{each: 1, days: map[train.Date]*reports.Group{}, operators: groups{}, categories: groups{}, gaps: newGaps()}
	t.patterns = newPatterns(books)
	for _, book := range books {
		t.books = append(t.books, newBookTally(book))
	}
	return t
}

func (t *tally) withdrawing() bool { return t.each < 0 }

func (t *tally) read(p *datasets.Piece) {
	t.trains.Read += t.each
	t.rows.Read += t.each * int64(p.Rows)
	t.rows.Repeated += t.each * int64(p.Repeats)
	t.vehicles += t.each * int64(len(p.Train.Vehicles))
	if p.Problem != nil {
		t.trains.Rejected += t.each
	} else {
		t.gaps.noteFilled(p, t.each)
	}
}

// judged counts a train, and gives its pattern.
func (t *tally) judged(judge *engine.Engine, p *datasets.Piece, judgements []*rule.Judgement) *pattern {
	if len(t.patterns.bySignature) >= patternsKept {
		t.countOut()
	}
	judged := &p.Train
	alike := t.patterns.of(judge, judged, judgements)
	alike.trains += t.each
	t.trains.Synthetic += t.each * oneIf(judged.Synthetic == train.Yes)
	t.trains.OffLines += t.each * oneIf(p.OffLines)
	t.outsideLog += t.each * oneIf(!judged.Logged && len(judged.Events) == 0)
	t.addMargin(judgements)
	t.addToGroups(judged, &alike.result)
	return alike
}

// countOut empties patterns into the counts.
func (t *tally) countOut() {
	for _, p := range t.patterns.bySignature {
		var assumed col.Set
		everyBookApplied := true
		for i := range t.books {
			under := &p.books[i]
			t.books[i].add(p, under)
			col.Add(&assumed, &under.assumed)
			everyBookApplied = everyBookApplied && (under.treatment != tooOld || t.books[i].book.Own != nil)
		}
		t.assumed.add(assumed, p.trains)
		t.trains.FullyDecided += reports.Count(p.trains * oneIf(everyBookApplied && !p.result.undecided))
		t.addOutcome(&p.result, p.trains)
		if p.ownJudged {
			t.addOwn(&p.own, p.trains)
		}
	}
	t.patterns.forget()
}

func (t *tally) addOutcome(result *outcome, trains int64) {
	t.trains.Judged += trains
	t.trains.Nonconforming += trains * oneIf(result.must.verdict == rule.Fail)
	t.trains.Undecided += trains * oneIf(result.must.verdict == rule.Unknown)
	if result.must.presumed() {
		t.trains.Presumed += reports.Count(trains)
		t.settling.add(result.settling, trains)
	}
}

func (t *tally) addOwn(result *outcome, trains int64) {
	t.own.Judged += trains
	t.own.Nonconforming += trains * oneIf(result.must.verdict == rule.Fail)
	t.own.Presumed += trains * oneIf(result.must.presumed())
	t.own.Undecided += trains * oneIf(result.must.verdict == rule.Unknown)
}

// passedOver counts a train that no rulebook judged.
func (t *tally) passedOver(judge *engine.Engine, unjudged *train.Train) {
	t.notJudged.add(judge.ReasonNotJudged(unjudged), t.each)
	for i := range t.books {
		t.books[i].tooOld += t.each * oneIf(judge.TooOld(t.books[i].book, unjudged))
	}
}

func (t *tally) addToGroups(judged *train.Train, result *outcome) {
	operator := t.operators.of(judged.Operator)
	if result.undecided {
		t.gaps.add(gapPattern{lacked: result.lacked, operator: operator, undecided: result.must.verdict == rule.Unknown}, t.each)
	}
	day := t.days[judged.Date]
	if day == nil {
		day = &reports.Group{Name: judged.Date.String()}
		t.days[judged.Date] = day
	}
	for _, g := range [...]*reports.Group{day, operator, t.categories.of(judged.Category)} {
		g.Judged += t.each
		g.Nonconforming += t.each * oneIf(result.must.verdict == rule.Fail)
		g.Presumed += t.each * oneIf(result.must.presumed())
	}
}

// addMargin takes the least, where several rulebooks give one.
func (t *tally) addMargin(judgements []*rule.Judgement) {
	least := rule.Endless
	for _, j := range judgements {
		if f := &j.Figures; j.Book.Own == nil && !j.Book.NoSums && f.BrakedPercentage.Known() && f.RequiredPercentage.Known() {
			least = min(least, f.BrakedPercentage.Low-f.RequiredPercentage.Low)
		}
	}
	if least < rule.Endless {
		t.margins[reports.MarginBand(least)] += t.each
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
		if g.Judged > 0 {
			list = append(list, *g)
		}
	}
	return list
}
