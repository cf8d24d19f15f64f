package reports

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/datasets/footer"

	"github.com/xitongsys/parquet-go/writer"
)

// The files of a run folder.
const (
	PageFile     = "report.html"
	SummaryFile  = "summary.json"
	RejectedFile = "rejected.csv"
	parquetFile  = "findings.parquet"
	csvFile      = "findings.csv"
)

// Formats says which files a run writes.
type Formats struct{ HTML, JSON, Parquet, CSV bool }

// ParseFormats reads the names that --format takes.
func ParseFormats(names []string) (Formats, error) {
	var f Formats
	for _, name := range names {
		switch strings.ToLower(strings.TrimSpace(name)) {
		case "html":
			f.HTML = true
		case "json":
			f.JSON = true
		case "parquet":
			f.Parquet = true
		case "csv":
			f.CSV = true
		default:
			return f, fmt.Errorf("there is no format %q: choose from html, json, parquet, csv", name)
		}
	}
	return f, nil
}

// Folder is a run folder being written. Its files are drafted aside, and replace those of an earlier
// run only when all are complete.
type Folder struct {
	path, drafts string
	formats      Formats
	open         []*draft

	parquet            *writer.ParquetWriter
	findings, rejected *csv.Writer
}

type draft struct {
	*bufio.Writer
	file *os.File
}

// Create begins a run folder. The caller must call Finish or Abandon.
func Create(path string, formats Formats) (*Folder, error) {
	f := &Folder{path: path, formats: formats}
	err := os.MkdirAll(path, 0o777)
	if err == nil {
		f.drafts, err = os.MkdirTemp(path, ".draft-")
	}
	if err != nil {
		return nil, fmt.Errorf("%w: give --out a folder that can be written", err)
	}
	if err := f.beginFindings(); err != nil {
		return nil, errors.Join(err, f.Abandon())
	}
	return f, nil
}

func (f *Folder) beginFindings() error {
	if f.formats.Parquet {
		out, err := f.draft(parquetFile)
		if err != nil {
			return err
		}
		if f.parquet, err = writer.NewParquetWriterFromWriter(out, new(Finding), 1); err != nil {
			return err
		}
		f.parquet.RowGroupSize, f.parquet.PageSize = 8<<20, 64<<10
	}
	var err error
	if f.formats.CSV {
		f.findings, err = f.table(csvFile, findingHeader)
	}
	return err
}

func (f *Folder) draft(name string) (*draft, error) {
	file, err := os.Create(filepath.Join(f.drafts, name))
	if err != nil {
		return nil, err
	}
	d := &draft{bufio.NewWriterSize(file, 64<<10), file}
	f.open = append(f.open, d)
	return d, nil
}

func (f *Folder) table(name string, header []string) (*csv.Writer, error) {
	out, err := f.draft(name)
	if err != nil {
		return nil, err
	}
	table := csv.NewWriter(out.Writer) // it shares the draft's buffer
	return table, table.Write(header)
}

// writeCells keeps a spreadsheet from taking a user's text for a formula.
func writeCells(table *csv.Writer, cells []string) error {
	for i, cell := range cells {
		if cell != "" && strings.ContainsAny(cell[:1], "=+-@\t\r\n") {
			cells[i] = "'" + cell
		}
	}
	return table.Write(cells)
}

// AddFinding streams a finding to disk.
func (f *Folder) AddFinding(finding Finding) error {
	if f.parquet != nil {
		if err := f.parquet.Write(finding); err != nil {
			return err
		}
	}
	if f.findings != nil {
		return writeCells(f.findings, finding.cells())
	}
	return nil
}

// AddRejection streams a rejected train to disk.
func (f *Folder) AddRejection(r Rejection) (err error) {
	if f.rejected == nil {
		if f.rejected, err = f.table(RejectedFile, []string{"train_id", "date", "file", "row", "column", "reason"}); err != nil {
			return err
		}
	}
	return writeCells(f.rejected, []string{r.TrainID, r.Date, r.File, strconv.Itoa(r.Row), r.Column, r.Reason})
}

// Finish writes the summary and the page, and puts every file in its place. It removes an earlier
// run's files in other formats, which would contradict the new ones.
func (f *Folder) Finish(s *Summary) error {
	err := errors.Join(f.writeSummary(s), f.closeDrafts())
	for _, name := range [...]string{parquetFile, csvFile, RejectedFile, PageFile, SummaryFile} {
		if err != nil {
			break
		}
		target := filepath.Join(f.path, name)
		if err = os.Rename(filepath.Join(f.drafts, name), target); errors.Is(err, fs.ErrNotExist) {
			if err = os.Remove(target); errors.Is(err, fs.ErrNotExist) {
				err = nil
			}
		}
	}
	return errors.Join(err, os.RemoveAll(f.drafts))
}

func (f *Folder) writeSummary(s *Summary) error {
	if f.parquet != nil {
		if err := footer.Write(f.parquet); err != nil {
			return err
		}
	}
	if f.formats.JSON {
		out, err := f.draft(SummaryFile)
		if err != nil {
			return err
		}
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", " ")
		if err := encoder.Encode(s); err != nil {
			return err
		}
	}
	if !f.formats.HTML {
		return nil
	}
	out, err := f.draft(PageFile)
	if err != nil {
		return err
	}
	return writePage(out, s)
}

func (f *Folder) closeDrafts() (err error) {
	for _, table := range [...]*csv.Writer{f.findings, f.rejected} {
		if table != nil {
			table.Flush()
			err = errors.Join(err, table.Error())
		}
	}
	for _, d := range f.open {
		err = errors.Join(err, d.Flush(), d.file.Close())
	}
	f.open = nil
	return err
}

// Abandon drops the drafts, and leaves an earlier run as it was.
func (f *Folder) Abandon() error {
	_ = f.closeDrafts() // what failed to reach them no longer matters
	return os.RemoveAll(f.drafts)
}
