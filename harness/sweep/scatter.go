package sweep

import (
	"errors"
	"sync/atomic"

	"github.com/trainvet/trainvet/datasets"
)

// scattered is the trains that are known not to have their rows together, by their hashes. A collision only
// costs a needless regrouping.
type scattered struct {
	hashes map[uint64]struct{}
	// all stands for so many that the others are not worth telling apart.
	all bool
}

func (s *scattered) has(hash uint64) bool {
	_, listed := s.hashes[hash]
	return s.all || listed
}

// groups returns room for their rows, or nil if there are none.
func (s *scattered) groups(in *datasets.Input) *datasets.Groups {
	switch {
	case s.all:
		return datasets.NewGroups(in.Rows())
	case len(s.hashes) > 0:
		return groupsFor(len(s.hashes))
	}
	return nil
}

func groupsFor(trains int) *datasets.Groups {
	const rowsOfATrain = 64
	return datasets.NewGroups(rowsOfATrain * int64(trains))
}

// span is some consecutive parts of the input, which are numbered from 0 through all its files.
type span struct{ first, last int }

// source is where some pieces were read, and where they were counted.
type source struct {
	span
	tally *tally
}

// lookout watches a pass for trains that turn up twice.
type lookout struct {
	sources []source
	// seen gives the source of each train's first piece, by its place in sources. again has those of all the pieces of a scattered one.
	seen  map[uint64]int32
	again map[uint64][]source
	// alarmed tells the workers that the pass is lost, so that they need only name the trains that remain.
	alarmed atomic.Bool
}

// errShuffled ends a pass in which too many trains turn up twice.
var errShuffled = errors.New("the rows are in no order")

// proportion is one train in so many, or else a few.
type proportion struct{ few, oneIn int }

// With more scattered trains than are mendable a new pass costs less, and with more than are toldApart it is best to set all aside.
var mendable, toldApart = proportion{few: 1000, oneIn: 100}, proportion{few: 1000, oneIn: 8}

func newLookout() *lookout {
	return &lookout{seen: map[uint64]int32{}, again: map[uint64][]source{}}
}

func (l *lookout) note(hashes []uint64, from source) error {
	if len(hashes) == 0 {
		return nil
	}
	l.sources = append(l.sources, from)
	for _, hash := range hashes {
		first, met := l.seen[hash]
		switch {
		case !met:
			l.seen[hash] = int32(len(l.sources) - 1)
		case l.again[hash] == nil:
			l.again[hash] = []source{l.sources[first], from}
		case !l.alarmed.Load():
			l.again[hash] = append(l.again[hash], from)
		}
	}
	if l.moreThan(mendable) {
		l.alarmed.Store(true)
	}
	if l.moreThan(toldApart) {
		return errShuffled
	}
	return nil
}

func (l *lookout) moreThan(p proportion) bool { return len(l.again) > max(p.few, len(l.seen)/p.oneIn) }
