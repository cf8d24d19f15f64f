package rule

import (
	"bytes"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// check tells whether the remarks of t carry the mention, and points at the vehicles that it is about.
func (m *Mention) check(r *Remarks, t *train.Train) Outcome {
	if !r.recorded {
		return Require(Open(col.Remarks))
	}
	for i := range m.Blanks {
		if b := &m.Blanks[i]; b.kind == vehicleNumbers {
			named := len(b.vehicles.members) == 0 ||
				slices.ContainsFunc(b.vehicles.members, func(n int) bool { return r.name(t.Vehicles[n].ID, t.PositionOf(n)) })
			return Require(Is(named && m.in(r))).At(b.vehicles)
		}
	}
	return Require(Is(m.in(r)))
}

func (m *Mention) in(r *Remarks) bool {
	for w := m.Wording; w != nil; w = w.otherwise {
		blanks := m.Blanks
		if w.free {
			clear(blanks[:])
		}
		if r.matchLater(0, w.parts, blanks[:]) == matched {
			return true
		}
	}
	return false
}

type match uint8

const (
	mismatched match = iota
	matched
	// hopeless says that the rest fits nowhere further on, which keeps the search from backtracking.
	hopeless
)

// matchLater matches the parts at any place from at onwards.
func (r *Remarks) matchLater(at int, parts []part, blanks []Blank) match {
	for ; at <= len(r.folded); at++ {
		if result := r.matchHere(at, parts, blanks); result != mismatched {
			return result
		}
	}
	return hopeless
}

func (r *Remarks) matchHere(at int, parts []part, blanks []Blank) match {
	if len(parts) == 0 {
		return matched
	}
	p := &parts[0]
	if p.blank {
		return r.matchBlank(at, parts[1:], &blanks[0], blanks[1:])
	}
	if end := at + len(p.folded); bytes.HasPrefix(r.folded[at:], p.folded) && (!p.letter || !r.wordGoesOn(end)) {
		if result := r.matchHere(end, parts[1:], blanks); result == matched || !p.optional {
			return result
		}
	}
	if p.optional {
		return r.matchHere(at, parts[1:], blanks)
	}
	return mismatched
}

// wordGoesOn reports a letter that is joined to the one before it, in remarks that separate their words.
func (r *Remarks) wordGoesOn(at int) bool {
	return at < len(r.folded) && r.gaps[at] == noGap && r.gaps[at-1] != noGap && !isDigit(r.folded[at])
}

func (r *Remarks) matchBlank(at int, parts []part, b *Blank, blanks []Blank) match {
	switch b.kind {
	case word:
		if r.hasWord(at, b.word) {
			return r.matchHere(at+len(b.word), parts, blanks)
		}
	case oneOf:
		for ; at < len(r.folded); at++ {
			for _, w := range b.words {
				if r.hasWord(at, w) && r.matchHere(at+len(w), parts, blanks) == matched {
					return matched
				}
			}
		}
		return hopeless
	case number:
		if figure, end := r.figureAt(at); r.startsNumber(at) && b.low <= figure && figure <= b.high {
			return r.matchHere(end, parts, blanks)
		}
	default:
		return r.matchLater(at, parts, blanks)
	}
	return mismatched
}

func (r *Remarks) hasWord(at int, w string) bool {
	return at+len(w) <= len(r.folded) && strings.EqualFold(string(r.folded[at:at+len(w)]), w)
}
