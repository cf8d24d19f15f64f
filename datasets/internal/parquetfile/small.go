package parquetfile

import (
	"bytes"
	"io"

	"github.com/trainvet/trainvet/internal/storage"
)

// smallFile is the size up to which one read of a whole file takes less time than one for the footer and for each column.
const smallFile = 256 << 10

// held gives a small file from memory. It is nil for any other, and for an object, which plans its own requests.
func held(path string, source storage.File) io.ReaderAt {
	if source.Size > smallFile || storage.Remote(path) {
		return nil
	}
	whole := make([]byte, source.Size)
	if _, err := source.ReadAt(whole, 0); err != nil { // what cannot be read will say why
		return nil
	}
	return bytes.NewReader(whole)
}

// open gives the bytes of the group's file, until done is called.
func (g rowGroup) open() (from io.ReaderAt, done func() error, err error) {
	if g.held != nil {
		return g.held, func() error { return nil }, nil
	}
	source, err := storage.Open(g.path)
	if err != nil {
		return nil, nil, err
	}
	source.Expect(g.ranges)
	return source, source.Close, nil
}
