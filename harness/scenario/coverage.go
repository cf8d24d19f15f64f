package scenario

import (
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
)

// Coverage holds the verdicts that scenarios have asserted of each rule. A verdict that a scenario
// reached without looking at it proves nothing, and is not counted.
type Coverage struct {
	mutex    sync.Mutex
	asserted map[assertion]bool
}

type assertion struct {
	rule    *rule.Info
	verdict rule.Verdict
}

// record takes a verdict asserted of some rules, and the results that have it. "Passes" holds each
// rule that applied to a pass, but "fails" pins a rule only when no other failed beside it.
func (c *Coverage) record(rules []*rule.Info, verdict rule.Verdict, results []*rule.Result) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.asserted == nil {
		c.asserted = map[assertion]bool{}
	}
	switch {
	case verdict == rule.NotApplicable:
		for _, info := range rules {
			c.asserted[assertion{info, verdict}] = true
		}
	case verdict == rule.Pass || results[0].Rule == results[len(results)-1].Rule:
		for _, r := range results {
			c.asserted[assertion{r.Rule, verdict}] = true
		}
	}
}

// Gaps lists the verdicts that a rule owes and no scenario asserts: a pass, a failure and, unless
// the rule concerns every train, a train to which it does not apply.
func (c *Coverage) Gaps(info *rule.Info) []rule.Verdict {
	var gaps []rule.Verdict
	for _, verdict := range [...]rule.Verdict{rule.Pass, rule.Fail, rule.NotApplicable} {
		if !c.asserted[assertion{info, verdict}] && (verdict != rule.NotApplicable || !info.Universal) {
			gaps = append(gaps, verdict)
		}
	}
	return gaps
}

// WriteGaps lists the gaps of the articles that the features are tagged with.
func (c *Coverage) WriteGaps(out io.Writer, all []Feature) error {
	books, err := engine.Books()
	if err != nil {
		return err
	}
	var lines []string
	for _, book := range books {
		for _, article := range book.Articles {
			if CountFor(all, book, article) == 0 {
				continue
			}
			for _, info := range article.Rules {
				for _, verdict := range c.Gaps(info) {
					lines = append(lines, fmt.Sprintf("%s: no scenario says that it %s article %s, rule %s", book.ID, verdictPhrases[verdict], article.ID, info.Name))
				}
			}
		}
	}
	if len(lines) == 0 {
		lines = []string{"Every rule of these articles has a scenario that passes, one that fails, and one outside it."}
	}
	_, err = fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}
