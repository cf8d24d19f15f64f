package rule

import (
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/memo"
)

// Judge applies one rulebook to one train after another. It is not safe for concurrent use.
type Judge interface {
	// Judge returns a judgement that is valid until the next call, and while t is unchanged.
	Judge(t *train.Train) *Judgement
}

type boundRule[S Sheet] struct {
	Rule[S]
	info *Info
}

type judge[S Sheet] struct {
	rules     []boundRule[S]
	sheet     S
	remarks   Remarks
	judgement Judgement
	plans     memo.Map[planKey, *plan[S]]
	event     Event
	// eventful says that the last train had events.
	eventful bool
}

type planKey struct {
	scope     Scope
	occasions Occasions
}

// plan is the rules that may concern the trains of one key, chosen once.
type plan[S Sheet] struct {
	steps  []step[S]
	events []eventStep[S]
	reads  col.Set
}

// step is as much of a rule as judging needs, so that a plan is compact.
type step[S Sheet] struct {
	applies func(S) Truth
	check   func(S) Outcome
	// whenOpen says that check may be called while applies is open.
	whenOpen bool
	info     *Info
}

func (j *judge[S]) planFor(key planKey) *plan[S] {
	p := j.plans[key]
	if p == nil {
		p = j.newPlan(key.scope, key.occasions)
		j.plans.Put(key, p)
	}
	return p
}

func (j *judge[S]) newPlan(scope Scope, occasions Occasions) *plan[S] {
	p := &plan[S]{}
	for i := range j.rules {
		r := &j.rules[i]
		if r.For&scope == 0 {
			continue
		}
		if r.On != 0 {
			p.events = append(p.events, eventStep[S]{r, Given(scope&^r.For == 0, true, col.Category), j.judgement.Book.ChecksWhenOpen})
			continue
		}
		p.reads = p.reads.With(r.info.Reads)
		s := step[S]{applies: r.Applies, check: r.Check, info: r.info, whenOpen: j.judgement.Book.ChecksWhenOpen && r.Check != nil}
		if scope&^r.For != 0 {
			s.applies = func(S) Truth { return Open(col.Category) }
		} else if r.Needs&^occasions != 0 {
			continue
		}
		if r.Check == nil {
			s.check = func(sheet S) Outcome {
				mention := r.Mention(sheet)
				return mention.Check(&j.remarks, j.judgement.Train)
			}
		}
		p.steps = append(p.steps, s)
	}
	return p
}

func (j *judge[S]) Judge(t *train.Train) *Judgement {
	j.remarks.Read(t)
	filled := j.sheet.Fill(t, &j.remarks)
	plan := j.planFor(planKey{filled.Scope, filled.Occasions})

	out := &j.judgement
	out.Train = t
	out.Figures = filled.Figures
	out.source = j
	out.Assumed = filled.Defaults.Within(plan.reads)
	out.declared = filled.Declared
	if j.eventful { // takeSteps sets only what a composition's result has
		clear(out.Results)
	}
	out.Results = takeSteps(plan.steps, j.sheet, out.Results[:cap(out.Results)])
	missed := missedKinds(t)
	j.eventful = len(t.Events) > 0 || missed != 0
	if j.eventful {
		j.judgeEvents(plan.events, missed)
	}
	return out
}

func takeSteps[S Sheet](steps []step[S], sheet S, results []Result) []Result {
	n := 0
	for i := range steps {
		s := &steps[i]
		if s.applies != nil {
			applies := s.applies(sheet)
			if !applies.Possible() {
				continue
			}
			if !applies.Sure() {
				result := &results[n]
				n++
				result.Rule = s.info
				result.applied = false
				result.Outcome = s.ifOpen(sheet, applies)
				continue
			}
		}
		result := &results[n]
		result.Rule = s.info
		result.applied = true
		n++
		result.Outcome = s.check(sheet)
	}
	return results[:n]
}

// ifOpen is the outcome of a rule that may or may not apply.
func (s *step[S]) ifOpen(sheet S, applies Truth) Outcome {
	undecided := Require(applies)
	if s.whenOpen && !undecided.Missing.Has(ofIdentity) {
		if outcome := s.check(sheet); outcome.Verdict == Pass {
			return outcome
		}
	}
	return undecided
}

// ofIdentity are the columns without which it is not even known what a rule would require.
var ofIdentity = col.Of(col.Category, col.Kind)

// Sheet gives the sheet to the rules that build on this rulebook.
func (j *judge[S]) Sheet() Sheet { return j.sheet }

// Filled gives them what it made of the last train.
func (j *judge[S]) Filled() Filled {
	return Filled{Figures: j.judgement.Figures, Defaults: j.judgement.Assumed, Declared: j.judgement.declared}
}

func (j *judge[S]) calculation() Calculation { return j.sheet.Calculation() }

func (j *judge[S]) wording(rule int) string {
	if j.rules[rule].Mention == nil {
		return ""
	}
	mention := j.rules[rule].Mention(j.sheet)
	return mention.text(j.judgement.Train)
}
