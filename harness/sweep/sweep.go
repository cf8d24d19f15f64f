// Package sweep runs files of trains through the engine in parallel, and writes a run folder.
package sweep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/harness/scenario"
	"github.com/trainvet/trainvet/harness/whatif"
	"github.com/trainvet/trainvet/internal/decisions"
	"github.com/trainvet/trainvet/internal/storage"
	"github.com/trainvet/trainvet/reports"
)

// Judging says what is judged, and by what.
type Judging struct {
	Paths []string
	Input datasets.Options
	// Rulebooks are the ids of those to apply, or none for all. Limits is the path of a file that changes their limits, or "".
	Rulebooks []string
	Limits    string
	AnyDate   bool
	// Rules are the files and folders of a company's own rules.
	Rules []string
}

// Books returns the rulebooks to apply, and the numbers in which they differ from the published ones.
func (j *Judging) Books() ([]*rule.Book, []reports.ChangedLimit, error) {
	all, changes, err := whatif.Books(j.Limits)
	if err != nil {
		return nil, nil, err
	}
	if all, err = scenario.ProvedRules(j.Rules, all); err != nil {
		return nil, nil, err
	}
	books, err := scenario.ChooseWithOwn(all, j.Rulebooks)
	return books, slices.DeleteFunc(changes, func(c reports.ChangedLimit) bool {
		return !slices.ContainsFunc(books, func(b *rule.Book) bool {
			return b.ID == c.Rulebook || b.Own != nil && b.Own.Base != nil && b.Own.Base.ID == c.Rulebook
		})
	}), err
}

// Open opens the input, which the caller must close. It is an error that there is no file.
func (j *Judging) Open(ctx context.Context) (*datasets.Input, error) {
	in, err := datasets.Open(ctx, j.Paths, j.Input)
	if err != nil || len(in.Files) > 0 {
		return in, err
	}
	var causes []error
	for _, problem := range in.Problems {
		causes = append(causes, problem)
	}
	return nil, errors.Join(cmp.Or(errors.Join(causes...), errors.New("there are no compositions to read: name a file or a folder")),
		in.Close())
}

// Options say what to sweep, and how.
type Options struct {
	Judging
	// Output has no Path for a sweep that is only to count.
	Output reports.Output
	// Baseline is the folder of an earlier run, or "".
	Baseline string
	// Decisions is the path of a table of decisions, or "".
	Decisions string
	// Where keeps only the trains that have some values, each given as column=value.
	Where   []string
	Workers int
	Version string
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

// sweep is what all the passes of a run share.
type sweep struct {
	Options
	books   []*rule.Book
	changes []reports.ChangedLimit
	in      *datasets.Input
	earlier *reports.Stored
	where   selection
	decided reports.Decisions
	// inputs waits for the hashes of the files, and remote says that some of those are in object storage.
	inputs func() []reports.Input
	remote bool
	// scattered changes only between passes.
	scattered scattered
}

// Run sweeps the input and writes the reports. The outputs do not depend on the number of workers.
func Run(ctx context.Context, options Options) (summary *reports.Summary, err error) {
	started := time.Now()
	s := &sweep{Options: options}
	s.Workers = max(s.Workers, 1)
	s.Input.ReadAll = s.Input.ReadAll || len(s.Where) > 0 // the account of a reading tells of the trains that are left out
	if s.Progress == nil {
		s.Progress = noProgress{}
	}
	if err := cmp.Or(storage.OnDisk("--out", s.Output.Path), storage.OnDisk("--baseline", s.Baseline),
		storage.OnDisk("--decisions", s.Decisions), storage.OnDisk("--limits", s.Limits),
		storage.OnDisk("--rules", s.Rules...)); err != nil {
		return nil, err
	}
	if s.books, s.changes, err = s.Books(); err != nil {
		return nil, err
	}
	if err := s.readFollowUp(); err != nil {
		return nil, err
	}
	release, err := s.Output.Reserve()
	if err != nil {
		return nil, err
	}
	defer release()
	if s.Baseline != "" {
		if s.earlier, err = reports.Open(s.Baseline); err != nil {
			return nil, fmt.Errorf("--baseline: %w", err)
		}
	}
	if s.in, err = s.Open(ctx); err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, s.in.Close()) }()
	if i := slices.IndexFunc(reports.Outputs(s.Output.Path), s.in.Holds); s.Output.Path != "" && i >= 0 {
		return nil, fmt.Errorf("%s is input, and the reports would take its name: give --out another folder",
			reports.Outputs(s.Output.Path)[i])
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s.inputs = s.hashInputs(ctx)
	p, err := s.judge(ctx)
	if err != nil {
		return nil, err
	}
	record, err := p.finish()
	if p.folder == nil {
		return &record.Summary, err
	}
	if err != nil {
		return nil, errors.Join(err, p.folder.Abandon())
	}
	return &record.Summary, p.folder.Finish(ctx, record, p.provenance(started, s.inputs()))
}

func (s *sweep) readFollowUp() (err error) {
	s.where, err = parseWhere(s.Where)
	if err == nil && s.Decisions != "" {
		s.decided.Rows, s.decided.Ignored, err = decisions.Read(s.Decisions)
	}
	return err
}

// judge first takes each train's rows to be adjacent, as they nearly always are, and judges them as they
// stream by. A pass mends itself of a few trains that turn up twice. If there are many, or a file is rejected, it is
// discarded for another: with such trains set aside to be regrouped, or without that file and the trains that may have rows in it.
func (s *sweep) judge(ctx context.Context) (*pass, error) {
	for s.scattered.hashes = map[uint64]struct{}{}; ; {
		p, err := s.newPass()
		if err != nil {
			return nil, err
		}
		err = p.judge(ctx)
		if err == nil && !p.lost() {
			p.spoiled, err = s.lostObjects(p)
		}
		doubted := err == nil && s.in.Doubt(ctx, slices.Concat(p.survey.Problems, p.spoiled))
		if err == nil && !p.lost() && !doubted {
			return p, nil
		}
		if errors.Is(err, errShuffled) {
			s.scattered.all = true
			err = nil
		}
		if err = errors.Join(err, p.abandon()); err != nil {
			return nil, err
		}
		for hash := range p.lookout.again {
			s.scattered.hashes[hash] = struct{}{}
		}
		for _, problem := range p.spoiled {
			s.in.Reject(problem)
		}
	}
}
