// Package engine judges trains: a train in, verdicts out. It opens no file, reads no clock and
// starts no goroutine.
package engine

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/trainvet/trainvet/engine/bepc421"
	"github.com/trainvet/trainvet/engine/chr3005"
	"github.com/trainvet/trainvet/engine/fr2c1"
	"github.com/trainvet/trainvet/engine/fr7a1"
	"github.com/trainvet/trainvet/engine/frde7a11"
	"github.com/trainvet/trainvet/engine/internal/infer"
	"github.com/trainvet/trainvet/engine/internal/presume"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// rulebooks is the list of rulebooks, in the order in which they are reported.
var rulebooks = []func() (*rule.Book, error){
	fr7a1.Book,
	frde7a11.Book,
	fr2c1.Book,
	bepc421.Book,
	chr3005.Book,
}

var published = sync.OnceValues(Load)

// Load returns new copies of all the rulebooks, whose limits the caller may change before it judges by them.
func Load() ([]*rule.Book, error) {
	books := make([]*rule.Book, len(rulebooks))
	for i, load := range rulebooks {
		var err error
		if books[i], err = load(); err != nil {
			return nil, err
		}
	}
	return books, nil
}

// Books returns the rulebooks with the given ids, or all of them when given none. They are shared, and
// must not be changed.
func Books(ids ...string) ([]*rule.Book, error) {
	all, err := published()
	if err != nil {
		return nil, err
	}
	return Choose(all, ids...)
}

// Choose keeps the rulebooks with the given ids, or all of them when given none.
func Choose(all []*rule.Book, ids ...string) ([]*rule.Book, error) {
	var known []string
	var chosen []*rule.Book
	for _, book := range all {
		known = append(known, book.ID)
		if len(ids) == 0 || slices.Contains(ids, book.ID) {
			chosen = append(chosen, book)
		}
	}
	for _, id := range ids {
		if !slices.Contains(known, id) {
			return nil, fmt.Errorf("there is no rulebook %q: choose from %s", id, strings.Join(known, ", "))
		}
	}
	return chosen, nil
}

// Engine judges one train after another. It is not safe for concurrent use: give each goroutine its own.
type Engine struct {
	// AnyDate applies a rulebook to trains that are older than its edition.
	AnyDate bool
	// SkipBasis marks no failure of a published rule as presumed, which spares a caller that wants only verdicts the trials that tell.
	SkipBasis bool

	books      []*rule.Book
	judges     []rule.Judge
	examiners  []*presume.Examiner
	judgements []*rule.Judgement
	reader     infer.Reader
	// asker reads the trains that TooOld is asked about, so that the last judgements stay valid.
	asker infer.Reader

	// answered is what answeredIn gave for the last train, which recorded some columns, and may have had events.
	answered, recorded col.Set
	eventful           bool

	// For a route that is described by sections: one engine for each, and one judgement for each rulebook.
	sections []*section
	merged   []rule.Judgement
	ofBook   []*rule.Judgement
}

type section struct {
	*Engine
	train train.Train
}

// New returns an engine for the given rulebooks.
func New(books []*rule.Book) *Engine {
	e := &Engine{books: books, merged: make([]rule.Judgement, len(books))}
	for _, book := range books {
		e.judges = append(e.judges, book.NewJudge())
		e.examiners = append(e.examiners, presume.NewExaminer(book))
	}
	return e
}

// Judge returns a judgement from each rulebook that covers t. They are valid until the next call,
// and while t is unchanged. Once it has seen a few trains, Judge does not allocate for a lawful one.
//
// The rulebooks judge t with what its record shows in its empty cells (see Inferences). A failure that an
// ordinary fact outside t.Recorded would lift is marked as presumed.
func (e *Engine) Judge(t *train.Train) []*rule.Judgement {
	e.judgements = e.judgements[:0]
	if len(t.Sections) > 0 {
		return e.judgeSections(t)
	}
	read := e.reader.Read(t)
	if t.Recorded != e.recorded || len(t.Events) > 0 || e.eventful {
		e.recorded = t.Recorded
		e.eventful = len(t.Events) > 0
		e.answered = answeredIn(t)
	}
	for i, book := range e.books {
		if !book.Covers(read) || !e.AnyDate && t.Date < book.From {
			continue
		}
		if book.Own != nil {
			e.lendSums(i)
		}
		j := e.judges[i].Judge(read)
		if !e.SkipBasis {
			e.examiners[i].Examine(t, j)
		}
		j.Train = t
		j.Assumed = j.Assumed.Without(e.answered)
		e.judgements = append(e.judgements, j)
	}
	return e.judgements
}

// answeredIn gives the columns in which an empty cell is an answer, and so no assumption. One of speed_kmh
// says that no lower speed was given, but leaves the category's to be assumed.
func answeredIn(t *train.Train) col.Set {
	recorded := t.Recorded
	if len(t.Events) > 0 {
		inEveryLog := t.Events[0].Recorded
		for i := range t.Events {
			inEveryLog = inEveryLog.Within(t.Events[i].Recorded)
		}
		recorded = recorded.With(inEveryLog)
	}
	return presume.Denied(recorded).Without(col.Speed)
}

func (e *Engine) judgeSections(t *train.Train) []*rule.Judgement {
	for len(e.sections) < len(t.Sections) {
		e.sections = append(e.sections, &section{Engine: New(e.books)})
	}
	sections := e.sections[:len(t.Sections)]
	for i, s := range sections {
		s.AnyDate = e.AnyDate
		s.SkipBasis = e.SkipBasis
		s.train = *t
		s.train.Line = t.Sections[i]
		s.train.Sections = nil
		s.Judge(&s.train)
	}
	for i, book := range e.books {
		e.ofBook = e.ofBook[:0]
		for _, s := range sections {
			if n := slices.IndexFunc(s.judgements, func(j *rule.Judgement) bool { return j.Book == book }); n >= 0 {
				e.ofBook = append(e.ofBook, s.judgements[n])
			}
		}
		if len(e.ofBook) > 0 {
			e.merged[i].Merge(e.ofBook)
			e.judgements = append(e.judgements, &e.merged[i])
		}
	}
	return e.judgements
}

// RareFacts are the columns whose default stands unquestioned, so that no failure is presumed for want of one.
func RareFacts() col.Set { return presume.Rare }

// TooOld reports whether a rulebook would cover t, but for the date of its edition.
func (e *Engine) TooOld(book *rule.Book, t *train.Train) bool {
	return !e.AnyDate && t.Date < book.From && book.Covers(e.asker.Read(t))
}

// WhyNotJudged gives the reason that Judge returned nothing for t.
func (e *Engine) WhyNotJudged(t *train.Train) string { return e.ReasonNotJudged(t).String() }
