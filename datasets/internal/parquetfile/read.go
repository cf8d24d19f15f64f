// Package parquetfile reads Parquet with parquet-go, and writes it with xitongsys/parquet-go.
// docs/architecture.md says why there are two.
package parquetfile

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// leaf is a column of the file that is in the table of columns.
type leaf struct {
	index   int
	column  *column.Column
	meaning meaning
}

// Open reads a file's footer. Each row group is a part.
func Open(path string) (layout *batch.Layout, err error) {
	defer contain(&err)
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	info, err := source.Stat()
	if err != nil {
		return nil, err
	}
	file, err := parquet.OpenFile(source, info.Size(), parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true), parquet.ReadBufferSize(64<<10))
	if err != nil {
		return nil, damaged(err)
	}
	layout = &batch.Layout{}
	leaves, err := leavesOf(file, layout)
	if err != nil {
		return nil, err
	}
	var before int64
	for i, group := range file.RowGroups() {
		part := rowGroup{path, group, &file.Metadata().RowGroups[i], leaves, before, float64(info.Size()) / float64(max(file.NumRows(), 1))}
		layout.Parts = append(layout.Parts, batch.Part{Rows: group.NumRows(), Read: part.read})
		before += group.NumRows()
	}
	if before != file.NumRows() {
		return nil, damaged(fmt.Errorf("its row groups hold %d rows, and its footer says %d", before, file.NumRows()))
	}
	return layout, nil
}

func leavesOf(file *parquet.File, layout *batch.Layout) ([]leaf, error) {
	fields := file.Root().Columns()
	names := make([]string, len(fields))
	for i, field := range fields {
		names[i] = field.Name()
	}
	columns, unknown, err := batch.Match(names)
	if err != nil {
		return nil, err
	}
	layout.Unknown = unknown
	var leaves []leaf
	for i, c := range columns {
		if c == nil {
			continue
		}
		if !fields[i].Leaf() || fields[i].Repeated() {
			return nil, fmt.Errorf("its column %s is a list or a struct: flatten it to one value for each vehicle", names[i])
		}
		leaves = append(leaves, leaf{fields[i].Index(), c, meaningOf(fields[i].Type())})
	}
	return leaves, nil
}

func damaged(err error) error {
	return fmt.Errorf("it is damaged, cut short or not Parquet (%w): export it again", err)
}

// contain turns the panics that parquet-go raises on damaged bytes into errors.
func contain(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(fmt.Errorf("%v", cause))
	}
}

type rowGroup struct {
	path        string
	group       parquet.RowGroup
	metadata    *format.RowGroup
	leaves      []leaf
	rowsBefore  int64
	bytesPerRow float64
}

func (g rowGroup) read(visit func(*batch.Batch) error) (err error) {
	if g.group.NumRows() == 0 {
		return nil
	}
	source, err := os.Open(g.path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	b := &batch.Batch{}
	var chunks []*chunk
	defer func() {
		for _, c := range chunks {
			c.close()
		}
	}()
	for _, l := range g.leaves {
		c, err := g.openChunk(l, source)
		if err != nil {
			return err
		}
		chunks, b.Vectors = append(chunks, c), append(b.Vectors, c.vector)
	}
	for done := int64(0); done < g.group.NumRows(); done += int64(len(b.Numbers)) {
		if err := g.fill(b, chunks, done); err != nil {
			return err
		}
		if err := visit(b); err != nil {
			return err
		}
	}
	return nil
}

// fill takes no more rows than every column has left in its page.
func (g rowGroup) fill(b *batch.Batch, chunks []*chunk, done int64) (err error) {
	defer contain(&err)
	left := g.group.NumRows() - done
	n := int(min(left, batch.Rows))
	at := func(c *chunk, err error) error {
		return damaged(fmt.Errorf("column %s, from row %d: %w", c.column.Name, g.rowsBefore+done+1, err))
	}
	for _, c := range chunks {
		if err := c.refill(left); err != nil {
			return at(c, err)
		}
		n = min(n, c.rows)
	}
	for _, c := range chunks {
		if err := c.decode(n); err != nil {
			return at(c, err)
		}
	}
	b.Numbers, b.Bytes = slices.Grow(b.Numbers[:0], n)[:n], int64(float64(n)*g.bytesPerRow)
	for i := range b.Numbers {
		b.Numbers[i] = int(g.rowsBefore+done) + i + 1
	}
	return nil
}
