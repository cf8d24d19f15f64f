package parquetfile

import (
	"io"
	"math/bits"
	"sync"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/internal/message"
)

// chunk decodes one column of one row group. It holds one page, and converts it a batch at a time so
// that the codes are still in the processor's cache when trains are made of them.
type chunk struct {
	leaf
	*buffers
	vector *batch.Vector

	// empty is what a mapping makes of a null. It is nearly always empty.
	empty column.Value

	// dictionary has the code of each entry, worked out once. Its words come first in the vector's.
	dictionary      []int32
	dictionaryWords int

	// The page has rows left, from its row at. In a list, a row is an element, or a list that has none.
	rows, at uint
	// nulls says that some of the page's rows are not filled.
	nulls bool
	values
	// left is the number of rows that the footer says remain, and begun that some have been read.
	left  int64
	begun bool
}

// buffers are those of a chunk, which the same column of the next row group takes over.
type buffers struct {
	pages
	// filled marks the page's rows that are not null, and repeats those of a list that go on with the one before them.
	filled, repeats bitmap
	decoded         []byte
	offsets         []uint32
	// dense holds the values of a batch that has nulls, before they are spread over its rows.
	dense [batch.Rows]int32
	// codes is the room of the vector's.
	codes [batch.Rows]int32
	// entries is the room of the dictionary.
	entries []int32
}

// spare is by column, since their pages differ a thousandfold in size.
var spare [512]sync.Pool

func (g rowGroup) openChunk(l leaf, source io.ReaderAt) (_ *chunk, err error) {
	defer batch.Contain(&err, damaged)
	stored := &g.metadata.Columns[l.index].MetaData
	if stored.NumValues < g.group.NumRows() || !l.listed && stored.NumValues != g.group.NumRows() {
		return nil, damaged(message.New("parquet.value-count", l.column.Name))
	}
	c, ok := spare[l.column.Index%len(spare)].Get().(*chunk)
	if !ok {
		c = &chunk{buffers: &buffers{}, vector: &batch.Vector{Words: []string{""}}}
	}
	c.open(source, g.fileSize, stored)
	*c.vector = batch.Vector{Column: l.column, Codes: c.codes[:0], Words: c.vector.Words[:1]}
	*c = chunk{leaf: l, buffers: c.buffers, vector: c.vector, dictionaryWords: 1, left: stored.NumValues}
	c.empty = batch.ValueOfEmptyCell(l.column)
	return c, nil
}

func (c *chunk) close() {
	clear(c.vector.Words)
	spare[c.column.Index%len(spare)].Put(c)
}

// refill reads the next page once the last is used up.
func (c *chunk) refill() error {
	for c.rows == 0 {
		p, err := c.pages.next(&c.leaf)
		switch {
		case err != nil:
		case p.dictionary:
			err = c.readDictionary(p)
		case int64(p.count) > c.left:
			err = message.New("parquet.more-values")
		default:
			err = c.readPage(p)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *chunk) readDictionary(p page) (err error) {
	if c.begun || c.dictionary != nil {
		return message.New("parquet.late-dictionary")
	}
	c.entries = newDictionary(c.entries, p.count)
	c.dictionary = c.entries
	if p.count > 0 {
		if err = c.begin(p, p.count); err == nil {
			err = c.take(c.dictionary)
		}
	}
	c.dictionaryWords = len(c.vector.Words)
	return err
}

func (c *chunk) readPage(p page) (err error) {
	c.rows = uint(p.count)
	c.at = 0
	c.begun = true
	filled := p.count
	if c.present > 0 && !allAre(p.levels, p.count, c.present) {
		if c.filled, err = marked(c.filled, p.levels, c.rows, c.present); err != nil {
			return err
		}
		filled = c.filled.count(0, c.rows)
	}
	if c.listed {
		c.repeats, err = marked(c.repeats, p.repeats, c.rows, 1)
	}
	c.nulls = filled < p.count
	if filled == 0 || err != nil {
		return err
	}
	if c.dictionary == nil && p.indexed() {
		return errNoEntry
	}
	return c.begin(p, filled)
}

// allAre recognises the levels of a page without nulls, as most writers store them: in one run.
func allAre(levels []byte, n int, highest byte) bool {
	r := runs{data: levels, width: uint(bits.Len8(highest))}
	return r.advance() == nil && r.packed == nil && r.value == uint64(highest) && r.left >= n
}

// marked marks the levels that are the highest.
func marked(marks bitmap, levels []byte, n uint, highest byte) (bitmap, error) {
	marks = resized(marks, int(n/8+8))
	clear(marks)
	r := runs{data: levels, width: uint(bits.Len8(highest))}
	return marks, r.mark(marks, n, uint64(highest))
}

// read gives the vector the next n rows, from as many pages as they take. For a list it also appends their repetition levels.
func (c *chunk) read(n int, repeats []byte) ([]byte, error) {
	v := c.vector
	v.Codes = v.Codes[:n]
	v.Words = v.Words[:c.dictionaryWords]
	v.Blank = true
	if -int(v.Fatal) >= len(v.Words) {
		v.Fatal = 0
	}
	for codes := v.Codes; len(codes) > 0; {
		if err := c.refill(); err != nil {
			return nil, err
		}
		take := min(uint(len(codes)), c.rows)
		for i := uint(0); c.listed && i < take; i++ {
			repeats = append(repeats, byte(c.repeats.word(c.at+i)&1))
		}
		if err := c.decode(codes[:take]); err != nil {
			return nil, err
		}
		codes = codes[take:]
		c.rows -= take
		c.at += take
		c.left -= int64(take)
	}
	return repeats, nil
}

// decode takes the next rows of the page.
func (c *chunk) decode(codes []int32) error {
	filled := len(codes)
	if c.nulls {
		filled = c.filled.count(c.at, uint(len(codes)))
	}
	c.vector.Blank = c.vector.Blank && filled == 0
	if filled == len(codes) {
		return c.take(codes)
	}
	if filled > 0 {
		if err := c.take(c.dense[:filled]); err != nil {
			return err
		}
	}
	c.filled.spread(codes, c.dense[:filled], c.at)
	if !c.empty.Empty() {
		c.translateNulls(codes)
	}
	return nil
}

func (c *chunk) translateNulls(codes []int32) {
	code := c.vector.Encode(c.empty, nil)
	c.vector.Blank = false
	for i := range codes {
		if c.filled.word(c.at+uint(i))&1 == 0 {
			codes[i] = code
		}
	}
}
