package reports

import (
	"strconv"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
)

// Baseline is the failures of an earlier run, against which those of another are new or unchanged.
// It holds a hash of each.
type Baseline struct {
	// left counts the earlier failures that have not been met again.
	left    map[uint64]int32
	changes map[articleKey]*Changes
	// keys is in the order in which the articles were met.
	keys []articleKey
}

// NewBaseline takes the failures of the trains that wanted accepts.
func NewBaseline(earlier *Stored, wanted func(*train.Key) bool) (*Baseline, error) {
	b := &Baseline{left: map[uint64]int32{}, changes: map[articleKey]*Changes{}}
	err := earlier.failures(func(f *Finding) {
		if wanted(&train.Key{ID: f.TrainID, Date: train.UnixDate(int(f.day().Unix() / (24 * 60 * 60))), Leg: train.Whole(f.Leg)}) {
			b.left[f.identity()]++
			b.of(f).Resolved++
		}
	})
	return b, err
}

func (s *Stored) failures(visit func(*Finding)) error {
	for e, err := range s.entries {
		if err != nil {
			return err
		}
		if e.Finding != nil && e.Finding.Verdict == rule.Fail {
			visit(e.Finding)
		}
	}
	return nil
}

// identity is the train, the rule and the event, and not the figures or the row, which a new export may change.
func (f *Finding) identity() uint64 {
	return xxhash.Sum64String(strings.Join([]string{f.TrainID, f.Date, strconv.Itoa(f.Leg), f.Rulebook, f.Article, f.Rule, f.Event, f.Time, f.Location}, "\x00"))
}

func (b *Baseline) of(f *Finding) *Changes {
	key := f.ruleKey().articleKey
	if b.changes[key] == nil {
		b.changes[key], b.keys = &Changes{}, append(b.keys, key)
	}
	return b.changes[key]
}

// compare gives a failure its status.
func (b *Baseline) compare(f *Finding) {
	if f.Verdict != rule.Fail {
		return
	}
	id, changes := f.identity(), b.of(f)
	if b.left[id] > 0 {
		b.left[id]--
		f.Status, changes.Unchanged, changes.Resolved = "unchanged", changes.Unchanged+1, changes.Resolved-1
		return
	}
	if f.Status, changes.New = "new", changes.New+1; f.Severity == rule.Must.String() {
		changes.NewMust++
	}
}

// count puts the changes in a record. An article that this run did not apply has none.
func (b *Baseline) count(record *Record) {
	s := &record.Summary
	s.Baseline = &Changes{}
	for i := range s.Articles {
		a := &s.Articles[i]
		if a.Baseline = (&Changes{}); !s.unassessed(a) {
			a.Baseline.add(b.changes[articleKey{a.Rulebook, a.Article}])
		}
		s.Baseline.add(a.Baseline)
	}
}
