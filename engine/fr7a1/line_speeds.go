package fr7a1

import (
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// railcarFallbacks is the second table of 1502: for each code, the columns that may stand in for it.
var railcarFallbacks = [...]struct{ code, columns string }{
	{"E32C", "E30C E20C E20N V200 E16C E16N V160 E14C E14N V140 E12N V120"},
	{"E30C", "E20C E20N V200 E16C E16N V160 E14C E14N V140 E12N V120"},
	{"E20C", "E20N V200 E16C E16N V160 E14C E14N V140 E12N V120"},
	{"E20N", "V200 E16N V160 E14N V140 E12N V120"},
	{"E16C", "E16N V160 E14C E14N V140 E12N V120"},
	{"E16N", "V160 E14N V140 E12N V120"},
	{"E14F", "E14R E14Q E14P E14C E14N V140 E12Q E12N V120"},
	{"E14C", "E14N V140 E12N V120"},
	{"E14R", "E14Q E14P E14N V140 E12Q E12N V120"},
	{"E14Q", "E14P E14N V140 E12Q E12N V120"},
	{"E14P", "E14N V140 E12N V120"},
	{"E14N", "V140 E12N V120"},
	{"E12C", "E12N V120"},
	{"E12Q", "E12N V120"},
	{"E12N", "V120"},
	{"T16C", "V160 T14C T14N V140 T12C T12N V120"},
	{"T14C", "T14N V140 T12C T12N V120"},
	{"T14N", "V140 T12N V120"},
	{"T12C", "T12N V120"},
	{"T12N", "V120"},
	{"B16C", "T16C V160 T14C T14N V140 T12C T12N V120"},
}

// lineSpeed reads one column of the line's speed table.
func (s *sheet) lineSpeed(column string) rule.Quantity {
	cell := speedCell{table: s.Train.Line.Speeds, column: column}
	if cell.table == "" {
		return rule.Lacking(col.LineSpeeds)
	}
	speed, known := s.lineSpeeds[cell]
	if !known {
		speed, _ = train.SpeedFor(cell.table, column)
		s.lineSpeeds.Put(speedCell{table: strings.Clone(cell.table), column: strings.Clone(column)}, speed)
	}
	return rule.Measured(speed, col.LineSpeeds)
}

type speedCell struct{ table, column string }

// speedColumn is the column of the line's speed table that the first table of 1501 gives the train.
func (s *sheet) speedColumn() string {
	if c := s.speedRung(); c != nil && (!s.is(hlp) || c != catME100 || !s.suitsLightColumn() || !s.lineSpeed("HLP").Known()) {
		return c.name
	}
	return s.category.name
}

// suitsLightColumn reports a run of locomotives alone. A shunter is not fit for passenger trains, as 3504 asks.
func (s *sheet) suitsLightColumn() bool {
	return s.hauled == s.hauledMachines && !slices.ContainsFunc(s.Engines, func(i int) bool { return s.Rows[i].Kind == train.Shunter })
}

// lineHasColumn tells whether the line's table has the train's column, which for an évolution goes by its regime.
func (s *sheet) lineHasColumn() rule.Truth {
	if settled := s.brakedP.Or(s.brakedP.Not()); !settled.Sure() {
		return settled
	}
	return rule.Given(s.Train.Line.Speeds != "", s.lineSpeed(s.speedColumn()).Known(), col.LineSpeeds)
}

// speedRung is the index at whose speed the train runs, or nil for a self-propelled train.
func (s *sheet) speedRung() *category {
	switch c := s.category; {
	case s.restrictedTo != nil && s.restrictedTo.is(passenger|freight):
		return s.restrictedTo
	case c.is(railcar):
		return nil
	case c.is(specialised):
		rung := catV200
		for rung.speed > c.speed && rung.below != nil {
			rung = rung.below
		}
		return rung
	case c.is(tm) && s.normalSpeed().Below(catME100.kmh()).Sure() && s.rung != catMA80:
		return catMA90
	case c.is(light | evolution):
		return s.rung
	}
	return s.category.rung()
}

// fallbackSpeed applies 1502. A hauled train takes the nearest lower column that the line has. A
// self-propelled one takes the highest of its stand-ins, or failing them the nearest freight column.
func (s *sheet) fallbackSpeed() rule.Quantity {
	from := s.speedRung()
	if from == nil {
		return s.railcarFallback()
	}
	return s.nearestColumnBelow(from)
}

// railcarFallback reads the second table of 1502. A code without a row there has at least the speed of the V
// columns that are no faster than itself, and at most that of any column which is no faster.
func (s *sheet) railcarFallback() rule.Quantity {
	var least, most rule.Amount
	for _, entry := range railcarFallbacks {
		if entry.code == s.category.name {
			return s.orFreightColumn(s.highestOf(entry.columns))
		}
		if entry.code[1:3] <= s.category.name[1:3] {
			most = max(most, s.lineSpeed(entry.code).Low)
		}
	}
	for c := catV200; c.is(passenger); c = c.below {
		if c.speed <= s.category.speed {
			least = max(least, s.lineSpeed(c.name).Low)
		}
	}
	speed := s.orFreightColumn(least)
	return rule.Between(speed.Low, max(speed.High, most), col.LineSpeeds)
}

func (s *sheet) highestOf(columns string) (highest rule.Amount) {
	for column := range strings.FieldsSeq(columns) {
		highest = max(highest, s.lineSpeed(column).Low)
	}
	return highest
}

func (s *sheet) orFreightColumn(speed rule.Amount) rule.Quantity {
	if speed > 0 {
		return rule.Exactly(speed)
	}
	return s.nearestColumnBelow(catV120)
}

func (s *sheet) nearestColumnBelow(from *category) rule.Quantity {
	for c := from.below; c != nil; c = c.below {
		if speed := s.lineSpeed(c.name); speed.Known() {
			return speed
		}
	}
	return rule.Lacking(col.LineSpeeds)
}

// ifRecorded holds a limit that no brake sheet states only against a speed that was recorded. A
// speed taken from a mention is a cap, which may lawfully be above that limit.
func (s *sheet) ifRecorded(limit rule.Quantity) rule.Quantity {
	if s.seekingHighest || s.Train.Speed.Known() || s.givenSpeed == 0 {
		return limit
	}
	return rule.Between(limit.Low, rule.Endless, limit.Missing().With(col.Speed))
}

// speedAs is "the speed of" a category: the one in its name, or less where the line's table says so.
func (s *sheet) speedAs(c *category) rule.Quantity {
	for column := c; column != nil && s.Train.Line.Speeds != ""; column = column.below {
		if speed := s.lineSpeed(column.name); speed.Known() {
			return c.kmh().Min(s.ifRecorded(speed))
		}
	}
	return c.kmh()
}
