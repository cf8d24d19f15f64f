package csvfile

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
	"unsafe"

	"github.com/trainvet/trainvet/datasets/internal/grid"
)

// maxCells bounds a row, since a cell takes memory however short it is. The rest of a longer row is its last cell.
const maxCells = 1 << 16

// splitter cuts a text into rows of cells. A quotation mark opens a cell only at its start, and is otherwise a letter like
// any other. encoding/csv either refuses such a mark, or lets any mark swallow the rest of the file.
type splitter struct {
	// text must never change, since the cells share its memory.
	text      []byte
	separator byte
	// at is the offset of the next row, and line the number of lines before it.
	at, line int

	row grid.Row
	// raw is the row as it is written, and ended says that a line end follows it.
	raw   string
	ended bool
	// lastCell ends the last row that was handed over.
	lastCell string
	// stray lists the cells that begin with a mark which does not enclose them.
	stray []int
	// unclosed says that a mark opens a cell which runs over the end of the line, and that none closes it.
	unclosed bool

	// above is the last row if it had no mark, and ends has the offset of each of its separators.
	above string
	ends  []int
}

// next reads a row that is not an empty line. It gives false at the end of the text.
func (s *splitter) next() bool {
	for s.at < len(s.text) {
		rest := s.text[s.at:]
		end := lineEnd(rest, 0)
		lines := 1
		quoted := bytes.IndexByte(rest[:end], '"') >= 0
		s.unclosed = false
		if quoted {
			end, s.unclosed = rowEnd(rest, s.separator)
			lines += bytes.Count(rest[:end], []byte("\n"))
		}
		s.raw = unsafe.String(unsafe.SliceData(rest), len(bytes.TrimRight(rest[:end], "\r")))
		s.ended = end < len(rest)
		s.row = grid.Row{Number: s.line + 1, Cells: s.row.Cells[:0]}
		s.stray = s.stray[:0]
		s.at = min(s.at+end+1, len(s.text))
		s.line += lines
		if s.raw != "" {
			s.split(quoted)
			return true
		}
	}
	return false
}

func lineEnd(text []byte, from int) int {
	if at := bytes.IndexByte(text[from:], '\n'); at >= 0 {
		return from + at
	}
	return len(text)
}

// rowEnd finds the line end that closes the first row of a text. With an unclosed mark, it is that of the mark's line.
func rowEnd(text []byte, separator byte) (end int, unclosed bool) {
	end = lineEnd(text, 0)
	for at := 0; ; {
		mark := bytes.IndexByte(text[at:end], '"')
		if mark < 0 {
			return end, false
		}
		mark += at
		at = mark + 1
		if !beginsCell(text[:mark], separator) {
			continue
		}
		shut, encloses := closingMark(text[at:], separator)
		switch {
		case encloses:
			at += shut + 1
			if at > end {
				end = lineEnd(text, at)
			}
		case at+shut >= end:
			return end, true
		}
	}
}

func beginsCell(before []byte, separator byte) bool {
	n := len(before)
	for n > 0 && before[n-1] == ' ' {
		n--
	}
	return n == 0 || before[n-1] == separator
}

// closingMark finds the first mark that is not doubled, or else the end of the text, and reports whether a cell ends with it.
func closingMark[T string | []byte](text T, separator byte) (at int, encloses bool) {
	for ; at < len(text); at++ {
		if text[at] != '"' {
			continue
		}
		if at+1 < len(text) && text[at+1] == '"' {
			at++
			continue
		}
		after := at + 1
		for after < len(text) && (text[after] == ' ' || text[after] == '\r') {
			after++
		}
		return at, after == len(text) || text[after] == separator || text[after] == '\n'
	}
	return at, false
}

func (s *splitter) split(quoted bool) {
	if !quoted {
		s.splitLikeAbove()
		return
	}
	s.above = ""
	for rest, more := s.raw, true; more; {
		var cell string
		enclosed := false
		if inside, opens := strings.CutPrefix(strings.TrimLeft(rest, " "), `"`); opens {
			var shut int
			shut, enclosed = closingMark(inside, s.separator)
			if enclosed {
				cell = unquoted(inside[:shut])
				rest = inside[shut+1:]
			} else {
				s.stray = append(s.stray, len(s.row.Cells))
			}
		}
		end := strings.IndexByte(rest, s.separator)
		more = end >= 0 && len(s.row.Cells) < maxCells
		if !more {
			end = len(rest)
		}
		if !enclosed {
			cell = rest[:end]
		}
		s.row.Cells = append(s.row.Cells, cell)
		rest = rest[min(end+1, len(rest)):]
	}
}

