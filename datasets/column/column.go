// Package column is the table of columns. Each is declared once, with its type, range, default and
// meaning; every file format, the Gherkin tables and the manual work from that declaration.
package column

import (
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Type is the sort of value that a column holds.
type Type uint8

// The types.
const (
	Text Type = iota
	Date
	Number
	Whole
	Flag
	Choice
)

// Column describes one column of a dataset.
type Column struct {
	Name    string
	Aliases []string
	// ID is the column as the engine names it.
	ID col.Set
	// Index is the column's place in All.
	Index     int
	OfVehicle bool
	Type      Type
	Unit      string
	// Least and Most bound a Number or a Whole.
	Least, Most train.Measure
	// Choices are the words of a Choice or a Flag, in the order of their codes.
	Choices []string
	// Default is what is assumed for an empty cell. It is "" when nothing is.
	Default string
	Meaning string

	field field
	// spellings gives the code of each folded way of writing a choice.
	spellings map[string]int32
	// tidy checks a text and puts it in the form that the engine expects.
	tidy func(string) (string, error)
}

// Value is the content of a cell: the Text of a text column, and the Code of any other. The code is
// the model's own: a train.Measure, a train.Date, or the number of a choice. The zero Value is an empty cell.
type Value struct {
	Code int32
	Text string
}

// Empty reports whether the cell is empty.
func (v Value) Empty() bool { return v == Value{} }

var all = func() []*Column {
	columns := slices.Concat(trainColumns, crossingColumns, lineColumns, vehicleColumns, brakeColumns, traitColumns)
	for i, c := range columns {
		c.Index = i
	}
	return columns
}()

// All lists the columns, those of the train before those of the vehicle. The caller must not change them.
func All() []*Column { return all }

// Of returns the column that the engine names id, or nil.
func Of(id col.Set) *Column {
	for _, c := range all {
		if c.ID == id {
			return c
		}
	}
	return nil
}

var byName = func() map[string]*Column {
	index := map[string]*Column{}
	for _, c := range all {
		index[fold(c.Name)] = c
		for _, alias := range c.Aliases {
			index[fold(alias)] = c
		}
	}
	return index
}()

// Named finds a column by its name or an alias, whatever the case, accents and spacing. It returns nil if there is none.
func Named(name string) *Column { return byName[fold(name)] }

// Nearest gives the name of the column that name may be a misspelling of, or "".
func Nearest(name string) string {
	nearest, least := "", len(name)/3+2
	for _, c := range all {
		if d := levenshtein.ComputeDistance(fold(name), fold(c.Name)); d < least {
			nearest, least = c.Name, d
		}
	}
	return nearest
}

// fold drops case, accents and the characters that separate words.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.In(r, unicode.Mn, unicode.Cf) || strings.ContainsRune("_-()", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

// Format writes a value as Parse reads it.
func (c *Column) Format(v Value) string {
	switch {
	case c.Type == Text || v.Empty():
		return v.Text
	case c.Type == Date:
		return train.Date(v.Code).String()
	case c.Type == Flag || c.Type == Choice:
		return c.Choices[v.Code-1]
	}
	return train.Measure(v.Code).String()
}
