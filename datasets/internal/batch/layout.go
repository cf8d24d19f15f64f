package batch

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

// Layout is what a format learns of a file before it reads the rows.
type Layout struct {
	// Format describes the file, as in "CSV".
	Format string
	// Fields are its columns, in order.
	Fields []Field
	// Rows is the number of rows, or an estimate of it.
	Rows int64
	// Parts yields the stretches of the file that can be read apart from each other, in order.
	Parts iter.Seq[Part]
	// Passed names what the file holds and is not read, such as a sheet without a header.
	Passed []string
	// Lists are the paths of the lists that give its rows, in a format that has several to choose from.
	Lists []string
	// Stretches are the row groups that give its Parts, in a format that has them.
	Stretches []*Stretch
}

// Field is a column of a file. Column is nil if it is not read.
type Field struct {
	Name   string
	Column *column.Column
	// Ignored says that the user asked for it not to be read.
	Ignored bool
	// Combined says that the mapping makes it of several fields or, if it is not read, makes another of it.
	Combined bool
}

// Part is a stretch of a file.
type Part struct {
	// Sheet names its sheet in a workbook, and Rank counts the sheets from 0.
	Sheet string
	Rank  int
	// Read hands over each batch, and stops at the first error.
	Read func(visit func(*Batch) error) error
}

// Failed is a part that cannot be read.
func Failed(err error) Part { return Part{Read: func(func(*Batch) error) error { return err }} }

// Divided reads a long part now, and yields it as short ones that are held in memory, so that other
// goroutines can go on with them while the reading continues. It returns false if yield did.
func (p Part) Divided(yield func(Part) bool) bool {
	const batches = 16
	errStopped := errors.New("stopped")
	var held []*Batch
	hand := func() bool {
		these := held
		held = nil
		return len(these) == 0 || yield(Part{Sheet: p.Sheet, Rank: p.Rank, Read: func(visit func(*Batch) error) error {
			for _, b := range these {
				if err := visit(b); err != nil {
					return err
				}
			}
			return nil
		}})
	}
	err := p.Read(func(b *Batch) error {
		held = append(held, b.Clone())
		if len(held) == batches && !hand() {
			return errStopped
		}
		return nil
	})
	if err != nil {
		return !errors.Is(err, errStopped) && yield(Failed(err))
	}
	return hand()
}

// Schema says what a file is read as.
type Schema struct {
	Table   *column.Table
	Mapping Mapping
	// Mapped comes before the Mapping. It gives the column of a header, and nil for one to ignore. It may be nil.
	Mapped func(table *column.Table, name string) (c *column.Column, mapped bool)
	// Given are the columns that the file need not have, since its folder gives them.
	Given col.Set
	// OfTrains says that the file has a row for each train, and is not searched for lists of vehicles.
	OfTrains bool
	// Lenient accepts a file that lacks a required column.
	Lenient bool
	// From and To, where they are not 0, bound the days that are wanted. A format may leave out parts that have no others.
	From, To train.Date
	// Notify takes what a reader has to say that is no rejection. It may be nil, and may be called from several goroutines.
	Notify func(sheet string, row int, what *message.Message)
}

// Field finds the column that a header names.
func (s *Schema) Field(name string) (f Field, mapped bool) {
	if s.Mapped != nil {
		if c, mapped := s.Mapped(s.Table, name); mapped {
			return Field{Name: name, Column: c, Ignored: c == nil}, true
		}
	}
	if key := s.Mapping.Key(name); key != nil {
		key.Used.Store(true)
		return Field{Name: name, Column: key.Column, Ignored: key.Column == nil}, true
	}
	return Field{Name: name, Column: s.Table.NamedWithUnit(name)}, false
}

// Strength says how surely a name means its column. A mapped name comes before the column's own, that before an alias, and that
// before a name in another unit.
func (s *Schema) Strength(c *column.Column, name string, mapped bool) int {
	switch {
	case mapped:
		return 3
	case s.Table.Named(name) == nil:
		return 0
	}
	return 1 + c.Closeness(name)
}

// ErrEvents is the error for a log of events that is read as compositions.
var ErrEvents error = message.New("mapping.log-of-events")

// Match finds the column for each name of a header. Where two name one column, the stronger is read.
func (s *Schema) Match(names []string) ([]Field, error) {
	fields := make([]Field, len(names))
	strengths := make([]int, len(names))
	var taken col.Set
	for i, name := range names {
		f, mapped := s.Field(name)
		fields[i] = f
		if f.Column == nil || f.Column.ID.Empty() {
			continue
		}
		strengths[i] = s.Strength(f.Column, name, mapped)
		if !taken.Has(f.Column.ID) {
			col.Add(&taken, &f.Column.ID)
			continue
		}
		other := slices.IndexFunc(fields[:i], func(o Field) bool { return Same(o.Column, f.Column) })
		switch {
		case other < 0:
		case strengths[other] < strengths[i]:
			fields[other].Column = nil
		case strengths[other] > strengths[i]:
			fields[i].Column = nil
		default:
			return nil, SameColumn(names[other], name, f.Column)
		}
	}
	if err := s.Check(fields); err != nil {
		return nil, err
	}
	return fields, nil
}

// SameColumn is the error for two fields that are equally a column.
func SameColumn(first, second string, c *column.Column) error {
	return message.New("mapping.same-column", first, second, c.Name)
}

// Check refuses the fields of another sort of file, and those that lack a required column.
func (s *Schema) Check(fields []Field) error {
	has := s.Given
	hasVehicles := false
	fields = s.Mapping.combinedFields(fields)
	for _, f := range fields {
		if c := f.Column; c != nil && !c.ID.Empty() {
			col.Add(&has, &c.ID)
			hasVehicles = hasVehicles || c.OfVehicle && c.ID != col.Position && c.ID != col.VehicleID
		}
	}
	if s.Table == column.Compositions && !hasVehicles && !has.Has(col.Network) && slices.ContainsFunc(fields, namesEvents) {
		return ErrEvents
	}
	for _, needed := range s.Table.Required {
		if has.Has(needed) || s.Lenient {
			continue
		}
		names := needed.Names()
		if len(names) == 1 {
			return message.New("mapping.no-column", names[0])
		}
		return message.New("mapping.neither-column", names[0], names[1])
	}
	return nil
}

func namesEvents(f Field) bool {
	c := column.Events.Named(f.Name[strings.LastIndexByte(f.Name, '.')+1:])
	return c != nil && c.ID == col.Event
}

// Contain turns the panics that a library raises on damaged bytes into errors. It must be deferred.
func Contain(err *error, damaged func(error) error) {
	if cause := recover(); cause != nil {
		*err = damaged(fmt.Errorf("%v", cause))
	}
}
