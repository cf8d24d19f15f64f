package rule

import (
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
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
	plans     []plan
}

// plan is the rules that may concern one scope, chosen once.
type plan struct {
	scope Scope
	rules []int
	reads col.Set
}

func (j *judge[S]) planFor(scope Scope) *plan {
	for i := range j.plans {
		if j.plans[i].scope == scope {
			return &j.plans[i]
		}
	}
	p := plan{scope: scope}
	for i := range j.rules {
		if j.rules[i].For&scope != 0 {
			p.rules = append(p.rules, i)
			p.reads = p.reads.With(j.rules[i].info.Reads)
		}
	}
	j.plans = append(j.plans, p)
	return &j.plans[len(j.plans)-1]
}

func (j *judge[S]) Judge(t *train.Train) *Judgement {
	j.remarks.Read(t)
	filled := j.sheet.Fill(t, &j.remarks)
	plan := j.planFor(filled.Scope)

	out := &j.judgement
	out.Train, out.Figures, out.source = t, filled.Figures, j
	out.Assumed, out.declared = filled.Defaults.Within(plan.reads), filled.Declared
	results, n := out.Results[:cap(out.Results)], 0
	for _, i := range plan.rules {
		r := &j.rules[i]
		applies := Is(true)
		if filled.Scope&^r.For != 0 {
			applies = Open(col.Category)
		} else if r.Applies != nil {
			applies = r.Applies(j.sheet)
		}
		if !applies.Possible() {
			continue
		}
		result := &results[n]
		result.Rule, result.index, n = r.info, i, n+1
		switch {
		case !applies.Sure():
			result.Outcome, result.index = Require(applies), undecidedScope
		case r.Check != nil:
			result.Outcome = r.Check(j.sheet)
		default:
			mention := r.Mention(j.sheet)
			result.Outcome = mention.check(&j.remarks, t)
		}
	}
	out.Results = results[:n]
	return out
}

func (j *judge[S]) calculation() Calculation { return j.sheet.Calculation() }

func (j *judge[S]) wording(rule int) string {
	if rule == undecidedScope || j.rules[rule].Mention == nil {
		return ""
	}
	mention := j.rules[rule].Mention(j.sheet)
	return mention.text(j.judgement.Train)
}
