package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports/explain"
	"github.com/trainvet/trainvet/reports/words"
)

type explanation struct {
	judging
	train, date string
	asJSON      bool

	found, judged, rejected, nonconforming bool
}

func explainCommand() *cobra.Command {
	var e explanation
	command := &cobra.Command{
		Use:     "explain PATH...",
		Short:   "Show a train's vehicles, sums, brake sheet and verdicts",
		Long:    "Show a train's vehicles, sums, brake sheet and verdicts; without --train, every train's.\nThe exit codes are those of sweep.",
		Example: "  trainvet explain history.parquet --train 55012 --date 2025-03-04",
		Args:    needsPaths,
		RunE:    e.run,
	}
	e.declare(command)
	flags := command.Flags()
	flags.StringVar(&e.train, "train", "", "the train's `ID`")
	flags.StringVar(&e.date, "date", "", "the `day` of departure, such as 2025-03-04")
	flags.BoolVar(&e.asJSON, "json", false, "print one line of JSON for each train")
	return command
}

func (e *explanation) run(cmd *cobra.Command, paths []string) error {
	books, booksErr := engine.Books(e.rulebooks...)
	settings, settingsErr := e.settings()
	wanted, wantedErr := e.wanted()
	if err := errors.Join(booksErr, settingsErr, wantedErr); err != nil {
		return err
	}
	judge := engine.New(books)
	judge.AnyDate = e.anyDate
	ctx, stop := context.WithCancelCause(cmd.Context())
	defer stop(nil)
	survey, err := datasets.Read(ctx, datasets.Find(paths), wanted, settings, func(p *datasets.Piece) {
		if err := e.show(cmd, judge, p); err != nil {
			stop(err)
		}
	})
	if err = cmp.Or(context.Cause(ctx), err); err != nil {
		return err
	}
	for _, problem := range survey.Problems {
		cmd.PrintErrln(words.Plain("rejected file " + problem.Error()))
	}
	for _, name := range survey.Unknown {
		cmd.PrintErrln(words.Plain("ignored: " + column.Compositions.NoSuch(name).Error()))
	}
	if !e.found && wanted != nil {
		return errors.New("the input has no such train: check --train and --date")
	}
	return outcome(e.judged, e.rejected || len(survey.Problems) > 0, e.nonconforming)
}

// wanted is nil when every train is.
func (e *explanation) wanted() (wanted func(*train.Key) bool, err error) {
	day, err := column.Of(col.Date).Parse(e.date)
	if err != nil {
		return nil, fmt.Errorf("--date: %w", err)
	}
	if id := strings.TrimSpace(e.train); id != "" || !day.Empty() {
		wanted = func(key *train.Key) bool {
			return (id == "" || key.ID == id) && (day.Empty() || key.Date == train.Date(day.Code))
		}
	}
	return wanted, nil
}

func (e *explanation) show(cmd *cobra.Command, judge *engine.Engine, p *datasets.Piece) error {
	if e.found = true; p.Problem != nil {
		e.rejected = true
		cmd.PrintErrln(words.Plain("rejected train " + cmp.Or(p.Train.ID, "without a number") + " at " + p.Problem.Error()))
		return nil //nolint:nilerr // a rejected train does not stop the others
	}
	t := explain.Train{Train: &p.Train, Source: p.Place.String(), Judgements: judge.Judge(&p.Train)}
	if len(t.Judgements) == 0 {
		t.NotJudged = judge.WhyNotJudged(t.Train)
	}
	for _, j := range t.Judgements {
		e.judged, e.nonconforming = true, e.nonconforming || !j.Conforms()
	}
	if e.asJSON {
		return explain.WriteJSON(cmd.OutOrStdout(), t)
	}
	return explain.WriteText(cmd.OutOrStdout(), t)
}
