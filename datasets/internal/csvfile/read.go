package csvfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/grid"
	"github.com/trainvet/trainvet/datasets/internal/textfile"
	"github.com/trainvet/trainvet/internal/message"
)

const (
	// blockSize is the text in one part, and maxBlock the most that is held in search of a row's end.
	blockSize = 1 << 20
	maxBlock  = 4 << 20
)

// Open reads a file's header. Each part is a block of whole rows.
func Open(path string, schema *batch.Schema) (*batch.Layout, error) {
	_, layout, err := open(path, schema)
	return layout, err
}

func open(path string, schema *batch.Schema) (*file, *batch.Layout, error) {
	source, err := textfile.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = source.Close() }() // it was only read
	start, err := source.Start()
	if err != nil {
		return nil, nil, err
	}
	f := &file{path: path, notify: grid.Notifier(schema, "")}
	if f.dialect, err = findDialect(start, schema); err != nil {
		return nil, nil, err
	}
	if f.table, err = f.header.Open(grid.Source{Rows: f.everyRow, Notify: f.notify, Separator: f.separator}); err != nil {
		return nil, nil, err
	}
	lines := int64(max(bytes.Count(start, []byte("\n")), bytes.Count(start, []byte("\r"))))
	layout := &batch.Layout{Format: f.describe(source, start), Fields: f.table.Fields, Rows: lines * source.Size / int64(len(start)),
		Parts: f.parts}
	if f.table.Lists != nil {
		layout.Parts = slices.Values(f.table.Lists)
	}
	if source.Compressed {
		layout.Rows *= 20
	}
	return f, layout, nil
}

type file struct {
	dialect
	path   string
	table  *grid.Table
	notify grid.Notify
	// readers are those of earlier blocks, with the cells that they know.
	readers sync.Pool
}

func (f *file) describe(source *textfile.File, start []byte) string {
	text := "UTF-8"
	if source.Wide {
		text = "UTF-16"
	} else if !utf8.Valid(start[:bytes.LastIndexAny(start, "\r\n")+1]) {
		text = "Windows-1252"
	}
	if source.Compressed {
		text += ", gzip"
	}
	return fmt.Sprintf("CSV (%s, separator %q, header on line %d)", text, f.separator, f.header.FirstRow())
}

var errStopped = errors.New("stopped")

func (f *file) parts(yield func(batch.Part) bool) {
	err := f.cut(f.body, func(b block) error {
		if !yield(batch.Part{Read: b.read}) {
			return errStopped
		}
		return nil
	})
	if err != nil && !errors.Is(err, errStopped) {
		yield(batch.Failed(err))
	}
}

// everyRow hands over the rows from the first line on, as a wagon list needs them.
func (f *file) everyRow(visit func(*grid.Row) error) error {
	return f.cut(bookmark{}, func(b block) error { return b.rows(visit) })
}

func (f *file) cut(from bookmark, visit func(block) error) error {
	source, err := textfile.Open(f.path)
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }() // it was only read
	if _, err := source.Discard(from.offset); err != nil {
		return err
	}
	var rest []byte
	for line, consumed, more := from.line, int64(0), true; more; {
		text := append(make([]byte, 0, len(rest)+int(min(blockSize, max(64*source.Size, int64(len(rest)))))), rest...)
		n, err := io.ReadFull(source, text[len(rest):cap(text)])
		more = err == nil
		if !more && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
			return err
		}
		text = text[:len(rest)+n]
		if f.bareReturns {
			text = withFeeds(text)
		}
		end := len(text)
		if more {
			end = lastRowEnd(text, f.separator)
		}
		if end == 0 && len(text) > maxBlock+blockSize {
			return message.New("csv.long-line", strconv.Itoa(line+1), strconv.Itoa(maxBlock))
		}
		b := block{f, text[:end], line, source.Consumed() - consumed}
		rest = text[end:]
		line += bytes.Count(b.text, []byte("\n"))
		if end == 0 {
			continue
		}
		consumed = source.Consumed()
		if err := visit(b); err != nil {
			return err
		}
	}
	return nil
}

// block is whole rows of a file, which begin after a given line.
type block struct {
	*file
	text   []byte
	after  int
	stored int64
}

func (b block) read(visit func(*batch.Batch) error) error {
	reader, reused := b.readers.Get().(*grid.Reader)
	if !reused {
		reader = b.table.NewReader(visit)
	}
	reader.HandTo(visit)
	reader.Bytes = b.stored
	err := b.addTo(reader)
	if err == nil {
		err = reader.Flush()
	}
	if err == nil {
		b.readers.Put(reader)
	}
	return err
}

// addTo gives a reader the regular lines many at a time, and the other rows one by one.
func (b block) addTo(reader *grid.Reader) (err error) {
	lines := reader.Lines()
	if lines == nil {
		return b.rows(reader.Add)
	}
	s := b.splitter()
	accept := reader.Accepts
	for err == nil && s.at < len(s.text) {
		s.cutLines(lines, min(reader.Room(), batch.LinesRows), accept)
		if lines.Rows > 0 {
			s.lastCell = lines.Cell(lines.Rows-1, lines.Width-1)
			err = reader.AddLines(lines)
		} else if s.next() {
			err = b.handOver(s, reader.Add)
		}
	}
	return err
}

func (b block) splitter() *splitter {
	return &splitter{text: b.text, separator: b.separator, line: b.after}
}

func (b block) rows(visit func(*grid.Row) error) (err error) {
	for s := b.splitter(); err == nil && s.next(); {
		err = b.handOver(s, visit)
	}
	return err
}

// handOver visits the row that a splitter has just read.
func (b block) handOver(s *splitter, visit func(*grid.Row) error) error {
	if s.unclosed && s.ended || s.swallows(b.header) {
		return message.New("csv.unclosed-quotation", strconv.Itoa(s.row.Number))
	}
	if s.unclosed { // the file stops within a quoted cell
		s.row.Cells = s.row.Cells[:max(s.stray[len(s.stray)-1], 1)]
	}
	s.row.Stray = s.stray
	s.row.Unended = !s.ended
	above := s.lastCell
	s.lastCell = s.row.Cells[len(s.row.Cells)-1]
	if !s.ended && mayBeCut(s.lastCell, above) && b.header.ReadsLast(len(s.row.Cells)) {
		b.notify(s.row.Number, message.New("csv.may-be-cut"))
	}
	return visit(&s.row)
}

// mayBeCut reports a last cell that is shorter than the one above, as it is when a file stops within it.
func mayBeCut(cell, above string) bool {
	return len(cell) < len(above) && (strings.HasPrefix(above, cell) || above[0] <= '9' && above[0] >= '0')
}
