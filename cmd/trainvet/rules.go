package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/harness/scenario"
	"github.com/trainvet/trainvet/harness/whatif"
	"github.com/trainvet/trainvet/reports/catalogue"
)

func rulesCommand() *cobra.Command {
	var asJSON, limits, columns bool
	var ids []string
	command := &cobra.Command{
		Use:   "rules",
		Short: "List the rulebooks with their articles, rules and limits",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			books, err := engine.Books(ids...)
			switch {
			case err != nil:
				return err
			case limits:
				return whatif.Print(cmd.OutOrStdout(), books)
			case columns:
				_, err := io.WriteString(cmd.OutOrStdout(), catalogue.Columns())
				return err
			}
			features, err := scenario.BuiltIn()
			if err != nil {
				return err
			}
			write := catalogue.WriteText
			if asJSON {
				write = catalogue.WriteJSON
			}
			return write(cmd.OutOrStdout(), books, func(b *rule.Book, a *rule.Article) int { return scenario.CountFor(features, b, a) })
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print an array with one object for each article")
	command.Flags().BoolVar(&limits, "limits", false, "print the limits as a file for sweep --limits")
	command.Flags().BoolVar(&columns, "columns", false, "list the columns that the rules read, with their other names")
	command.MarkFlagsMutuallyExclusive("json", "limits", "columns")
	rulebookFlag(command, &ids, "list only the rulebook with this `ID`; may be repeated")
	return command
}
