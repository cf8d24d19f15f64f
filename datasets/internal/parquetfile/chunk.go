package parquetfile

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding"
	"github.com/parquet-go/parquet-go/format"

	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// chunk decodes one column of one row group, a page at a time.
type chunk struct {
	leaf
	pages  *parquet.FilePages
	vector *batch.Vector

	// dictionary has the code of each entry, worked out once. Its words come first in the vector's.
	dictionary      []int32
	dictionaryWords int
	// codes holds the page, and left what has not been handed over.
	codes, left []int32
}

// spare keeps the pages' buffers from one row group to the next.
var spare = sync.Pool{New: func() any { return &chunk{} }}

func (g rowGroup) openChunk(l leaf, source io.ReaderAt) (_ *chunk, err error) {
	defer contain(&err)
	stored, ok := g.group.ColumnChunks()[l.index].(*parquet.FileColumnChunk)
	if !ok || stored.NumValues() != g.group.NumRows() {
		return nil, damaged(fmt.Errorf("column %s does not have one value for each row", l.column.Name))
	}
	if hasWideDeltas(stored, &g.metadata.Columns[l.index].MetaData) {
		return nil, fmt.Errorf("its column %s has 32-bit integers too far apart for their delta encoding to be read safely: "+
			"write NULL in place of a marker such as -2147483648, or write the file as Parquet version 1", l.column.Name)
	}
	c, _ := spare.Get().(*chunk)
	*c = chunk{leaf: l, pages: stored.PagesFrom(source), vector: batch.NewVector(l.column), dictionaryWords: 1, codes: c.codes}
	return c, nil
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
	_ = c.pages.Close() // it only returns its buffer
	*c = chunk{codes: c.codes}
	spare.Put(c)
}

// refill decodes the next page once the last is used up. rowsLeft is what the footer says remains.
func (c *chunk) refill(rowsLeft int64) (err error) {
	defer contain(&err)
	for len(c.left) == 0 {
		page, err := c.pages.ReadPage()
		if err != nil {
			return err
		}
		if page.NumValues() > rowsLeft {
			return errors.New("it has more values than the footer says")
		}
		err = c.decode(page)
		if parquet.Release(page); err != nil {
			return err
		}
	}
	return nil
}

func (c *chunk) decode(page parquet.Page) error {
	rows, filled := int(page.NumValues()), int(page.NumValues()-page.NumNulls())
	c.vector.Words = c.vector.Words[:c.dictionaryWords]
	c.codes = slices.Grow(c.codes[:0], rows)[:rows]
	c.left = c.codes
	var err error
	switch dictionary := page.Dictionary(); {
	case filled == 0:
		clear(c.codes)
		return nil
	case dictionary != nil:
		err = c.lookUp(c.codes[:filled], page.Data(), dictionary)
	default:
		err = c.convert(c.codes[:filled], page.Data())
	}
	if err == nil && filled < rows {
		spread(c.codes, filled, page.DefinitionLevels())
	}
	return err
}

var errShortPage = errors.New("a page has fewer values than it says")

func (c *chunk) lookUp(codes []int32, data encoding.Values, dictionary parquet.Dictionary) error {
	if c.dictionary == nil {
		c.dictionary = make([]int32, dictionary.Len())
		if err := c.convert(c.dictionary, dictionary.Page().Data()); err != nil {
			return err
		}
		c.dictionaryWords = len(c.vector.Words)
	}
	indexes, entries := data.Int32(), c.dictionary
	if len(indexes) < len(codes) {
		return errShortPage
	}
	for i, index := range indexes[:len(codes)] {
		if uint(index) >= uint(len(entries)) {
			return errors.New("a value is not in its dictionary")
		}
		codes[i] = entries[index]
	}
	return nil
}

// spread moves the first n codes out to the rows that are not null, and empties the others.
func spread(codes []int32, n int, levels []byte) {
	levels = levels[:len(codes)]
	for i := len(codes) - 1; i >= n; i-- {
		if levels[i] == 0 {
			codes[i] = 0
		} else {
			n--
			codes[i] = codes[n]
		}
	}
}
