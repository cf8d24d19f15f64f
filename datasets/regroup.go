package datasets

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/trainvet/trainvet/engine/train"
)

// shareRows is the number of rows that one share of a regrouped input is meant to hold in memory.
const shareRows = 40_000

// Survey is what reading some files showed of them, apart from their trains.
type Survey struct {
	// Problems are those of the files that were rejected.
	Problems []*Problem
	// Unknown lists the columns that were ignored.
	Unknown []string
	// Blank counts the rows that hold no data.
	Blank int
}

// Ignore notes a file's unknown columns.
func (s *Survey) Ignore(names []string) {
	for _, name := range names {
		if !slices.Contains(s.Unknown, name) {
			s.Unknown = append(s.Unknown, name)
		}
	}
}

// Groups is an input dealt into shares, each with all the rows of its trains.
type Groups struct {
	Survey
	spill    *spill
	rejected map[string]bool
}

// Regroup reads files whose rows may come in any order, in bounded memory. It keeps the pieces that
// wanted accepts, or all of them if it is nil. The caller must close the result.
func Regroup(ctx context.Context, files []string, wanted func(*train.Key) bool, advance func(bytes int64)) (*Groups, error) {
	shares := 1
	if wanted == nil {
		shares += int(countRows(files) / shareRows)
	}
	g := &Groups{spill: newSpill(shares), rejected: map[string]bool{}}
	keep := func(p *Piece) {
		if wanted == nil || wanted(&p.Train.Key) {
			g.spill.add(p)
		}
	}
	for _, path := range files {
		if problem := g.read(ctx, path, keep, advance); problem != nil {
			g.Problems, g.rejected[path] = append(g.Problems, problem), true
		}
		if err := cmp.Or(ctx.Err(), g.spill.err); err != nil {
			return nil, errors.Join(err, g.Close())
		}
	}
	return g, nil
}

func countRows(files []string) (rows int64) {
	const most = 1 << 30 // a damaged footer may claim anything
	for _, path := range files {
		if file, problem := Open(path); problem == nil {
			for _, part := range file.Parts {
				rows = min(rows+min(max(part.part.Rows, 0), most), most)
			}
		}
	}
	return rows
}

func (g *Groups) read(ctx context.Context, path string, keep func(*Piece), advance func(int64)) *Problem {
	file, problem := Open(path)
	if problem != nil {
		return problem
	}
	var stitcher Stitcher
	blank := 0
	for _, part := range file.Parts {
		problem := part.Read(ctx, func(p *Piece, edge bool) {
			if edge {
				stitcher.Add(p.Clone(), keep)
				return
			}
			stitcher.Flush(keep)
			keep(p)
		}, func(p Progress) {
			blank += p.Blank
			advance(p.Bytes)
		})
		if problem != nil {
			return problem
		}
	}
	stitcher.Flush(keep)
	g.Ignore(file.Unknown)
	g.Blank += blank
	return nil
}

// Shares is the number of shares. It depends on the input alone.
func (g *Groups) Shares() int { return len(g.spill.shares) }

// ReadShare hands over the trains of one share, whole but not settled, in the order of their first
// rows. Different shares may be read at the same time.
func (g *Groups) ReadShare(i int, visit func(*Piece)) error {
	var trains []*Piece
	byKey := map[train.Key]*Piece{}
	err := g.spill.read(i, func(p *Piece) {
		switch first := byKey[p.key()]; {
		case g.rejected[p.Place.File]:
		case !p.Keyed():
			trains = append(trains, p)
		case first == nil:
			trains, byKey[p.key()] = append(trains, p), p
		default:
			first.Absorb(p)
		}
	})
	if err != nil {
		return err
	}
	for _, p := range trains {
		visit(p)
	}
	return nil
}

// Close removes what was spilled to disk.
func (g *Groups) Close() error { return g.spill.close() }

// Stitcher joins the pieces on either side of a boundary between parts.
type Stitcher struct{ held *Piece }

// Add takes over the next piece of the input, and hands on the one before it unless p continues it.
func (s *Stitcher) Add(p *Piece, visit func(*Piece)) {
	if s.held != nil && s.held.ContinuedBy(p) {
		s.held.Absorb(p)
		return
	}
	s.Flush(visit)
	s.held = p
}

// Flush hands on the piece that was held back.
func (s *Stitcher) Flush(visit func(*Piece)) {
	if s.held != nil {
		visit(s.held)
	}
	s.held = nil
}

// Read hands over every train of the input that wanted accepts, whole and settled. A train to be
// rejected comes with its Problem. wanted may be nil; otherwise it should accept few trains, since
// they are all held in memory.
func Read(ctx context.Context, in *Input, wanted func(*train.Key) bool, settings []Setting, visit func(*Piece)) (survey Survey, err error) {
	groups, err := Regroup(ctx, in.Files, wanted, func(int64) {})
	if err != nil {
		return survey, err
	}
	for i := 0; i < groups.Shares() && err == nil; i++ {
		err = cmp.Or(ctx.Err(), groups.ReadShare(i, func(p *Piece) {
			p.Settle(settings)
			visit(p)
		}))
	}
	survey = groups.Survey
	survey.Problems = slices.Concat(in.Problems, survey.Problems)
	return survey, errors.Join(err, groups.Close())
}
