package sweep

import (
	"bytes"
	"cmp"
	"context"
	"errors"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/reports"
)

// pass is one attempt at the whole input. Workers judge its parts, and one collector takes their
// chunks in the order of the input, so that the outputs are the same for any number of workers.
type pass struct {
	*sweep
	record *reports.Record
	// folder is nil for a sweep that only counts, which keeps its first rejections to say why it rejects.
	folder     *reports.Folder
	rejections shortlist[rejected]
	examples   *examples

	// workers has them all, and idle those that are not on a part. The collector has its own, for stitched trains.
	workers []*worker
	idle    chan *worker
	own     *worker

	survey datasets.Survey
	// partsBefore has the number of each file's first part, and then the number of parts.
	partsBefore []int
	// spoiled has the problems of the files that failed part way.
	spoiled []*datasets.Problem
	seam    seam
	lookout *lookout
	// groups takes the rows of the scattered trains, and is nil if none is known.
	groups *datasets.Groups
}

type rejected reports.Entry

func (r rejected) before(o rejected) bool { return r.Order < o.Order }

func (r rejected) order() int64 { return r.Order }

func (s *sweep) newPass() (p *pass, err error) {
	const rejectionsShown = 3
	p = &pass{
		sweep: s, record: s.blank(), rejections: shortlist[rejected]{wanted: rejectionsShown}, examples: newExamples(),
		idle: make(chan *worker, s.Workers), lookout: newLookout(), groups: s.scattered.groups(s.in),
	}
	p.own = p.newWorker()
	p.seam.visit = func(piece *datasets.Piece, from span) {
		p.own.pending.span = from
		p.own.meet(piece)
	}
	for range s.Workers {
		p.workers = append(p.workers, p.newWorker())
		p.idle <- p.workers[len(p.workers)-1]
	}
	p.workers = append(p.workers, p.own)
	s.in.Forget()
	baseline, err := s.newBaseline()
	if err != nil || s.Output.Path == "" {
		return p, err
	}
	if p.folder, err = reports.Create(s.Output, p.record); err != nil {
		return nil, err
	}
	p.folder.Baseline = baseline
	if err := p.folder.AddRoster(bytes.NewReader(nil)); err != nil { // a run without trains has an empty one
		return nil, errors.Join(err, p.folder.Abandon())
	}
	return p, nil
}

// newBaseline gives nil for a sweep that has none.
func (s *sweep) newBaseline() (*reports.Baseline, error) {
	if s.earlier == nil {
		return nil, nil
	}
	return reports.NewBaseline(s.earlier, s.in.Wanted)
}

func (p *pass) abandon() error {
	if p.folder == nil {
		return nil
	}
	return p.folder.Abandon()
}

// judge judges the trains as their rows come, and then the scattered ones, unless the pass is lost by then.
func (p *pass) judge(ctx context.Context) (err error) {
	if p.groups == nil {
		if err := p.stream(ctx, "judging"); err != nil || p.lost() || len(p.lookout.again) == 0 {
			return err
		}
		return p.mend(ctx)
	}
	defer func() { err = errors.Join(err, p.groups.Close()) }()
	err = p.stream(ctx, "regrouping scattered rows")
	if len(p.lookout.again) > 0 {
		p.lookout.alarmed.Store(true)
	}
	if err != nil || p.lost() {
		return err
	}
	return p.judgeShares(ctx)
}

// lost reports whether the pass has judged trains in pieces for good, or may have judged one from a file that is to be rejected.
func (p *pass) lost() bool { return len(p.spoiled) > 0 || p.lookout.alarmed.Load() }

func (p *pass) stream(ctx context.Context, stage string) error {
	p.Progress.Begin(stage, p.in.Bytes)
	p.partsBefore = []int{0}
	err := p.run(ctx, func(yield func(task) bool) {
		parts := 0
		for _, path := range p.in.Files {
			file, problem := p.in.OpenFile(path)
			p.survey.Note(file, problem)
			if problem != nil {
				p.partsBefore = append(p.partsBefore, parts)
				continue
			}
			for part := range file.Parts {
				number := parts
				parts++
				if !yield(func(ctx context.Context, w *worker, send func(chunk)) { w.judgePart(ctx, part, number, send) }) {
					return
				}
			}
			p.partsBefore = append(p.partsBefore, parts)
		}
	}, p.collect)
	if err != nil {
		return err
	}
	p.seam.flush()
	return p.keep(p.own.take())
}

func (p *pass) judgeShares(ctx context.Context) error {
	p.Progress.Begin("judging", int64(p.groups.Shares()))
	return p.run(ctx, func(yield func(task) bool) {
		for i := range p.groups.Shares() {
			if !yield(func(ctx context.Context, w *worker, send func(chunk)) { w.judgeShare(ctx, p.groups, i, send) }) {
				return
			}
		}
	}, p.keep)
}

func (p *pass) collect(c chunk) error {
	if c.problem != nil {
		if n := len(p.spoiled); n == 0 || p.spoiled[n-1].File != c.problem.File {
			p.spoiled = append(p.spoiled, c.problem)
		}
		return nil
	}
	p.seam.follow(&c)
	return cmp.Or(p.keep(p.own.take()), p.keep(c))
}

func (p *pass) keep(c chunk) error {
	if c.err != nil {
		return c.err
	}
	if err := p.lookout.note(c.hashes, c.source); err != nil || p.lost() {
		return err
	}
	if len(c.aside) > 0 {
		if err := p.groups.Add(c.aside); err != nil {
			return err
		}
	}
	if p.folder == nil {
		for _, entry := range c.entries {
			if entry.Rejection != nil && p.rejections.takes(rejected(entry)) {
				p.rejections.add(rejected(entry))
			}
		}
		return nil
	}
	if len(c.roster) > 0 {
		if err := p.folder.AddRoster(bytes.NewReader(c.roster)); err != nil {
			return err
		}
	}
	add := p.folder.Add
	if p.groups != nil { // shares are not in the order of the input
		add = p.folder.AddInAnyOrder
	}
	for i := range c.entries {
		if err := add(c.entries[i]); err != nil {
			return err
		}
	}
	return nil
}
