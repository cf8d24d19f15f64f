package datasets

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// Part is a stretch of a file: a row group, or a block of rows.
type Part struct {
	origin *Origin
	part   batch.Part
	// given are the values that the file's folders give all its rows.
	given []setting
	// keys are the train_id and the date of the rows that have none.
	keys  []setting
	state *fileState
	// borrowed says that another shard by date counts its blank rows.
	borrowed   bool
	forPacking bool
}

// Progress is what one step of reading got through.
type Progress struct {
	// Bytes is a share of the file's size.
	Bytes int64
	// Blank counts rows that hold no data.
	Blank int
}

// Read hands over each run of rows that belong to one train. The piece is valid until visit returns,
// and edge says that it is the part's first or last, which a neighbouring part may continue.
// A problem is the file's, and discredits every piece that came from it. Read stops early, with no
// problem, when ctx is done.
func (p Part) Read(ctx context.Context, visit func(piece *Piece, edge bool), advance func(Progress)) *Problem {
	first := true
	a := assembler{origin: p.origin, setKeys: p.keys, held: sparePiece(), next: sparePiece(), visit: func(piece *Piece) {
		visit(piece, first)
		first = false
	}}
	if p.forPacking {
		a.lone = &loneRows{}
	}
	defer func() {
		sparePieces.Put(a.held)
		sparePieces.Put(a.next)
	}()
	problem := p.batches(ctx, func(b *batch.Batch) error {
		progress := Progress{b.Bytes, b.Blank}
		if p.borrowed {
			progress.Blank = 0
		}
		advance(progress)
		a.take(b)
		return nil
	})
	if problem == nil && ctx.Err() == nil && a.held.Rows > 0 {
		visit(a.held, true)
	}
	return problem
}

// sparePieces keep their room for vehicles from one part to the next, which counts when the parts are small.
var sparePieces = sync.Pool{New: func() any { return &Piece{} }}

func sparePiece() *Piece {
	p := sparePieces.Get().(*Piece)
	p.Rows = 0
	return p
}

// batches hands over the part's rows, with a vector for each value that its folders give.
func (p Part) batches(ctx context.Context, visit func(*batch.Batch) error) *Problem {
	var given []*batch.Vector
	for _, s := range p.given {
		v := batch.NewVector(s.column)
		v.Codes = slices.Repeat([]int32{v.Encode(s.value, nil)}, batch.Rows)
		given = append(given, v)
	}
	err := p.part.Read(func(b *batch.Batch) error {
		p.state.note(b)
		for _, v := range b.Vectors {
			if v.Fatal != 0 && slices.Contains(v.Codes, v.Fatal) {
				p.state.monthFirst.Store(true)
				return newProblem(Place{p.origin, b.Numbers[slices.Index(v.Codes, v.Fatal)]}, v.Column.Name, v.Fault(v.Fatal))
			}
		}
		if len(given) > 0 {
			whole := *b
			whole.Vectors = slices.Concat(b.Vectors, given)
			b = &whole
			for _, v := range given {
				v.Codes = v.Codes[:len(b.Numbers)]
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		return visit(b)
	})
	if err != nil && !errors.Is(err, ctx.Err()) {
		p.state.failed.Store(true)
		return fileProblem(p.origin, err)
	}
	return nil
}
