// Package causes names what recurs among the failures of a run: a value of a column, or the last few days, whose trains
// fail an article far more often than the others do. docs/following-up.md states the test.
//
// It goes through the run's roster three times, in bounded memory, and the result does not depend on the order of the trains.
package causes

import (
	"cmp"
	"runtime"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
)

// Risk is the most chance that a history whose faults fall at random is given any cause at all.
const Risk = 0.01

// A cause must also be worth an auditor's time.
const (
	// leastFailures counts trains, and not their legs.
	leastFailures = 3
	// leastRatio is that of its rate to the others'.
	leastRatio = 2
)

// Recent is the column of a cause that is the last days of the period. Its value is their first and last, as in 2025-12-02/2025-12-31.
const Recent = "date"

// Article names one of the run's, in the order of the roster.
type Article struct {
	Rulebook, Article string
	// Broken has the places of its rules that any train failed. Only the trains for which one of those was decided are compared:
	// otherwise tank wagons would stand out under an article of which one rule is on dangerous goods.
	Broken []int
}

// Cause is a value whose trains fail an article more than the others. All count the trains that are compared.
type Cause struct {
	Column   string `json:"column"`
	Value    string `json:"value"`
	Rulebook string `json:"rulebook"`
	Article  string `json:"article"`
	Failed   int64  `json:"failed"`
	Trains   int64  `json:"trains"`
	// OthersFailed and OtherTrains are those that have neither this value nor any other cause of the article.
	OthersFailed int64 `json:"others_failed"`
	OtherTrains  int64 `json:"other_trains"`
	// Chance is the p-value, once the number of comparisons is allowed for.
	Chance float64 `json:"chance"`
}

// rate is some trains for which an article was decided.
type rate struct{ failed, trains int64 }

func (r *rate) count(failed bool) {
	r.trains++
	if failed {
		r.failed++
	}
}

func (r rate) plus(o rate) rate {
	return rate{failed: r.failed + o.failed, trains: r.trains + o.trains}
}

func (r rate) minus(o rate) rate {
	return rate{failed: r.failed - o.failed, trains: r.trains - o.trains}
}

// recent comes after the roster's columns. Its values are the lengths of windows.
const recent = roster.Columns

// windows are in days. One is tried if the period is at least twice as long.
var windows = [...]uint32{7, 30, 90}

// value is one of a column.
type value struct {
	column roster.Column
	hash   uint32
}

// key is the value in the form that a map is quickest for.
func (v value) key() uint64 { return uint64(v.column)<<32 | uint64(v.hash) }

// search is what the three passes share.
type search struct {
	trains      roster.Source
	first, last train.Date
	articles    []Article
	// rates has that of each article, and held counts the values that the trains have in each column.
	rates []rate
	held  [recent + 1]int64
	// tested counts the articles that have enough failures for a cause.
	tested int
}

// Find gives the causes of a run whose trains ran from first to last, those with the most failures first.
func Find(trains roster.Source, articles []Article, first, last train.Date) ([]Cause, error) {
	s := &search{trains: trains, first: first, last: last, articles: articles, rates: make([]rate, len(articles))}
	frequent, err := s.frequent()
	if err != nil {
		return nil, err
	}
	for _, r := range s.rates {
		if r.failed >= leastFailures {
			s.tested++
		}
	}
	suspects, err := s.suspects(frequent)
	if err != nil {
		return nil, err
	}
	causes, err := s.explain(suspects)
	slices.SortFunc(causes, func(a, b Cause) int {
		return cmp.Or(cmp.Compare(b.Failed, a.Failed), strings.Compare(a.Rulebook, b.Rulebook), strings.Compare(a.Article, b.Article),
			strings.Compare(a.Column, b.Column), strings.Compare(a.Value, b.Value))
	})
	return causes, err
}

// mostReaders bounds the memory, since each reader of the roster has its own counts.
const mostReaders = 4

// share deals the trains among some counters that work at the same time, and gives those.
func share[C interface{ add(*roster.Train) }](trains roster.Source, newCounter func() C) ([]C, error) {
	var counters []C
	var visitors []func(*roster.Train)
	for range min(runtime.GOMAXPROCS(0), mostReaders) {
		counter := newCounter()
		counters = append(counters, counter)
		visitors = append(visitors, counter.add)
	}
	return counters, trains(visitors...)
}

func (s *search) inWindow(t *roster.Train, days uint32) bool {
	length := train.Date(days)
	return s.last-s.first+1 >= 2*length && t.Day > s.last-length
}

func (s *search) name(t *roster.Train, v value, place int) string {
	if v.column == recent {
		return (s.last - train.Date(v.hash) + 1).String() + "/" + s.last.String()
	}
	return string(t.Name(v.column, place))
}

func fails(t *roster.Train, article int) bool {
	return len(t.Failed) > 0 && slices.ContainsFunc(t.Failed, func(r roster.Rule) bool { return r.Article == article })
}
