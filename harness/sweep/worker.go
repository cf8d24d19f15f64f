package sweep

import (
	"cmp"
	"context"
	"strings"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
	"github.com/trainvet/trainvet/reports"
)

// chunk is what a worker sends: some judged trains, or else one of the other three.
type chunk struct {
	source
	// trains counts the trains that the worker passed, wanted or not, and hashes has those that it took to be whole.
	trains  int
	hashes  []uint64
	entries []reports.Entry
	// roster is a block of the list of trains.
	roster []byte
	// aside is the pieces of scattered trains, packed.
	aside []byte
	// pieces are those of scattered trains, when a part is read again.
	pieces []*datasets.Piece

	// edge is a part's first or last piece, which the neighbouring part may continue.
	edge *datasets.Piece
	// problem discredits the part's file, and err ends the sweep.
	problem *datasets.Problem
	err     error
}

const asideBytes = 256 << 10

func (c *chunk) full() bool {
	return c.trains >= 4096 || len(c.entries) >= 1024 || len(c.aside) >= asideBytes
}

// worker judges trains, and keeps its own counts.
type worker struct {
	*sweep
	lookout  *lookout
	examples *examples
	packer   *datasets.Packer
	engine   *engine.Engine
	tally    *tally
	roster   *enroller
	pending  chunk
	// at is the train being judged, and candidates its findings.
	at         datasets.Place
	candidates []candidate
	// rejectedRegrouped says that a train of one of its shares was rejected.
	rejectedRegrouped bool
}

func (p *pass) newWorker() *worker {
	w := &worker{sweep: p.sweep, lookout: p.lookout, examples: p.examples, engine: engine.New(p.books), tally: newTally(p.books)}
	w.engine.AnyDate = p.AnyDate
	if p.Output.Path != "" {
		w.roster = newEnroller(p.books)
	}
	if p.groups != nil {
		w.packer = p.groups.Packer()
	}
	return w
}

func (w *worker) take() chunk {
	c := w.pending
	c.tally = w.tally
	c.roster = w.roster.take()
	w.pending = chunk{source: c.source}
	return c
}

// readPart visits the trains inside a part, and sends its two edges on as they are.
func (w *worker) readPart(ctx context.Context, part datasets.Part, number int, send func(chunk), visit func(*datasets.Piece),
	advance func(datasets.Progress)) {
	from := source{span: span{number, number}}
	w.pending.source = from
	problem := part.Read(ctx, func(p *datasets.Piece, edge bool) {
		if !edge {
			visit(p)
		}
		if w.pending.full() || edge && w.pending.trains > 0 {
			send(w.take())
		}
		if edge {
			send(chunk{source: from, edge: p.Clone()})
		}
	}, advance)
	if w.pending.trains > 0 {
		send(w.take())
	}
	if problem != nil {
		send(chunk{problem: problem})
	}
}

func (w *worker) judgePart(ctx context.Context, part datasets.Part, number int, send func(chunk)) {
	if w.scattered.all {
		part = part.ForPacking()
	}
	w.readPart(ctx, part, number, send, w.meet, func(p datasets.Progress) {
		w.tally.rows.Blank += int64(p.Blank)
		w.Progress.Advance(p.Bytes)
	})
}

func (w *worker) judgeShare(ctx context.Context, groups *datasets.Groups, i int, send func(chunk)) {
	err := groups.ReadShare(i, func(p *datasets.Piece) error {
		w.judge(p)
		w.rejectedRegrouped = w.rejectedRegrouped || p.Problem != nil
		if w.pending.full() {
			send(w.take())
		}
		return ctx.Err()
	})
	w.pending.err = cmp.Or(w.pending.err, err)
	send(w.take())
	w.Progress.Advance(1)
}

// meet takes some rows as they stream by, which are a whole train unless it is known to be scattered.
func (w *worker) meet(p *datasets.Piece) {
	w.pending.trains++
	if !w.in.Takes(p) {
		return
	}
	if p.Keyed() {
		hash := p.Hash()
		if w.scattered.has(hash) {
			if w.pending.aside == nil && w.scattered.all {
				w.pending.aside = make([]byte, 0, asideBytes+asideBytes/16)
			}
			w.pending.aside = w.packer.Append(w.pending.aside, p)
			return
		}
		w.pending.hashes = append(w.pending.hashes, hash)
	}
	if !w.lookout.alarmed.Load() {
		w.judge(p)
	}
}

func (w *worker) judge(p *datasets.Piece) {
	w.at = p.Place
	if err := w.in.Settle(p); err != nil {
		w.pending.err = err
		return
	}
	if !w.admit(p) {
		return
	}
	w.tally.read(p)
	if p.Problem != nil {
		w.pending.entries = append(w.pending.entries, reports.Entry{
			Order: p.Order, Rejection: rejection(p.Problem, p.Train.Key), Rows: p.Rows, Vehicles: len(p.Train.Vehicles),
		})
		w.roster.unjudged(&p.Train, roster.Rejected)
		return
	}
	judgements := w.engine.Judge(&p.Train)
	if len(judgements) == 0 {
		w.tally.passedOver(w.engine, &p.Train)
		w.roster.unjudged(&p.Train, roster.NotJudged)
		return
	}
	alike := w.tally.judged(w.engine, p, judgements)
	w.roster.judged(&p.Train, alike, judgements)
	if cautions := engine.Cautions(&p.Train); len(cautions) > 0 {
		w.tally.cautioned += w.tally.each
		if !w.tally.withdrawing() {
			w.examples.offerCaution(p, cautions[0])
		}
	}
	if alike.found() && w.Output.Path != "" && !w.tally.withdrawing() {
		w.addFindings(p, judgements)
	}
}

func (w *worker) addFindings(p *datasets.Piece, judgements []*rule.Judgement) {
	source := p.Place.String()
	w.candidates = w.candidates[:0]
	for _, j := range judgements {
		for i := range j.Results {
			if r := &j.Results[i]; r.Verdict == rule.Fail || r.Verdict == rule.Waived {
				w.pending.entries = append(w.pending.entries, reports.Entry{Order: p.Order, Finding: reports.NewFinding(j, r, source)})
				w.candidates = withFinding(w.candidates, r, p)
			}
		}
	}
	w.examples.offerFindings(p, w.candidates)
}

// withdraw takes a piece out of the tally that counted it. Its line stays in the worker's block of the roster.
func (w *worker) withdraw(p *datasets.Piece, from *tally) error {
	w.tally = from
	w.pending = chunk{}
	from.each = -1
	w.judge(p)
	from.each = 1
	return w.pending.err
}

func rejection(p *datasets.Problem, key train.Key) *reports.Rejection {
	return &reports.Rejection{
		TrainID: strings.Clone(key.ID), Date: key.Date.String(), File: p.Name(), Row: p.Row, Column: p.Column,
		Reason: strings.Clone(p.Reason), Message: p.Message,
	}
}
