package main

import (
	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/reports"
)

func mergeCommand() *cobra.Command {
	var write writing
	command := &cobra.Command{
		Use:     "merge DIR... --out DIR",
		Short:   "Join the shards of a sweep into the run that it would have been in one piece",
		Long:    "Join the shards of a sweep into the run that it would have been in one piece.\nThe exit codes are those of sweep.",
		Example: "  trainvet merge shards/* --out last-night",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, folders []string) error {
			var shards []*reports.Stored
			for _, folder := range folders {
				stored, err := reports.Open(folder)
				if err != nil {
					return err
				}
				shards = append(shards, stored)
			}
			if was := shards[0].Run.Options; !cmd.Flags().Changed("format") {
				write.formats = was.Formats
			}
			if !cmd.Flags().Changed("lang") {
				write.language = shards[0].Run.Options.Language
			}
			output, err := write.parse()
			if err != nil {
				return err
			}
			s, err := reports.Merge(cmd.Context(), shards, output)
			if err == nil {
				err = tell(cmd, s, output)
			}
			if err != nil {
				return err
			}
			return outcome(s.Trains.Judged > 0, s.Incomplete(), s.Alarming())
		},
	}
	write.declare(command, "", "the `folder` for the reports, which take the shards' formats and language unless told otherwise")
	return command
}
