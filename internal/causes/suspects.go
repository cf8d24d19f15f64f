package causes

import (
	"cmp"
	"slices"
)

// suspectsKept is the most values that are weighed against each other for one article.
const suspectsKept = 256

// suspect is a value with its rate on one article.
type suspect struct {
	pair
	rate
	// number is its place among the frequent pairs.
	number int
	// logChance is that of the test against all the other trains.
	logChance float64

	// The last pass fills these. pointedAt counts the failing trains in which a failure points at the vehicle.
	name string
	// member is its place among the suspects of its article.
	member    int
	pointedAt int64
	// runs has the number and day of the first few failing trains, whose legs share both.
	runs map[uint64]struct{}
}

// suspects is the second pass. It counts the trains of each frequent pair, and gives by article those that stand out, the plainest first.
func (s *search) suspects(frequent frequentPairs) (map[int32][]*suspect, error) {
	if len(frequent.pairs) == 0 {
		return nil, nil
	}
	all := make([]*suspect, len(frequent.pairs))
	for i, p := range frequent.pairs {
		all[i] = &suspect{pair: p, number: i}
	}
	x := newIndex(all)
	counters, err := share(s.trains, func() *slice { return newSlice(s, x, len(all)) })
	for _, counter := range counters {
		counter.count()
		for i, one := range all {
			one.rate = one.plus(counter.rates[i])
		}
	}
	all = slices.DeleteFunc(all, func(one *suspect) bool {
		if one.failed < frequent.least {
			return true
		}
		one.logChance = s.logChance(one, one.rate, s.rates[one.article].minus(one.rate))
		return one.logChance > logRisk
	})
	slices.SortFunc(all, func(a, b *suspect) int {
		return cmp.Or(cmp.Compare(a.logChance, b.logChance), cmp.Compare(a.column, b.column), cmp.Compare(a.hash, b.hash))
	})
	byArticle := map[int32][]*suspect{}
	for _, one := range all {
		if len(byArticle[one.article]) < suspectsKept {
			byArticle[one.article] = append(byArticle[one.article], one)
		}
	}
	return byArticle, err
}
