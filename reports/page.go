package reports

import (
	"cmp"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/reports/words"

	_ "embed"
)

//go:embed page.html.tmpl
var pageSource string

//go:embed page.css
var pageStyle string

// listedInPage caps the lists of files, so that the page stays small for any input.
const listedInPage = 100

// page is the summary as the template walks it.
type page struct {
	*Summary
	Style template.CSS
	Worst []Article
	Books []bookSection
	Lacks []lackingColumn
}

type bookSection struct {
	Rulebook
	// Concerned are the articles that applied, or may have applied, to some train. Idle are the others.
	Concerned, Idle []Article
	Indirect        []Indirect
}

// lackingColumn is a column with the articles that it would help to decide.
type lackingColumn struct {
	Column   string
	Most     int64
	Articles []lackingArticle
}

type lackingArticle struct {
	Article
	Trains int64
}

func writePage(out io.Writer, s *Summary) error {
	layout, err := template.New("page").Funcs(template.FuncMap{
		"n": words.Count, "share": share, "plain": words.Plain,
		"anchor":     func(a Article) string { return a.Rulebook + "-" + a.Article },
		"applied":    func(c Counts) int64 { return c.Pass + c.Fail + c.Waived + c.Unknown },
		"join":       strings.Join,
		"rejections": func(all []Rejection) []Rejection { return all[:min(len(all), listedInPage)] },
		"names":      func(all []string) []string { return all[:min(len(all), listedInPage)] },
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	p := page{Summary: s, Style: template.CSS(pageStyle), Worst: s.Failing(), Lacks: lacks(s.Articles)}
	p.Worst = p.Worst[:min(len(p.Worst), 10)]
	for _, book := range s.Rulebooks {
		p.Books = append(p.Books, sectionOf(s, book))
	}
	return layout.Execute(out, p)
}

func sectionOf(s *Summary, book Rulebook) bookSection {
	section := bookSection{Rulebook: book}
	for _, a := range s.Articles {
		switch {
		case a.Rulebook != book.ID:
		case a.NotApplicable == book.Judged:
			section.Idle = append(section.Idle, a)
		default:
			section.Concerned = append(section.Concerned, a)
		}
	}
	section.Indirect = slices.DeleteFunc(slices.Clone(s.Indirect), func(a Indirect) bool { return a.Rulebook != book.ID })
	return section
}

func lacks(articles []Article) []lackingColumn {
	var columns []lackingColumn
	for _, a := range articles {
		for _, lack := range a.Missing {
			i := slices.IndexFunc(columns, func(c lackingColumn) bool { return c.Column == lack.Column })
			if i < 0 {
				i, columns = len(columns), append(columns, lackingColumn{Column: lack.Column})
			}
			c := &columns[i]
			c.Most, c.Articles = max(c.Most, lack.Trains), append(c.Articles, lackingArticle{a, lack.Trains})
		}
	}
	slices.SortStableFunc(columns, func(a, b lackingColumn) int { return cmp.Compare(b.Most, a.Most) })
	return columns
}
