package sweep

import (
	"context"
	"strings"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/reports"
)

// chunk is what a worker sends: some judged trains, or else one of the other three.
type chunk struct {
	hashes     []uint64
	findings   []reports.Finding
	rejections []reports.Rejection

	// edge is a part's first or last piece, which the neighbouring part may continue.
	edge *datasets.Piece
	// problem discredits the part's file, and err ends the sweep.
	problem *datasets.Problem
	err     error
}

func (c *chunk) full() bool { return len(c.hashes) >= 4096 || len(c.findings)+len(c.rejections) >= 512 }

// worker judges trains, and keeps its own counts.
type worker struct {
	options *Options
	engine  *engine.Engine
	tally   *tally
	pending chunk
	// at is the train being judged.
	at datasets.Place
}

func newWorker(options *Options, books []*rule.Book) *worker {
	w := &worker{options: options, engine: engine.New(books), tally: newTally(books)}
	w.engine.AnyDate = options.AnyDate
	return w
}

func (w *worker) take() chunk {
	c := w.pending
	w.pending = chunk{}
	return c
}

// judgePart judges the trains inside a part, and sends its two edges on unjudged.
func (w *worker) judgePart(ctx context.Context, part datasets.Part, send func(chunk)) {
	problem := part.Read(ctx, func(p *datasets.Piece, edge bool) {
		if edge {
			send(w.take())
			send(chunk{edge: p.Clone()})
		} else if w.judge(p); w.pending.full() {
			send(w.take())
		}
	}, func(p datasets.Progress) {
		w.tally.rows.Blank += int64(p.Blank)
		w.options.Progress.Advance(p.Bytes)
	})
	if send(w.take()); problem != nil {
		send(chunk{problem: problem})
	}
}

func (w *worker) judgeShare(groups *datasets.Groups, i int, send func(chunk)) {
	err := groups.ReadShare(i, func(p *datasets.Piece) {
		if w.judge(p); w.pending.full() {
			send(w.take())
		}
	})
	last := w.take()
	last.err = err
	send(last)
	w.options.Progress.Advance(1)
}

func (w *worker) judge(p *datasets.Piece) {
	w.at = p.Place
	if p.Keyed() {
		w.pending.hashes = append(w.pending.hashes, p.Hash())
	}
	p.Settle(w.options.Settings)
	w.tally.read(p)
	if p.Problem != nil {
		w.pending.rejections = append(w.pending.rejections, rejection(p.Problem, p.Train.Key))
		return
	}
	judgements := w.engine.Judge(&p.Train)
	if len(judgements) == 0 {
		w.tally.notJudged[w.engine.WhyNotJudged(&p.Train)]++
		return
	}
	w.tally.judged(judgements)
	for _, j := range judgements {
		for i := range j.Results {
			if r := &j.Results[i]; r.Verdict == rule.Fail || r.Verdict == rule.Waived {
				w.pending.findings = append(w.pending.findings, reports.NewFinding(j, r, p.Place.String()))
			}
		}
	}
}

func rejection(p *datasets.Problem, key train.Key) reports.Rejection {
	return reports.Rejection{TrainID: strings.Clone(key.ID), Date: key.Date.String(), File: p.File, Row: p.Row, Column: p.Column, Reason: p.Reason}
}
