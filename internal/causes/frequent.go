package causes

import (
	"maps"
	"slices"

	"github.com/trainvet/trainvet/internal/roster"
)

// pairsKept bounds the memory. Beyond it, a value is sure to be tested only if it has more than one in so many of all the pairs.
var pairsKept = 200_000

// pair is a value of a train that failed an article.
type pair struct {
	value
	article int32
}

// packedPair is a pair in the form that a map is quickest for.
type packedPair uint64

func (p pair) packed() packedPair { return packedPair(uint64(p.article)<<40 | p.key()) }

func (p packedPair) pair() pair {
	return pair{value{roster.Column(p >> 32), uint32(p)}, int32(p >> 40)}
}

// frequentPairs are those that may have enough failures.
type frequentPairs struct {
	pairs []pair
	// least is enough. Every pair that has so many is listed, in whatever order the trains came.
	least int64
}

// frequent is the first pass. It counts the articles' trains, and lists the commonest pairs.
func (s *search) frequent() (frequentPairs, error) {
	counters, err := share(s.trains, func() *pairCounter {
		return &pairCounter{
			search: s, comparisons: comparisons{articles: s.articles}, rates: make([]rate, len(s.articles)), counts: map[packedPair]int32{},
		}
	})
	counts := counters[0].counts
	var met, givenUp int64
	for i, c := range counters {
		c.countOutcomes()
		met += c.met
		givenUp += c.givenUp
		for column, values := range c.held {
			s.held[column] += values
		}
		for article, r := range c.rates {
			s.rates[article] = s.rates[article].plus(r)
		}
		for p, n := range c.counts {
			if i > 0 {
				counts[p] += n
			}
		}
	}
	found := frequentPairs{least: max(leastFailures, met/int64(pairsKept)+1)}
	for p, n := range counts {
		if int64(n)+givenUp >= found.least {
			found.pairs = append(found.pairs, p.pair())
		}
	}
	return found, err
}

// pairCounter keeps the commonest pairs as Misra and Gries do: when there are too many, each gives up one of its count.
type pairCounter struct {
	search      *search
	comparisons comparisons
	// outcomes have the trains that are not yet in rates.
	outcomes     []*comparison
	rates        []rate
	held         [roster.Columns]int64
	counts       map[packedPair]int32
	met, givenUp int64
}

func (c *pairCounter) add(t *roster.Train) {
	const mostOutcomes = 4096
	for column := range t.Hashes {
		c.held[column] += int64(t.Hashes[column].Len())
	}
	compared := c.comparisons.of(t)
	if compared.trains == 0 {
		c.outcomes = append(c.outcomes, compared)
	}
	compared.trains++
	if len(c.outcomes) == mostOutcomes {
		c.countOutcomes()
	}
	for i, r := range t.Failed {
		again := slices.ContainsFunc(t.Failed[:i], func(o roster.Rule) bool { return o.Article == r.Article })
		if !again && compared.Has(r.Article) {
			c.addFailure(t, r.Article)
		}
	}
	if len(c.counts) > pairsKept {
		c.givenUp++
		for p := range c.counts {
			c.counts[p]--
		}
		maps.DeleteFunc(c.counts, func(_ packedPair, n int32) bool { return n == 0 })
	}
}

func (c *pairCounter) countOutcomes() {
	for _, outcome := range c.outcomes {
		outcome.Each(func(article int) { c.rates[article].trains += int64(outcome.trains) })
		outcome.trains = 0
	}
	c.outcomes = c.outcomes[:0]
}

func (c *pairCounter) addFailure(t *roster.Train, article int) {
	c.rates[article].failed++
	count := func(v value) {
		c.met++
		c.counts[pair{v, int32(article)}.packed()]++
	}
	for column, hashes := range &t.Hashes {
		for place := range hashes.Len() {
			count(value{roster.Column(column), hashes.At(place)})
		}
	}
	for _, days := range windows {
		if c.search.inWindow(t, days) {
			count(value{recent, days})
		}
	}
}
