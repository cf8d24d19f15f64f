// Package catalogue lists the rulebooks with their articles, rules and limits: as text, as JSON, and
// as the pages of the manual.
package catalogue

import (
	"encoding/json"
	"io"
	"slices"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/reports/words"
)

// Scenarios counts the scenarios that run for an article.
type Scenarios func(*rule.Book, *rule.Article) int

type articleJSON struct {
	Rulebook    string      `json:"rulebook"`
	Article     string      `json:"article"`
	Title       string      `json:"title"`
	Summary     string      `json:"summary"`
	DecidedFrom string      `json:"decided_from"`
	Rules       []ruleJSON  `json:"rules"`
	Limits      []limitJSON `json:"limits,omitempty"`
	Scenarios   int         `json:"scenarios"`
	See         []string    `json:"see,omitempty"`
	Reading     string      `json:"reading,omitempty"`
	Reason      string      `json:"reason,omitempty"`
}

type ruleJSON struct {
	Name     string    `json:"name"`
	Severity string    `json:"severity"`
	Requires string    `json:"requires"`
	Unit     rule.Unit `json:"unit,omitempty"`
	Columns  []string  `json:"columns"`
}

type limitJSON struct {
	Name string    `json:"name"`
	Unit rule.Unit `json:"unit"`
	Text []string  `json:"text"`
}

// WriteJSON writes an array with one object for each article.
func WriteJSON(out io.Writer, books []*rule.Book, scenarios Scenarios) error {
	var articles []articleJSON
	for _, book := range books {
		for _, a := range book.Articles {
			entry := articleJSON{
				Rulebook: book.ID, Article: a.ID, Title: a.Title, Summary: a.Summary, DecidedFrom: a.DecidedFrom,
				Rules: []ruleJSON{}, Scenarios: scenarios(book, a), See: a.See, Reading: a.Reading, Reason: a.Reason,
			}
			for _, r := range a.Rules {
				entry.Rules = append(entry.Rules, ruleJSON{r.Name, r.Severity.String(), r.Requires, r.Unit, r.Reads.Names()})
			}
			for _, l := range limitsOf(book, a) {
				entry.Limits = append(entry.Limits, limitJSON{l.Name, l.Unit, words.Limit(l)})
			}
			articles = append(articles, entry)
		}
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(articles)
}

func limitsOf(book *rule.Book, a *rule.Article) []*rule.Limit {
	return slices.DeleteFunc(slices.Clone(book.Limits), func(l *rule.Limit) bool { return l.Article != a.ID })
}