// splitLikeAbove splits a row without marks. The first cells are mostly the train's, and are kept from the row above if they are equal.
func (s *splitter) splitLikeAbove() {
	line := s.raw
	kept, _ := slices.BinarySearch(s.ends, commonStart(line, s.above))
	cells := s.row.Cells[:kept]
	ends := s.ends[:kept]
	start := 0
	if kept > 0 {
		start = ends[kept-1] + 1
	}
	for at := start; at < len(line); at += 8 {
		for found := bytesLike(wordAt(line, at), s.separator); found != 0 && len(cells) < maxCells; found &= found - 1 {
			end := at + bits.TrailingZeros64(found)/8
			cells = append(cells, line[start:end])
			ends = append(ends, end)
			start = end + 1
		}
	}
	cells = append(cells, line[start:])
	s.row.Cells = cells
	s.ends = ends
	s.above = line
}

// bytesLike sets the high bit of each byte of a word that is a given one.
func bytesLike(word uint64, wanted byte) uint64 {
	const ones, low7 = 0x0101010101010101, 0x7f7f7f7f7f7f7f7f
	others := word ^ ones*uint64(wanted)
	return ^(others&low7 + low7 | others | low7)
}

// wordAt gives eight bytes of a text, with zeros past its end.
func wordAt(text string, at int) uint64 {
	if at+8 <= len(text) {
		return binary.LittleEndian.Uint64([]byte(text[at : at+8]))
	}
	var last [8]byte
	copy(last[:], text[at:])
	return binary.LittleEndian.Uint64(last[:])
}

// commonStart counts the bytes with which two texts both begin, but for the last few of the shorter.
func commonStart(a, b string) (n int) {
	for ; n+8 <= len(a) && n+8 <= len(b); n += 8 {
		if differ := binary.LittleEndian.Uint64([]byte(a[n:n+8])) ^ binary.LittleEndian.Uint64([]byte(b[n:n+8])); differ != 0 {
			return n + bits.TrailingZeros64(differ)/8
		}
	}
	return n
}

func unquoted(inside string) string {
	for i := range len(inside) {
		if inside[i] == '"' || inside[i] == '\r' {
			return strings.ReplaceAll(strings.ReplaceAll(inside, `""`, `"`), "\r\n", "\n")
		}
	}
	return inside
}

func splitPlain(cells []string, line string, separator byte) []string {
	start := 0
	for i := range len(line) {
		if line[i] == separator && len(cells) < maxCells {
			cells = append(cells, line[start:i])
			start = i + 1
		}
	}
	return append(cells, line[start:])
}

// swallows reports a quoted cell of several lines, one of which would be a row of the table if the marks were letters.
func (s *splitter) swallows(header *grid.Header) bool {
	if s.line == s.row.Number {
		return false
	}
	lines := strings.Split(s.raw, "\n")
	if strings.Count(lines[0], string(s.separator)) < header.Width()-1 {
		return false
	}
	return slices.ContainsFunc(lines[1:], func(line string) bool {
		return strings.Count(line, string(s.separator)) >= header.Width()-1 && header.Resembles(splitPlain(nil, line, s.separator))
	})
}

// lastRowEnd finds the end of the last whole row, for a text that more will follow. It gives 0 if there is none.
func lastRowEnd(text []byte, separator byte) int {
	text = text[:bytes.LastIndexByte(text, '\n')+1]
	for at := 0; ; {
		mark := bytes.IndexByte(text[at:], '"')
		if mark < 0 {
			return len(text)
		}
		at += bytes.LastIndexByte(text[at:at+mark], '\n') + 1
		end, unclosed := rowEnd(text[at:], separator)
		if unclosed && at > 0 { // what follows may close it
			return at
		}
		if unclosed && len(text) <= maxBlock {
			return 0
		}
		at += end + 1
	}
}
