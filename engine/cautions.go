package engine

import (
	"math/bits"

	"github.com/trainvet/trainvet/engine/internal/marking"
	"github.com/trainvet/trainvet/engine/train"
)

// CautionKind is a way in which a vehicle's number casts doubt on the record.
type CautionKind uint8

// The kinds of Caution.
const (
	WrongCheckDigit CautionKind = iota + 1
	RepeatedNumber
)

// Caution is a doubt about the record of the vehicle at Position. It changes no verdict.
type Caution struct {
	Kind CautionKind
	// Other is, for a RepeatedNumber, the position of the first vehicle with that number.
	Position, Other int
}

// Cautions lists the doubts about a train's vehicle numbers, from the head. It is nil when there is none.
// A placeholder, such as a row of zeros, raises no doubt.
func Cautions(t *train.Train) []Caution {
	// seen is a hash table, at most half full. That of a train of up to 128 vehicles stays on the stack.
	var small [256]seenNumber
	seen := small[:]
	if 2*len(t.Vehicles) > len(small) {
		seen = make([]seenNumber, 1<<bits.Len(uint(2*len(t.Vehicles))))
	}
	var cautions []Caution
	for i := range t.Vehicles {
		if t.Vehicles[i].ID == "" {
			continue
		}
		number := marking.ReadNumber(t.Vehicles[i].ID)
		if number.Placeholder {
			continue
		}
		if number.CheckDigitWrong {
			cautions = append(cautions, Caution{Kind: WrongCheckDigit, Position: t.PositionOf(i)})
		}
		first := firstWithNumber(seen, t.Vehicles, i, number.Hash)
		if first != i {
			cautions = append(cautions, Caution{Kind: RepeatedNumber, Position: t.PositionOf(i), Other: t.PositionOf(first)})
		}
	}
	return cautions
}

// seenNumber is a slot of the table. Its rank counts from 1, so that the zero slot is free.
type seenNumber struct{ hash, rank uint32 }

// firstWithNumber is the index of the first vehicle that has the number of vehicle i. It enters a new number in seen.
func firstWithNumber(seen []seenNumber, vehicles []train.Vehicle, i int, hash uint64) int {
	const goldenRatio = 0x9e3779b97f4a7c15
	high, low := bits.Mul64(hash, goldenRatio)
	mixed := uint32((high ^ low) * goldenRatio >> 32)
	for at := int(mixed >> 1); ; at++ {
		slot := &seen[at&(len(seen)-1)]
		if slot.rank == 0 {
			*slot = seenNumber{hash: mixed, rank: uint32(i + 1)}
			return i
		}
		if slot.hash == mixed && marking.Same(vehicles[slot.rank-1].ID, vehicles[i].ID) {
			return int(slot.rank - 1)
		}
	}
}
