package sweep

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// verdicts counts trains by verdict. Those to which a rule did not apply are the remainder, and are not counted here.
type verdicts [rule.Fail + 1]int64

// bookTally is one worker's counts under one rulebook.
type bookTally struct {
	book                                    *rule.Book
	judged, nonconforming, presumed, tooOld int64
	afterSuccessor                          int64
	articles                                []articleTally
	rules                                   []ruleTally
	// unlogged counts trains by the kinds of event that no log covers for them. There are few such sets.
	unlogged counter[train.EventKinds]
}

// ruleTally is what a rule and an article both count.
type ruleTally struct {
	verdicts verdicts
	// presumed is among the failures.
	presumed int64
	// outsideLog counts the trains that are in verdicts although the log leaves out a kind of event that is judged here.
	outsideLog int64
}

type articleTally struct {
	ruleTally
	// kinds are those of the events that its rules judge.
	kinds                  train.EventKinds
	mustFail, mustPresumed int64
	// lacks counts trains by the columns that they lacked, and assumed by the defaults on which the rules that they passed rest.
	lacks, assumed counter[col.Set]
}

func newBookTally(book *rule.Book) bookTally {
	b := bookTally{book: book, articles: make([]articleTally, len(book.Articles)), rules: make([]ruleTally, countRules(book))}
	for _, a := range book.Articles {
		for _, r := range a.Rules {
			b.articles[a.Index].kinds |= kindOf(r)
		}
	}
	return b
}

func kindOf(r *rule.Info) (kinds train.EventKinds) {
	if r.On == 0 {
		return 0
	}
	return kinds.With(r.On)
}

// add counts the trains of a pattern, whose results come rule by rule.
func (b *bookTally) add(p *pattern, under *underBook) {
	b.tooOld += p.trains * oneIf(under.treatment == tooOld)
	if under.treatment < covered {
		return
	}
	for marks := under.marks; len(marks) > 0; {
		n := 1
		for n < len(marks) && marks[n].rule.Article == marks[0].rule.Article {
			n++
		}
		b.addArticle(p, marks[:n], &under.assumed)
		marks = marks[n:]
	}
	must := mustOf(under.marks)
	b.judged += p.trains
	b.afterSuccessor += p.trains * oneIf(under.treatment == afterSuccessor)
	b.nonconforming += p.trains * oneIf(must.verdict == rule.Fail)
	b.presumed += p.trains * oneIf(must.presumed())
	b.unlogged.add(p.unlogged, p.trains)
}

func (b *bookTally) addArticle(p *pattern, marks []mark, assumed *col.Set) {
	var ofArticle, ofRule standing
	var missing, readByPasses col.Set
	for i, m := range marks {
		if m.verdict == rule.Unknown {
			col.Add(&missing, m.columns)
		}
		ofRule.take(m.standing)
		if i+1 < len(marks) && marks[i+1].rule == m.rule {
			continue
		}
		b.rules[m.rule.Index].count(ofRule, p.unlogged.Has(m.rule.On), p.trains)
		if ofRule.verdict == rule.Pass {
			col.Add(&readByPasses, &m.rule.Reads)
		}
		ofArticle.take(ofRule)
		ofRule = standing{}
	}
	a := &b.articles[marks[0].rule.Article.Index]
	outsideLog := a.kinds&p.unlogged != 0
	must := mustOf(marks)
	a.count(ofArticle, outsideLog, p.trains)
	a.mustFail += p.trains * oneIf(must.verdict == rule.Fail)
	a.mustPresumed += p.trains * oneIf(must.presumed())
	if outsideLog { // every such train is counted as lacking them, at the end
		missing = missing.Without(col.Events)
	}
	if !missing.Empty() {
		a.lacks.add(missing, p.trains)
	}
	if assumed.Has(readByPasses) {
		a.assumed.add(assumed.Within(readByPasses), p.trains)
	}
}

func (t *ruleTally) count(s standing, outsideLog bool, trains int64) {
	if outsideLog {
		t.outsideLog += trains
		s.verdict = max(s.verdict, rule.Unknown)
	}
	t.verdicts[s.verdict] += trains
	t.presumed += trains * oneIf(s.presumed())
}

// unloggedFor counts the trains for which the log leaves out one of some kinds of event.
func (b *bookTally) unloggedFor(kinds train.EventKinds) (trains int64) {
	for unlogged, n := range b.unlogged {
		if unlogged&kinds != 0 {
			trains += n
		}
	}
	return trains
}
