package parquetfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding"
	"github.com/parquet-go/parquet-go/format"

	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// chunk decodes one column of one row group. It holds one page, and converts it a batch at a time so
// that the codes are still in the processor's cache when trains are made of them.
type chunk struct {
	leaf
	pages  *parquet.FilePages
	vector *batch.Vector

	// dictionary has the code of each entry, worked out once. Its words come first in the vector's.
	dictionary      []int32
	dictionaryWords int

	page parquet.Page
	// rows is the number of the page's rows that are left, and levels says which of them are not
	// null. It is nil if none is null. In a list, a row is an element, or a list that has none.
	rows   int
	levels []byte
	// repeats says, in a list, which of those rows go on with the list before them.
	repeats []byte
	// left is the number of rows that the footer says remain.
	left int64
	// next is the index of the page's next value.
	next int
	// dense holds the values of a batch that has nulls, before they are spread over its rows.
	dense [batch.Rows]int32
}

func (g rowGroup) openChunk(l leaf, source io.ReaderAt) (_ *chunk, err error) {
	defer batch.Contain(&err, damaged)
	stored, ok := g.group.ColumnChunks()[l.index].(*parquet.FileColumnChunk)
	if !ok || stored.NumValues() < g.group.NumRows() || !l.listed && stored.NumValues() != g.group.NumRows() {
		return nil, damaged(fmt.Errorf("column %s does not have one value for each row", l.column.Name))
	}
	if hasWideDeltas(stored, &g.metadata.Columns[l.index].MetaData) {
		return nil, fmt.Errorf("its column %s has 32-bit integers too far apart for their delta encoding to be read safely: "+
			"write NULL in place of a marker such as -2147483648, or write the file as Parquet version 1", l.column.Name)
	}
	return &chunk{leaf: l, pages: stored.PagesFrom(source), vector: batch.NewVector(l.column), dictionaryWords: 1, left: stored.NumValues()}, nil
}

// hasWideDeltas finds the chunks to which DuckDB may have given 33-bit deltas, which parquet-go
// misreads without an error. They need values that are 2³¹ apart.
func hasWideDeltas(stored *parquet.FileColumnChunk, metadata *format.ColumnMetaData) bool {
	if metadata.Type != format.Int32 || !slices.Contains(metadata.Encoding, format.DeltaBinaryPacked) {
		return false
	}
	least, most, known := stored.Bounds()
	spread := int64(most.Int32()) - int64(least.Int32())
	return known && (spread > math.MaxInt32 || spread < 0) // an unsigned column's bounds can look reversed
}

func (c *chunk) close() {
	c.release()
	_ = c.pages.Close() // it only returns its buffer
}

func (c *chunk) release() {
	if c.page != nil {
		parquet.Release(c.page)
	}
	c.page = nil
}

// refill reads the next page once the last is used up.
func (c *chunk) refill() (err error) {
	for c.rows == 0 {
		c.release()
		if c.page, err = c.pages.ReadPage(); err != nil {
			return err
		}
		if c.page.NumValues() > c.left {
			return errors.New("it has more values than the footer says")
		}
		c.rows, c.next, c.levels = int(c.page.NumValues()), 0, nil
		if c.page.NumNulls() > 0 {
			c.levels = c.page.DefinitionLevels()[:c.rows]
		}
		if c.listed {
			c.repeats = c.page.RepetitionLevels()[:c.rows]
		}
	}
	return nil
}

// read gives the vector the next n rows, from as many pages as they take. For a list it also appends their repetition levels.
func (c *chunk) read(n int, repeats []byte) ([]byte, error) {
	v := c.vector
	v.Codes, v.Words, v.Blank = v.Codes[:n], v.Words[:c.dictionaryWords], true
	if -int(v.Fatal) >= len(v.Words) {
		v.Fatal = 0
	}
	for codes := v.Codes; len(codes) > 0; {
		if err := c.refill(); err != nil {
			return nil, err
		}
		take := min(len(codes), c.rows)
		if c.listed {
			repeats, c.repeats = append(repeats, c.repeats[:take]...), c.repeats[take:]
		}
		if err := c.decode(codes[:take]); err != nil {
			return nil, err
		}
		codes = codes[take:]
	}
	return repeats, nil
}

// decode takes the next rows of the page.
func (c *chunk) decode(codes []int32) (err error) {
	n, filled := len(codes), len(codes)
	values, levels := codes, c.levels
	if levels != nil {
		levels, c.levels = levels[:n], levels[n:]
		if filled = bytes.Count(levels, []byte{c.present}); filled < n {
			values = c.dense[:filled]
		}
	}
	switch dictionary := c.page.Dictionary(); {
	case filled == 0:
	case dictionary != nil:
		err = c.lookUp(values, c.page.Data(), dictionary)
	default:
		err = c.convert(values, c.page.Data(), c.next)
	}
	if err == nil && filled < n {
		spread(codes, values, levels, c.present)
	}
	c.vector.Blank = c.vector.Blank && filled == 0
	c.rows, c.left, c.next = c.rows-n, c.left-int64(n), c.next+filled
	return err
}

func (c *chunk) lookUp(codes []int32, data encoding.Values, dictionary parquet.Dictionary) error {
	if c.dictionary == nil {
		c.dictionary = make([]int32, dictionary.Len())
		if err := c.convert(c.dictionary, dictionary.Page().Data(), 0); err != nil {
			return err
		}
		c.dictionaryWords = len(c.vector.Words)
	}
	indexes, ok := stretch(data.Int32(), c.next, len(codes))
	if !ok {
		return errShortPage
	}
	entries, codes := c.dictionary, codes[:len(indexes)]
	if batch.Uniform(indexes) {
		indexes = indexes[:1]
	}
	for i, index := range indexes {
		if uint(index) >= uint(len(entries)) {
			return errors.New("a value is not in its dictionary")
		}
		codes[i] = entries[index]
	}
	for done := len(indexes); done < len(codes); done *= 2 {
		copy(codes[done:], codes[:done])
	}
	return nil
}

var errShortPage = errors.New("a page has fewer values than it says")

func stretch[T any](values []T, from, n int) ([]T, bool) {
	if from+n > len(values) {
		return nil, false
	}
	return values[from : from+n], true
}

// spread copies values to the rows that are not null, a run at a time, and empties the others.
func spread(codes, values []int32, levels []byte, present byte) {
	clear(codes)
	for len(values) > 0 {
		start, n := bytes.IndexByte(levels, present), 1
		for start+n < len(levels) && levels[start+n] == present {
			n++
		}
		copy(codes[start:], values[:n])
		codes, levels, values = codes[start+n:], levels[start+n:], values[n:]
	}
}
