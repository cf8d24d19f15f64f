// Package words turns the engine's numbers into sentences, for the few results that are shown.
package words

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/trainvet/trainvet/engine/rule"
)

// Message says what a rule requires, and what was found.
func Message(j *rule.Judgement, r *rule.Result) string {
	if evidence := Evidence(j, r); evidence != "" {
		return r.Rule.Requires + " " + evidence
	}
	return r.Rule.Requires
}

// Evidence says what was found. It is "" for a plain yes or no.
func Evidence(j *rule.Judgement, r *rule.Result) string {
	var parts []string
	if compared := comparison(r); compared != "" {
		parts = append(parts, compared)
	}
	switch positions := j.Positions(r); {
	case len(positions) == 1:
		parts = append(parts, "Vehicle "+Positions(positions)+".")
	case len(positions) > 1:
		parts = append(parts, "Vehicles "+Positions(positions)+".")
	}
	if wording := j.Wording(r); wording != "" {
		parts = append(parts, "Wording due: «"+wording+"».")
	}
	if r.Verdict == rule.Fail && r.Rule.Unit == rule.KMH && r.Bound == rule.Maximum && !j.Train.Speed.Known() {
		parts = append(parts, "speed_kmh is empty, so the speed is that of the remarks, the restriction or the category.")
	}
	if declared := j.Declared(r); !declared.Empty() && r.Verdict != rule.Unknown {
		parts = append(parts, "Rests on "+strings.Join(declared.Names(), ", ")+".")
	}
	switch r.Verdict {
	case rule.Waived:
		parts = append(parts, "Allowed by article "+r.WaivedBy+".")
	case rule.Unknown:
		parts = append(parts, "Lacks "+strings.Join(r.Missing.Names(), ", ")+".")
	default:
	}
	return strings.Join(parts, " ")
}

func comparison(r *rule.Result) string {
	if r.Bound == rule.NoBound {
		return ""
	}
	// A number is rounded towards the side of the limit that it is on, so that it never seems to be on the other.
	high := r.Observed > r.Required
	found := Amount(r.Observed, r.Rule.Unit, high)
	if r.Partial && found != "" {
		if (r.Bound == rule.Minimum) == (r.Verdict == rule.Pass) {
			found = "at least " + found
		} else {
			found = "at most " + found
		}
	}
	limit := [...]string{rule.Maximum: "the maximum is ", rule.Minimum: "the minimum is ", rule.StrictMaximum: "it must be under "}[r.Bound] +
		Amount(r.Required, r.Rule.Unit, r.Observed < r.Required && r.Bound == rule.Minimum)
	switch {
	case r.Required >= rule.Endless && r.Bound == rule.Minimum:
		limit = "the table has no value for such a train, which forbids it"
	case !r.Required.Real() && found == "":
		return ""
	case !r.Required.Real():
		return "Found " + found + "."
	}
	if found == "" {
		return strings.ToUpper(limit[:1]) + limit[1:] + "."
	}
	return "Found " + found + "; " + limit + "."
}

// Amount writes a number to the thousandth, rounded down or up, with its unit. It is "" for what is not a number.
func Amount(a rule.Amount, unit rule.Unit, up bool) string {
	if !a.Real() {
		return ""
	}
	const step = rule.One / 1000
	if up {
		a += step - 1
	}
	if a -= a % step; a == rule.One && (unit == rule.Vehicles || unit == rule.Axles) {
		unit = unit[:len(unit)-1]
	}
	if unit == rule.Factor {
		return "× " + a.String()
	}
	return strings.TrimSpace(a.String() + " " + string(unit))
}

// Quantity writes a quantity, with what is known of one that the data do not fix.
func Quantity(q rule.Quantity, unit rule.Unit) string {
	switch {
	case q.Known():
		return Amount(q.Low, unit, false)
	case q.Low >= rule.Endless:
		return "none in the table"
	case q.High.Real():
		return Amount(q.Low, "", false) + " to " + Amount(q.High, unit, true)
	case q.Low > 0:
		return "at least " + Amount(q.Low, unit, false)
	}
	return "unknown"
}

// Positions writes rising positions with their runs folded, as in "2, 5 to 9".
func Positions(positions []int) string {
	var parts []string
	for i := 0; i < len(positions); i++ {
		end := i
		for end+1 < len(positions) && positions[end+1] == positions[end]+1 {
			end++
		}
		part := strconv.Itoa(positions[i])
		if end-i >= 2 {
			part, i = part+" to "+strconv.Itoa(positions[end]), end
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

// Ceiling says how fast a train may run, and why.
func Ceiling(c rule.Ceiling) string {
	var text string
	switch {
	case !c.Speed.Real():
		text = "not known"
	case c.Speed == 0:
		text = "the train may not run (article " + c.Article + ")"
	default:
		text = Amount(c.Speed, rule.KMH, false) + ", set by article " + c.Article
	}
	if c.Category != "" {
		text += "; highest category " + c.Category
	}
	if !c.Missing.Empty() {
		text += "; it also depends on " + strings.Join(c.Missing.Names(), ", ") + ", which the data lack"
	}
	return text
}

// Plain makes a user's text safe for a terminal, by spelling out its control and direction characters.
func Plain(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Count writes a whole number with its thousands separated.
func Count(n int64) string { return english.Sprint(n) }

var english = message.NewPrinter(language.English)

// Number gives an amount for a file that other programs read, and nil for what is not a number.
func Number(a rule.Amount) *float64 {
	if !a.Real() {
		return nil
	}
	return new(a.Float())
}
