package causes

import (
	"math/bits"

	"github.com/trainvet/trainvet/internal/roster"
)

// slice counts the suspects' trains 64 at a time, with a bit for each train. An operator is a suspect under dozens of articles,
// which would otherwise each be visited for every train.
type slice struct {
	seeker
	comparisons comparisons
	// rates has that of each suspect, by its number.
	rates []rate

	// next is the bit of the next train.
	next uint64
	// having has the trains of each value, and met the values that have any.
	having []uint64
	met    []int
	// outcomes are those of the trains so far. compared and failed have the trains of each article.
	outcomes         []*comparison
	compared, failed []uint64
}

func newSlice(s *search, x *index, suspects int) *slice {
	return &slice{
		seeker: x.newSeeker(s), comparisons: comparisons{articles: s.articles}, rates: make([]rate, suspects), next: 1,
		having: make([]uint64, len(x.suspects)), compared: make([]uint64, len(s.articles)), failed: make([]uint64, len(s.articles)),
	}
}

func (s *slice) add(t *roster.Train) {
	outcome := s.comparisons.of(t)
	if outcome.trains == 0 {
		s.outcomes = append(s.outcomes, outcome)
	}
	outcome.trains |= s.next
	for _, r := range t.Failed {
		if r.Article < len(s.failed) {
			s.failed[r.Article] |= s.next
		}
	}
	for _, found := range s.of(t) {
		if s.having[found.value] == 0 {
			s.met = append(s.met, found.value)
		}
		s.having[found.value] |= s.next
	}
	s.next <<= 1
	if s.next == 0 {
		s.count()
	}
}

// count adds the trains to the suspects' rates, and begins another slice.
func (s *slice) count() {
	for _, outcome := range s.outcomes {
		outcome.Each(func(article int) { s.compared[article] |= outcome.trains })
		outcome.trains = 0
	}
	for _, n := range s.met {
		for _, one := range s.suspects[n] {
			trains := s.having[n] & s.compared[one.article]
			s.rates[one.number].trains += int64(bits.OnesCount64(trains))
			s.rates[one.number].failed += int64(bits.OnesCount64(trains & s.failed[one.article]))
		}
		s.having[n] = 0
	}
	s.outcomes = s.outcomes[:0]
	s.met = s.met[:0]
	s.next = 1
	clear(s.compared)
	clear(s.failed)
}
