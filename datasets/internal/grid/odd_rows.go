package grid

import (
	"slices"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

const separators = ",;\t|"

// lumped finds the cells of a row that has another separator, or stands whole in its first cell. They tell which train it
// rejects. The error is nil for any other row.
func (t *Table) lumped(row *Row) ([]string, error) {
	if t.width < 3 || len(row.Cells) == 0 || len(row.Cells[0]) > column.MaxCell ||
		row.cell(1) != "" && (t.source.Separator == 0 || len(row.Cells) >= t.width) || !strings.ContainsAny(row.Cells[0], separators) {
		return nil, nil
	}
	line := strings.Join(row.Cells, string(rune(max(t.source.Separator, '\t'))))
	for _, separator := range separators {
		if strings.Count(row.Cells[0], string(separator)) == 0 || strings.Count(line, string(separator)) < t.width/2 {
			continue
		}
		cells := strings.SplitN(line, string(separator), t.width+1)
		for i := range cells {
			cells[i] = strings.Trim(cells[i], `"`)
		}
		if t.header.Resembles(cells) {
			return cells[:min(len(cells), t.width)], message.New("table.lumped-row", strconv.QuoteRune(separator))
		}
	}
	return nil, nil
}

// bareTotals reports a row of nothing but figures which add up the trains above it, or which no vehicle could have.
func (r *Reader) bareTotals(row *Row, filled []int) bool {
	t := r.table
	var sums []int
	for _, at := range filled {
		if at >= t.width || !isMeasure(row.text(at)) || at == r.anchor || slices.Contains(r.labels, at) || at == t.field(col.TrainID) {
			return false
		}
		if c := t.Fields[at].Column; c != nil && summed(c) && c.ID != col.Axles {
			sums = append(sums, at)
		}
	}
	if len(sums) == 0 || t.header.schema.Table != column.Compositions || t.field(col.TrainID) < 0 {
		return false
	}
	possible := func(at int) bool { return countDigits(row.text(at)) < 4 || gives(t.Fields[at].Column, row.text(at)) }
	return len(sums) > 1 && !slices.ContainsFunc(sums, possible) || !slices.ContainsFunc(sums, func(at int) bool {
		return !r.addsUp(row, at)
	})
}

// addsUp reports a figure that is the sum of its column over the last trains of the batch.
func (r *Reader) addsUp(row *Row, at int) bool {
	c := r.table.Fields[at].Column
	f := fact{unit: c.WrittenUnit()}.valued(row, at)
	total, err := f.total(measure{of: c.ID})
	figures := r.vector(c.ID)
	trains := r.vector(col.TrainID).Codes
	sum := 0
	for i := len(trains) - 1; i >= 0 && err == nil; i-- {
		sum += thousandths(figures.Value(figures.Codes[i]))
		if i < len(trains)-1 && (i == 0 || trains[i-1] != trains[i]) && max(sum-total, total-sum) <= 500 {
			return true
		}
	}
	return false
}

func (r *Reader) vector(id col.Set) *batch.Vector {
	return r.Vectors[slices.IndexFunc(r.Vectors, func(v *batch.Vector) bool { return v.Column.ID == id })]
}
