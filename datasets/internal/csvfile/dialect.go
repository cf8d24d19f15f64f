// Package csvfile reads and writes delimited text.
package csvfile

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/trainvet/trainvet/datasets/column"
)

// sniffed is how much of a file is looked at to find its encoding and its header.
const sniffed = 64 << 10

// decoded gives the file as UTF-8 without a byte-order mark. Bytes that are not UTF-8 pass through, for cellText.
func decoded(source io.Reader) *bufio.Reader {
	in := bufio.NewReaderSize(source, sniffed)
	start, _ := in.Peek(4)
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(start, []byte("\uFEFF")):
		_, _ = in.Discard(3) // it was just peeked at
		return in
	case len(start) < 4:
		return in
	case start[0] == 0xFE && start[1] == 0xFF || start[0] == 0 && start[2] == 0:
		order = unicode.BigEndian
	case start[0] == 0xFF && start[1] == 0xFE || start[1] == 0 && start[3] == 0:
	default:
		return in
	}
	return bufio.NewReaderSize(unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(in), sniffed)
}

// cellText takes a cell that is not UTF-8 to be Windows-1252, in which spreadsheets save French and German.
func cellText(cell string) string {
	if utf8.ValidString(cell) {
		return cell
	}
	text, _ := charmap.Windows1252.NewDecoder().String(cell) // every byte decodes
	return text
}

// header is the line that names the columns.
type header struct {
	names     []string
	separator rune
	// line counts from 1, and end is the offset just past it.
	line, end int
	// bareReturns says that lines end in a carriage return alone.
	bareReturns bool
	// padded says that a space may stand before a quoted cell. Allowing for it slows the reading.
	padded bool
}

// findHeader takes the line, among the first few, that names the most columns under any separator.
func findHeader(start []byte) (header, error) {
	const searched = 20
	best, most := header{}, 0
	bareReturns := !bytes.Contains(start, []byte("\n"))
	if bareReturns {
		start = bytes.ReplaceAll(start, []byte("\r"), []byte("\n"))
	}
	number, end := 0, 0
	for line := range bytes.Lines(start) {
		if number, end = number+1, end+len(line); number > searched {
			break
		}
		for _, separator := range ",;\t|" {
			names, known := split(line, separator)
			if known > most {
				best, most = header{names, separator, number, end, bareReturns, separator != '\t' && bytes.Contains(start, []byte(string(separator)+` "`))}, known
			}
		}
	}
	switch {
	case len(bytes.TrimSpace(start)) == 0:
		return best, errors.New("it is empty: export it again")
	case most == 0:
		return best, errors.New("it is neither Parquet nor CSV with a line of column names: name the columns as docs/dataset.md does")
	}
	return best, nil
}

func split(line []byte, separator rune) (names []string, known int) {
	names, _ = newSplitter(bytes.NewReader(line), separator, separator != '\t').Read() // a line that cannot be split names no column
	for i := range names {
		if names[i] = strings.TrimSpace(cellText(names[i])); column.Compositions.Named(names[i]) != nil {
			known++
		}
	}
	return names, known
}

func newSplitter(in io.Reader, separator rune, padded bool) *csv.Reader {
	splitter := csv.NewReader(in)
	splitter.Comma, splitter.FieldsPerRecord, splitter.ReuseRecord, splitter.TrimLeadingSpace = separator, -1, true, padded
	return splitter
}

// returnsAsNewlines reads a file whose lines end in a carriage return alone.
type returnsAsNewlines struct{ io.Reader }

func (r returnsAsNewlines) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	for i, b := range p[:n] {
		if b == '\r' {
			p[i] = '\n'
		}
	}
	return n, err
}
