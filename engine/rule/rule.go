package rule

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Scope is a set of a rulebook's train categories, one bit for each.
type Scope uint64

// Everything is the scope of a rule that concerns all categories.
const Everything = ^Scope(0)

// Occasions is a set of things that a rulebook's sheet finds in some trains, one bit for each.
type Occasions uint64

// If returns o when b holds, and none otherwise.
func (o Occasions) If(b bool) Occasions {
	if b {
		return o
	}
	return 0
}

// Sheet is a rulebook's brake sheet: the sums that it makes once for each train, and that its rules read.
type Sheet interface {
	// Fill makes the sums for t. It must not change t, and should not allocate.
	Fill(t *train.Train, remarks *Remarks) Filled
	// Calculation sets out the last sums for a reader.
	Calculation() Calculation
}

// Filled is what the framework needs to know of a filled sheet.
type Filled struct {
	// Scope holds the train's category or, where that is not known, all that it could be.
	Scope     Scope
	Occasions Occasions
	Figures   Figures
	// Defaults are the empty columns for which a default was taken.
	Defaults col.Set
	// Declared are the declared totals that stand in for sums that the vehicles do not give.
	Declared col.Set
}

// Rule is one requirement of one article, judged from the sheet S.
type Rule[S Sheet] struct {
	Article  string
	Name     string
	Severity Severity
	// Requires states the requirement in one sentence, without the numbers that are limits.
	Requires string
	Unit     Unit
	// Reads lists the columns on which the verdict can depend.
	Reads col.Set

	// For is the categories concerned. Needs narrows them down to the trains that have some occasions, and Applies, which may
	// be nil, narrows those. A rule costs nothing for a train that the first two leave out.
	For     Scope
	Needs   Occasions
	Applies func(S) Truth

	// A rule has a Check, or a Mention that the brake sheet must carry. Beside a Check, a Mention only gives the wording due.
	Check   func(S) Outcome
	Mention func(S) Mention

	// A rule on events has these in their place, and judges each event of one kind. When may be nil.
	On   train.EventKind
	When func(S, *Event) Truth
	Then func(S, *Event) Outcome
	// Also is another kind of event that can show the same breach. A log need not cover it. It may be 0.
	Also train.EventKind
}

// Bind completes a book from its folder's articles.yaml and limits.yaml, and from its rules. The limits
// are decoded into L, a struct whose fields are all of type Limit.
func Bind[S Sheet, L any](book *Book, folder fs.FS, rules []Rule[S], newSheet func(*L) S) error {
	articles, articlesErr := fs.ReadFile(folder, "articles.yaml")
	source, limitsErr := fs.ReadFile(folder, "limits.yaml")
	limits, list, err := decodeLimits[L](source)
	if err := cmp.Or(articlesErr, limitsErr, err); err != nil {
		return fmt.Errorf("%s: %w", book.ID, err)
	}
	book.Limits = list
	book.folder = folder
	if err := book.readArticles(articles); err != nil {
		return fmt.Errorf("%s: %w", book.ID, err)
	}
	return Assemble(book, rules, func() S { return newSheet(limits) })
}

// Assemble is Bind for a book that already has its articles, each with its Index, and its limits.
func Assemble[S Sheet](book *Book, rules []Rule[S], newSheet func() S) error {
	bound := make([]boundRule[S], 0, len(rules))
	for _, r := range rules {
		info, err := r.describe(book)
		if err != nil {
			return fmt.Errorf("%s, article %s, rule %s: %w", book.ID, r.Article, r.Name, err)
		}
		info.Article.Rules = append(info.Article.Rules, info)
		bound = append(bound, boundRule[S]{r, info})
	}
	slices.SortStableFunc(bound, func(a, b boundRule[S]) int { return a.info.Article.Index - b.info.Article.Index })
	for i := range bound {
		info := bound[i].info
		info.Index = i
		if info.On != 0 {
			book.unassessed = append(book.unassessed, Result{Outcome: Require(Open(col.Events)), Rule: info})
		}
	}
	book.newJudge = func() Judge {
		return &judge[S]{rules: bound, sheet: newSheet(), judgement: Judgement{Book: book, Results: make([]Result, len(bound))}}
	}
	if err := book.validate(); err != nil {
		return fmt.Errorf("%s: %w", book.ID, err)
	}
	return nil
}

func (r *Rule[S]) describe(book *Book) (*Info, error) {
	article := book.Article(r.Article)
	switch {
	case article == nil:
		return nil, errors.New("the article is not listed")
	case r.Name == "" || r.Requires == "" || r.For == 0:
		return nil, errors.New("it needs a name, a requirement and a scope")
	case r.On == 0 && (r.Check == nil && r.Mention == nil || r.When != nil || r.Then != nil):
		return nil, errors.New("it needs either a check or a mention")
	case r.On != 0 && (r.Then == nil || r.Needs != 0 || r.Applies != nil || r.Check != nil || r.Mention != nil):
		return nil, errors.New("a rule on events has When and Then, and nothing else")
	case slices.ContainsFunc(article.Rules, func(i *Info) bool { return i.Name == r.Name }):
		return nil, errors.New("the name is taken")
	}
	info := &Info{
		Article: article, Name: r.Name, Severity: r.Severity, Requires: r.Requires, Unit: r.Unit,
		Reads: r.Reads, Universal: r.For == Everything && r.Needs == 0 && r.Applies == nil && r.When == nil, On: r.On,
	}
	if r.For != Everything {
		info.Reads = info.Reads.With(col.Category)
	}
	if r.On != 0 {
		info.Reads = col.Of(info.Reads, col.Events, implying[r.On])
	}
	if r.Mention != nil {
		info.Reads = info.Reads.With(col.Remarks)
	}
	return info, nil
}
