package parquetfile

import (
	"bufio"
	"encoding/binary"
	"hash/crc32"
	"io"
	"slices"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
	"github.com/pierrec/lz4/v4"

	"github.com/trainvet/trainvet/internal/message"
)

// A page may hold this many bytes and values, which is a thousand times what writers give one.
const (
	maxPageBytes  = 1 << 30
	maxPageValues = 1 << 27
)

// pages reads the pages of one column chunk and unpacks them, but leaves their levels and values encoded. The
// library's own reader expands every run to one value for each row, which takes longer than all that follows.
type pages struct {
	source  *bufio.Reader
	section io.SectionReader
	reader  thrift.Reader
	headers *thrift.Decoder
	header  format.PageHeader
	codec   format.CompressionCodec
	// room is the size of the chunk, which no page can exceed.
	room             int64
	stored, unpacked []byte
}

// page is valid until the next is read.
type page struct {
	dictionary bool
	// count includes the nulls.
	count                   int
	encoding                format.Encoding
	repeats, levels, values []byte
}

// indexed reports whether the values are places in the dictionary.
func (p page) indexed() bool {
	return p.encoding == format.RLEDictionary || p.encoding == format.PlainDictionary //nolint:staticcheck // writers still use it
}

func (p *pages) open(file io.ReaderAt, size int64, chunk *format.ColumnMetaData) {
	start := chunk.DataPageOffset
	if chunk.DictionaryPageOffset != 0 {
		start = chunk.DictionaryPageOffset
	}
	if p.source == nil {
		p.source = bufio.NewReaderSize(nil, 16<<10)
		p.reader = new(thrift.CompactProtocol).NewReader(p.source)
		p.headers = thrift.NewDecoder(p.reader)
	}
	p.codec = chunk.Codec
	p.room = min(chunk.TotalCompressedSize, size)
	p.section = *io.NewSectionReader(file, start, p.room)
	p.source.Reset(&p.section)
	p.headers.Reset(p.reader)
}

func resized(buffer []byte, n int) []byte { return slices.Grow(buffer[:0], n)[:n] }

// next needs the leaf to know which levels a page has.
func (p *pages) next(l *leaf) (got page, err error) {
	header := &p.header
	*header = format.PageHeader{}
	if err := p.headers.Decode(header); err != nil {
		return got, err
	}
	size := int(header.UncompressedPageSize)
	if header.CompressedPageSize < 0 || int64(header.CompressedPageSize) > p.room || size < 0 || size > maxPageBytes {
		return got, message.New("parquet.page-size")
	}
	p.stored = resized(p.stored, int(header.CompressedPageSize))
	if _, err := io.ReadFull(p.source, p.stored); err != nil {
		return got, err
	}
	if header.CRC != 0 && uint32(header.CRC) != crc32.ChecksumIEEE(p.stored) {
		return got, message.New("parquet.checksum")
	}
	switch {
	case header.Type == format.DictionaryPage && header.DictionaryPageHeader.Valid:
		got = page{dictionary: true, count: int(header.DictionaryPageHeader.V.NumValues), encoding: format.Plain}
		if got.values, err = p.unpack(p.stored, size); got.count > 8*len(got.values) && err == nil {
			err = errShortPage
		}
	case header.Type == format.DataPage && header.DataPageHeader.Valid:
		got, err = p.version1(&header.DataPageHeader.V, size, l)
	case header.Type == format.DataPageV2 && header.DataPageHeaderV2.Valid:
		got, err = p.version2(&header.DataPageHeaderV2.V, size)
	default:
		err = message.New("parquet.page-type")
	}
	if err == nil && (got.count < 0 || got.count > maxPageValues) {
		err = message.New("parquet.page-count")
	}
	return got, err
}

func (p *pages) version1(header *format.DataPageHeader, size int, l *leaf) (got page, err error) {
	got = page{count: int(header.NumValues), encoding: header.Encoding}
	if l.listed && header.RepetitionLevelEncoding != format.RLE || l.present > 0 && header.DefinitionLevelEncoding != format.RLE {
		return got, message.New("parquet.old-levels")
	}
	got.values, err = p.unpack(p.stored, size)
	if err == nil && l.listed {
		got.repeats, got.values, err = cutPrefixed(got.values)
	}
	if err == nil && l.present > 0 {
		got.levels, got.values, err = cutPrefixed(got.values)
	}
	return got, err
}

func (p *pages) version2(header *format.DataPageHeaderV2, size int) (got page, err error) {
	repeats := int(header.RepetitionLevelsByteLength)
	levels := int(header.DefinitionLevelsByteLength)
	if repeats < 0 || levels < 0 || repeats+levels > min(len(p.stored), size) {
		return got, errShortPage
	}
	got = page{count: int(header.NumValues), encoding: header.Encoding, repeats: p.stored[:repeats], levels: p.stored[repeats:][:levels],
		values: p.stored[repeats+levels:]}
	if compressed, said := header.IsCompressed.Get(); compressed || !said {
		got.values, err = p.unpack(got.values, size-repeats-levels)
	}
	return got, err
}

// cutPrefixed cuts off some bytes that follow their length.
func cutPrefixed(data []byte) (first, rest []byte, err error) {
	if len(data) < 4 || uint64(binary.LittleEndian.Uint32(data)) > uint64(len(data)-4) {
		return nil, nil, errShortPage
	}
	end := 4 + int(binary.LittleEndian.Uint32(data))
	return data[4:end], data[end:], nil
}

func (p *pages) unpack(stored []byte, size int) (_ []byte, err error) {
	if p.codec == format.Uncompressed || len(stored) == 0 {
		return stored, nil
	}
	p.unpacked = resized(p.unpacked, size)
	switch p.codec {
	case format.Lz4, format.Lz4Raw: // the library's codec takes a damaged block for a long one, and grows without end
		if p.codec == format.Lz4 && unpackHadoop(p.unpacked, stored) {
			break
		}
		size, err = lz4.UncompressBlock(stored, p.unpacked)
		p.unpacked = p.unpacked[:size]
	default:
		p.unpacked, err = parquet.LookupCompressionCodec(p.codec).Decode(p.unpacked, stored)
	}
	if err != nil {
		return nil, message.New("parquet.packed-page")
	}
	return p.unpacked, nil
}

// unpackHadoop reads LZ4 blocks that each follow their two sizes. Other writers store one bare block under the same name.
func unpackHadoop(to, from []byte) bool {
	for len(from) >= 8 {
		size := uint64(binary.BigEndian.Uint32(from))
		stored := uint64(binary.BigEndian.Uint32(from[4:]))
		from = from[8:]
		if size > uint64(len(to)) || stored > uint64(len(from)) {
			return false
		}
		if n, err := lz4.UncompressBlock(from[:stored], to[:size]); err != nil || uint64(n) != size {
			return false
		}
		to = to[size:]
		from = from[stored:]
	}
	return len(to) == 0 && len(from) == 0
}
