package batch

import (
	"encoding/binary"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
)

// knownLength is the most bytes of a cell that fit in a word beside their number.
const knownLength = 7

// knownCells remembers the codes of some short cells of one column. A vehicle's columns have few values, but seldom that of the row above.
// The zero slot is that of an empty cell.
type knownCells [1 << knownBits]knownCell

const knownBits = 9

type knownCell struct {
	cell uint64
	code int32
}

func newKnownCells(c *column.Column) *knownCells {
	if c.OfVehicle && (c.Type == column.Number || c.Type == column.Whole || c.Type == column.Flag || c.Type == column.Choice) {
		return &knownCells{}
	}
	return nil
}

// packedCell keeps the first bytes of a word, with their number.
func packedCell(word uint64, size uint32) uint64 { return word&(1<<(8*size%64)-1) | uint64(size)<<56 }

func (k *knownCells) slot(packed uint64) *knownCell {
	const goldenRatio = 0x9e3779b97f4a7c15
	return &k[packed*goldenRatio>>(64-knownBits)]
}

// code does not remember a bad cell, whose code is that of one batch.
func (k *knownCells) code(v *Vector, cell string) int32 {
	var word [8]byte
	copy(word[:], cell)
	packed := packedCell(binary.LittleEndian.Uint64(word[:]), uint32(len(cell)))
	slot := k.slot(packed)
	if slot.cell == packed {
		return slot.code
	}
	code := v.Parse(Text(cell))
	if code >= 0 {
		*slot = knownCell{cell: packed, code: code}
	}
	return code
}

// textCode remembers the values of the last few other cells of a column, such as the names of operators and of series.
func (f *filled) textCode(cell string) int32 {
	const longest = 256
	v := f.vector
	if value, known := f.texts[cell]; known {
		return v.Encode(value, nil)
	}
	if len(cell) > longest {
		return v.Parse(Text(cell))
	}
	cell = strings.Clone(cell)
	code := v.Parse(Text(cell))
	if code >= 0 {
		f.texts.Put(cell, v.Value(code))
	}
	return code
}
