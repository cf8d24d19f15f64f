package batch

import (
	"encoding/binary"
	"unsafe"
)

// LinesRows is the most rows of Lines. So many stay in the processor's nearest cache while they are read column by column.
const LinesRows = 64

// Lines is consecutive lines of a text, each cut into the same number of cells.
type Lines struct {
	Text string
	// First is the number of the first line, and Rows counts them.
	First, Rows int
	// Cells has Width for each row.
	Cells []Bounds
	Width int
	// The first Leading cells of a row are those of the row in Heads, and only that one has them cut.
	Leading int
	Heads   [LinesRows]uint8
}

// Bounds is where a cell lies in a text.
type Bounds struct{ From, To uint32 }

// NewLines makes room for rows that mostly begin with the same few cells as the row above.
func NewLines(width, leading int) *Lines {
	return &Lines{Cells: make([]Bounds, LinesRows*width), Width: width, Leading: leading}
}

// Cell gives the text of one. It is "" at −1.
func (l *Lines) Cell(row, at int) string {
	if at < 0 {
		return ""
	}
	if at < l.Leading {
		row = int(l.Heads[row])
	}
	b := l.Cells[row*l.Width+at]
	return l.Text[b.From:b.To]
}

// Room is the number of rows that the batch still takes.
func (f *Filler) Room() int { return Rows - len(f.Numbers) }

// AddLines is Add for each of some rows that have a cell for every field. There must be room for them.
func (f *Filler) AddLines(l *Lines) error {
	for row := range l.Rows {
		f.Numbers = append(f.Numbers, l.First+row)
	}
	for i := range f.fields {
		field := &f.fields[i]
		v := field.vector
		v.Codes = v.Codes[:len(f.Numbers)]
		switch codes := v.Codes[len(f.Numbers)-l.Rows:]; {
		case field.index < l.Leading:
			field.takeLeading(l, codes)
		case field.known != nil:
			field.takeShort(l, codes)
		default:
			field.takeEach(l, codes)
		}
	}
	if f.Room() == 0 {
		return f.Flush()
	}
	return nil
}

func (f *filled) takeLeading(l *Lines, codes []int32) {
	var code int32
	for row, head := range l.Heads[:len(codes)] {
		if int(head) == row {
			f.take(l.Cell(row, f.index))
			code = f.code
		}
		codes[row] = code
	}
}

func (f *filled) takeEach(l *Lines, codes []int32) {
	for row := range codes {
		b := l.Cells[row*l.Width+f.index]
		if b.From < b.To || f.cell != "" {
			f.take(l.Text[b.From:b.To])
		}
		codes[row] = f.code
	}
}

// takeShort reads each cell as one word, whatever its length, which leaves the processor no branch to guess.
func (f *filled) takeShort(l *Lines, codes []int32) {
	text := unsafe.Slice(unsafe.StringData(l.Text), len(l.Text))
	known := f.known
	cells := l.Cells[f.index:]
	width := l.Width
	for row := range codes {
		b := cells[row*width]
		if size := b.To - b.From; size <= knownLength && int(b.From)+8 <= len(text) {
			packed := packedCell(binary.LittleEndian.Uint64(text[b.From:]), size)
			if slot := known.slot(packed); slot.cell == packed {
				codes[row] = slot.code
				continue
			}
		}
		f.take(l.Text[b.From:b.To])
		codes[row] = f.code
	}
}
