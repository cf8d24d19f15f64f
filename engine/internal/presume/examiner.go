package presume

import (
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/memo"
)

// Examiner examines one rulebook's failures. It keeps its memory from one train to the next, and is not
// safe for concurrent use.
type Examiner struct {
	trial
	record
	first   *rule.Judgement
	failure *rule.Result

	// offered has the values of the facts that the failing rule reads, those of one fact together.
	offered []change
	// offering is the fact whose values take is given.
	offering *fact
	take     func(value int)
	// tried is the changes being tried, and helping the last value of each fact that only helps.
	tried, helping []change

	// known shares the presumptions, which are few and never change.
	known memo.Map[presumptionKey, *rule.Presumption]
}

// NewExaminer returns an examiner for a rulebook.
func NewExaminer(book *rule.Book) *Examiner {
	x := &Examiner{trial: trial{book: book}}
	x.take = func(value int) { x.offered = append(x.offered, change{x.offering, value}) }
	return x
}

// Examine marks the presumed failures of a judgement, which must be that of given as it was read.
func (x *Examiner) Examine(given *train.Train, j *rule.Judgement) {
	x.ran = false
	for i := range j.Results {
		if r := &j.Results[i]; r.Verdict == rule.Fail && r.Presumed == nil && r.Rule.Reads.Has(Columns) {
			x.record = record{given: given, read: j.Train, figures: &j.Figures}
			x.first = j
			x.failure = r
			r.Presumed = x.presumption()
		}
	}
}

// presumption is nil if nothing lifts the failure. That is the usual answer, so it is reached in the fewest trials.
func (x *Examiner) presumption() *rule.Presumption {
	x.gather()
	if len(x.offered) == 0 {
		return nil
	}
	if x.judge == nil {
		x.judge = x.book.NewJudge()
	}
	if !x.findLift() {
		return nil
	}
	key := x.singleLifts()
	if key.columns.Empty() {
		key = x.fewestChanges()
	}
	return x.share(key)
}

func (x *Examiner) gather() {
	x.offered = x.offered[:0]
	x.helping = x.helping[:0]
	unsaid := x.failure.Rule.Reads.Without(Denied(x.given.Recorded))
	for _, f := range facts {
		if !unsaid.Has(f.column) {
			continue
		}
		before := len(x.offered)
		x.offering = f
		f.offer(&x.record, x.take)
		if f.helps && len(x.offered) > before {
			x.helping = append(x.helping, x.offered[len(x.offered)-1])
		}
	}
}

func (x *Examiner) liftedBy(changes []change) bool {
	return len(changes) > 0 && x.lifts(x.given, x.first, x.failure, changes)
}

// mostTogether is how many facts that may also do harm are changed at once.
const mostTogether = 3

// findLift leaves in tried some changes that lift the failure: all those that only help, and as few others as will do.
func (x *Examiner) findLift() bool {
	for others := 0; others <= mostTogether; others++ {
		x.tried = append(x.tried[:0], x.helping...)
		if x.extend(0, others) {
			return true
		}
	}
	return false
}

// extend tries each way to add so many changes from the offered ones that begin at from.
func (x *Examiner) extend(from, more int) bool {
	if more == 0 {
		return x.liftedBy(x.tried)
	}
	for i := from; i < len(x.offered); i++ {
		c := x.offered[i]
		if c.helps || len(x.tried) > 0 && x.tried[len(x.tried)-1].fact == c.fact {
			continue
		}
		x.tried = append(x.tried, c)
		if x.extend(i+1, more-1) {
			return true
		}
		x.tried = x.tried[:len(x.tried)-1]
	}
	return false
}

// presumptionKey is a presumption, still in numbers.
type presumptionKey struct {
	changes [6]change
	columns col.Set
}

// singleLifts names the first change that lifts the failure alone, and the columns of all that do.
func (x *Examiner) singleLifts() (key presumptionKey) {
	for i := 0; i < len(x.offered); {
		f := x.offered[i].fact
		from := i
		for i < len(x.offered) && x.offered[i].fact == f {
			i++
		}
		if f.helps && !x.liftedBy(x.offered[i-1:i]) {
			continue
		}
		// A fault of speed is best put in terms of one.
		preferred := key.columns.Empty() || f.column == col.Speed && x.failure.Rule.Unit == rule.KMH
		if f.helps && !preferred { // its value is not needed
			key.columns = key.columns.With(f.column)
			continue
		}
		for n := from; n < i; n++ {
			if !x.liftedBy(x.offered[n : n+1]) {
				continue
			}
			if preferred {
				key.changes[0] = x.offered[n]
			}
			key.columns = key.columns.With(f.column)
			break
		}
	}
	return key
}

// fewestChanges drops from tried those that the lift does not need, and takes the mildest value of the others.
func (x *Examiner) fewestChanges() (key presumptionKey) {
	for i := len(x.tried) - 1; i >= 0; i-- {
		dropped := x.tried[i]
		x.tried = slices.Delete(x.tried, i, i+1)
		if !x.liftedBy(x.tried) {
			x.tried = slices.Insert(x.tried, i, dropped)
		}
	}
	for i, kept := range x.tried {
		for _, c := range x.offered {
			if c.fact != kept.fact || !c.helps {
				continue
			}
			x.tried[i] = c
			if x.liftedBy(x.tried) {
				break
			}
		}
		key.columns = key.columns.With(kept.column)
	}
	copy(key.changes[:], x.tried)
	return key
}

func (x *Examiner) share(key presumptionKey) *rule.Presumption {
	if p := x.known[key]; p != nil {
		return p
	}
	var terms []string
	for _, c := range key.changes {
		if c.fact != nil {
			terms = append(terms, c.column.Names()[0]+"="+c.text(c.value))
		}
	}
	x.known.Put(key, &rule.Presumption{Unless: strings.Join(terms, " and "), Columns: key.columns})
	return x.known[key]
}
