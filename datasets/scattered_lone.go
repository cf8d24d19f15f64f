package datasets

import (
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/spill"
	"github.com/trainvet/trainvet/engine/train/col"
)

// ForPacking gives the part to a reader that packs every keyed piece. A piece of one row may then have only its key and its place,
// and a Packer takes its cells straight from the file's columns.
func (p Part) ForPacking() Part {
	p.forPacking = true
	return p
}

// loneRows finds the rows of a batch that are each a piece by themselves, as nearly all are in a shuffled file.
type loneRows struct {
	// ids and dates are nil for a batch that has a fault, or anything else that only a whole piece can show.
	ids, dates         *batch.Vector
	keys               []*batch.Vector
	ofTrain, ofVehicle []*batch.Vector
	// row is the one that piece stands for.
	row   int
	piece Piece
}

func (l *loneRows) begin(a *assembler, b *batch.Batch) {
	l.ids = nil
	l.dates = nil
	if len(b.Broken)+len(b.Ordinals)+len(a.faulty)+len(a.setKeys) > 0 || a.absences.vector != nil || len(a.columns.ofVehicle) == 0 {
		return
	}
	l.keys = a.keys
	l.ofVehicle = a.own
	l.ofTrain = l.ofTrain[:0]
	for _, v := range b.Vectors {
		if !v.Blank && !v.Column.OfVehicle {
			l.ofTrain = append(l.ofTrain, v)
		}
		switch {
		case v.Column.ID == col.TrainID && !slices.Contains(v.Codes, 0):
			l.ids = v
		case v.Column.ID == col.Date && !slices.Contains(v.Codes, 0):
			l.dates = v
		}
	}
	l.piece = Piece{Place: Place{Origin: a.origin}, Rows: 1, lone: l}
	l.piece.Train.Recorded = a.recorded
}

// alone reports a row that is surely of another train than the rows on both sides of it.
func (l *loneRows) alone(row int) bool {
	return l.ids != nil && l.dates != nil && row > 0 && row+1 < len(l.ids.Codes) && l.apart(row, row+1) && l.apart(row-1, row)
}

func (l *loneRows) apart(a, b int) bool {
	return l.dates.Codes[a] != l.dates.Codes[b] || !strings.EqualFold(l.ids.Words[l.ids.Codes[a]], l.ids.Words[l.ids.Codes[b]])
}

func (l *loneRows) pieceOf(b *batch.Batch, row int) *Piece {
	p := &l.piece
	l.row = row
	for _, v := range l.keys {
		v.Column.Set(&p.Train, nil, v.Value(v.Codes[row]))
	}
	p.Place.Row = b.Numbers[row]
	p.Order = p.Place.Order()
	return p
}

func (l *loneRows) appendCells(record spill.Record, vectors []*batch.Vector) spill.Record {
	for _, v := range vectors {
		switch code := v.Codes[l.row]; {
		case code == 0:
		case v.Column.Textual():
			record = record.Int(v.Column.Index + 1).Text(v.Words[code])
		default:
			record = record.Int(v.Column.Index + 1).Int(int(code))
		}
	}
	return record
}
