package datasets

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
)

// spillMemory is how many bytes of pieces are held before they go to a temporary file.
const spillMemory = 16 << 20

// spill deals pieces into shares by their hash. All the shares use one temporary file.
type spill struct {
	shares []share
	file   *os.File
	size   int64
	err    error
}

type share struct {
	encoder *gob.Encoder
	// extents are the share's stretches of the file, and pending what follows them.
	extents []extent
	pending bytes.Buffer
}

type extent struct{ offset, length int64 }

// spilled is a piece with all its fields in gob's sight.
type spilled struct {
	Piece  *Piece
	Rows   []int
	BadLeg bool
}

func newSpill(shares int) *spill { return &spill{shares: make([]share, shares)} }

// add takes a piece whose rows are all of one file.
func (s *spill) add(p *Piece) {
	if s.err != nil {
		return
	}
	share := &s.shares[p.Hash()>>16%uint64(len(s.shares))]
	if share.encoder == nil {
		share.encoder = gob.NewEncoder(&share.pending)
	}
	record := spilled{p, make([]int, len(p.places)), p.badLeg}
	for i, place := range p.places {
		record.Rows[i] = place.Row
	}
	if s.err = share.encoder.Encode(record); s.err == nil && share.pending.Len() > spillMemory/len(s.shares) {
		if err := s.flush(share); err != nil {
			s.err = fmt.Errorf("the rows are not grouped by train, and cannot be regrouped on disk: %w (set TMPDIR to a folder with room)", err)
		}
	}
}

func (s *spill) flush(share *share) (err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "trainvet-*"); err != nil {
			return err
		}
	}
	n, err := share.pending.WriteTo(s.file)
	share.extents, s.size = append(share.extents, extent{s.size, n}), s.size+n
	return err
}

func (s *spill) read(i int, visit func(*Piece)) error {
	var stretches []io.Reader
	for _, e := range s.shares[i].extents {
		stretches = append(stretches, io.NewSectionReader(s.file, e.offset, e.length))
	}
	decoder := gob.NewDecoder(io.MultiReader(append(stretches, bytes.NewReader(s.shares[i].pending.Bytes()))...))
	for {
		var record spilled
		if err := decoder.Decode(&record); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("reading regrouped rows back: %w", err)
		}
		p := record.Piece
		p.badLeg, p.places = record.BadLeg, make([]Place, len(record.Rows))
		for n, row := range record.Rows {
			p.places[n] = Place{p.Place.File, row}
		}
		visit(p)
	}
}

func (s *spill) close() error {
	if s.file == nil {
		return nil
	}
	return errors.Join(s.file.Close(), os.Remove(s.file.Name()))
}
