package reports

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"strconv"

	"github.com/klauspost/compress/gzip"

	"github.com/trainvet/trainvet/internal/roster"
)

// Folder is a run folder being written.
type Folder struct {
	Output
	// Baseline, if it is set, gives each failure its status.
	Baseline *Baseline

	drafts    *drafts
	sentences *sentences
	unsorted  sorter
	// withdrawn is nil unless Withdraw was called.
	withdrawn *withdrawnLines
	written
}

// written is the files that the entries and the roster stream to, with what has been counted of them.
type written struct {
	packer  *gzip.Writer
	entries *json.Encoder
	// roster is nil until it gets its first block.
	roster   *draft
	decider  *decider
	sinks    []sink
	workbook *workbook
	// rejected and unmatched are made when they get their first row.
	rejected, unmatched *csvTable
	firstRejected       []Rejection
}

// sink is a file with a row for each finding.
type sink interface {
	Add(f *Finding, message string) error
	Close() error
}

// Create begins a run folder, for findings under the rules of a record whose counts may still be empty.
// The caller must call Finish or Abandon.
func Create(output Output, audit *Record) (f *Folder, err error) {
	f = &Folder{Output: output, sentences: recordSentences(audit, output.Language)}
	if f.drafts, err = newDrafts(output); err != nil {
		return nil, err
	}
	f.unsorted.folder = f.drafts.path
	if err := f.begin(); err != nil {
		return nil, errors.Join(err, f.Abandon())
	}
	return f, nil
}

func (f *Folder) begin() error {
	f.written = written{firstRejected: []Rejection{}, decider: newDecider(f.sentences.Summary)}
	header := findingColumns(f.sentences.Summary)
	out, err := f.drafts.create(entriesFile)
	if err != nil {
		return err
	}
	f.packer, _ = gzip.NewWriterLevel(out, gzip.BestSpeed) // the level is a valid one
	f.entries = json.NewEncoder(f.packer)
	if f.has("parquet") {
		out, err := f.drafts.create(parquetFile)
		if err != nil {
			return err
		}
		findings, err := newParquetTable(out, header)
		if err != nil {
			return err
		}
		f.sinks = append(f.sinks, findings)
	}
	if f.has("csv") {
		findings, err := f.newCSV(csvFile, header)
		if err != nil {
			return err
		}
		f.sinks = append(f.sinks, findings)
	}
	if f.has("xlsx") {
		if f.workbook, err = newWorkbook(f.Language, header); err != nil {
			return err
		}
		f.sinks = append(f.sinks, f.workbook)
	}
	return nil
}

func (f *Folder) newCSV(name string, header []string) (*csvTable, error) {
	out, err := f.drafts.create(name)
	if err != nil {
		return nil, err
	}
	return newCSVTable(out.Writer, header, f.Language, f.Excel)
}

// Add streams an entry to disk. Entries must come in their order.
func (f *Folder) Add(e Entry) (err error) {
	if e.Finding != nil && f.Baseline != nil {
		f.Baseline.compare(e.Finding)
	}
	if e.Finding != nil {
		f.decider.decide(e.Finding)
		f.Baseline.noteReopened(e.Finding)
	}
	if err := f.entries.Encode(e); err != nil {
		return err
	}
	switch {
	case e.Finding != nil && len(f.sinks) > 0:
		message := f.sentences.FindingMessage(e.Finding)
		for _, s := range f.sinks {
			err = cmp.Or(err, s.Add(e.Finding, message))
		}
	case e.Rejection != nil:
		if len(f.firstRejected) < listed {
			f.firstRejected = append(f.firstRejected, *e.Rejection)
		}
		err = f.addRejection(*e.Rejection)
	case e.Unmatched != nil:
		err = f.addUnmatched(e.Unmatched)
	}
	return err
}

// AddInAnyOrder is Add for entries that come after all those given to Add, and are sorted on disk.
func (f *Folder) AddInAnyOrder(e Entry) error { return f.unsorted.add(e) }

// AddRoster takes some blocks of the run's list of trains.
func (f *Folder) AddRoster(blocks io.Reader) (err error) {
	if f.roster == nil {
		if f.roster, err = f.drafts.create(rosterFile); err != nil {
			return err
		}
	}
	_, err = io.Copy(f.roster, blocks)
	return err
}

// trains completes the roster. It is nil for a run that has none.
func (f *Folder) trains() (_ roster.Source, err error) {
	if f.roster == nil {
		return nil, nil
	}
	if f.withdrawn != nil {
		err = f.withdrawn.addOthers(f.roster)
	}
	return roster.File(f.roster.file.Name()), cmp.Or(err, f.roster.Flush())
}

func (f *Folder) addRejection(r Rejection) (err error) {
	if f.rejected == nil {
		if f.rejected, err = f.newCSV(rejectedFile, []string{"train_id", "date", "file", "row", "column", "reason"}); err != nil {
			return err
		}
	}
	row := ""
	if r.Row > 0 {
		row = strconv.Itoa(r.Row)
	}
	return f.rejected.Write(r.TrainID, r.Date, r.File, row, r.Column, f.sentences.WhyRejected(r))
}

func (f *Folder) addUnmatched(u *Unmatched) (err error) {
	if f.unmatched == nil {
		if f.unmatched, err = f.newCSV(unmatchedFile,
			[]string{"train_id", "date", "leg", "event", "time", "location", "file", "row"}); err != nil {
			return err
		}
	}
	return f.unmatched.Write(u.TrainID, u.Date, strconv.Itoa(u.Leg), u.Event, u.Time, u.Location, u.File, strconv.Itoa(u.Row))
}

// Abandon drops the drafts, and leaves an earlier run as it was.
func (f *Folder) Abandon() error {
	if f.workbook != nil {
		f.workbook.Discard()
	}
	f.unsorted.close()
	return f.drafts.abandon()
}
