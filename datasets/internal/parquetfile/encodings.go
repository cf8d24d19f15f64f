package parquetfile

import (
	"encoding/binary"
	"slices"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding"
	"github.com/parquet-go/parquet-go/format"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/internal/message"
)

// values is what remains of a page's values, in one of four forms.
type values struct {
	form form
	// indexes are into the dictionary, or else into false and true.
	indexes runs
	// texts each follow their length.
	texts []byte
	// typed is what the library decoded, and next the index of the next of them.
	typed encoding.Values
	next  int
}

type form uint8

const (
	indexed form = iota
	booleans
	plainTexts
	typed
)

// begin prepares a page's n values. The encodings that fill most of a history are read as they are stored, and the library decodes
// the others.
func (c *chunk) begin(p page, n int) (err error) {
	if c.meaning.unreadable != "" {
		return message.New("parquet.unread-type", c.meaning.unreadable)
	}
	data := p.values
	kind := c.stored.Kind()
	switch {
	case len(data) == 0:
		return errShortPage
	case p.indexed():
		c.values = values{form: indexed, indexes: runs{data: data[1:], width: uint(data[0])}}
	case kind == parquet.Boolean && p.encoding == format.Plain:
		c.values = values{form: booleans, indexes: runs{width: 1, packed: data, left: 8 * len(data)}}
	case kind == parquet.Boolean && p.encoding == format.RLE:
		data, _, err = cutPrefixed(data)
		c.values = values{form: booleans, indexes: runs{data: data, width: 1}}
	case kind == parquet.ByteArray && p.encoding == format.Plain:
		c.values = values{form: plainTexts, texts: data}
	default:
		c.values = values{form: typed}
		c.typed, err = c.decodeTyped(p, n)
	}
	return err
}

func (c *chunk) decodeTyped(p page, n int) (encoding.Values, error) {
	how := parquet.LookupEncoding(p.encoding)
	kind := c.stored.Kind()
	if kind == parquet.Int32 && p.encoding == format.DeltaBinaryPacked {
		// DuckDB can give such a column deltas of 33 bits, which the library misreads without an error unless they are taken for 64.
		wide, err := how.DecodeInt64(make([]int64, 0, n), p.values)
		narrow := make([]int32, len(wide))
		for i, value := range wide {
			narrow[i] = int32(value)
		}
		return encoding.Int32Values(narrow), err
	}
	room := p.values
	if !how.CanDecodeInPlace() {
		c.decoded = resized(c.decoded, c.stored.EstimateDecodeSize(n, p.values, how))
		room = c.decoded
	}
	if kind == parquet.ByteArray {
		c.offsets = slices.Grow(c.offsets[:0], n+1)
	}
	return c.stored.Decode(c.stored.NewValues(room, c.offsets), p.values, how)
}

// take gives the codes of the next values.
func (c *chunk) take(codes []int32) error {
	switch c.form {
	case indexed:
		return c.indexes.lookUp(codes, c.dictionary)
	case booleans:
		return c.indexes.lookUp(codes, []int32{c.vector.Encode(c.column.Parse("false")), c.vector.Encode(c.column.Parse("true"))})
	case plainTexts:
		return c.takeTexts(codes)
	}
	c.next += len(codes)
	return c.convert(codes, c.typed, c.next-len(codes))
}

// takeTexts cuts the values out of one string, so that a batch of texts costs one allocation.
func (c *chunk) takeTexts(codes []int32) error {
	const prefix = 4
	end := 0
	for i := range codes {
		if end+prefix > len(c.texts) {
			return errShortPage
		}
		size := binary.LittleEndian.Uint32(c.texts[end:])
		codes[i] = int32(size)
		end = end + prefix + int(size)
		if end > len(c.texts) {
			return errShortPage
		}
	}
	all := string(c.texts[:end])
	cutter := c.newCutter()
	v := c.vector
	c.texts = c.texts[end:]
	for i, size := range codes {
		text := all[prefix : prefix+size]
		all = all[prefix+size:]
		if cutter.seldomRepeats && column.Verbatim(text) {
			codes[i] = int32(len(v.Words))
			v.Words = append(v.Words, text)
		} else {
			codes[i] = cutter.code(text)
		}
	}
	return nil
}

// cutter gives codes to texts, and reads one only when it differs from the last.
type cutter struct {
	*chunk
	// seldomRepeats is set for a vehicle's verbatim text, such as its number.
	verbatim, seldomRepeats bool
	last                    string
	lastCode                int32
}

func (c *chunk) newCutter() cutter {
	verbatim := c.column.TakesVerbatim() && !c.meaning.decimal
	return cutter{chunk: c, verbatim: verbatim, seldomRepeats: verbatim && c.column.OfVehicle, lastCode: c.vector.Encode(c.empty, nil)}
}

func (c *cutter) code(text string) int32 {
	v := c.vector
	switch {
	case text == c.last:
	case c.verbatim && column.Verbatim(text):
		c.lastCode = int32(len(v.Words))
		v.Words = append(v.Words, text)
	case c.meaning.decimal:
		c.lastCode = v.Encode(c.fromBigDecimal(text))
	default:
		c.lastCode = v.Parse(batch.Text(text))
	}
	c.last = text
	return c.lastCode
}
