package sweep

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/reports"
	"github.com/trainvet/trainvet/reports/words"
)

// examples keeps the few trains that the report names: those of the worst findings of each rule, and the earliest that have a
// doubtful vehicle number. The workers share it.
type examples struct {
	guard     sync.Mutex
	worst     map[sampled]*shortlist[candidate]
	cautioned shortlist[cautioned]
}

// cautionsNamed is no fewer than a summary names.
const cautionsNamed = 5

func newExamples() *examples {
	return &examples{worst: map[sampled]*shortlist[candidate]{}, cautioned: shortlist[cautioned]{wanted: cautionsNamed}}
}

type sampled struct {
	rule    *rule.Info
	verdict rule.Verdict
}

// candidate is a train's worst finding under one rule.
type candidate struct {
	sampled
	rank  reports.Rank
	piece *datasets.Piece
}

func (c candidate) before(o candidate) bool { return c.rank.Compare(o.rank) < 0 }

func (c candidate) order() int64 { return c.rank.Order }

// withFinding adds one of a train's findings to the candidates of the others.
func withFinding(all []candidate, r *rule.Result, p *datasets.Piece) []candidate {
	next := candidate{sampled: sampled{r.Rule, r.Verdict}, rank: reports.RankOf(r, p.Order)}
	i := slices.IndexFunc(all, func(c candidate) bool { return c.sampled == next.sampled })
	if i < 0 {
		return append(all, next)
	}
	if next.before(all[i]) {
		all[i] = next
	}
	return all
}

func (e *examples) offerFindings(p *datasets.Piece, candidates []candidate) {
	e.guard.Lock()
	defer e.guard.Unlock()
	var clone *datasets.Piece
	for _, c := range candidates {
		list := e.worst[c.sampled]
		if list == nil {
			list = &shortlist[candidate]{wanted: reports.SamplesKept(c.verdict)}
			e.worst[c.sampled] = list
		}
		if !list.takes(c) {
			continue
		}
		if clone == nil {
			clone = p.Clone()
		}
		c.piece = clone
		list.add(c)
	}
}

type cautioned struct {
	train.Key
	caution engine.Caution
	place   int64
}

func (c cautioned) before(o cautioned) bool {
	return cmp.Or(int(c.Date-o.Date), strings.Compare(c.ID, o.ID), c.LegNumber()-o.LegNumber(), cmp.Compare(c.place, o.place)) < 0
}

func (c cautioned) order() int64 { return c.place }

func (e *examples) offerCaution(p *datasets.Piece, first engine.Caution) {
	c := cautioned{Key: p.Train.Key, caution: first, place: p.Order}
	c.ID = strings.Clone(c.ID)
	e.guard.Lock()
	defer e.guard.Unlock()
	if e.cautioned.takes(c) {
		e.cautioned.add(c)
	}
}

func (e *examples) cautions() (named []reports.CautionedTrain) {
	for _, c := range e.cautioned.first() {
		named = append(named,
			reports.CautionedTrain{TrainID: c.ID, Date: c.Date.String(), Leg: c.LegNumber(), Caution: words.CautionOf(c.caution)})
	}
	return named
}

// withdraw takes out the trains that begin at some places of the input.
func (e *examples) withdraw(orders map[int64]bool) {
	e.cautioned.withdraw(orders)
	for _, list := range e.worst {
		list.withdraw(orders)
	}
}

// whole reports whether enough are left of every list.
func (e *examples) whole() bool {
	for _, list := range e.worst {
		if !list.whole() {
			return false
		}
	}
	return e.cautioned.whole()
}
