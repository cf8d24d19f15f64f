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

// Reader makes batches of the rows under a header. It counts those that hold no data as blank.
type Reader struct {
	*batch.Filler
	table *Table
	// anchor is the field that every row of data fills: the date, or else the table's key. It may be -1.
	anchor int
	// labels are the other fields in which "Total" cannot be a value.
	labels   []int
	readings []batch.Reading
	lines    *batch.Lines
}

// NewReader returns a reader that hands each full batch to visit.
func (t *Table) NewReader(visit func(*batch.Batch) error) *Reader {
	r := &Reader{Filler: batch.NewFiller(t.Fields, visit), table: t, anchor: -1}
	for _, id := range [...]col.Set{col.Date, col.TrainID, col.LineID, col.VehicleID, col.Series} {
		if at := t.field(id); r.anchor < 0 && at < t.width {
			r.anchor = at
		}
	}
	for _, id := range [...]col.Set{col.Position, col.VehicleID, col.Kind, col.Event} {
		if at := t.field(id); at >= 0 && at != r.anchor {
			r.labels = append(r.labels, at)
		}
	}
	return r
}

// Add takes a row. Its error is the whole file's.
func (r *Reader) Add(row *Row) error {
	if cells, fault := r.table.lumped(row); fault != nil {
		r.Break(fault)
		return r.Filler.Add(cells, row.Number, r.table.facts...)
	}
	if !r.ordinary(row) {
		switch idle, err := r.holdsNoData(row); {
		case err != nil:
			return err
		case idle:
			r.Blank++
			return nil
		}
	}
	r.readings = r.table.readings(row, r.readings[:0])
	return r.table.add(r.Filler, row, r.readings)
}

// ordinary is the quick test that nearly every row of data passes.
func (r *Reader) ordinary(row *Row) bool {
	for _, at := range r.labels {
		if mayBeLabel(row.cell(at)) {
			return false
		}
	}
	return anchors(row.cell(r.anchor)) && !row.stored(r.anchor).Below
}

func mayBeLabel(cell string) bool {
	return cell != "" && (cell[0]|0x20 == 't' || cell[0]|0x20 == 's' || cell[0]|0x20 == 'g' || cell[0] == 'Z')
}

func anchors(cell string) bool { return startsWithDigit(cell) && cell[len(cell)-1] < 'a' }

// Lines gives room for rows that may go straight to AddLines, or nil if every row of the table needs more than its cells' text.
func (r *Reader) Lines() *batch.Lines {
	const widest = 1024
	t := r.table
	width := len(t.header.headings)
	if r.lines == nil && len(t.Fields) == width && len(t.facts) == 0 && !t.gathers && width > 2 && width <= widest {
		leading := slices.IndexFunc(t.Fields, func(f batch.Field) bool {
			return f.Column != nil && (f.Column.OfVehicle || f.Column.OfEvent)
		})
		r.lines = batch.NewLines(width, max(leading, 0))
	}
	return r.lines
}

// Accepts reports whether Add would take a row of Lines just as it is.
func (r *Reader) Accepts(l *batch.Lines, row int) bool {
	for _, at := range r.labels {
		if mayBeLabel(l.Cell(row, at)) {
			return false
		}
	}
	return anchors(l.Cell(row, r.anchor)) && (l.Cell(row, 1) != "" || !strings.ContainsAny(l.Cell(row, 0), separators))
}

func (r *Reader) holdsNoData(row *Row) (bool, error) {
	filled := row.filled()
	h := r.table.header
	switch {
	case !slices.ContainsFunc(filled, func(i int) bool { return !isRule(row.text(i)) }):
		return true, nil
	case r.totals(row, filled):
		return true, nil
	case r.bareTotals(row, filled):
		r.table.source.Notify(row.Number, message.New("table.bare-totals"))
		return true, nil
	case r.note(row, filled):
		r.table.source.Notify(row.Number, message.New("table.note"))
		return true, nil
	case row.hasFigure():
		return false, nil
	case slices.ContainsFunc(h.rows, func(own Row) bool { return sameWords(&own, row) }):
		return true, nil
	}
	other := namer{schema: h.schema}.single(row)
	known := count(other, (*heading).known)
	switch {
	case known > 1 && slices.EqualFunc(other, h.headings, sameColumn):
		return true, nil
	case known > 1 && 2*known >= min(len(filled), h.Known) || h.givesUnits(row):
		return false, message.New("table.second-header", strconv.Itoa(row.Number), strconv.Itoa(h.FirstRow()))
	}
	return false, nil
}

func sameWords(a, b *Row) bool {
	for i := range max(len(a.Cells), len(b.Cells)) {
		if !strings.EqualFold(a.text(i), b.text(i)) {
			return false
		}
	}
	return true
}

func sameColumn(a, b heading) bool {
	if a.column == nil || b.column == nil {
		return a.column == b.column
	}
	return a.column.Name == b.column.Name && a.column.WrittenUnit() == b.column.WrittenUnit() && a.unit == b.unit
}

// totals reports a row of totals: one that is labelled so or only adds up others, and that is no vehicle or event.
func (r *Reader) totals(row *Row, filled []int) bool {
	t := r.table
	for _, id := range [...]col.Set{col.Kind, col.Event} {
		if at := t.field(id); at >= 0 && row.text(at) != "" && gives(t.Fields[at].Column, row.text(at)) {
			return false
		}
	}
	if countDigits(row.text(t.field(col.VehicleID))) > 10 {
		return false
	}
	keyless := row.text(r.anchor) == ""
	if keyless && !slices.ContainsFunc(filled, func(i int) bool { return !row.stored(i).Sum }) {
		return true
	}
	return slices.ContainsFunc(filled, func(i int) bool {
		if !keyless && i != r.anchor && !slices.Contains(r.labels, i) || !maySayTotal(row.cell(i)) {
			return false
		}
		text := row.text(i)
		if t.header.schema.Table == column.Lines { // Somme may be the name of a line
			return strings.HasPrefix(strings.ToLower(text), "tota") && saysTotal(text)
		}
		total, _ := totalOf(labelOf(text))
		return total.sum && total.measure == "" || saysTotal(text) && t.field(col.Date) >= 0
	})
}

// note reports a sentence that stands alone in the first cell of a table of trains or events, such as "12 rows selected".
func (r *Reader) note(row *Row, filled []int) bool {
	t := r.table
	if len(filled) > 1 || filled[0] > 0 || len(row.Cells[0]) > maxLabel || t.width < 3 || t.field(col.Date) < 0 {
		return false
	}
	if c := t.Fields[0].Column; c != nil && c.ID != col.TrainID && c.ID != col.Date && c.ID != col.Position {
		return false
	}
	text := row.text(0)
	separators := strings.Count(text, ";") + strings.Count(text, ",") + strings.Count(text, "\t") + strings.Count(text, "|")
	return separators < 2 && len(strings.Fields(text)) > 1 && len(text) > 2*countDigits(text)+2
}
