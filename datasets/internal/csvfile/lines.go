package csvfile

import (
	"encoding/binary"
	"math"
	"math/bits"
	"strings"
	"unsafe"

	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// cutLines takes rows for as long as they are regular, and up to some number: each is one whole line of as many cells as the
// header has, any quotation mark encloses a cell, and accept has nothing against it. What it leaves is for next.
func (s *splitter) cutLines(l *batch.Lines, most int, accept func(*batch.Lines, int) bool) {
	text := unsafe.String(unsafe.SliceData(s.text), len(s.text))
	l.Text = text
	l.First = s.line + 1
	leading := ""
	for l.Rows = 0; l.Rows < most; l.Rows++ {
		from := s.at
		cells := l.Cells[l.Rows*l.Width:][:l.Width]
		repeats := leading != "" && strings.HasPrefix(text[from:], leading)
		l.Heads[l.Rows] = uint8(l.Rows)
		if repeats {
			l.Heads[l.Rows] = l.Heads[l.Rows-1]
			from += len(leading)
			cells = cells[l.Leading:]
		}
		feed := from + strings.IndexByte(text[from:], '\n')
		end := feed
		for end > from && text[end-1] == '\r' {
			end--
		}
		if end <= from || !s.cutCells(text[:end], from, cells) || !accept(l, l.Rows) {
			return
		}
		if !repeats && l.Leading > 0 {
			lastEnd := int(cells[l.Leading-1].To)
			leading = text[from : lastEnd+strings.IndexByte(text[lastEnd:], s.separator)+1]
		}
		s.at = feed + 1
		s.line++
	}
}

// cutCells reports whether the rest of a text, from an offset on, is exactly some cells.
func (s *splitter) cutCells(text string, from int, cells []batch.Bounds) bool {
	if strings.IndexByte(text[from:], '"') >= 0 {
		return cutQuoted(text, from, s.separator, cells)
	}
	start := uint32(from)
	last := len(cells) - 1
	n := 0
	for at := from; at < len(text); at += 64 {
		found := separatorsIn(s.text[at:], len(text)-at, s.separator)
		if n+bits.OnesCount64(found) > last {
			return false
		}
		for ; found != 0; found &= found - 1 {
			end := uint32(at + bits.TrailingZeros64(found))
			cells[n] = batch.Bounds{From: start, To: end}
			start = end + 1
			n++
		}
	}
	cells[last] = batch.Bounds{From: start, To: uint32(len(text))}
	return n == last
}

// separatorsIn has a bit for each separator among the first n bytes of a text, up to 64.
func separatorsIn(text []byte, n int, separator byte) (found uint64) {
	const gather = 0x0102040810204080 // moves the low bit of each byte into the highest byte
	if len(text) < 64 {
		var padded [64]byte
		copy(padded[:], text)
		return separatorsIn(padded[:], n, separator)
	}
	n = min(n, 64)
	for at := 0; at < n; at += 8 {
		found |= bytesLike(binary.LittleEndian.Uint64(text[at:]), separator) >> 7 * gather >> 56 << (at % 64)
	}
	return found & (math.MaxUint64 >> (64 - n))
}

func cutQuoted(text string, from int, separator byte, cells []batch.Bounds) bool {
	for i := range cells {
		quoted := from < len(text) && text[from] == '"'
		if quoted {
			from++
		}
		end := from
		for end < len(text) && text[end] != '"' && (quoted || text[end] != separator) {
			end++
		}
		cells[i] = batch.Bounds{From: uint32(from), To: uint32(end)}
		if quoted {
			end++
		}
		if end >= len(text) || text[end] != separator {
			return end == len(text) && i == len(cells)-1
		}
		from = end + 1
	}
	return false
}
