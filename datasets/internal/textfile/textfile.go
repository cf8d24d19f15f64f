// Package textfile opens a file of text as UTF-8, whether it is compressed or in another encoding.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding/unicode"

	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/internal/storage"
)

// Sniffed is how much of a file can be looked at before it is read.
const Sniffed = 64 << 10

// A compressed file is refused once it has unpacked to both this size and this many times its own.
const (
	UnpackedSize  = 64 << 20
	UnpackedRatio = 300
)

// ErrUnpacked is the error for such a file.
var ErrUnpacked = message.New("gzip.unpacks-too-far", strconv.Itoa(UnpackedRatio))

// File gives a file's text without a byte-order mark. Bytes that are not UTF-8 pass through.
type File struct {
	*bufio.Reader
	// Size is that of the file as it is stored.
	Size       int64
	Compressed bool
	// Wide says that it is in UTF-16.
	Wide bool

	file   storage.File
	stored counter
}

type counter struct {
	io.Reader
	bytes int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.bytes += int64(n)
	return n, err
}

// Open opens a file, which the caller must close.
func Open(path string) (*File, error) { return open(path, Sniffed) }

// Glance gives the first n bytes of a file's text, or as many as can be read.
func Glance(path string, n int) (start []byte, compressed bool) {
	f, err := open(path, n)
	if err != nil {
		return nil, false
	}
	defer func() { _ = f.Close() }() // it was only read
	start, _ = f.Peek(n)             // it may be shorter
	return start, f.Compressed
}

func open(path string, buffer int) (*File, error) {
	file, err := storage.Open(path)
	if err != nil {
		return nil, err
	}
	f := &File{Size: file.Size, file: file, stored: counter{Reader: file}}
	f.Reader = bufio.NewReaderSize(&f.stored, buffer)
	if start, _ := f.Peek(2); string(start) == "\x1f\x8b" {
		unpacker, err := gzip.NewReader(f.Reader)
		if err != nil {
			_ = file.Close() // it was only read
			return nil, errDamaged
		}
		f.Compressed = true
		f.Reader = bufio.NewReaderSize(&unpacked{counter{Reader: unpacker}, &f.stored}, buffer)
	}
	f.decode()
	return f, nil
}

func (f *File) decode() {
	start, _ := f.Peek(4)
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(start, []byte("\uFEFF")):
		_, _ = f.Discard(3) // it was just peeked at
		return
	case len(start) < 4:
		return
	case start[0] == 0xFE && start[1] == 0xFF || start[0] == 0 && start[2] == 0:
		order = unicode.BigEndian
	case start[0] == 0xFF && start[1] == 0xFE || start[1] == 0 && start[3] == 0:
	default:
		return
	}
	f.Wide = true
	f.Reader = bufio.NewReaderSize(unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(f.Reader), f.Reader.Size())
}

// Start gives the first of the text, without reading it.
func (f *File) Start() ([]byte, error) {
	start, err := f.Peek(Sniffed)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return start, err
}

// Consumed is how much of the stored file has been read.
func (f *File) Consumed() int64 { return f.stored.bytes }

// Close closes the file.
func (f *File) Close() error { return f.file.Close() }

type unpacked struct {
	counter
	stored *counter
}

func (u *unpacked) Read(p []byte) (int, error) {
	n, err := u.counter.Read(p)
	switch {
	case u.bytes > UnpackedSize && u.bytes > UnpackedRatio*u.stored.bytes:
		return 0, ErrUnpacked
	case err != nil && !errors.Is(err, io.EOF):
		return n, errDamaged
	}
	return n, err
}

var errDamaged = message.New("gzip.damaged")
