package causes

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/trainvet/trainvet/internal/roster"
)

// runsKept is how many failing trains of a suspect are told from their other legs. So many are no accident of legs.
const runsKept = 256

// members has a bit for each suspect of an article.
type members [suspectsKept / 64]uint64

func (m *members) add(i int) { m[i/64] |= 1 << (i % 64) }

func (m members) has(i int) bool { return m[i/64]&(1<<(i%64)) != 0 }

// overlap counts the trains of one article by which of its suspects they have. Those that have none are left out.
type overlap struct {
	suspects []*suspect
	cells    map[members]*rate
	current  members
}

// explain is the last pass. A careless operator makes its train numbers and its wagons stand out too, so the suspects of an article
// are weighed against each other: the plainest is named, its trains are set aside, and the others are tested again.
func (s *search) explain(byArticle map[int32][]*suspect) ([]Cause, error) {
	causes := []Cause{}
	if len(byArticle) == 0 {
		return causes, nil
	}
	var all []*suspect
	for _, suspects := range byArticle {
		for i, one := range suspects {
			one.member = i
		}
		all = append(all, suspects...)
	}
	x := newIndex(all)
	var naming sync.Mutex
	counters, err := share(s.trains, func() *overlaps {
		o := &overlaps{seeker: x.newSeeker(s), comparisons: comparisons{articles: s.articles}, naming: &naming}
		o.byArticle = make([]*overlap, len(s.articles))
		for article, suspects := range byArticle {
			o.byArticle[article] = &overlap{suspects: suspects, cells: map[members]*rate{}}
		}
		return o
	})
	for article := range byArticle {
		sum := counters[0].byArticle[article]
		for _, counter := range counters[1:] {
			for having, trains := range counter.byArticle[article].cells {
				*sum.cell(having) = sum.cell(having).plus(*trains)
			}
		}
		causes = append(causes, s.named(sum, s.rates[article], s.articles[article])...)
	}
	return causes, err
}

// overlaps is what one reader of the roster counts.
type overlaps struct {
	seeker
	comparisons comparisons
	byArticle   []*overlap
	// touched are the articles of which the current train has a suspect.
	touched []int
	// naming guards what noteFailure writes to the suspects, which all the readers share.
	naming *sync.Mutex
}

func (all *overlaps) add(t *roster.Train) {
	compared := all.comparisons.of(t)
	for _, found := range all.of(t) {
		for _, one := range all.suspects[found.value] {
			if compared.Has(int(one.article)) {
				all.meet(one, t, found.place)
			}
		}
	}
	for _, article := range all.touched {
		o := all.byArticle[article]
		o.cell(o.current).count(fails(t, article))
		o.current = members{}
	}
	all.touched = all.touched[:0]
}

func (all *overlaps) meet(one *suspect, t *roster.Train, place int) {
	o := all.byArticle[one.article]
	if o.current == (members{}) {
		all.touched = append(all.touched, int(one.article))
	}
	o.current.add(one.member)
	if fails(t, int(one.article)) {
		all.naming.Lock()
		all.search.noteFailure(one, t, place)
		all.naming.Unlock()
	}
}

func (o *overlap) cell(having members) *rate {
	cell := o.cells[having]
	if cell == nil {
		cell = &rate{}
		o.cells[having] = cell
	}
	return cell
}

func (s *search) noteFailure(one *suspect, t *roster.Train, place int) {
	if name := s.name(t, one.value, place); one.name == "" || name < one.name { // it may be spelt in several cases
		one.name = name
	}
	if one.column == roster.Vehicle && slices.Contains(t.AtFault, place) {
		one.pointedAt++
	}
	if one.runs == nil {
		one.runs = map[uint64]struct{}{}
	}
	if numbers := t.Hashes[roster.Number]; numbers.Len() > 0 && len(one.runs) < runsKept {
		one.runs[uint64(numbers.At(0))<<32|uint64(t.Day)] = struct{}{}
	}
}

// once counts as one failure those of the legs of one train, which are not independent.
func (one *suspect) once(left rate) rate {
	if len(one.runs) < runsKept {
		left.failed = left.failed * int64(len(one.runs)) / one.failed
	}
	return left
}

func (s *search) named(o *overlap, rest rate, article Article) (causes []Cause) {
	for {
		best, own, logChance := s.plainest(o, rest)
		if best < 0 {
			break
		}
		one := o.suspects[best]
		column := Recent
		if one.column != recent {
			column = one.column.String()
		}
		causes = append(causes, Cause{
			Column: column, Value: one.name, Rulebook: article.Rulebook, Article: article.Article, Failed: one.failed, Trains: one.trains,
			Chance: rounded(logChance),
		})
		rest = rest.minus(own)
		for cell := range o.cells {
			if cell.has(best) {
				delete(o.cells, cell)
			}
		}
	}
	for i := range causes {
		causes[i].OthersFailed = rest.failed
		causes[i].OtherTrains = rest.trains
	}
	return causes
}

// plainest gives -1 if no suspect stands out from the trains that are left. Of those that have the very same trains,
// it takes a vehicle that the failures point at, and else the first column.
func (s *search) plainest(o *overlap, left rate) (best int, own rate, logChance float64) {
	rates := make([]rate, len(o.suspects))
	for cell, trains := range o.cells {
		for i := range rates {
			if cell.has(i) {
				rates[i] = rates[i].plus(*trains)
			}
		}
	}
	best = -1
	logChance = logRisk
	for i, one := range o.suspects {
		chance := s.logChance(one, one.once(rates[i]), left.minus(rates[i]))
		order := cmp.Compare(chance, logChance)
		if best >= 0 && chance < logRisk && rates[i] == own {
			order = cmp.Or(cmp.Compare(o.suspects[best].pointedAt, one.pointedAt), order)
		}
		if order < 0 {
			best = i
			own = rates[i]
			logChance = chance
		}
	}
	return best, own, logChance
}

// rounded keeps two figures, so that the summary is the same on every machine.
func rounded(logChance float64) float64 {
	chance, _ := strconv.ParseFloat(strconv.FormatFloat(math.Exp(max(logChance, -230)), 'e', 1, 64), 64) // it was just written
	return chance
}
