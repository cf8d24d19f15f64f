package datasets

import (
	"strconv"

	"github.com/trainvet/trainvet/datasets/internal/spill"
)

// Origin is a file, or one sheet of a workbook that has several.
type Origin struct {
	File, Sheet string
	// rank orders the origins of an input.
	rank int
}

// An order is a rank and then a row. A rank is a file and then a sheet.
const (
	sheetBits = 8
	rowBits   = 34
)

// Name is the file, with its sheet.
func (o *Origin) Name() string {
	if o.Sheet == "" {
		return o.File
	}
	return o.File + "[" + o.Sheet + "]"
}

// Place is a row of a file. Row is the line of a text file, counts from 1 in a Parquet file, and is 0 for the file as a whole.
type Place struct {
	*Origin
	Row int
}

func (p Place) String() string {
	if p.Row == 0 {
		return p.Name()
	}
	return p.Name() + ":" + strconv.Itoa(p.Row)
}

// Order is greater for a later row of the input.
func (p Place) Order() int64 { return int64(p.rank)<<rowBits | int64(p.Row) }

// Problem is the reason that a train, an event or a file is rejected.
type Problem struct {
	Place
	// Column is "" when the problem is not in one cell.
	Column string
	Reason string
}

func (p *Problem) Error() string {
	where := p.Name()
	if p.Row > 0 {
		where += ", row " + strconv.Itoa(p.Row)
	}
	if p.Column != "" {
		where += ", column " + p.Column
	}
	return where + ": " + p.Reason
}

// origins writes places into records, and reads them back.
type origins struct {
	list     []*Origin
	problems int
}

// number gives an origin's place in the list. Places come roughly in the order of the input, so only the last few are searched.
func (o *origins) number(origin *Origin) int {
	for i := len(o.list) - 1; i >= max(len(o.list)-1<<sheetBits, 0); i-- {
		if o.list[i] == origin {
			return i
		}
	}
	o.list = append(o.list, origin)
	return len(o.list) - 1
}

func (o *origins) appendPlace(record spill.Record, p Place) spill.Record {
	return record.Int(o.number(p.Origin)).Int(p.Row)
}

func (o *origins) place(d *spill.Decoder) Place { return Place{o.list[d.Int()], d.Int()} }

func (o *origins) appendProblem(record spill.Record, p *Problem) spill.Record {
	if p == nil {
		return record.Int(0)
	}
	o.problems++
	return o.appendPlace(record.Int(1), p.Place).Text(p.Column).Text(p.Reason)
}

func (o *origins) problem(d *spill.Decoder) *Problem {
	if d.Int() == 0 {
		return nil
	}
	return &Problem{o.place(d), d.Text(), d.Text()}
}
