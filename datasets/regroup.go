package datasets

import (
	"context"
	"errors"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/spill"
	"github.com/trainvet/trainvet/engine/train"
)

// shareRows is the number of rows that one share of a regrouped input is meant to hold in memory.
const shareRows = 40_000

// Groups is an input dealt into shares, each with all the rows of its trains.
type Groups struct {
	Survey
	shares   *spill.Shares
	origins  origins
	rejected map[string]bool
}

// Regroup reads the wanted trains, whose rows may come in any order, in bounded memory. The caller must close the result.
func (in *Input) Regroup(ctx context.Context, advance func(bytes int64)) (*Groups, error) {
	g := &Groups{shares: spill.New(in.shares()), rejected: map[string]bool{}}
	var record spill.Record
	var err error
	g.Survey, err = in.stream(ctx, func(p *Piece) error {
		record = g.encode(record[:0], p)
		return g.shares.Add(p.Hash(), record)
	}, advance)
	if err != nil {
		return nil, errors.Join(err, g.Close())
	}
	for _, problem := range g.Problems {
		g.rejected[problem.File] = true
	}
	return g, nil
}

func (in *Input) shares() int {
	if in.Train != "" {
		return 1
	}
	return 1 + int(in.countRows(in.Files, batch.Schema{Table: column.Compositions, From: in.From, To: in.To})/shareRows)
}

func (in *Input) countRows(files []string, schema batch.Schema) (rows int64) {
	const most = 1 << 30 // a damaged footer may claim anything
	for _, path := range files {
		if file, problem := in.openAs(path, schema); problem == nil {
			rows = min(rows+min(max(file.rows, 0), most), most)
		}
	}
	return rows
}

func (g *Groups) encode(record spill.Record, p *Piece) spill.Record {
	record = g.origins.appendProblem(g.origins.appendPlace(record, p.Place), p.Problem).Int(int(p.Order)).Int(p.Rows).Int(p.Repeats)
	for _, set := range [...]bool{p.badLeg, p.Train.RemarksRecorded} {
		if record = record.Int(0); set {
			record[len(record)-1] = 1
		}
	}
	for _, c := range p.columns.ofTrain {
		record = record.Cell(c, c.Get(&p.Train, nil))
	}
	record = record.End()
	for i := range p.Train.Vehicles {
		record = g.origins.appendPlace(record, p.places[i])
		for _, c := range p.columns.ofVehicle {
			record = record.Cell(c, c.Get(nil, &p.Train.Vehicles[i]))
		}
		record = record.End()
	}
	return record
}

// decode also notes the columns that the piece fills, which are all that joining it to another need look at.
func (g *Groups) decode(record string, p *Piece) {
	d, filled := spill.NewDecoder(record), p.columns
	p.reset(&train.Train{})
	p.Place, p.Problem, p.Order, p.Rows, p.Repeats = g.origins.place(d), g.origins.problem(d), int64(d.Int()), d.Int(), d.Int()
	p.badLeg, p.Train.RemarksRecorded = d.Int() == 1, d.Int() == 1
	p.columns, filled.ofTrain = filled, filled.ofTrain[:0]
	d.Cells(func(c *column.Column, value column.Value) {
		c.Set(&p.Train, nil, value)
		filled.ofTrain = append(filled.ofTrain, c)
	})
	for d.More() {
		p.places, p.Train.Vehicles = append(p.places, g.origins.place(d)), append(p.Train.Vehicles, train.Vehicle{})
		d.Cells(func(c *column.Column, value column.Value) { c.Set(nil, &p.Train.Vehicles[len(p.places)-1], value) })
	}
}

// Shares is the number of shares. It depends on the input alone.
func (g *Groups) Shares() int { return g.shares.Len() }

// ReadShare hands over the trains of one share, whole but not settled, in the order of their first
// rows. Different shares may be read at the same time.
func (g *Groups) ReadShare(i int, visit func(*Piece) error) error {
	var trains []*Piece
	byKey := map[train.Key]*Piece{}
	p := &Piece{columns: &present{}}
	err := g.shares.Read(i, func(record string) {
		g.decode(record, p)
		switch first := byKey[p.key()]; {
		case g.rejected[p.Place.File]:
		case first != nil && p.Keyed():
			first.absorb(p)
		default:
			first = p.cloneSharingTexts()
			if first.columns, trains = everything, append(trains, first); p.Keyed() {
				byKey[p.key()] = first
			}
		}
	})
	for i := 0; i < len(trains) && err == nil; i++ {
		err = visit(trains[i])
	}
	return err
}

// Close removes what was spilled to disk.
func (g *Groups) Close() error { return g.shares.Close() }

// Stitcher joins the pieces on either side of a boundary between parts.
type Stitcher struct{ held *Piece }

// Add takes over the next piece of the input, and hands on the one before it unless p continues it.
func (s *Stitcher) Add(p *Piece, visit func(*Piece)) {
	if s.held != nil && s.held.continuedBy(p) {
		s.held.absorb(p)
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
