package parquetfile

import (
	"slices"
	"time"

	"github.com/parquet-go/parquet-go"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/message"
)

// leaf is a column of the file that is in the table of columns.
type leaf struct {
	index   int
	column  *column.Column
	stored  parquet.Type
	meaning meaning
	// present is the definition level of a value that is not null.
	present byte
	// listed says that it is a field of the list of vehicles.
	listed bool
}

// leavesOf matches the file's columns, and the fields of its list of vehicles if it has one.
func leavesOf(file *parquet.File, schema *batch.Schema) ([]batch.Field, []leaf, error) {
	columns, err := withRowList(storedColumns(file.Root(), "", &schema.Mapping), schema)
	if err != nil {
		return nil, nil, err
	}
	names := make([]string, 0, len(columns))
	for _, c := range columns {
		names = append(names, c.name)
	}
	fields, err := schema.Match(names)
	if err != nil {
		return nil, nil, err
	}
	leaves := make([]leaf, 0, len(fields))
	for i, f := range fields {
		switch c := columns[i]; {
		case f.Column == nil:
		case c.Leaf() && !c.Repeated():
			l := leaf{index: c.Index(), column: f.Column, stored: c.Type(), meaning: meaningOf(c.Type()),
				present: byte(c.MaxDefinitionLevel()), listed: c.MaxRepetitionLevel() > 0}
			l.column = l.inRecordedZone(file, c, schema)
			fields[i].Column = l.column
			leaves = append(leaves, l)
		case schema.Lenient && f.Column.ID.Empty():
			fields[i].Column = nil
		default:
			return nil, nil, message.New("parquet.nested-column", f.Name)
		}
	}
	return fields, leaves, nil
}

// outside reports whether a row group's statistics put all its dates outside the days that are wanted.
func (g rowGroup) outside(schema *batch.Schema) bool {
	i := slices.IndexFunc(g.leaves, isDate)
	if i < 0 || schema.From == 0 && schema.To == 0 {
		return false
	}
	stored, ok := g.group.ColumnChunks()[g.leaves[i].index].(*parquet.FileColumnChunk)
	if !ok || stored.NullCount() > 0 {
		return false
	}
	least, most, known := stored.Bounds()
	c := &chunk{leaf: g.leaves[i]}
	first := c.dayOf(least)
	last := c.dayOf(most)
	return known && first != 0 && first <= last && (last < schema.From || schema.To != 0 && first > schema.To)
}

// dayOf reads a statistic. It gives 0 for one that does not sort as its days do.
func (c *chunk) dayOf(bound parquet.Value) train.Date {
	var day column.Value
	switch text := bound.String(); {
	case bound.IsNull():
	case c.meaning.perDay > 0 && bound.Kind() == parquet.Int32:
		day, _ = c.fromInt(int64(bound.Int32()))
	case c.meaning.perDay > 0 && bound.Kind() == parquet.Int64:
		day, _ = c.fromInt(bound.Int64())
	case bound.Kind() == parquet.ByteArray && len(text) == len(time.DateOnly) && text[4] == '-':
		day, _ = c.column.Parse(text)
	}
	return train.Date(day.Code)
}
