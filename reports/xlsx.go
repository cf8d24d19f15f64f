package reports

import (
	"cmp"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/trainvet/trainvet/reports/words"
)

// sheetFindings is the most findings that a sheet has room for under its header. A test lowers it.
var sheetFindings = excelize.TotalRows - 1

// workbook is report.xlsx. Every text is stored as a text, so none can be a formula.
type workbook struct {
	words.Language
	file     *excelize.File
	findings *excelize.StreamWriter
	// found counts all the findings, and not only those that there is room for.
	found           int
	bold, day, wrap int
}

func newWorkbook(l words.Language) (w *workbook, err error) {
	w = &workbook{Language: l, file: excelize.NewFile()}
	err = w.file.SetSheetName("Sheet1", l.T("Summary"))
	for _, name := range [...]string{l.T("Articles"), l.T("Findings"), l.T("Not checked")} {
		_, sheetErr := w.file.NewSheet(name)
		err = cmp.Or(err, sheetErr)
	}
	style := func(s *excelize.Style) int {
		id, styleErr := w.file.NewStyle(s)
		err = cmp.Or(err, styleErr)
		return id
	}
	w.bold, w.day = style(&excelize.Style{Font: &excelize.Font{Bold: true}}), style(&excelize.Style{CustomNumFmt: new("yyyy-mm-dd")})
	w.wrap = style(&excelize.Style{Alignment: &excelize.Alignment{WrapText: true, Vertical: "top", Horizontal: "left"}})
	if err == nil {
		w.findings, err = w.sheet(l.T("Findings"), findingHeader, 12, 12, 6, 12, 10, 24, 10, 10, 11, 11, 8, 12, 90, 28, 12, 18, 12, 16, 14, 20, 16, 11)
	}
	return w, err
}

func (w *workbook) sheet(name string, header []string, widths ...float64) (*excelize.StreamWriter, error) {
	out, err := w.file.NewStreamWriter(name)
	if err != nil {
		return nil, err
	}
	for i, width := range widths {
		err = cmp.Or(err, out.SetColWidth(i+1, i+1, width))
	}
	var cells []any
	for _, title := range header {
		cells = append(cells, excelize.Cell{StyleID: w.bold, Value: title})
	}
	return out, cmp.Or(err, out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}), out.SetRow("A1", cells))
}

// end makes a sheet's rows a table, which gives each column a filter.
func end(out *excelize.StreamWriter, name string, columns, rows int) error {
	last, err := excelize.CoordinatesToCellName(columns, max(rows+1, 2))
	return cmp.Or(err, out.AddTable(&excelize.Table{Range: "A1:" + last, Name: name, StyleName: "TableStyleLight1"}), out.Flush())
}

func (w *workbook) add(f *Finding, message string) error {
	if w.found++; w.found > sheetFindings {
		return nil
	}
	row := f.row(message, excelize.Cell{StyleID: w.day, Value: f.day()})
	for i, cell := range row {
		if text, ok := cell.(string); ok {
			row[i] = words.Short(text, 4000)
		}
	}
	return w.findings.SetRow("A"+strconv.Itoa(w.found+1), row)
}

func (w *workbook) close() error {
	return end(w.findings, "Findings", len(findingHeader), min(w.found, sheetFindings))
}

func (w *workbook) write(out io.Writer, record *Record, run *Run) error {
	y := newLayout(record, run, w.Language, paper)
	return errors.Join(cmp.Or(w.summary(y), w.articles(y), w.notChecked(y), w.file.Write(out)), w.file.Close())
}

func (w *workbook) summary(y *layout) error {
	out, err := w.sheet(w.T("Summary"), []string{y.title(), ""}, 44, 110)
	if err != nil {
		return err
	}
	t, notices := y.Trains, y.notices()
	if w.found > sheetFindings {
		notices = append(notices, w.F("The sheet of findings is full: it holds the first %s of %s. findings.parquet and findings.csv hold them all.",
			w.Count(int64(sheetFindings)), w.Count(int64(w.found))))
	}
	rows := [][]any{{w.T("Period"), y.period()}}
	for _, notice := range notices {
		rows = append(rows, []any{w.T("Notice"), notice})
	}
	for _, c := range y.Options.Limits {
		rows = append(rows, []any{w.T("Changed limit"), strings.Join(y.changedLimit(c), "  ")})
	}
	rows = append(rows, []any{w.T("Trains read"), t.Read}, []any{w.T("Judged"), t.Judged}, []any{w.T("Not judged"), t.NotJudged},
		[]any{w.T("Rejected"), t.Rejected}, []any{w.T("Nonconforming"), t.Nonconforming}, []any{w.T("Nonconformity rate"), w.Share(t.Nonconforming, t.Judged)},
		[]any{w.T("Partly undecided"), t.Undecided}, []any{w.T("Findings"), w.found})
	for _, fact := range y.facts() {
		rows = append(rows, []any{fact[0], fact[1]})
	}
	for i, row := range rows {
		err = cmp.Or(err, out.SetRow("A"+strconv.Itoa(i+2), []any{excelize.Cell{StyleID: w.wrap, Value: row[0]}, excelize.Cell{StyleID: w.wrap, Value: row[1]}}))
	}
	return cmp.Or(err, out.Flush())
}

func (w *workbook) articles(y *layout) error {
	header := append([]string{w.T("rulebook"), w.T("article"), w.T("subject")}, y.verdictNames()...)
	out, err := w.sheet(w.T("Articles"), append(header, w.T("columns lacking")), 12, 12, 52, 12, 12, 12, 12, 16, 60)
	if err != nil {
		return err
	}
	for i, a := range y.Articles {
		var lacks []string
		for _, lack := range a.Missing {
			lacks = append(lacks, lack.Column)
		}
		row := []any{a.Rulebook, a.Article, w.T(a.Title), a.Fail, a.Waived, a.Unknown, a.Pass, a.NotApplicable, strings.Join(lacks, ", ")}
		err = cmp.Or(err, out.SetRow("A"+strconv.Itoa(i+2), row))
	}
	return cmp.Or(err, end(out, "Articles", len(header)+1, len(y.Articles)))
}

func (w *workbook) notChecked(y *layout) error {
	out, err := w.sheet(w.T("Not checked"), []string{w.T("rulebook"), w.T("article"), w.T("subject"), w.T("why")}, 12, 12, 52, 130)
	if err != nil {
		return err
	}
	var rows [][]any
	for _, a := range y.Unchecked {
		rows = append(rows, []any{a.Rulebook, a.Article, w.T(a.Title), w.T(a.Reason)})
	}
	for _, a := range y.Articles {
		if y.unassessed(&a) {
			rows = append(rows, []any{a.Rulebook, a.Article, w.T(a.Title), w.T("No log of events was given.")})
		}
	}
	for i, row := range rows {
		err = cmp.Or(err, out.SetRow("A"+strconv.Itoa(i+2), row))
	}
	return cmp.Or(err, end(out, "NotChecked", 4, len(rows)))
}
