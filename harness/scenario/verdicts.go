package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/reports/words"
)

// verdictPhrases are the words of the steps for each verdict.
var verdictPhrases = [...]string{
	rule.NotApplicable: "is outside", rule.Pass: "passes", rule.Waived: "is excused from", rule.Unknown: "is undecided on", rule.Fail: "fails",
}

func (w *world) verdictIs(phrase, id, name string) error {
	j, err := w.judgement()
	if err != nil {
		return err
	}
	rules, err := rulesOf(j.Book, id, name)
	if err != nil {
		return err
	}
	wanted, got := rule.Verdict(slices.Index(verdictPhrases[:], phrase)), rule.NotApplicable
	var seen []string
	w.subject = nil
	results := j.All()
	for i := range results {
		if r := &results[i]; slices.Contains(rules, r.Rule) {
			got, seen = max(got, r.Verdict), append(seen, describe(j, r))
			if r.Verdict == wanted {
				w.subject = append(w.subject, r)
			}
		}
	}
	if got != wanted {
		return fmt.Errorf("expected that it %s article %s, but it %s it%s", phrase, strings.TrimSpace(id+" "+name), verdictPhrases[got], strings.Join(seen, ""))
	}
	w.coverage.record(rules, wanted, w.subject)
	return nil
}

// rulesOf gives the rules of an article, or the one that is named.
func rulesOf(book *rule.Book, id, name string) ([]*rule.Info, error) {
	article := book.Article(id)
	switch {
	case article == nil:
		return nil, fmt.Errorf("%s has no article %s: `trainvet rules` lists them", book.ID, id)
	case article.Reason != "":
		return nil, fmt.Errorf("article %s is not checked. %s", id, article.Reason)
	case len(article.Rules) == 0:
		return nil, fmt.Errorf("article %s has no verdict of its own: check a figure, or one of %s", id, strings.Join(article.See, ", "))
	case name == "":
		return article.Rules, nil
	}
	var names []string
	for _, info := range article.Rules {
		if names = append(names, info.Name); info.Name == name {
			return []*rule.Info{info}, nil
		}
	}
	return nil, fmt.Errorf("article %s has no rule %s: choose from %s", id, name, strings.Join(names, ", "))
}

func describe(j *rule.Judgement, r *rule.Result) string {
	return fmt.Sprintf("\n  %s %s, %s: %s", r.Rule.Article.ID, r.Rule.Name, r.Verdict, words.Message(j, r))
}

// result checks one trait of the results that the last verdict step found. One that has it is enough.
func (w *world) result(expected string, holds func(*rule.Judgement, *rule.Result) bool) error {
	j, err := w.judgement()
	if err != nil {
		return err
	}
	if len(w.subject) == 0 {
		return errors.New(`this step looks at a result: put it after a step such as "it fails article 4402.1"`)
	}
	var seen strings.Builder
	for _, r := range w.subject {
		if holds(j, r) {
			return nil
		}
		seen.WriteString(describe(j, r))
	}
	return fmt.Errorf("expected %s, but found:%s", expected, seen.String())
}

func (w *world) exceptionIs(article string) error {
	return w.result("the exception of article "+article, func(_ *rule.Judgement, r *rule.Result) bool { return r.WaivedBy == article })
}

func (w *world) lacks(name string) error {
	if c := cmp.Or(column.Compositions.Named(name), column.Events.Named(name)); c != nil {
		name = c.Name
	} else if name != "events" {
		return column.Compositions.NoSuch(name)
	}
	return w.result("a want of "+name, func(_ *rule.Judgement, r *rule.Result) bool { return slices.Contains(r.Missing.Names(), name) })
}

func (w *world) shows(observed, required string) error {
	return w.result(observed+" against "+required, func(_ *rule.Judgement, r *rule.Result) bool {
		return shownAs(r.Observed, observed) && (shownAs(r.Required, required) || required == "no value" && r.Required >= rule.Endless)
	})
}

// shownAs compares an amount with a written number, to as many places as are written and rounded down.
func shownAs(a rule.Amount, written string) bool {
	wanted, ok := rule.ParseAmount(written)
	step := rule.One
	if _, fraction, found := strings.Cut(written, "."); found {
		for range fraction {
			step /= 10
		}
	}
	return ok && a.Real() && a >= wanted && a < wanted+max(step, 1)
}

var positionRange = regexp.MustCompile(`(\d{1,5})(?: to (\d{1,5}))?`)

func (w *world) pointsAt(list string) error {
	var wanted []int
	for _, match := range positionRange.FindAllStringSubmatch(list, -1) {
		from, _ := strconv.Atoi(match[1])
		to, _ := strconv.Atoi(match[2])
		for position := from; position <= max(from, to); position++ {
			wanted = append(wanted, position)
		}
	}
	return w.result("vehicles "+list, func(j *rule.Judgement, r *rule.Result) bool { return slices.Equal(j.Positions(r), wanted) })
}

func (w *world) wordingIs(wording string) error {
	return w.result("the wording «"+wording+"»", func(j *rule.Judgement, r *rule.Result) bool { return j.Wording(r) == wording })
}

func (w *world) breaksNoMustRule() error {
	j, err := w.judgement()
	if err != nil {
		return err
	}
	var broken strings.Builder
	for i := range j.Results {
		if r := &j.Results[i]; r.Verdict == rule.Fail && r.Rule.Severity == rule.Must {
			broken.WriteString(describe(j, r))
		}
	}
	if broken.Len() > 0 {
		return fmt.Errorf("expected no must rule to be broken, but found:%s", broken.String())
	}
	return nil
}

func (w *world) covered(not string) error {
	_, err := w.judgement()
	switch {
	case not == "":
		return err
	case err == nil:
		return errors.New("expected the rulebook not to cover the train, but it does")
	case errors.Is(err, errNotCovered):
		return nil
	}
	return err
}
