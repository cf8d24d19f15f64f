package sweep

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/trainvet/trainvet/datasets"
)

// errPastMending ends the mending of a pass whose pieces have left a trace that cannot be taken back.
var errPastMending = errors.New("the pass cannot be mended")

// mending takes back what a pass made of the pieces of a few scattered trains, and regroups them. Judging a piece again
// shows what it added.
type mending struct {
	*pass
	seam seam
	// met counts the pieces of each train that have been read again, and orders has their places in the input.
	met    map[uint64]int
	orders map[int64]bool
	// undoer packs each piece for regrouping, and judges it into the tally that first counted it.
	undoer *worker
	err    error
}

// mend reads again only the parts that hold scattered trains, and judges those whole. If that cannot give what a new
// pass would, it leaves this one lost.
func (p *pass) mend(ctx context.Context) (err error) {
	p.groups = groupsFor(len(p.lookout.again))
	defer func() { err = errors.Join(err, p.groups.Close()) }()
	m := &mending{pass: p, met: map[uint64]int{}, orders: map[int64]bool{}, undoer: p.newWorker()}
	m.seam.visit = m.takeBack
	err = m.takeAllBack(ctx)
	if err == nil {
		err = p.judgeShares(ctx)
	}
	if errors.Is(err, errPastMending) || err == nil && !p.whollyMended() {
		p.lookout.alarmed.Store(true)
		return nil
	}
	return err
}

func (m *mending) takeAllBack(ctx context.Context) (err error) {
	parts := m.parts()
	m.Progress.Begin("regrouping scattered rows", int64(len(parts)))
	if err := m.run(ctx, m.rereadings(parts), m.collect); err != nil {
		return err
	}
	m.seam.flush()
	for hash, sources := range m.lookout.again {
		if m.met[hash] != len(sources) {
			return cmp.Or(m.err, errPastMending)
		}
	}
	m.examples.withdraw(m.orders)
	m.rejections.withdraw(m.orders)
	if m.err != nil || m.folder == nil {
		return m.err
	}
	if m.folder.Baseline, err = m.newBaseline(); err != nil {
		return err
	}
	return m.folder.Withdraw(m.orders, m.undoer.roster.take())
}

// parts lists those that hold a piece of a scattered train, in order.
func (m *mending) parts() (parts []int) {
	for _, sources := range m.lookout.again {
		for _, s := range sources {
			for part := s.first; part <= s.last; part++ {
				parts = append(parts, part)
			}
		}
	}
	slices.Sort(parts)
	return slices.Compact(parts)
}

// rereadings yields nothing for a part that can no longer be found, whose pieces are then missed.
func (m *mending) rereadings(parts []int) iter.Seq[task] {
	return func(yield func(task) bool) {
		for i, path := range m.in.Files {
			wanted := func() bool { return len(parts) > 0 && parts[0] < m.partsBefore[i+1] }
			if !wanted() {
				continue
			}
			file, problem := m.in.OpenFile(path)
			if problem != nil {
				return
			}
			number := m.partsBefore[i]
			for part := range file.Parts {
				if number == parts[0] {
					parts = parts[1:]
					if !yield(m.rereading(part, number)) {
						return
					}
				}
				number++
				if !wanted() {
					break
				}
			}
		}
	}
}

func (m *mending) rereading(part datasets.Part, number int) task {
	return func(ctx context.Context, w *worker, send func(chunk)) {
		w.readPart(ctx, part, number, send, func(p *datasets.Piece) {
			w.pending.trains++
			if m.wants(p) {
				w.pending.pieces = append(w.pending.pieces, p.Clone())
			}
		}, func(datasets.Progress) {})
		m.Progress.Advance(1)
	}
}

func (m *mending) wants(p *datasets.Piece) bool {
	return p.Keyed() && m.lookout.again[p.Hash()] != nil && m.in.Takes(p)
}

func (m *mending) collect(c chunk) error {
	if c.problem != nil {
		return errPastMending
	}
	if m.seam.holding && c.first > m.seam.held.last+1 {
		m.seam.flush()
	}
	m.seam.follow(&c)
	for _, p := range c.pieces {
		m.takeBack(p, c.span)
	}
	return cmp.Or(c.err, m.err)
}

func (m *mending) takeBack(p *datasets.Piece, from span) {
	if m.err != nil || !m.wants(p) {
		return
	}
	sources := m.lookout.again[p.Hash()]
	n := m.met[p.Hash()]
	// Without the parts beside it, a row that has no key may have gone to another train. The last sheets of a workbook share their orders.
	if n == len(sources) || sources[n].span != from || p.Place.Sheet != "" {
		m.err = errPastMending
		return
	}
	m.met[p.Hash()]++
	m.orders[p.Order] = true
	m.err = m.groups.Add(m.undoer.packer.Append(nil, p))
	m.err = cmp.Or(m.err, m.undoer.withdraw(p, sources[n].tally))
	if m.err == nil && p.Noticed {
		m.err = errPastMending
	}
}

// whollyMended reports whether the lists that keep only their first few, the gaps and the matches of the register are still exact.
func (p *pass) whollyMended() bool {
	var all []*gaps
	for _, w := range p.workers {
		if w.rejectedRegrouped && p.Input.Vehicles != "" { // its pieces have used rows that it would not
			return false
		}
		all = append(all, &w.tally.gaps)
	}
	return p.examples.whole() && p.rejections.whole() && stillFilled(all)
}
