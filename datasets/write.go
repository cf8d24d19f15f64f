package datasets

import (
	"bufio"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/csvfile"
	"github.com/trainvet/trainvet/datasets/internal/parquetfile"
	"github.com/trainvet/trainvet/engine/train"
)

type rowWriter interface {
	Write([]column.Value) error
	Close() error
}

// Write saves trains, with the given columns, as CSV or Parquet according to the path's extension.
func Write(path string, columns []*column.Column, trains iter.Seq[*train.Train]) (err error) {
	extension := strings.ToLower(filepath.Ext(path))
	if extension != ".csv" && extension != ".parquet" {
		return fmt.Errorf("%s: end the name in .parquet or .csv", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriterSize(file, 1<<20)
	defer func() { err = errors.Join(err, buffer.Flush(), file.Close()) }()
	var rows rowWriter
	if extension == ".csv" {
		rows, err = csvfile.NewWriter(buffer, columns)
	} else {
		rows, err = parquetfile.NewWriter(buffer, columns)
	}
	if err != nil {
		return err
	}
	values := make([]column.Value, len(columns))
	for t := range trains {
		vehicles := t.Vehicles
		if len(vehicles) == 0 { // one row carries its totals
			vehicles = make([]train.Vehicle, 1)
		}
		for i := range vehicles {
			for n, c := range columns {
				values[n] = c.Get(t, &vehicles[i])
			}
			if err := rows.Write(values); err != nil {
				return err
			}
		}
	}
	return rows.Close()
}
