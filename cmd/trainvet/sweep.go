package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/harness/sweep"
	"github.com/trainvet/trainvet/reports"
	"github.com/trainvet/trainvet/reports/words"
)

func sweepCommand() *cobra.Command {
	var options sweep.Options
	var how judging
	var formats []string
	command := &cobra.Command{
		Use:   "sweep PATH...",
		Short: "Judge every train in files, folders or globs, and write the reports",
		Long: `Judge every train in Parquet and CSV files, folders or globs, and write the reports.

Exit codes:
  0  all input was read, and no must rule failed
  1  all input was read, and a must rule failed
  2  nothing could be judged
  3  the reports are incomplete: some files or trains were rejected`,
		Example: "  trainvet sweep history/ --out last-night\n  trainvet sweep '2025/**/*.csv' --format html,csv --set network=FR",
		Args:    needsPaths,
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			options.Paths, options.Rulebooks, options.AnyDate = paths, how.rulebooks, how.anyDate
			if options.Workers < 1 || options.Workers > 1024 {
				return errors.New("--workers must be from 1 to 1024")
			}
			if options.Settings, err = how.settings(); err != nil {
				return err
			}
			if options.Formats, err = reports.ParseFormats(formats); err != nil {
				return err
			}
			summary, err := sweepAndTell(cmd, options)
			if err != nil {
				return err
			}
			return outcome(summary.Trains.Judged > 0, summary.Incomplete(), summary.Trains.Nonconforming > 0)
		},
	}
	how.declare(command)
	flags := command.Flags()
	flags.StringVar(&options.Out, "out", "trainvet-report", "the `folder` for the reports")
	flags.StringSliceVar(&formats, "format", []string{"html", "json", "parquet"}, "the reports to write: html, json, parquet, csv")
	flags.IntVar(&options.Workers, "workers", runtime.GOMAXPROCS(0), "how many parts of the input are judged at once")
	return command
}

func sweepAndTell(cmd *cobra.Command, options sweep.Options) (*reports.Summary, error) {
	bar := &progressBar{out: cmd.ErrOrStderr()}
	if isTerminal(bar.out) {
		options.Progress = bar
	}
	summary, err := sweep.Run(cmd.Context(), options)
	if bar.clear(); err != nil {
		return nil, err
	}
	if err := errors.Join(reports.WriteWarnings(cmd.ErrOrStderr(), summary), reports.WriteBrief(cmd.OutOrStdout(), summary)); err != nil {
		return nil, err
	}
	report := options.Out
	if options.Formats.HTML {
		report = filepath.Join(report, reports.PageFile)
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "\nReport: %s\n", words.Plain(report))
	return summary, err
}

// progressBar draws on a terminal. A failure to draw is no reason to stop a sweep.
type progressBar struct {
	out io.Writer
	bar *progressbar.ProgressBar
}

func (p *progressBar) Begin(stage string, total int64) {
	p.clear()
	p.bar = progressbar.NewOptions64(max(total, 1), progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(stage),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
}

func (p *progressBar) Advance(done int64) { _ = p.bar.Add64(done) }

func (p *progressBar) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
