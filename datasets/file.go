package datasets

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/csvfile"
	"github.com/trainvet/trainvet/datasets/internal/parquetfile"
)

// File is a dataset whose header has been read.
type File struct {
	// Unknown lists its columns that are not in the table of columns.
	Unknown []string
	// Parts can be read at the same time as each other. A train may straddle them.
	Parts []Part
}

// Part is a row group of a Parquet file, or the whole of a CSV file.
type Part struct {
	path string
	part batch.Part
}

// Open reads the header of a Parquet or CSV file, telling them apart by their content.
func Open(path string) (*File, *Problem) {
	open := csvfile.Open
	if isParquet(path) {
		open = parquetfile.Open
	}
	layout, err := open(path)
	if err != nil {
		return nil, fileProblem(path, err)
	}
	file := &File{Unknown: layout.Unknown}
	for _, part := range layout.Parts {
		file.Parts = append(file.Parts, Part{path, part})
	}
	return file, nil
}

func isParquet(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false // the reader will say why
	}
	defer func() { _ = file.Close() }()
	var magic [4]byte
	_, err = io.ReadFull(file, magic[:])
	return err == nil && (string(magic[:]) == "PAR1" || string(magic[:]) == "PARE")
}

func fileProblem(path string, err error) *Problem {
	if problem, ok := errors.AsType[*Problem](err); ok {
		return problem
	}
	return &Problem{Place: Place{File: path}, Reason: reason(err)}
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
	a := assembler{path: p.path, held: &Piece{}, next: &Piece{}, visit: func(piece *Piece) {
		visit(piece, first)
		first = false
	}}
	err := p.part.Read(func(b *batch.Batch) error {
		advance(Progress{b.Bytes, b.Blank})
		if err := ctx.Err(); err != nil {
			return err
		}
		return a.take(b)
	})
	if err != nil && !errors.Is(err, ctx.Err()) {
		return fileProblem(p.path, err)
	}
	if err == nil && a.held.Rows > 0 {
		visit(a.held, true)
	}
	return nil
}
