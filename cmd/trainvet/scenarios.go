package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/harness/scenario"
)

func scenariosCommand() *cobra.Command {
	var options scenario.Options
	var showGaps bool
	command := &cobra.Command{
		Use:   "scenarios [PATH...]",
		Short: "Run feature files: the built-in ones, or your own",
		RunE: func(cmd *cobra.Command, paths []string) error {
			features, err := scenario.Load(paths)
			if len(paths) == 0 {
				features, err = scenario.BuiltIn()
			}
			if err != nil {
				return err
			}
			if options.Format != "progress" && options.Format != "pretty" {
				return fmt.Errorf("there is no format %q: choose progress or pretty", options.Format)
			}
			options.Output, options.Colour = cmd.OutOrStdout(), isTerminal(cmd.OutOrStdout())
			passed, coverage, err := scenario.Run(features, options)
			if err == nil && showGaps {
				err = coverage.WriteGaps(cmd.OutOrStdout(), features)
			}
			if err == nil && !passed {
				return exitCode(exitNonconforming)
			}
			return err
		},
	}
	flags := command.Flags()
	flags.StringVar(&options.Rulebook, "rulebook", "", "run only the scenarios of this rulebook")
	flags.StringVar(&options.Format, "format", "progress", "progress, or pretty to show every step")
	flags.BoolVar(&showGaps, "coverage", false, "list the verdicts that no scenario asserts, for the articles that the features are tagged with")
	return command
}
