package rule

import (
	"fmt"
	"slices"

	"github.com/trainvet/trainvet/engine/train/col"
)

// Verdict is what a rule says of a train. An article's verdict is the greatest of its rules'.
type Verdict uint8

// The five verdicts.
const (
	NotApplicable Verdict = iota
	Pass
	Waived
	Unknown
	Fail
)

func (v Verdict) String() string {
	return [...]string{"not_applicable", "pass", "waived", "unknown", "fail"}[v]
}

// MarshalText gives the verdict's name.
func (v Verdict) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText reads a verdict's name.
func (v *Verdict) UnmarshalText(name []byte) error {
	for *v = NotApplicable; *v <= Fail; *v++ {
		if v.String() == string(name) {
			return nil
		}
	}
	return fmt.Errorf("there is no verdict %q", name)
}

// Severity tells an obligation from what the text asks for "in principle" or "normally".
type Severity uint8

// The severities.
const (
	Must Severity = iota
	Should
)

func (s Severity) String() string { return [...]string{"must", "should"}[s] }

// Bound says on which side of the required value the observed one has to be.
type Bound uint8

// The bounds. A rule that compares no numbers has none. Run folders store these numbers.
const (
	NoBound Bound = iota
	Maximum
	Minimum
	// StrictMaximum is a maximum that must not be reached.
	StrictMaximum
)

// Outcome is a verdict with its evidence, still in numbers.
type Outcome struct {
	Verdict Verdict
	Bound   Bound
	// Partial says that Observed is not the true value but the bound that forced the verdict.
	Partial bool
	// PartialLimit says the same of Required: the true limit is that one, or a stricter one.
	PartialLimit bool
	// unit is 0, or the place from 1 in otherUnits of the unit that stands for the rule's.
	unit uint8
	// Observed and Required are Nothing where the data do not give them. Required is Endless where
	// the rulebook's table has no value for the train.
	Observed, Required Amount
	// Missing names the columns that would settle an unknown verdict.
	Missing col.Set
	// WaivedBy is the article that allows a waived verdict.
	WaivedBy string
	// Presumed is nil for a failure that is established, and for any other verdict.
	Presumed *Presumption

	vehicles *Group
}

// Presumption says that a failure rests on an ordinary fact which the data do not record.
type Presumption struct {
	// Unless is the simplest thing that would lift the failure, such as "restricted_to=MA90". Where it
	// takes several values together, " and " joins them.
	Unless string
	// Columns are those of Unless, and of any other way as simple to lift the failure.
	Columns col.Set
}

var verdictOf = [...]Verdict{no: Fail, open: Unknown, yes: Pass}

// Require passes when t holds.
func Require(t Truth) (o Outcome) {
	o.require(t)
	return o
}

func (o *Outcome) require(t Truth) {
	o.Verdict = verdictOf[t.level]
	o.Observed = Nothing
	o.Required = Nothing
	if t.level == open {
		o.Missing = t.missing.Set()
	}
}

// AtMost passes when observed ≤ limit.
func AtMost(observed, limit Quantity) (o Outcome) {
	o.compare(observed.AtMost(limit), Maximum, &observed, &limit)
	return o
}

// AtLeast passes when observed ≥ limit.
func AtLeast(observed, limit Quantity) (o Outcome) {
	o.compare(observed.AtLeast(limit), Minimum, &observed, &limit)
	return o
}

// Under passes when observed < limit.
func Under(observed, limit Quantity) (o Outcome) {
	o.compare(limit.Above(observed), StrictMaximum, &observed, &limit)
	return o
}

// compare keeps, of each span, the end on which the verdict rests.
func (o *Outcome) compare(met Truth, bound Bound, observed, limit *Quantity) {
	o.Verdict = verdictOf[met.level]
	o.Bound = bound
	switch {
	case o.Verdict == Unknown:
		o.Missing = met.missing.Set()
		o.Observed = observed.orNothing()
		o.Required = limit.orNothing()
		return
	case (bound != Minimum) == (o.Verdict == Pass):
		o.Observed = observed.High
		o.Required = limit.Low
	default:
		o.Observed = observed.Low
		o.Required = limit.High
	}
	o.Partial = observed.Low != observed.High
	o.PartialLimit = limit.Low != limit.High
}

func (q Quantity) orNothing() Amount {
	if q.Known() {
		return q.Low
	}
	return Nothing
}

// None passes when g is empty, and points at its members otherwise.
func None(g *Group) (o Outcome) {
	o.require(g.Any().Not())
	o.vehicles = g
	return o
}

// At names the vehicles to point at if the rule is not met.
func (o Outcome) At(g *Group) Outcome {
	o.vehicles = g
	return o
}

var otherUnits = [...]Unit{"", Tonnes, Metres, Percent, Permille, KMH, Vehicles, Axles, Kilonewtons, Minutes, Hours, "s", "t/m", "daN/t"}

// In says that the figures are in another unit than the rule's, as happens to an own rule that requires several things.
// Figures that were already given a unit keep it.
func (o Outcome) In(unit Unit) Outcome {
	if o.unit == 0 {
		o.unit = uint8(max(slices.Index(otherUnits[:], unit), 0) + 1)
	}
	return o
}

// Unit is that of the result's figures.
func (r *Result) Unit() Unit {
	if r.unit != 0 {
		return otherUnits[r.unit-1]
	}
	return r.Rule.Unit
}

// Met tells whether the rule is met, or waived.
func (o Outcome) Met() Truth {
	if o.Verdict == Unknown {
		return Open(o.Missing)
	}
	return Is(o.Verdict != Fail)
}

// Unless waives a failure when the conditions of an exception hold. If it is open whether they do,
// the train is not accused: the verdict is unknown.
func (o Outcome) Unless(excused Truth, article string) Outcome {
	switch {
	case o.Verdict == Fail && excused.Sure():
		o.Verdict = Waived
		o.WaivedBy = article
	case (o.Verdict == Fail || o.Verdict == Unknown) && excused.Possible():
		o.Verdict = Unknown
		o.Missing = o.Missing.With(excused.missing.Set())
	}
	return o
}
