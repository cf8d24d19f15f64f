package datasets

import (
	"context"
	"encoding/binary"
	"sync"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/spill"
)

// shareRows is the number of rows that one share of a regrouped input is meant to hold in memory.
const shareRows = 40_000

// Groups is pieces dealt into shares, each with all the rows of its trains. It holds a bounded part of them in memory.
type Groups struct {
	shares *spill.Shares
	// numbering guards origins and sets, which all the packers write to.
	numbering sync.Mutex
	origins   origins
	sets      numberedSets
	// rejected are the files whose pieces are left out.
	rejected map[string]bool
}

// NewGroups makes room for about so many rows. The caller must close the result.
func NewGroups(rows int64) *Groups {
	return &Groups{shares: spill.New(1 + int(rows/shareRows)), rejected: map[string]bool{}}
}

// regroup reads the wanted trains, whose rows may come in any order. The caller must close the groups.
func (in *Input) regroup(ctx context.Context, rows int64) (*Groups, Survey, error) {
	g := NewGroups(rows)
	packer := g.Packer()
	packed := []byte{}
	survey, err := in.stream(ctx, func(p *Piece) error {
		packed = packer.Append(packed[:0], p)
		return g.Add(packed)
	})
	for _, problem := range survey.Problems {
		g.rejected[problem.File] = true
	}
	return g, survey, err
}

// Rows estimates the number of rows that are wanted.
func (in *Input) Rows() int64 {
	if in.Train != "" {
		return 0
	}
	return in.countRows(in.Files, batch.Schema{Table: column.Compositions, From: in.From, To: in.To})
}

func (in *Input) countRows(files []string, schema batch.Schema) (rows int64) {
	const most = 1 << 30 // a damaged footer may claim anything
	for _, path := range files {
		if file, problem := in.openAs(path, schema); problem == nil && file.layout != nil {
			rows = min(rows+min(max(file.layout.Rows, 0), most), most)
		}
	}
	return rows
}

// Add deals the pieces that a Packer packed. They must come in the order of the input.
func (g *Groups) Add(packed []byte) error {
	for len(packed) > 0 {
		hash := binary.LittleEndian.Uint64(packed)
		end := packedHeader + int(binary.LittleEndian.Uint32(packed[8:]))
		if err := g.shares.Add(hash, packed[packedHeader:end]); err != nil {
			return err
		}
		packed = packed[end:]
	}
	return nil
}

// Shares is the number of shares. It depends on the input alone.
func (g *Groups) Shares() int { return g.shares.Len() }

// ReadShare hands over the trains of one share, whole but not settled, in the order of their first
// rows. Different shares may be read at the same time.
func (g *Groups) ReadShare(i int, visit func(*Piece) error) error {
	const usualRows = 32
	var trains [][]string
	byKey := map[string]int{}
	err := g.shares.Read(i, func(record string) {
		d := spill.NewDecoder(record)
		key := d.Text()
		record = d.Rest()
		if len(g.rejected) > 0 && g.rejected[g.origins.place(d).File] {
			return
		}
		n, met := byKey[key]
		if !met || key == "" {
			n = len(trains)
			byKey[key] = n
			trains = append(trains, make([]string, 0, usualRows))
		}
		trains[n] = append(trains[n], record)
	})
	joiner := joiner{Groups: g, next: &Piece{columns: &present{}}}
	for i := 0; i < len(trains) && err == nil; i++ {
		err = visit(joiner.join(trains[i]))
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
