package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/internal/storage"
	"github.com/trainvet/trainvet/reports"
)

// writing holds the flags that say which reports are written.
type writing struct {
	out, language, csv string
	full               bool
	formats            []string
}

func (w *writing) declare(command *cobra.Command, out, usage string) {
	flags := command.Flags()
	flags.StringVar(&w.out, "out", out, usage)
	flags.StringSliceVar(&w.formats, "format", []string{"html", "json", "parquet"},
		"the `reports` to write, among "+strings.Join(reports.Formats, ", "))
	completeWith(command, "format", reports.Formats...)
	languageFlag(command, &w.language)
	flags.StringVar(&w.csv, "csv", "plain",
		"the `form` of the CSV files: plain, or excel for a French or German spreadsheet (semicolons, decimal commas)")
	completeWith(command, "csv", "plain", "excel")
	flags.BoolVar(&w.full, "full", false, "give every article in full in the page and the PDF, even one that found or decided nothing")
}

func decisionsFlag(command *cobra.Command, path *string) {
	command.Flags().StringVar(path, "decisions", "", "a CSV or XLSX `file` of derogations, errors of data and confirmed faults")
}

// keepForm takes a stored run's --csv and --full, unless they are given.
func (w *writing) keepForm(cmd *cobra.Command, was reports.Call) {
	if !cmd.Flags().Changed("csv") {
		w.csv = cmp.Or(was.CSV, w.csv)
	}
	if !cmd.Flags().Changed("full") {
		w.full = was.Full
	}
}

func (w *writing) parse() (reports.Output, error) {
	if w.out == "" {
		return reports.Output{}, errors.New("name the folder for the reports, as in: --out last-night")
	}
	if err := storage.OnDisk("--out", w.out); err != nil {
		return reports.Output{}, err
	}
	if w.csv != "plain" && w.csv != "excel" {
		return reports.Output{}, fmt.Errorf("--csv: there is no form %q: choose plain or excel", w.csv)
	}
	output, err := reports.ParseOutput(w.out, w.formats, w.language)
	output.Excel = w.csv == "excel"
	output.Full = w.full
	return output, err
}
