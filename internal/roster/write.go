package roster

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/memo"
)

// Block gathers some trains.
type Block struct {
	lines []byte
	// outcomes numbers those that the block has spelt out. byAddress spares most trains the spelling.
	outcomes  map[string]int
	byAddress map[*Outcome]int
	outcome   []byte
	// hashes has those of the columns that have few values.
	hashes memo.Map[string, uint32]

	// The rest are reused for each train.
	series  []string
	atFault []int
}

// Add lists a train. The positions are those of the vehicles that its failures point at. The outcome must not change afterwards.
func (b *Block) Add(t *train.Train, outcome *Outcome, failed []Rule, positions []int) {
	b.lines = binary.LittleEndian.AppendUint64(b.lines, Key(&t.Key))
	b.addOutcome(outcome)
	if outcome.State != Judged {
		return
	}
	b.number(int(t.Date))
	ofTrain := [...]string{Operator: t.Operator, Category: t.Category, Line: t.Line.ID, Number: t.ID}
	for c, value := range ofTrain {
		b.lines = append(b.lines, byte(min(len(value), 1)))
		if value != "" {
			b.addHash(Column(c), value)
		}
	}
	numbered := b.gatherSeries(t)
	b.number(len(b.series))
	for _, series := range b.series {
		b.addHash(Series, series)
	}
	b.number(numbered)
	b.addVehicles(t.Vehicles, numbered)
	b.number(len(failed))
	if len(failed) == 0 {
		return
	}
	for _, r := range failed {
		b.number(r.Article)
		b.number(r.Rule)
	}
	b.spell(ofTrain[:]...)
	b.spell(b.series...)
	b.spellVehicles(t, positions)
}

func (b *Block) addHash(c Column, value string) {
	b.lines = binary.LittleEndian.AppendUint32(b.lines, b.hash(c, value))
}

func (b *Block) hash(c Column, value string) uint32 {
	if c == Number {
		return c.Hash(value)
	}
	hash, known := b.hashes[value]
	if !known {
		hash = c.Hash(value)
		b.hashes.Put(strings.Clone(value), hash)
	}
	return hash
}

func (b *Block) number(n int) { b.lines = binary.AppendUvarint(b.lines, uint64(n)) }

func (b *Block) addOutcome(o *Outcome) {
	if n, met := b.byAddress[o]; met {
		b.number(n)
		return
	}
	if b.outcomes == nil {
		b.outcomes = map[string]int{}
		b.byAddress = map[*Outcome]int{}
	}
	b.outcome = append(b.outcome[:0], byte(o.State))
	for _, set := range [...]Set{o.Open, o.Decided} {
		b.outcome = append(binary.AppendUvarint(b.outcome, uint64(len(set))), set...)
	}
	n, met := b.outcomes[string(b.outcome)]
	if !met {
		n = len(b.outcomes)
		b.outcomes[string(b.outcome)] = n
	}
	b.byAddress[o] = n
	b.number(n)
	if !met {
		b.lines = append(b.lines, b.outcome...)
	}
}

// gatherSeries lists each series once, and counts the vehicles that have a number.
func (b *Block) gatherSeries(t *train.Train) (numbered int) {
	const mostSeries = 64
	b.series = b.series[:0]
	for i := range t.Vehicles {
		v := &t.Vehicles[i]
		numbered += min(len(v.ID), 1)
		if v.Series != "" && (i == 0 || v.Series != t.Vehicles[i-1].Series) && len(b.series) < mostSeries &&
			!slices.Contains(b.series, v.Series) {
			b.series = append(b.series, v.Series)
		}
	}
	return numbered
}

func (b *Block) addVehicles(vehicles []train.Vehicle, numbered int) {
	at := len(b.lines)
	b.lines = slices.Grow(b.lines, hashSize*numbered)[:at+hashSize*numbered]
	for i := 0; at < len(b.lines); i++ {
		if id := vehicles[i].ID; id != "" {
			binary.LittleEndian.PutUint32(b.lines[at:], Vehicle.Hash(id))
			at += hashSize
		}
	}
}

func (b *Block) spell(values ...string) {
	for _, value := range values {
		if value != "" {
			b.number(len(value))
			b.lines = append(b.lines, value...)
		}
	}
}

func (b *Block) spellVehicles(t *train.Train, positions []int) {
	b.atFault = b.atFault[:0]
	place := 0
	for i := range t.Vehicles {
		if t.Vehicles[i].ID == "" {
			continue
		}
		b.spell(t.Vehicles[i].ID)
		if slices.Contains(positions, t.PositionOf(i)) {
			b.atFault = append(b.atFault, place)
		}
		place++
	}
	b.number(len(b.atFault))
	for _, i := range b.atFault {
		b.number(i)
	}
}

// Take gives the block as it is stored, or nil if it is empty, and begins another.
func (b *Block) Take() []byte {
	if len(b.lines) == 0 {
		return nil
	}
	block := framed(b.lines)
	b.lines = b.lines[:0]
	clear(b.outcomes)
	clear(b.byAddress)
	return block
}

// framed copies the lines of a block behind their length.
func framed(lines []byte) []byte {
	return slices.Concat(binary.AppendUvarint(nil, uint64(len(lines))), lines)
}
