package sweep

import (
	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports"
)

// gaps counts the columns that trains lack, and notes those that any fills.
type gaps struct {
	// fills counts trains by the columns that they fill. everFilled has all those, even of trains that were withdrawn since.
	fills      counter[col.Set]
	everFilled col.Set
	// recent counts the trains that have not been set out in lacks and unfilled.
	recent counter[gapPattern]
	lacks  map[operatorLack]*reports.Gap
	// unfilled counts the undecided trains that lack no column of everFilled.
	unfilled counter[col.Set]
}

func newGaps() gaps { return gaps{lacks: map[operatorLack]*reports.Gap{}} }

type gapPattern struct {
	lacked    col.Set
	operator  *reports.Group
	undecided bool
}

type operatorLack struct{ operator, column string }

// noteFilled takes empty remarks for a value, and a day without events too, where they are on record.
func (g *gaps) noteFilled(p *datasets.Piece, trains int64) {
	filled := p.Filled
	if p.Train.RemarksRecorded {
		col.Add(&filled, &col.Remarks)
	}
	if p.Train.Logged || len(p.Train.Events) > 0 {
		col.Add(&filled, &col.Events)
	}
	col.Add(&g.everFilled, &filled)
	g.fills.add(filled, trains)
}

// stillFilled reports whether no column was filled only by trains that have been withdrawn.
func stillFilled(all []*gaps) bool {
	var ever, now col.Set
	for _, g := range all {
		ever = ever.With(g.everFilled)
		for filled := range g.fills {
			now = now.With(filled)
		}
	}
	return now == ever
}

func (g *gaps) add(pattern gapPattern, trains int64) {
	g.recent.add(pattern, trains)
	if len(g.recent) >= patternsKept {
		g.setOut()
	}
}

func (g *gaps) setOut() {
	for pattern, trains := range g.recent {
		for _, name := range gapNames(pattern.lacked) {
			key := operatorLack{operator: pattern.operator.Name, column: name}
			gap := g.lacks[key]
			if gap == nil {
				gap = &reports.Gap{Column: name, Operator: key.operator}
				g.lacks[key] = gap
			}
			gap.Trains += trains
			gap.Undecided += trains * oneIf(pattern.undecided)
		}
		if pattern.undecided {
			g.unfilled.add(pattern.lacked, trains)
		}
	}
	clear(g.recent)
	for lacked := range g.unfilled {
		if lacked.Has(g.everFilled) {
			delete(g.unfilled, lacked)
		}
	}
}

// record is in no order, which Record.Add gives it.
func (g *gaps) record() *reports.Gaps {
	g.setOut()
	record := &reports.Gaps{Filled: gapNames(g.everFilled)}
	for _, gap := range g.lacks {
		if gap.Trains > 0 {
			record.Lacks = append(record.Lacks, *gap)
		}
	}
	for lacked, trains := range g.unfilled {
		record.Unfilled = append(record.Unfilled, reports.GapSet{Columns: gapNames(lacked), Trains: trains})
	}
	return record
}

// gapNames tells an event's speed_kmh from the train's.
func gapNames(columns col.Set) []string {
	names := columns.Without(col.EventSpeed).Names()
	if columns.Has(col.EventSpeed) {
		names = append(names, reports.EventPrefix+col.EventSpeed.Names()[0])
	}
	return names
}
