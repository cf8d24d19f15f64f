package explain

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports/words"
)

// WriteText writes the vehicles, the sums, the brake sheet and the verdicts of each rulebook.
func WriteText(to io.Writer, t Train) error {
	var out page
	title := []string{"Train " + t.ID + " of " + t.Date.String(), "leg " + strconv.Itoa(t.LegNumber()), cmp.Or(t.Category, "no category"), "network " + t.Network, t.Operator}
	if t.Synthetic == train.Yes {
		title = append(title, "synthetic")
	}
	out.line(strings.Join(slices.DeleteFunc(title, func(s string) bool { return s == "" }), ", "))
	out.line("Read from " + t.Source)
	out.given(t.Train)
	if t.NotJudged != "" {
		out.line("Not judged: " + t.NotJudged)
	}
	for _, j := range t.Judgements {
		c := j.Calculation()
		out.heading("== " + j.Book.ID + ", " + j.Book.Edition + ": " + conclusion(j))
		out.vehicles(t.Train, c.Vehicles)
		out.sums("Calculation", c.Sums)
		if c.Ceiling.Speed != rule.Nothing || !c.Ceiling.Missing.Empty() {
			out.line("  Highest speed: " + words.Ceiling(c.Ceiling))
		}
		out.sums(c.Form.Title, c.Form.Lines)
		out.mentions(j)
		out.verdicts(j)
		out.assumptions(j.Assumed)
	}
	out.line("")
	_, err := io.WriteString(to, out.String())
	return err
}

func conclusion(j *rule.Judgement) string {
	if !j.Conforms() {
		return "NONCONFORMING"
	}
	undecided := 0
	for i := range j.Results {
		if j.Results[i].Verdict == rule.Unknown {
			undecided++
		}
	}
	return fmt.Sprintf("no must rule is broken (undecided: %d)", undecided)
}

// page builds the text. Everything goes through line or table, which make it safe for a terminal.
type page struct{ strings.Builder }

func (p *page) line(text string) { p.WriteString(strings.TrimRight(words.Plain(text), " ") + "\n") }

func (p *page) heading(text string) {
	p.line("")
	p.line(text)
}

func (p *page) table(rows [][]string) {
	var aligned strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for i := range row {
			row[i] = words.Plain(row[i])
		}
		_, _ = io.WriteString(columns, "  "+strings.Join(row, "\t")+"\n") // a Builder does not fail
	}
	_ = columns.Flush()
	for line := range strings.Lines(aligned.String()) {
		p.line(strings.TrimSuffix(line, "\n"))
	}
}

// given lists the filled columns of the train that the title leaves out.
func (p *page) given(t *train.Train) {
	inTitle := col.Of(col.TrainID, col.Date, col.Leg, col.Category, col.Network, col.Operator, col.Synthetic)
	var rows [][]string
	for _, c := range column.All() {
		if !c.OfVehicle && !inTitle.Has(c.ID) && !c.Get(t, nil).Empty() {
			rows = append(rows, []string{c.Name, c.Format(c.Get(t, nil))})
		}
	}
	p.table(rows)
}

func (p *page) vehicles(t *train.Train, counted []rule.Counted) {
	if len(counted) == 0 {
		p.heading("The data list no vehicles.")
		return
	}
	p.heading("Vehicles")
	rows := [][]string{{"no.", "vehicle", "kind", "role", "km/h", "mass t", "length m", "brake", "braked t", "counted from"}}
	for i, c := range counted {
		v := t.Vehicles[i]
		v.Role = c.Role
		cell := func(id col.Set) string { return column.Of(id).Format(column.Of(id).Get(nil, &v)) }
		rows = append(rows, []string{
			strconv.Itoa(t.PositionOf(i)), strings.TrimSpace(v.ID + " " + v.Series), cell(col.Kind), cell(col.Role), cell(col.MaxSpeed),
			words.Quantity(c.Mass, ""), words.Quantity(c.Length, ""), cell(col.Brake), words.Quantity(c.BrakedMass, ""), c.Basis,
		})
	}
	p.table(rows)
}

func (p *page) sums(title string, sums []rule.Sum) {
	if len(sums) == 0 {
		return
	}
	p.heading(title)
	var rows [][]string
	for _, s := range sums {
		value, notes := words.Quantity(s.Value, s.Unit), []string{s.Note}
		if s.Unit == "" {
			value, notes = s.Note, nil
		} else if !s.Value.Missing().Empty() {
			notes = append(notes, "lacks "+strings.Join(s.Value.Missing().Names(), ", "))
		}
		if s.Article != "" {
			notes = slices.Insert(notes, 0, "article "+s.Article)
		}
		rows = append(rows, []string{s.Label, value, strings.Join(slices.DeleteFunc(notes, func(s string) bool { return s == "" }), "; ")})
	}
	p.table(rows)
}

func (p *page) mentions(j *rule.Judgement) {
	var rows [][]string
	for i := range j.Results {
		r := &j.Results[i]
		if wording := j.Wording(r); wording != "" {
			state := [...]string{rule.Pass: "written", rule.Fail: "MISSING", rule.Unknown: "not recorded"}[r.Verdict]
			rows = append(rows, []string{r.Rule.Article.ID, state, "«" + wording + "»"})
		}
	}
	if len(rows) > 0 {
		p.heading("Mentions due on the brake sheet")
		p.table(rows)
	}
}

// verdicts lists the worst first. A pass shows its figures, and the others their requirement too.
func (p *page) verdicts(j *rule.Judgement) {
	p.heading("Verdicts")
	var rows [][]string
	for verdict := rule.Fail; verdict > rule.NotApplicable; verdict-- {
		for i := range j.Results {
			r := &j.Results[i]
			if r.Verdict != verdict {
				continue
			}
			name, text := r.Rule.Name, words.Message(j, r)
			if r.Rule.Severity == rule.Should {
				name += " (should)"
			}
			if verdict == rule.Pass || verdict == rule.Unknown {
				text = cmp.Or(words.Evidence(j, r), text)
			}
			rows = append(rows, []string{verdict.String(), r.Rule.Article.ID, name, text})
		}
	}
	p.table(rows)
}

func (p *page) assumptions(assumed col.Set) {
	if assumed.Empty() {
		return
	}
	p.heading("Assumed for empty columns")
	var rows [][]string
	for _, name := range assumed.Names() {
		taken := column.Compositions.Named(name).Default
		if i := slices.IndexFunc(rows, func(row []string) bool { return row[0] == taken+":" }); i >= 0 {
			rows[i][1] += ", " + name
		} else {
			rows = append(rows, []string{taken + ":", name})
		}
	}
	for _, row := range rows {
		p.line("  " + row[0] + " " + row[1])
	}
}
