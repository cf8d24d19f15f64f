// Package scenario runs feature files through the engine, with godog.
package scenario

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/cucumber/godog"

	"github.com/trainvet/trainvet/engine"
)

// Options choose the scenarios to run, and how they are shown.
type Options struct {
	// Rulebook keeps the scenarios that bear its tag. It may be "".
	Rulebook string
	// Format is a godog format, such as pretty or progress.
	Format string
	Output io.Writer
	Colour bool
}

// Run runs the features in strict mode, and reports whether every scenario passed.
func Run(all []Feature, options Options) (passed bool, coverage *Coverage, err error) {
	books, err := engine.Books()
	if err != nil {
		return false, nil, err
	}
	suite := godog.Options{Strict: true, Format: options.Format, Output: options.Output, NoColors: !options.Colour}
	if id := options.Rulebook; id != "" {
		if _, err := engine.Books(id); err != nil {
			return false, nil, err
		}
		if count(all, id) == 0 {
			return false, nil, fmt.Errorf("no scenario is tagged @%s", id)
		}
		suite.Tags = "@" + id
	}
	if count(all) == 0 {
		return false, nil, errors.New("there is no scenario to run")
	}
	for _, feature := range all {
		suite.FeatureContents = append(suite.FeatureContents, godog.Feature{Name: feature.Path, Contents: feature.source})
	}
	coverage = &Coverage{}
	status := godog.TestSuite{
		Options:             &suite,
		ScenarioInitializer: func(sc *godog.ScenarioContext) { (&world{books: books, coverage: coverage}).enter(sc) },
	}.Run()
	return status == 0, coverage, nil
}

func (w *world) enter(sc *godog.ScenarioContext) {
	sc.Before(func(ctx context.Context, s *godog.Scenario) (context.Context, error) {
		for _, book := range w.books {
			if tagged(s, book.ID) {
				w.book = book
			}
		}
		return ctx, nil
	})
	sc.After(func(ctx context.Context, _ *godog.Scenario, err error) (context.Context, error) {
		if err == nil && !w.asserted {
			return ctx, errors.New(`the scenario checks nothing: add a step such as "Then it passes article 4402.1"`)
		}
		return ctx, nil
	})
	w.bind(sc)
}
