package parquetfile

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"slices"
	"strconv"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/internal/storage"
)

// longGroup is the number of rows above which a row group is divided among the workers.
const longGroup = 300_000

// Open reads a file's footer. Each row group is a part.
func Open(path string, schema *batch.Schema) (layout *batch.Layout, err error) {
	defer batch.Contain(&err, damaged)
	source, err := storage.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	whole := held(path, source)
	file, err := parquet.OpenFile(cmp.Or(whole, io.ReaderAt(source)), source.Size, parquet.SkipPageIndex(true),
		parquet.SkipBloomFilters(true))
	if err != nil {
		return nil, damaged(err)
	}
	fields, leaves, err := leavesOf(file, schema)
	if err != nil {
		return nil, err
	}
	layout = &batch.Layout{Format: "Parquet", Fields: fields}
	var groups []rowGroup
	var before int64
	for i, group := range file.RowGroups() {
		g := rowGroup{path, whole, group, &file.Metadata().RowGroups[i], leaves, before, source.Size,
			float64(source.Size) / float64(max(file.NumRows(), 1))}
		before += group.NumRows()
		if group.NumRows() != 0 && !g.outside(schema) {
			groups = append(groups, g)
			layout.Rows += g.rows()
			layout.Stretches = append(layout.Stretches, g.stretch())
		}
	}
	if before != file.NumRows() && file.NumRows() != 0 { // some writers leave the total at 0
		return nil, damaged(message.New("parquet.row-count", strconv.FormatInt(before, 10), strconv.FormatInt(file.NumRows(), 10)))
	}
	stretches := layout.Stretches
	layout.Parts = func(yield func(batch.Part) bool) {
		for i, g := range groups {
			if stretches[i].Skipped {
				continue
			}
			if part := (batch.Part{Read: g.read}); g.rows() > longGroup && !part.Divided(yield) || g.rows() <= longGroup && !yield(part) {
				return
			}
		}
	}
	return layout, nil
}

// damaged gives a cause only in our own words.
func damaged(err error) error {
	if _, unreadable := errors.AsType[*fs.PathError](err); unreadable {
		return err
	}
	if cause, ours := errors.AsType[*message.Message](err); ours {
		return message.Because("parquet.damaged-because", cause)
	}
	return message.New("parquet.damaged")
}

type rowGroup struct {
	path string
	// held is the whole of a small file, or nil.
	held        io.ReaderAt
	group       parquet.RowGroup
	metadata    *format.RowGroup
	leaves      []leaf
	rowsBefore  int64
	fileSize    int64
	bytesPerRow float64
}

// rows counts the rows that the group gives, which for a list of vehicles is one for each element.
func (g rowGroup) rows() int64 {
	if i := slices.IndexFunc(g.leaves, func(l leaf) bool { return l.listed }); i >= 0 {
		return g.group.ColumnChunks()[g.leaves[i].index].NumValues()
	}
	return g.group.NumRows()
}

// ranges gives the bytes of the columns that are read.
func (g rowGroup) ranges() (all []storage.Range) {
	for _, l := range g.leaves {
		if l.index < len(g.metadata.Columns) {
			stored := &g.metadata.Columns[l.index].MetaData
			start := cmp.Or(stored.DictionaryPageOffset, stored.DataPageOffset)
			all = append(all, storage.Range{From: start, To: start + stored.TotalCompressedSize})
		}
	}
	return all
}

// reader is a row group being read.
type reader struct {
	rowGroup
	batch.Batch
	flat, listed []*chunk
	// done counts the file's rows that have been begun.
	done int64

	// For a list: the repetition levels of its first field and of another, and the last value of each flat column.
	repeats, others []byte
	carried         []carried
}

type carried struct {
	value column.Value
	err   error
}

func (g rowGroup) read(visit func(*batch.Batch) error) (err error) {
	from, done, err := g.open()
	if err != nil {
		return err
	}
	r := &reader{rowGroup: g, flat: make([]*chunk, 0, len(g.leaves))}
	r.Vectors = make([]*batch.Vector, 0, len(g.leaves))
	defer func() {
		for _, c := range slices.Concat(r.flat, r.listed) {
			c.close()
		}
		err = errors.Join(err, done())
	}()
	for _, l := range g.leaves {
		c, err := g.openChunk(l, from)
		if err != nil {
			return err
		}
		r.Vectors = append(r.Vectors, c.vector)
		if l.listed {
			r.listed = append(r.listed, c)
		} else {
			r.flat = append(r.flat, c)
		}
	}
	r.carried = make([]carried, len(r.flat))
	for left := g.rows(); left > 0; left -= batch.Rows {
		if err := r.fill(int(min(left, batch.Rows))); err != nil {
			return err
		}
		if err := visit(&r.Batch); err != nil {
			return err
		}
	}
	if r.done != g.group.NumRows() || slices.ContainsFunc(r.listed, func(c *chunk) bool { return c.left != 0 }) {
		return damaged(message.New("parquet.uneven-lists"))
	}
	return nil
}

func (r *reader) fill(n int) (err error) {
	defer batch.Contain(&err, damaged)
	at := func(c *chunk, err error) error {
		cause, ours := errors.AsType[*message.Message](err)
		if !ours {
			cause = message.New("parquet.undecodable")
		}
		return damaged(message.Because("parquet.in-column", cause, c.column.Name, strconv.FormatInt(r.rowsBefore+r.done+1, 10)))
	}
	begun := n
	for i, c := range r.listed {
		if r.others, err = c.read(n, r.others[:0]); err != nil {
			return at(c, err)
		}
		if i == 0 {
			r.repeats = append(r.repeats[:0], r.others...)
			begun = bytes.Count(r.others, []byte{0})
		}
		if !bytes.Equal(r.repeats, r.others) || r.done == 0 && r.repeats[0] != 0 {
			return at(c, message.New("parquet.uneven-lists"))
		}
	}
	for i, c := range r.flat {
		if _, err := c.read(begun, nil); err != nil {
			return at(c, err)
		}
		if r.listed != nil {
			r.carried[i].repeat(c.vector, r.repeats)
		}
	}
	r.Numbers = slices.Grow(r.Numbers[:0], n)[:n]
	r.Bytes = int64(float64(begun) * r.bytesPerRow)
	for i := range r.Numbers {
		if r.listed == nil || r.repeats[i] == 0 {
			r.done++
		}
		r.Numbers[i] = int(r.rowsBefore + r.done)
	}
	return nil
}

// repeat gives a train's value to each element of its list. The first elements may be those of the last batch's train.
func (c *carried) repeat(v *batch.Vector, repeats []byte) {
	before := v.Encode(c.value, c.err)
	next := len(v.Codes) - 1
	v.Codes = v.Codes[:len(repeats)]
	v.Blank = false
	for i := len(repeats) - 1; i >= 0; i-- {
		code := before
		if next >= 0 {
			code = v.Codes[next]
		}
		v.Codes[i] = code
		if repeats[i] == 0 {
			next--
		}
	}
	last := v.Codes[len(repeats)-1]
	c.value = v.Value(last)
	c.err = nil
	if last < 0 {
		c.err = v.Fault(last)
	}
}
