package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/datasets"
)

// judging holds the flags that bear on the verdicts, which sweep and explain share.
type judging struct {
	rulebooks []string
	anyDate   bool
	set       []string
}

func (j *judging) declare(command *cobra.Command) {
	flags := command.Flags()
	flags.StringSliceVar(&j.rulebooks, "rulebook", nil, "apply only the rulebook with this `ID`; may be repeated")
	flags.BoolVar(&j.anyDate, "any-date", false, "also apply a rulebook to trains older than its edition")
	flags.StringArrayVar(&j.set, "set", nil, "fill a column where it is empty, as `column=value`; may be repeated")
}

func (j *judging) settings() ([]datasets.Setting, error) {
	var settings []datasets.Setting
	for _, text := range j.set {
		setting, err := datasets.ParseSetting(text)
		if err != nil {
			return nil, fmt.Errorf("--set: %w", err)
		}
		settings = append(settings, setting)
	}
	return settings, nil
}

func needsPaths(cmd *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return fmt.Errorf("name the files or folders to read, as in: %s history.parquet", cmd.CommandPath())
	}
	return nil
}

// outcome gives the exit code for what was read and judged.
func outcome(judged, incomplete, nonconforming bool) error {
	switch {
	case !judged:
		return errors.New("no train was judged")
	case incomplete:
		return exitCode(exitIncomplete)
	case nonconforming:
		return exitCode(exitNonconforming)
	}
	return nil
}
