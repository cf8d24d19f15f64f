package datasets

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/csvfile"
	"github.com/trainvet/trainvet/datasets/internal/jsonfile"
	"github.com/trainvet/trainvet/datasets/internal/parquetfile"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/storage"
)

// Writer saves trains, or their events, as CSV, Parquet or JSON. The file takes its name only when it is complete.
type Writer struct {
	path    string
	file    *os.File
	buffer  *bufio.Writer
	rows    rowWriter
	columns []*column.Column
	values  []column.Value
}

type rowWriter interface {
	Write([]column.Value) error
	Close() error
}

// Create begins a file with the given columns, in the format of the path's extension. The caller must call Finish or Abandon.
func Create(path string, columns []*column.Column) (w *Writer, err error) {
	if err := storage.OnDisk("the file to write", path); err != nil {
		return nil, err
	}
	extension := strings.ToLower(filepath.Ext(path))
	if !slices.Contains([]string{".parquet", ".csv", ".json", ".jsonl"}, extension) {
		return nil, fmt.Errorf("%s: end the name in .parquet, .csv, .json or .jsonl", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	w = &Writer{path: path, columns: columns, values: make([]column.Value, len(columns))}
	if w.file, err = os.Create(filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".part")); err != nil {
		return nil, err
	}
	w.buffer = bufio.NewWriterSize(w.file, 1<<20)
	switch extension {
	case ".csv":
		w.rows, err = csvfile.NewWriter(w.buffer, columns)
	case ".parquet":
		w.rows, err = parquetfile.NewWriter(w.buffer, columns)
	default:
		w.rows = jsonfile.NewWriter(w.buffer, columns, extension == ".jsonl")
	}
	if err != nil {
		return nil, errors.Join(err, w.Abandon())
	}
	return w, nil
}

// Write adds a row for each vehicle of a train.
func (w *Writer) Write(t *train.Train) error {
	vehicles := t.Vehicles
	if len(vehicles) == 0 { // one row carries its totals
		vehicles = make([]train.Vehicle, 1)
	}
	for i := range vehicles {
		for n, c := range w.columns {
			w.values[n] = c.Get(t, &vehicles[i])
		}
		if err := w.rows.Write(w.values); err != nil {
			return err
		}
	}
	return nil
}

// WriteEvents adds a row for each event of a train, to a file with the columns of a log.
func (w *Writer) WriteEvents(t *train.Train) error {
	for i := range t.Events {
		for n, c := range w.columns {
			if c.OfEvent {
				w.values[n] = c.GetEvent(&t.Events[i])
			} else {
				w.values[n] = c.Get(t, nil)
			}
		}
		if err := w.rows.Write(w.values); err != nil {
			return err
		}
	}
	return nil
}

// Finish completes the file.
func (w *Writer) Finish() error {
	if err := cmp.Or(w.rows.Close(), w.buffer.Flush(), w.file.Close()); err != nil {
		return errors.Join(err, os.Remove(w.file.Name()))
	}
	return os.Rename(w.file.Name(), w.path)
}

// Abandon drops what was written, and leaves any earlier file as it was.
func (w *Writer) Abandon() error { return errors.Join(w.file.Close(), os.Remove(w.file.Name())) }
