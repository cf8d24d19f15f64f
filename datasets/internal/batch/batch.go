// Package batch is what a file format hands to the rest of datasets: some rows, column by column.
package batch

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unsafe"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Rows is the number of rows in a full batch. It keeps a batch within the processor's cache.
const Rows = 1024

// Batch is consecutive rows of one file. A reader reuses it.
type Batch struct {
	Vectors []*Vector
	// Numbers gives each row's number as its user would count it: the line of a CSV file.
	Numbers []int
	// Broken lists the rows that could not be split into cells, in order.
	Broken []Broken
	// Blank counts the rows that were left out for holding no data.
	Blank int
	// Bytes is the share of the file's size that the batch stands for.
	Bytes int64
}

// Broken is a row that cannot be read as a whole.
type Broken struct {
	Index  int
	Reason string
}

// Vector is one column of a batch.
type Vector struct {
	Column *column.Column
	// Codes has one code for each row: 0 for an empty cell, else the code of column.Value or, in a
	// text column, an index into Words. A bad cell has a negative code, and Words[-code] says why.
	Codes []int32
	Words []string
	// Blank says that every code is known to be 0.
	Blank bool
	// Faulty says that some code may be negative.
	Faulty bool
	// Fatal is the code of a bad cell that discredits the whole file, or 0.
	Fatal int32
}

// NewVector returns an empty vector.
func NewVector(c *column.Column) *Vector {
	return &Vector{Column: c, Codes: make([]int32, 0, Rows), Words: []string{""}}
}

// Encode gives the code for the result of reading a cell.
func (v *Vector) Encode(value column.Value, err error) int32 {
	switch {
	case err != nil:
		v.Words, v.Faulty = append(v.Words, err.Error()), true
		code := int32(1 - len(v.Words))
		if v.Fatal == 0 && errors.Is(err, column.ErrMonthFirst) {
			v.Fatal = code
		}
		return code
	case value.Text != "":
		v.Words = append(v.Words, value.Text)
		return int32(len(v.Words) - 1)
	}
	return value.Code
}

// Value decodes a code. A bad cell is empty.
func (v *Vector) Value(code int32) column.Value {
	switch {
	case code <= 0:
		return column.Value{}
	case v.Column.Textual():
		return column.Value{Text: v.Words[code]}
	}
	return column.Value{Code: code}
}

// Layout is what a format learns of a file before it reads the rows.
type Layout struct {
	// Unknown lists the file's columns that are not in the table.
	Unknown []string
	// Parts are the stretches of the file that can be read apart from each other, in order.
	Parts []Part
}

// Part is a stretch of a file.
type Part struct {
	// Rows is the number of rows, or an estimate of it.
	Rows int64
	// Read hands over each batch, and stops at the first error.
	Read func(visit func(*Batch) error) error
}

// Match finds the column for each name of a file's header: nil for a name that is not in the table.
// An alias yields to the column's own name.
func Match(names []string) (columns []*column.Column, unknown []string, err error) {
	columns = make([]*column.Column, len(names))
	for i, name := range names {
		c := column.Compositions.Named(name)
		if c != nil && name != c.Name && slices.Contains(names, c.Name) && slices.Contains(c.Aliases, strings.ToLower(name)) {
			c = nil
		}
		if c == nil {
			if name != "" {
				unknown = append(unknown, name)
			}
			continue
		}
		if other := slices.Index(columns, c); other >= 0 {
			return nil, nil, fmt.Errorf("%q and %q are both the column %s: keep one of them", names[other], name, c.Name)
		}
		columns[i] = c
	}
	for _, id := range [...]col.Set{col.TrainID, col.Date} {
		if c := column.Of(id); !slices.Contains(columns, c) {
			return nil, nil, fmt.Errorf("it has no column %s: name the columns as docs/dataset.md does", c.Name)
		}
	}
	return columns, unknown, nil
}

// Uniform reports whether some codes are all the same. It compares their bytes with the same bytes one
// code further on, which the runtime does with vector instructions.
func Uniform(codes []int32) bool {
	const size = 4
	raw := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(codes))), size*len(codes))
	return len(codes) < 2 || bytes.Equal(raw[size:], raw[:len(raw)-size])
}
