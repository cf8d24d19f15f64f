package datasets

import (
	"encoding/binary"

	"github.com/trainvet/trainvet/datasets/internal/spill"
	"github.com/trainvet/trainvet/engine/train/col"
)

// packedHeader is the size of what comes before a packed piece: its hash and its length.
const packedHeader = 8 + 4

// Packer turns pieces into bytes for Groups.Add. Each goroutine needs its own.
type Packer struct {
	groups *Groups
	// origin is that of the last place, and number its number.
	origin *Origin
	number int
	// sets is behind a pointer so that a Packer is comparable, which its API promises.
	sets *metSets
}

// metSets numbers the sets of columns that a packer has met.
type metSets struct {
	numbers    map[col.Set]int
	last       col.Set
	lastNumber int
}

// Packer returns a new packer.
func (g *Groups) Packer() *Packer {
	return &Packer{groups: g, sets: &metSets{numbers: map[col.Set]int{}}}
}

// Append packs a piece after some others.
func (k *Packer) Append(packed []byte, p *Piece) []byte {
	start := len(packed)
	record := spill.Record(append(binary.LittleEndian.AppendUint64(packed, p.Hash()), 0, 0, 0, 0))
	record = appendKey(record, p)
	record = k.problem(k.place(record, p.Place), p.Problem).Int(int(p.Order)).Int(p.Rows).Int(p.Repeats)
	record = k.set(k.set(record, p.Train.Recorded), p.absent).Int(0)
	if p.badLeg {
		record[len(record)-1] = 1
	}
	record = record.Int(0) // room for the length of the train's cells
	first := len(record)
	if p.lone != nil {
		record = p.lone.appendCells(record, p.lone.ofTrain).End().Measured(first)
		record = p.lone.appendCells(k.place(record, p.Place), p.lone.ofVehicle).End()
	} else {
		record = k.vehicles(appendTrain(record, p).End().Measured(first), p)
	}
	binary.LittleEndian.PutUint32(record[start+8:], uint32(len(record)-start-packedHeader))
	return record
}

func appendTrain(record spill.Record, p *Piece) spill.Record {
	for _, c := range p.columns.ofTrain {
		record = record.Cell(c, c.Get(&p.Train, nil))
	}
	return record
}

func (k *Packer) vehicles(record spill.Record, p *Piece) spill.Record {
	for i := range p.Train.Vehicles {
		record = k.place(record, p.places[i])
		for _, c := range p.columns.ofVehicle {
			record = record.Cell(c, c.Get(nil, &p.Train.Vehicles[i]))
		}
		record = record.End()
	}
	return record
}

// appendKey writes one text that is the same for all the pieces of a train, and empty for rows that name none.
func appendKey(record spill.Record, p *Piece) spill.Record {
	record = record.Int(0)
	if !p.Keyed() {
		return record
	}
	first := len(record)
	return record.Text(p.Train.ID).Int(int(p.Train.Date)).Int(p.Train.LegNumber()).Measured(first)
}

func (k *Packer) place(record spill.Record, p Place) spill.Record {
	if p.Origin != k.origin {
		k.groups.numbering.Lock()
		k.origin = p.Origin
		k.number = k.groups.origins.number(p.Origin)
		k.groups.numbering.Unlock()
	}
	return record.Int(k.number).Int(p.Row)
}

// set writes a set of columns as its number. An input has about as many as it has different headers.
func (k *Packer) set(record spill.Record, set col.Set) spill.Record {
	if set.Empty() {
		return record.Int(0)
	}
	if set == k.sets.last {
		return record.Int(k.sets.lastNumber)
	}
	number, met := k.sets.numbers[set]
	if !met {
		k.groups.numbering.Lock()
		number = k.groups.sets.number(set)
		k.groups.numbering.Unlock()
		k.sets.numbers[set] = number
	}
	k.sets.last = set
	k.sets.lastNumber = number
	return record.Int(number)
}

func (k *Packer) problem(record spill.Record, p *Problem) spill.Record {
	if p != nil {
		k.groups.numbering.Lock()
		defer k.groups.numbering.Unlock()
	}
	return k.groups.origins.appendProblem(record, p)
}
