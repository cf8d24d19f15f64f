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
	"github.com/trainvet/trainvet/engine/fr7a1"
	"github.com/trainvet/trainvet/engine/frde7a11"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
)

// rulebooks is the list of rulebooks, in the order in which they are reported.
var rulebooks = []func() (*rule.Book, error){
	fr7a1.Book,
	frde7a11.Book,
	bepc421.Book,
	chr3005.Book,
}

var loadBooks = sync.OnceValues(func() ([]*rule.Book, error) {
	books := make([]*rule.Book, len(rulebooks))
	for i, load := range rulebooks {
		var err error
		if books[i], err = load(); err != nil {
			return nil, err
		}
	}
	return books, nil
})

// Books returns the rulebooks with the given ids, or all of them when given none.
func Books(ids ...string) ([]*rule.Book, error) {
	all, err := loadBooks()
	if err != nil {
		return nil, err
	}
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

	books      []*rule.Book
	judges     []rule.Judge
	judgements []*rule.Judgement
}

// New returns an engine for the given rulebooks.
func New(books []*rule.Book) *Engine {
	e := &Engine{books: books}
	for _, book := range books {
		e.judges = append(e.judges, book.NewJudge())
	}
	return e
}

// Judge returns a judgement from each rulebook that covers t. They are valid until the next call,
// and while t is unchanged. Once it has seen a few trains, Judge does not allocate.
func (e *Engine) Judge(t *train.Train) []*rule.Judgement {
	e.judgements = e.judgements[:0]
	for i, book := range e.books {
		if book.Covers(t) && (e.AnyDate || t.Date >= book.From) {
			e.judgements = append(e.judgements, e.judges[i].Judge(t))
		}
	}
	return e.judgements
}

// WhyNotJudged gives the reason that Judge returned nothing for t.
func (e *Engine) WhyNotJudged(t *train.Train) string {
	for _, book := range e.books {
		if book.Covers(t) {
			return fmt.Sprintf("the train ran before %s, the first day of %s (--any-date applies it all the same)", book.From, book.ID)
		}
	}
	return "no rulebook of this run covers such a train on network " + t.Network
}
