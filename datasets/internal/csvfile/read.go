package csvfile

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
)

// Open reads a file's header. The whole file is one part.
func Open(path string) (layout *batch.Layout, err error) {
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	info, err := source.Stat()
	if err != nil {
		return nil, err
	}
	start, err := decoded(source).Peek(sniffed)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	f := file{path: path}
	if f.header, err = findHeader(start); err != nil {
		return nil, err
	}
	layout = &batch.Layout{}
	if f.columns, layout.Unknown, err = batch.Match(f.names); err != nil {
		return nil, err
	}
	lines := int64(max(bytes.Count(start, []byte("\n")), bytes.Count(start, []byte("\r"))))
	layout.Parts = []batch.Part{{Rows: lines * info.Size() / int64(len(start)), Read: f.read}}
	return layout, nil
}

type file struct {
	header
	path    string
	columns []*column.Column
}

func (f file) read(visit func(*batch.Batch) error) (err error) {
	source, err := os.Open(f.path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	in := decoded(source)
	if _, err := in.Discard(f.end); err != nil {
		return err
	}
	r := reader{file: f, splitter: newSplitter(in, f.separator, f.padded)}
	if f.bareReturns {
		r.splitter = newSplitter(returnsAsNewlines{in}, f.separator, f.padded)
	}
	for i, c := range f.columns {
		if c != nil {
			r.fields = append(r.fields, field{index: i, vector: batch.NewVector(c)})
			r.batch.Vectors = append(r.batch.Vectors, r.fields[len(r.fields)-1].vector)
		}
	}
	for more := true; more; {
		if more, err = r.fill(); err != nil {
			return err
		}
		if err := visit(&r.batch); err != nil {
			return err
		}
	}
	return nil
}

type reader struct {
	file
	splitter *csv.Reader
	fields   []field
	batch    batch.Batch
}

// field remembers its last cell, since most repeat the one above.
type field struct {
	index  int
	vector *batch.Vector
	cell   string
	code   int32
}

func (r *reader) fill() (more bool, err error) {
	b, start := &r.batch, r.splitter.InputOffset()
	b.Numbers, b.Broken, b.Blank = b.Numbers[:0], b.Broken[:0], 0
	for i := range r.fields {
		f := &r.fields[i]
		f.vector.Codes, f.vector.Words, f.vector.Faulty, f.cell, f.code = f.vector.Codes[:0], f.vector.Words[:1], false, "", 0
	}
	for more = true; more && len(b.Numbers) < batch.Rows; {
		cells, err := r.splitter.Read()
		misquoted, isMisquoted := errors.AsType[*csv.ParseError](err)
		switch {
		case errors.Is(err, io.EOF):
			more = false
		case isMisquoted && misquoted.Line > misquoted.StartLine:
			return false, fmt.Errorf("a quotation mark on line %d is not closed, and swallows the rows after it: close it or remove it", r.line+misquoted.StartLine)
		case isMisquoted:
			r.add(cells, misquoted.StartLine, "the row has a stray quotation mark: put the cell in quotation marks, and double those inside it")
		case err != nil:
			return false, err
		case r.holdsNoData(cells):
			b.Blank++
		default:
			line, _ := r.splitter.FieldPos(0)
			r.add(cells, line, r.misshapen(cells))
		}
	}
	b.Bytes = r.splitter.InputOffset() - start
	return more, nil
}

// holdsNoData reports a blank row, or the header again where files were joined end to end.
func (r *reader) holdsNoData(cells []string) bool {
	return !slices.ContainsFunc(cells, filled) ||
		slices.EqualFunc(cells, r.names, func(cell, name string) bool { return strings.Trim(cell, "\uFEFF ") == name })
}

// filled ignores the end-of-file mark that DOS tools append.
func filled(cell string) bool { return strings.Trim(cell, " \t\u00a0\x1a") != "" }

func (r *reader) misshapen(cells []string) string {
	named := len(r.names)
	for named > 0 && r.names[named-1] == "" {
		named--
	}
	if len(cells) >= named && (len(cells) <= len(r.names) || !slices.ContainsFunc(cells[named:], filled)) {
		return ""
	}
	return fmt.Sprintf("the row has %d cells, and the header %d: complete it, and put any cell that holds %q in quotation marks", len(cells), named, r.separator)
}

func (r *reader) add(cells []string, line int, broken string) {
	b := &r.batch
	if broken != "" {
		b.Broken = append(b.Broken, batch.Broken{Index: len(b.Numbers), Reason: broken})
	}
	b.Numbers = append(b.Numbers, r.line+line)
	for i := range r.fields {
		f, cell := &r.fields[i], ""
		if f.index < len(cells) {
			cell = cells[f.index]
		}
		if cell != f.cell {
			f.cell, f.code = cell, f.vector.Encode(f.vector.Column.Parse(cellText(cell)))
		}
		f.vector.Codes = append(f.vector.Codes, f.code)
	}
}
