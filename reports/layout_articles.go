package reports

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports/internal/document"
	"github.com/trainvet/trainvet/reports/words"
)

func (y *layout) verdictNames() []string {
	return []string{y.Verdict(rule.Fail), y.Verdict(rule.Waived), y.Verdict(rule.Unknown), y.Verdict(rule.Pass), y.Verdict(rule.NotApplicable)}
}

// inOrder gives the counts under verdictNames.
func (c Counts) inOrder() [5]int64 {
	return [...]int64{c.Fail, c.Waived, c.Unknown, c.Pass, c.NotApplicable}
}

func (y *layout) countsTable(caption string, first ...string) *document.Table {
	table := document.NewTable(caption, append(first, y.verdictNames()...)...)
	table.Numbers = len(first)
	return table
}

func (y *layout) countCells(c Counts) (cells []document.Cell) {
	for i, n := range c.inOrder() {
		style := [...]document.Style{document.Bad, document.Plain, document.Open, document.Plain, document.Soft}[i]
		if n == 0 {
			style = document.Soft
		}
		cells = append(cells, document.Cell{Text: y.Count(n), Style: style})
	}
	return cells
}

func (c Counts) tags() string {
	var tags []string
	for i, n := range c.inOrder() {
		if n > 0 {
			tags = append(tags, [...]string{"fail", "waived", "unknown", "pass", "outside"}[i])
		}
	}
	return strings.Join(tags, " ")
}

func (y *layout) articles() document.Section {
	s := document.Section{ID: "articles", Title: y.T("Articles"), Blocks: []document.Block{
		document.Para(y.T("Each count is of trains. Waived means that a rule is not met, but an exception is. Undecided means that the data cannot tell, which is not a pass. A train is nonconforming when it fails a must rule; a should rule is one that the text asks for in principle.")),
		document.Controls{},
	}}
	for _, b := range y.Rulebooks {
		if b.Judged > 0 {
			s.Blocks = append(s.Blocks, y.book(b))
		}
	}
	return s
}

func (y *layout) book(b Rulebook) document.Section {
	s := document.Section{ID: b.ID, Title: b.ID + " – " + y.T(b.Title), Blocks: []document.Block{document.Para(
		y.F("%s. Standing: %s. In force from %s. Trains judged: %s. Nonconforming: %s (%s).",
			y.T(b.Edition), y.T(b.Standing), b.From, y.Count(b.Judged), y.Count(b.Nonconforming), y.Share(b.Nonconforming, b.Judged)))}}
	table := y.countsTable(y.T("Trains by article"), y.T("article"), y.T("subject"))
	table.Sortable = true
	var sections []document.Block
	for i := range y.Articles {
		if a := &y.Articles[i]; a.Rulebook == b.ID && !y.unassessed(a) {
			id := anchor(a.Rulebook, a.Article)
			cells := []document.Cell{{Text: a.Article, Link: id, Style: document.Strong}, {Text: y.T(a.Title)}}
			if mild := a.Fail - a.MustFail; mild > 0 {
				cells[1].Text += " (" + y.F("failing only a should rule: %s", y.Count(mild)) + ")"
			}
			table.Rows = append(table.Rows, document.Row{Cells: append(cells, y.countCells(a.Counts)...), For: id})
			sections = append(sections, y.article(a, &b))
		}
	}
	s.Blocks = append(append(s.Blocks, table), sections...)
	indirect := document.NewTable("", y.T("article"), y.T("subject"), y.T("takes effect under"))
	for _, a := range y.Indirect {
		if text := y.texts[articleKey{a.Rulebook, a.Article}]; a.Rulebook == b.ID {
			indirect.Add(a.Article, strings.TrimSpace(y.T(a.Title)+". "+y.T(text.Summary)+" "+y.T(text.Reading)), strings.Join(a.See, ", "))
		}
	}
	if len(indirect.Rows) > 0 {
		s.Blocks = append(s.Blocks, document.Details{Summary: y.T("Definitions and exceptions, which take effect under other articles"), Blocks: []document.Block{indirect}})
	}
	return s
}

func (y *layout) article(a *Article, b *Rulebook) document.Block {
	text := y.texts[articleKey{a.Rulebook, a.Article}]
	card := document.Card{ID: anchor(a.Rulebook, a.Article), Title: a.Article + " " + y.T(a.Title), Tags: a.tags(), Open: a.Fail > 0, Alert: a.MustFail > 0}
	switch {
	case a.Fail > 0:
		card.Status = y.F("failed by %s", y.Count(a.Fail))
	case a.applied() == 0:
		card.Status = y.T("applied to no train")
	case a.Unknown > 0:
		card.Status = y.F("undecided for %s", y.Count(a.Unknown))
	default:
		card.Status = y.T("no failure")
	}
	card.Blocks = append(card.Blocks, document.Para(y.T(text.Summary)), document.Aside(y.F("%s, article %s. Standing: %s.", y.T(b.Edition), a.Article, y.T(b.Standing))))
	if text.Reading != "" {
		card.Blocks = append(card.Blocks, document.Para(y.F("Reading taken: %s", y.T(text.Reading))))
	}
	table := y.countsTable("", y.T("rule"), y.T("force"))
	for _, r := range a.Rules {
		cells := []document.Cell{{Text: y.T(y.requires[ruleKey{articleKey{a.Rulebook, a.Article}, r.Rule}]), Code: r.Rule}, {Text: y.severity(r.Severity)}}
		table.Rows = append(table.Rows, document.Row{Cells: append(cells, y.countCells(r.Counts)...)})
	}
	if len(a.Rules) > 1 {
		table.Rows = append(table.Rows, document.Row{Cells: append([]document.Cell{{Text: y.T("The article as a whole"), Style: document.Strong}, {}}, y.countCells(a.Counts)...)})
	}
	card.Blocks = append(card.Blocks, table)
	if c := a.Baseline; c != nil && *c != (Changes{}) {
		card.Blocks = append(card.Blocks, document.Para(changesSentence(c, y.Language)))
	}
	if len(a.Missing) > 0 {
		card.Blocks = append(card.Blocks, document.Para(y.F("Undecided for want of: %s.", y.lacks(a.Missing))))
	}
	for i, s := range y.samplesOf(a) {
		if i == 0 {
			card.Blocks = append(card.Blocks, document.Label(y.T("Worst cases")))
		}
		card.Blocks = append(card.Blocks, y.sample(s, i < y.drawn))
	}
	if scenarios := y.F("Scenarios that hold the rules to the text: %s", y.Count(int64(len(text.Scenarios)))); y.scenarios {
		card.Blocks = append(card.Blocks, document.Details{Summary: scenarios, Blocks: []document.Block{document.List{Items: text.Scenarios, Language: "en"}}})
	} else {
		card.Blocks = append(card.Blocks, document.Aside(scenarios))
	}
	return card
}

