package sweep

import (
	"encoding/binary"

	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/roster"
)

// patternsKept is how many patterns a tally holds before it counts them out rule by rule.
const patternsKept = 4096

// pattern is a train's results without their figures. Most trains share theirs with many others, so a train costs one look-up, and
// only a pattern is counted out.
type pattern struct {
	trains int64
	// books has an entry for each rulebook of the sweep.
	books    []underBook
	unlogged train.EventKinds
	// result is what the published rulebooks come to or, if none judged the train, the own ones. Otherwise it would look like a pass.
	result, own outcome
	ownJudged   bool
	// listed is the pattern as the roster has it. It is made when first needed.
	listed *roster.Outcome
}

// underBook is the part of a pattern that one rulebook gives.
type underBook struct {
	treatment treatment
	assumed   col.Set
	marks     []mark
}

// treatment says whether a rulebook judged a train.
type treatment uint8

const (
	notCovered treatment = iota
	tooOld
	covered
	// afterSuccessor is covered, on a day when a later edition may be in force.
	afterSuccessor
)

// mark is a result without its figures.
type mark struct {
	rule *rule.Info
	standing
	// columns are those that an unknown verdict lacks, or that would settle a presumed failure. They are otherwise nil.
	columns *col.Set
}

// patterns finds the pattern of one train after another.
type patterns struct {
	books []*rule.Book
	// bySignature has those that have not been counted out.
	bySignature map[string]*pattern
	signature   []byte
	sets        map[col.Set]*numberedSet
	// lately has, for each book, the last set of each rule by its Index, and then the last that the book assumed.
	lately [][]*numberedSet
}

type numberedSet struct {
	col.Set
	number uint32
}

func newPatterns(books []*rule.Book) *patterns {
	all := &patterns{books: books, bySignature: map[string]*pattern{}, sets: map[col.Set]*numberedSet{}}
	for _, book := range books {
		all.lately = append(all.lately, make([]*numberedSet, countRules(book)+1))
	}
	return all
}

func countRules(book *rule.Book) (rules int) {
	for _, a := range book.Articles {
		rules += len(a.Rules)
	}
	return rules
}

func (all *patterns) forget() {
	clear(all.bySignature)
	clear(all.sets)
	for _, sets := range all.lately {
		clear(sets)
	}
}

// numbered tries the last set that was met in the same place, which spares most the map.
func (all *patterns) numbered(set *col.Set, last **numberedSet) *numberedSet {
	if *last != nil && (*last).Set == *set {
		return *last
	}
	*last = all.sets[*set]
	if *last == nil {
		*last = &numberedSet{Set: *set, number: uint32(len(all.sets))}
		all.sets[*set] = *last
	}
	return *last
}

func columnsOf(r *rule.Result) *col.Set {
	switch {
	case r.Verdict == rule.Unknown:
		return &r.Missing
	case r.Presumed != nil:
		return &r.Presumed.Columns
	}
	return nil
}

// treat gives a book's treatment of a train, and takes its judgement, if it gave one, off the front of the train's.
func treat(judge *engine.Engine, book *rule.Book, t *train.Train, judgements *[]*rule.Judgement) (treatment, *rule.Judgement) {
	if len(*judgements) == 0 || (*judgements)[0].Book != book {
		if judge.TooOld(book, t) {
			return tooOld, nil
		}
		return notCovered, nil
	}
	j := (*judgements)[0]
	*judgements = (*judgements)[1:]
	if book.MayBeSuperseded(t.Date) {
		return afterSuccessor, j
	}
	return covered, j
}

func (all *patterns) of(judge *engine.Engine, t *train.Train, judgements []*rule.Judgement) *pattern {
	all.sign(judge, t, judgements)
	found := all.bySignature[string(all.signature)]
	if found == nil {
		found = all.spellOut(judge, t, judgements)
		all.bySignature[string(all.signature)] = found
	}
	return found
}

// sign writes all that spellOut reads, so that trains with one signature have one pattern.
func (all *patterns) sign(judge *engine.Engine, t *train.Train, judgements []*rule.Judgement) {
	const hasColumns, indexShift = 1 << 3, 4
	words := binary.LittleEndian
	signature := words.AppendUint64(all.signature[:0], uint64(t.UnloggedKinds()))
	for i, book := range all.books {
		how, j := treat(judge, book, t, &judgements)
		signature = append(signature, byte(how))
		if j == nil {
			continue
		}
		lately := all.lately[i]
		signature = words.AppendUint32(signature, all.numbered(&j.Assumed, &lately[len(lately)-1]).number)
		signature = words.AppendUint32(signature, uint32(len(j.Results)))
		for n := range j.Results {
			r := &j.Results[n]
			word := uint32(r.Rule.Index)<<indexShift | uint32(r.Verdict)
			if columns := columnsOf(r); columns != nil {
				signature = words.AppendUint32(signature, word|hasColumns)
				word = all.numbered(columns, &lately[r.Rule.Index]).number
			}
			signature = words.AppendUint32(signature, word)
		}
	}
	all.signature = signature
}

func (all *patterns) spellOut(judge *engine.Engine, t *train.Train, judgements []*rule.Judgement) *pattern {
	p := &pattern{books: make([]underBook, len(all.books)), unlogged: t.UnloggedKinds()}
	published := judgements[0].Book.Own == nil
	p.ownJudged = judgements[len(judgements)-1].Book.Own != nil
	for i, book := range all.books {
		under := &p.books[i]
		how, j := treat(judge, book, t, &judgements)
		under.treatment = how
		if j == nil {
			continue
		}
		under.assumed = j.Assumed
		under.marks = all.marksOf(j.Results, all.lately[i])
		if book.Own == nil {
			p.result.take(under.marks)
		} else {
			p.own.take(under.marks)
		}
	}
	if !published {
		p.result = p.own
	}
	return p
}

func (all *patterns) marksOf(results []rule.Result, lately []*numberedSet) []mark {
	marks := make([]mark, len(results))
	for i := range results {
		r := &results[i]
		marks[i] = mark{rule: r.Rule, standing: standing{verdict: r.Verdict, established: r.Verdict == rule.Fail && r.Presumed == nil}}
		if columns := columnsOf(r); columns != nil {
			marks[i].columns = &all.numbered(columns, &lately[r.Rule.Index]).Set
		}
	}
	return marks
}

// found reports whether some rule failed or was waived.
func (p *pattern) found() bool { return p.result.found || p.own.found }
