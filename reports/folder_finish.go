package reports

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/sourcegraph/conc/pool"

	"github.com/trainvet/trainvet/internal/roster"
)

// Finish completes the record from the entries, writes the reports, and replaces any earlier run, unless it judged nothing.
func (f *Folder) Finish(ctx context.Context, audit *Record, run Run) error {
	run.Format = RunFormat
	run.Tool = "trainvet"
	run.Options.Formats = f.Formats
	run.Options.Language = f.Language.String()
	run.Options.FailOn = cmp.Or(f.FailOn, run.Options.FailOn, FailOnAny)
	run.Options.Full = f.Full
	run.Options.CSV = ""
	if f.Excel {
		run.Options.CSV = "excel"
	}
	err := f.complete(ctx, audit)
	if err == nil && f.wouldHideEarlier(&audit.Summary) {
		err = fmt.Errorf("%w, so the earlier run in %s is left as it was", ErrNothingJudged, f.Path)
	}
	if err == nil {
		err = cmp.Or(f.writeReports(audit, &run), ctx.Err())
	}
	if err != nil {
		return errors.Join(err, f.Abandon())
	}
	return f.drafts.commit(run)
}

// ErrNothingJudged is what Finish gives for a run that judged no train, in the folder of one that did. The record is complete all the same.
var ErrNothingJudged = errors.New("no train was judged")

// wouldHideEarlier spares an empty shard, which is needed for a merge.
func (f *Folder) wouldHideEarlier(s *Summary) bool {
	if s.Trains.Judged > 0 || s.Options.Shard != "" && s.Files.Read > 0 {
		return false
	}
	earlier, err := Open(f.Path)
	return err == nil && earlier.Record.Summary.Trains.Judged > 0
}

func (f *Folder) complete(ctx context.Context, audit *Record) error {
	s := &audit.Summary
	var trains roster.Source
	search := pool.New().WithErrors()
	search.Go(func() (err error) {
		if trains, err = f.trains(); trains == nil || err != nil {
			return err
		}
		durable := pool.New().WithErrors()
		durable.Go(f.roster.file.Sync) // the longest file goes to disk during the search, and not after it
		if s.Options.Shard == "" {
			s.Causes, err = s.findCauses(trains)
		}
		return cmp.Or(err, durable.Wait())
	})
	err := cmp.Or(f.unsorted.drain(func(e Entry) error { return cmp.Or(ctx.Err(), f.Add(e)) }), search.Wait())
	for _, r := range s.Files.Rejected {
		err = cmp.Or(err, f.addRejection(r))
	}
	s.Rejected = f.firstRejected
	if f.Baseline != nil && err == nil {
		err = f.Baseline.count(audit, trains)
	}
	if err == nil {
		err = f.decider.count(audit, trains)
	}
	s.Decline = declineSince(audit.Earlier, audit)
	return err
}

func (f *Folder) writeReports(audit *Record, run *Run) error {
	s := &audit.Summary
	writers := pool.New().WithErrors().WithFirstError()
	writers.Go(func() error {
		err := cmp.Or(f.packer.Close(), f.rejected.Close(), f.unmatched.Close())
		for _, s := range f.sinks {
			err = cmp.Or(err, s.Close())
		}
		if f.workbook != nil && err == nil {
			err = f.drafts.write(xlsxFile, func(out io.Writer) error { return f.workbook.Write(out, audit, run) })
		}
		return cmp.Or(err, f.drafts.write(recordFile, func(out io.Writer) error { return json.NewEncoder(out).Encode(audit) }))
	})
	for _, report := range [...]struct {
		format, name string
		write        func(io.Writer) error
	}{
		{"json", SummaryFile, indented(s)},
		{"html", PageFile, func(out io.Writer) error { return writePage(out, audit, run, f.Language) }},
		{"pdf", pdfFile, func(out io.Writer) error { return writePDF(out, audit, run, f.Language) }},
		{"junit", junitFile, func(out io.Writer) error { return writeJUnit(out, audit, run, f.Language) }},
	} {
		if f.has(report.format) {
			writers.Go(func() error { return f.drafts.write(report.name, report.write) })
		}
	}
	return writers.Wait()
}
