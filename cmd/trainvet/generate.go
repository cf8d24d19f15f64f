package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/synthetic"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/reports/words"
)

func generateCommand() *cobra.Command {
	var options synthetic.Options
	var out string
	command := &cobra.Command{
		Use:     "generate --out FILE",
		Short:   "Write a synthetic year of traffic, about 95 % of it lawful",
		Example: "  trainvet generate --trains 50000 --seed 7 --out history.parquet",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if out == "" {
				return errors.New("name the file to write, as in: --out history.parquet")
			}
			if options.Trains < 1 {
				return errors.New("--trains must be 1 or more")
			}
			return generate(cmd, options, out)
		},
	}
	flags := command.Flags()
	flags.IntVar(&options.Trains, "trains", 10_000, "how many trains")
	flags.Uint64Var(&options.Seed, "seed", 1, "the same seed gives the same file")
	flags.BoolVar(&options.FreightOnly, "freight", false, "French domestic freight trains only")
	flags.StringVar(&out, "out", "", "the .parquet or .csv `file` to write")
	return command
}

func generate(cmd *cobra.Command, options synthetic.Options, out string) error {
	var faulty int64
	err := datasets.Write(out, synthetic.Columns(options), func(yield func(*train.Train) bool) {
		for t, faults := range synthetic.History(options) {
			if len(faults) > 0 {
				faulty++
			}
			if cmd.Context().Err() != nil || !yield(t) {
				return
			}
		}
	})
	if interrupted := cmd.Context().Err(); interrupted != nil {
		return errors.Join(interrupted, os.Remove(out))
	}
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Synthetic trains: %s. With a planted fault: %s.\n",
		words.Plain(out), words.Count(int64(options.Trains)), words.Count(faulty))
	return err
}
