package main

import (
	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/harness/scenario"
	"github.com/trainvet/trainvet/reports/catalogue"
)

func rulesCommand() *cobra.Command {
	var asJSON bool
	var ids []string
	command := &cobra.Command{
		Use:   "rules",
		Short: "List the rulebooks with their articles, rules and limits",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			books, err := engine.Books(ids...)
			if err != nil {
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
	command.Flags().StringSliceVar(&ids, "rulebook", nil, "list only this rulebook")
	return command
}
