package sweep

import (
	"slices"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
)

// enroller writes one worker's lines of the roster. A nil one is that of a sweep that only counts.
type enroller struct {
	block roster.Block
	books []*rule.Book
	// places gives, for each book and each rule by its Index, its place in the summary.
	places [][]roster.Rule
	rules  int
	// unlogged has the rules that go unassessed when a log leaves out some kinds of event.
	unlogged map[train.EventKinds]roster.Set

	// The rest are reused for each train.
	failed    []roster.Rule
	positions []int
}

func newEnroller(books []*rule.Book) *enroller {
	e := &enroller{books: books, unlogged: map[train.EventKinds]roster.Set{}}
	var next roster.Rule
	for _, book := range books {
		places := make([]roster.Rule, countRules(book))
		for _, a := range book.Articles {
			for _, r := range a.Rules {
				places[r.Index] = next
				next.Rule++
			}
			next.Article += min(len(a.Rules), 1)
		}
		e.places = append(e.places, places)
	}
	e.rules = next.Rule
	return e
}

func (e *enroller) take() []byte {
	if e == nil {
		return nil
	}
	return e.block.Take()
}

var unjudgedOutcomes = [...]roster.Outcome{roster.NotJudged: {State: roster.NotJudged}, roster.Rejected: {State: roster.Rejected}}

func (e *enroller) unjudged(t *train.Train, state roster.State) {
	if e != nil {
		e.block.Add(t, &unjudgedOutcomes[state], nil, nil)
	}
}

func (e *enroller) judged(t *train.Train, alike *pattern, judgements []*rule.Judgement) {
	if e == nil {
		return
	}
	if alike.listed == nil {
		alike.listed = e.outcomeOf(alike)
	}
	e.failed = e.failed[:0]
	e.positions = e.positions[:0]
	for i := 0; i < len(judgements) && alike.found(); i++ {
		e.noteFailures(judgements[i])
	}
	e.block.Add(t, alike.listed, e.failed, e.positions)
}

func (e *enroller) outcomeOf(p *pattern) *roster.Outcome {
	o := &roster.Outcome{Open: slices.Clone(e.unassessed(p.unlogged)), Decided: roster.NewSet(e.rules)}
	for i, places := range e.places {
		for n := 0; n < len(places) && p.books[i].treatment == tooOld; n++ {
			o.Open.Add(places[n].Rule)
		}
		for _, m := range p.books[i].marks {
			if m.verdict == rule.Unknown {
				o.Open.Add(places[m.rule.Index].Rule)
			} else if m.verdict != rule.NotApplicable {
				o.Decided.Add(places[m.rule.Index].Rule)
			}
		}
	}
	return o
}

func (e *enroller) noteFailures(j *rule.Judgement) {
	places := e.places[slices.Index(e.books, j.Book)]
	for i := range j.Results {
		if r := &j.Results[i]; r.Verdict == rule.Fail {
			e.failed = append(e.failed, places[r.Rule.Index])
			e.positions = append(e.positions, j.Positions(r)...)
		}
	}
}

func (e *enroller) unassessed(kinds train.EventKinds) roster.Set {
	if rules, known := e.unlogged[kinds]; known {
		return rules
	}
	rules := roster.NewSet(e.rules)
	for i, book := range e.books {
		for _, a := range book.Articles {
			for _, r := range a.Rules {
				if kindOf(r)&kinds != 0 {
					rules.Add(e.places[i][r.Index].Rule)
				}
			}
		}
	}
	e.unlogged[kinds] = rules
	return rules
}
