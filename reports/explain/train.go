// Package explain shows one train as a person would check it, or as a line of JSON; and a new dataset, as it is understood.
package explain

import (
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/reports/words"
)

// Train is a train with what the engine said of it.
type Train struct {
	*train.Train
	// Source is the file and the row where it begins.
	Source     string
	Judgements []*rule.Judgement

	// notJudged says why there is no judgement, and cautions what the judgements do not show.
	notJudged string
	cautions  []string
}

// Caution notes what a reader must know beside the verdicts: a rulebook that was not applied, limits that
// were changed, or a line that the file of lines lacks.
func (t *Train) Caution(judge *engine.Engine, books []*rule.Book, changedLimits int, offLines bool, l words.Language) {
	if len(t.Judgements) == 0 {
		t.notJudged = l.T(judge.WhyNotJudged(t.Train))
		return
	}
	for _, book := range books {
		if judge.TooOld(book, t.Train) {
			t.cautions = append(t.cautions, l.F("%s was not applied, since the train ran before %s.", book.ID, book.From.String()))
		}
	}
	if changedLimits > 0 {
		t.cautions = append(t.cautions, l.F("This is not the published rulebook. Limits changed: %s.", l.Count(int64(changedLimits))))
	}
	if offLines {
		t.cautions = append(t.cautions, l.T("The file of lines does not describe this train's line on that day."))
	}
}