func (y *layout) severity(name string) string {
	if name == rule.Should.String() {
		return y.T("should")
	}
	return y.T("must")
}

func (y *layout) lacks(lacks []Lack) string {
	const most = 8
	var parts []string
	for _, lack := range lacks[:min(len(lacks), most)] {
		parts = append(parts, lack.Column+" ("+y.Count(lack.Trains)+")")
	}
	if len(lacks) > most {
		parts = append(parts, "…")
	}
	return strings.Join(parts, ", ")
}

// samplesOf gives the worst failure of each rule, then their next worst, then waivers.
func (y *layout) samplesOf(a *Article) []*Sample {
	all, turn := slices.Clone(y.ofArticle[articleKey{a.Rulebook, a.Article}]), map[*Sample]int{}
	for i := 1; i < len(all); i++ {
		if all[i].Rule == all[i-1].Rule && all[i].Verdict == all[i-1].Verdict {
			turn[all[i]] = turn[all[i-1]] + 1
		}
	}
	slices.SortStableFunc(all, func(a, b *Sample) int {
		return cmp.Or(cmp.Compare(b.Verdict, a.Verdict), turn[a]-turn[b], strings.Compare(a.Severity, b.Severity), a.Rank.Compare(b.Rank))
	})
	return all[:min(len(all), y.samples)]
}

func (y *layout) sampleTitle(s *Sample) string {
	parts := []string{y.F("Train %s of %s", words.Short(s.TrainID, 40), s.Date), words.Short(s.Category, 20), words.Short(s.Operator, 40)}
	if s.Leg != 1 {
		parts = slices.Insert(parts, 1, y.F("leg %s", strconv.Itoa(s.Leg)))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ") + "."
}

func (y *layout) sample(s *Sample, drawn bool) document.Block {
	d := document.Details{Finding: true, Badge: y.Verdict(s.Verdict), Alert: s.Verdict == rule.Fail}
	d.Summary = y.sampleTitle(s) + " " + words.Short(cmp.Or(y.Evidence(&s.Evidence), y.T(y.requires[s.ruleKey()])), 400)
	if !drawn {
		d.Blocks = []document.Block{document.Code(y.command(s))}
		return d
	}
	train := document.Train{Title: y.T("The train, from its head"), Note: y.T("Each vehicle shows its position, its brake and its mass in tonnes. A dark one is powered, and a mark (▲) is at fault.")}
	for _, c := range s.Cars {
		car := document.Car{Position: strconv.Itoa(c.Position), Brake: cmp.Or(c.Brake, "?"), Mass: "?", Powered: c.Powered}
		if _, car.Marked = slices.BinarySearch(s.Positions, c.Position); c.Mass > 0 {
			car.Mass = strconv.Itoa(c.Mass)
		}
		if c.Brake == "isolated" || c.Brake == "pipe" || c.Brake == "none" {
			car.Brake = y.T("off")
		}
		train.Cars = append(train.Cars, car)
	}
	switch {
	case s.Vehicles == 0:
		train.Note = y.T("The data list no vehicles.")
	case s.Vehicles > len(s.Cars):
		train.Note += " " + y.F("Only part of its %s vehicles is drawn.", y.Count(int64(s.Vehicles)))
	}
	left := []document.Block{document.Para(y.T(y.requires[s.ruleKey()])), train, document.Aside(y.F("Read from %s", words.Short(s.Source, 300))), document.Code(y.command(s))}
	if len(s.Sums) == 0 {
		d.Blocks = left
		return d
	}
	sums := document.NewTable("", y.T("calculation"), y.T("article"), y.T("value"))
	sums.Numbers = 2
	for _, line := range s.Sums {
		value := y.Quantity(rule.Between(line.Low, line.High, col.Set{}), line.Unit)
		if line.Unit == "" {
			value = words.Short(y.T(line.Note), 100)
		}
		sums.Add(y.T(line.Label), line.Article, value)
	}
	d.Blocks = []document.Block{document.Beside{left, {sums}}}
	return d
}

// command is the one that explains a finding. Among many paths it names only the file where the train begins.
func (y *layout) command(s *Sample) string {
	paths := y.run.Options.Paths
	if file := s.Source[:max(strings.LastIndexByte(s.Source, ':'), 0)]; len(paths) > 3 && file != "" {
		paths = []string{file}
	}
	command := []string{"trainvet explain"}
	for _, path := range paths {
		command = append(command, quoted(path))
	}
	command = append(append(command, "--train", quoted(s.TrainID), "--date", s.Date), y.run.Options.flags()...)
	return words.Short(strings.Join(command, " "), 600)
}
