package reports

import (
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/reports/words"
)

// Finding is one failed or waived rule of one train. Its tags are the schema of findings.parquet.
type Finding struct {
	TrainID string `parquet:"name=train_id, type=BYTE_ARRAY, convertedtype=UTF8"`
	// Days counts from 1 January 1970.
	Days      int32    `parquet:"name=date, type=INT32, convertedtype=DATE"`
	Leg       int32    `parquet:"name=leg, type=INT32"`
	Rulebook  string   `parquet:"name=rulebook, type=BYTE_ARRAY, convertedtype=UTF8"`
	Article   string   `parquet:"name=article, type=BYTE_ARRAY, convertedtype=UTF8"`
	Rule      string   `parquet:"name=rule, type=BYTE_ARRAY, convertedtype=UTF8"`
	Verdict   string   `parquet:"name=verdict, type=BYTE_ARRAY, convertedtype=UTF8"`
	Severity  string   `parquet:"name=severity, type=BYTE_ARRAY, convertedtype=UTF8"`
	Observed  *float64 `parquet:"name=observed, type=DOUBLE, repetitiontype=OPTIONAL"`
	Required  *float64 `parquet:"name=required, type=DOUBLE, repetitiontype=OPTIONAL"`
	Unit      string   `parquet:"name=unit, type=BYTE_ARRAY, convertedtype=UTF8"`
	Positions string   `parquet:"name=positions, type=BYTE_ARRAY, convertedtype=UTF8"`
	Message   string   `parquet:"name=message, type=BYTE_ARRAY, convertedtype=UTF8"`
	Source    string   `parquet:"name=source, type=BYTE_ARRAY, convertedtype=UTF8"`
	WaivedBy  string   `parquet:"name=waived_by, type=BYTE_ARRAY, convertedtype=UTF8"`
	Operator  string   `parquet:"name=operator, type=BYTE_ARRAY, convertedtype=UTF8"`
	Category  string   `parquet:"name=category, type=BYTE_ARRAY, convertedtype=UTF8"`
}

// NewFinding words a result. source is the file and the row where the train begins.
func NewFinding(j *rule.Judgement, r *rule.Result, source string) Finding {
	t := j.Train
	var positions []string
	for _, position := range j.Positions(r) {
		positions = append(positions, strconv.Itoa(position))
	}
	// The train's texts are cloned, since each is a sliver of a page that would otherwise be kept alive.
	return Finding{
		TrainID: strings.Clone(t.ID), Days: int32(t.Date.UnixDays()), Leg: int32(t.LegNumber()),
		Rulebook: j.Book.ID, Article: r.Rule.Article.ID, Rule: r.Rule.Name, Verdict: r.Verdict.String(), Severity: r.Rule.Severity.String(),
		Observed: words.Number(r.Observed), Required: words.Number(r.Required), Unit: string(r.Rule.Unit),
		Positions: strings.Join(positions, " "), Message: words.Message(j, r), Source: source,
		WaivedBy: r.WaivedBy, Operator: strings.Clone(t.Operator), Category: strings.Clone(t.Category),
	}
}

// Date is the day of departure.
func (f Finding) Date() string { return train.UnixDate(int(f.Days)).String() }

var findingHeader = []string{
	"train_id", "date", "leg", "rulebook", "article", "rule", "verdict", "severity", "observed", "required", "unit", "positions",
	"message", "source", "waived_by", "operator", "category",
}

func (f Finding) cells() []string {
	number := func(n *float64) string {
		if n == nil {
			return ""
		}
		return strconv.FormatFloat(*n, 'f', -1, 64)
	}
	return []string{
		f.TrainID, f.Date(), strconv.Itoa(int(f.Leg)), f.Rulebook, f.Article, f.Rule, f.Verdict, f.Severity, number(f.Observed), number(f.Required),
		f.Unit, f.Positions, f.Message, f.Source, f.WaivedBy, f.Operator, f.Category,
	}
}
