// Package sweep runs files of trains through the engine in parallel, and writes a run folder.
package sweep

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/reports"
)

// Options say what to sweep, and how.
type Options struct {
	Paths   []string
	Out     string
	Formats reports.Formats
	Workers int
	// Rulebooks are the ids of those to apply, or none for all.
	Rulebooks []string
	AnyDate   bool
	Settings  []datasets.Setting
	// Progress may be nil.
	Progress Progress
}

// Progress is told how far a sweep has got. Advance is called from several goroutines.
type Progress interface {
	Begin(stage string, total int64)
	Advance(done int64)
}

type noProgress struct{}

func (noProgress) Begin(string, int64) {}
func (noProgress) Advance(int64)       {}

// Run sweeps the input and writes the reports. The outputs do not depend on the number of workers.
//
// It first takes each train's rows to be adjacent, as they nearly always are, and judges them as they
// stream by. If a train turns up twice, or a file fails after some of its trains were judged, it
// discards all that and starts again: with the rows regrouped, or without that file.
func Run(ctx context.Context, options Options) (*reports.Summary, error) {
	books, err := engine.Books(options.Rulebooks...)
	if err != nil {
		return nil, err
	}
	if options.Progress == nil {
		options.Progress = noProgress{}
	}
	options.Workers = max(options.Workers, 1)
	in := datasets.Find(options.Paths)
	if len(in.Files) == 0 {
		var causes []error
		for _, problem := range in.Problems {
			causes = append(causes, problem)
		}
		return nil, cmp.Or(errors.Join(causes...), errors.New("there is nothing to sweep: name a file or a folder"))
	}
	for feed := (*pass).stream; ; {
		p, err := newPass(&options, books, in)
		if err != nil {
			return nil, err
		}
		if err = feed(p, ctx); err == nil && len(p.spoiled) == 0 {
			summary := p.summarise()
			return summary, p.folder.Finish(summary)
		}
		if abandonErr := p.folder.Abandon(); abandonErr != nil || err != nil && !errors.Is(err, errScattered) {
			return nil, errors.Join(err, abandonErr)
		}
		if err != nil {
			feed = (*pass).regroup
			continue
		}
		for _, problem := range p.spoiled {
			in.Problems = append(in.Problems, problem)
			in.Files = slices.DeleteFunc(in.Files, func(path string) bool { return path == problem.File })
		}
	}
}
