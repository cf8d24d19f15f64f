package batch

import (
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding/charmap"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/memo"
)

// Filler makes batches of rows whose cells are text.
type Filler struct {
	Batch
	visit  func(*Batch) error
	fields []filled
	// places gives the place in fields of each field that is read.
	places []int
}

// filled remembers its last cell, since most repeat the one above.
type filled struct {
	index  int
	vector *Vector
	cell   string
	code   int32
	empty  column.Value
	// given is the row's reading, or nil.
	given *Reading
	// known is nil for a column whose codes do not outlast a batch, or whose cells are long.
	known *knownCells
	texts memo.Map[string, column.Value]
	// unique says that its cells seldom come again.
	verbatim, unique bool
}

// Reading is the value of a field that its cell's text does not give, or the reason that it has none.
type Reading struct {
	Field int
	Value column.Value
	Err   error
	// Text is what the value was read from, where that may be a date. It may be "".
	Text string
}

// NewFiller returns a filler that hands each full batch to visit.
func NewFiller(fields []Field, visit func(*Batch) error) *Filler {
	f := &Filler{visit: visit, places: make([]int, len(fields))}
	for i, field := range fields {
		if field.Column != nil {
			f.places[i] = len(f.fields)
			f.fields = append(f.fields, newFilled(i, field.Column))
			f.Vectors = append(f.Vectors, f.fields[f.places[i]].vector)
		}
	}
	return f
}

// ValueOfEmptyCell is empty unless a mapping translates such a cell.
func ValueOfEmptyCell(c *column.Column) column.Value {
	value, _ := c.Parse("") // a mapping's values are checked when it is read
	return value
}

func newFilled(index int, c *column.Column) filled {
	f := filled{index: index, vector: NewVector(c), empty: ValueOfEmptyCell(c), verbatim: c.TakesVerbatim()}
	f.unique = c.ID == col.VehicleID || c.ID == col.TrainID || c.Type == column.Clock || c.Type == column.Number || c.Type == column.Whole
	if f.empty.Empty() {
		f.known = newKnownCells(c)
	}
	f.restart()
	return f
}

// restart begins a batch as if the cell above were empty.
func (f *filled) restart() {
	f.cell = ""
	f.code = f.vector.Encode(f.empty, nil)
}

// HandTo gives the next batches to another visitor, once the last have been flushed.
func (f *Filler) HandTo(visit func(*Batch) error) { f.visit = visit }

// Add takes a row, with any readings that replace some of its cells. Each is of a field that has a column, and the last prevails.
func (f *Filler) Add(cells []string, number int, readings ...Reading) error {
	f.Numbers = append(f.Numbers, number)
	for i := range readings {
		f.fields[f.places[readings[i].Field]].given = &readings[i]
	}
	for i := range f.fields {
		field := &f.fields[i]
		if field.given != nil {
			field.takeGiven()
			continue
		}
		cell := ""
		if field.index < len(cells) {
			cell = cells[field.index]
		}
		if len(cell) != len(field.cell) || cell != "" && unsafe.StringData(cell) != unsafe.StringData(field.cell) {
			field.take(cell)
		}
		field.vector.Codes = append(field.vector.Codes, field.code)
	}
	if len(f.Numbers) == Rows {
		return f.Flush()
	}
	return nil
}

// take works out the code of a cell that is not the very string of the row above.
func (f *filled) take(cell string) {
	v := f.vector
	switch {
	case f.known != nil && len(cell) <= knownLength && cell != "" && f.code >= 0:
		f.code = f.known.code(v, cell)
	case cell == f.cell:
	case f.verbatim && column.Verbatim(cell):
		f.code = v.Encode(column.Value{Text: cell}, nil)
	case f.unique:
		f.code = v.Parse(Text(cell))
	default:
		f.code = f.textCode(cell)
	}
	f.cell = cell
}

// takeGiven keeps the code of the row above for the same text, since equal codes are what holds a train's rows together.
func (f *filled) takeGiven() {
	v := f.vector
	code := int32(0)
	if len(v.Codes) > 0 {
		code = v.Codes[len(v.Codes)-1]
	}
	if code < 0 || f.given.Err != nil || v.Value(code) != f.given.Value {
		v.noteOrder(f.given.Text)
		code = v.Encode(f.given.Value, f.given.Err)
	}
	v.Codes = append(v.Codes, code)
	f.given = nil
}

// Flush hands over the rows so far.
func (f *Filler) Flush() error {
	err := f.visit(&f.Batch)
	f.Batch = Batch{Vectors: f.Vectors, Numbers: f.Numbers[:0], Ordinals: f.Ordinals[:0]}
	for i := range f.fields {
		field := &f.fields[i]
		v := field.vector
		v.Codes = v.Codes[:0]
		v.Words = v.Words[:1]
		v.Faulty = false
		v.Fatal = 0
		field.restart()
	}
	return err
}

// Text takes a cell that is not UTF-8 to be Windows-1252, in which spreadsheets save French and German.
func Text(cell string) string {
	if utf8.ValidString(cell) {
		return cell
	}
	text, _ := charmap.Windows1252.NewDecoder().String(cell) // every byte decodes
	return text
}

// Filled reports whether a cell holds more than spaces, or the end-of-file mark that DOS tools append.
func Filled(cell string) bool { return strings.Trim(cell, " \t\u00a0\x1a") != "" }
