// Package spill deals records into shares, in memory while they are few and then in one temporary file.
package spill

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/bits"
	"os"
	"unsafe"
)

// memory is how many bytes of records are held before they go to the file.
const memory = 16 << 20

// Shares is records dealt by a hash.
type Shares struct {
	shares []share
	file   File
}

type share struct {
	// extents are the share's stretches of the file, and pending what follows them.
	extents []extent
	pending []byte
}

type extent struct{ offset, length int64 }

// New returns n empty shares.
func New(n int) *Shares { return &Shares{shares: make([]share, n)} }

// Len is the number of shares.
func (s *Shares) Len() int { return len(s.shares) }

// Add copies a record into the share of its hash. A greater hash never has an earlier share.
func (s *Shares) Add(hash uint64, record []byte) error {
	i, _ := bits.Mul64(hash, uint64(len(s.shares)))
	share := &s.shares[i]
	share.pending = append(binary.AppendUvarint(share.pending, uint64(len(record))), record...)
	if len(share.pending) <= memory/len(s.shares) {
		return nil
	}
	offset, err := s.file.Append(share.pending)
	share.extents = append(share.extents, extent{offset, int64(len(share.pending))})
	share.pending = share.pending[:0]
	return err
}

// Read hands over the records of a share in the order in which they were added. Different shares may be read at the same time.
func (s *Shares) Read(i int, visit func(record string)) error {
	each := func(records string) {
		for d := NewDecoder(records); d.More(); {
			visit(d.Text())
		}
	}
	for _, e := range s.shares[i].extents {
		records, err := s.file.Read(e.offset, e.length)
		if err != nil {
			return err
		}
		each(records)
	}
	each(string(s.shares[i].pending))
	return nil
}

// Close removes what went to disk.
func (s *Shares) Close() error { return s.file.Close() }

// File is a temporary file, which is made when it is first written to. The zero File is ready for use.
type File struct {
	file *os.File
	size int64
	// unlinked says that the file has no name, and so cannot outlive the process.
	unlinked bool
}

// Append writes at the end, and gives the offset.
func (f *File) Append(data []byte) (offset int64, err error) {
	if f.file == nil {
		if f.file, err = os.CreateTemp("", "trainvet-*"); err == nil {
			f.unlinked = os.Remove(f.file.Name()) == nil // Windows refuses
		}
	}
	if err == nil {
		_, err = f.file.Write(data)
	}
	if err != nil {
		return 0, fmt.Errorf("rows cannot be sorted on disk: %w (set TMPDIR to a folder with room)", err)
	}
	offset = f.size
	f.size += int64(len(data))
	return offset, nil
}

// Read may be called from several goroutines.
func (f *File) Read(offset, length int64) (string, error) {
	data := make([]byte, length)
	if _, err := f.file.ReadAt(data, offset); err != nil {
		return "", fmt.Errorf("reading sorted rows back: %w", err)
	}
	return unsafe.String(unsafe.SliceData(data), len(data)), nil // nothing else has them
}

// Close removes the file.
func (f *File) Close() error {
	if f.file == nil {
		return nil
	}
	err := f.file.Close()
	if !f.unlinked {
		err = errors.Join(err, os.Remove(f.file.Name()))
	}
	return err
}
