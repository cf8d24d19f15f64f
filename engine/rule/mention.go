package rule

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Wording is a sentence that a rulebook prescribes for the brake sheet.
type Wording struct {
	parts []part
	// otherwise is another sentence that the rulebook accepts in its place.
	otherwise *Wording
	free      bool
}

type part struct {
	text     string
	folded   []byte
	blank    bool
	optional bool
}

var wordingMarks = regexp.MustCompile(`\.\.\.|\(s\)`)

// Prescribed takes a sentence as the rulebook prints it: "..." is a blank to fill in, and "(s)" a
// plural that may be left out.
func Prescribed(sentence string) *Wording {
	w := &Wording{}
	marks := wordingMarks.FindAllString(sentence, -1)
	for i, text := range wordingMarks.Split(sentence, -1) {
		w.parts = append(w.parts, part{text: text, folded: fold(nil, text)})
		if i < len(marks) {
			w.parts = append(w.parts, part{text: marks[i], folded: []byte("s"), blank: marks[i] == "...", optional: marks[i] == "(s)"})
		}
	}
	return w
}

// Or returns a wording that other also satisfies. Both are filled with the same blanks.
func (w *Wording) Or(other *Wording) *Wording {
	if w.otherwise != nil {
		other = w.otherwise.Or(other)
	}
	return &Wording{parts: w.parts, otherwise: other, free: w.free}
}

// Free returns a wording whose blanks accept any text, for an alternative whose blanks differ.
func (w *Wording) Free() *Wording { return &Wording{parts: w.parts, free: true} }

// Mention is a wording with what belongs in its blanks, in order.
type Mention struct {
	Wording *Wording
	Blanks  [4]Blank
}

// With fills the blanks of w. A blank that is not filled accepts any text.
func (w *Wording) With(blanks ...Blank) Mention {
	m := Mention{Wording: w}
	copy(m.Blanks[:], blanks)
	return m
}

// Blank is what is due in one blank of a mention. The zero Blank accepts any text.
type Blank struct {
	kind      blankKind
	low, high Amount
	shown     Amount
	word      string
	vehicles  *Group
}

type blankKind uint8

const (
	freeText blankKind = iota
	number
	word
	vehicleNumbers
	vehicleRanks
)

// Figure accepts q, or q rounded either way to a whole unit.
func Figure(q Quantity) Blank {
	return numberBlank(q, q.Floor().Low, q.Ceil().High)
}

// Showing shows q, and accepts any figure.
func Showing(q Quantity) Blank { return numberBlank(q, 0, Endless) }

// NoMoreThan accepts any figure up to q, as suits a speed: a lower one is on the safe side.
func NoMoreThan(q Quantity) Blank { return numberBlank(q, 0, q.High) }

func numberBlank(q Quantity, low, high Amount) Blank {
	b := Blank{kind: number, low: low, high: high, shown: Nothing}
	if q.Known() {
		b.shown = q.Low
	}
	return b
}

// Word accepts only the given word of ASCII letters and digits, or any text if it is empty.
func Word(text string) Blank {
	if text == "" {
		return Blank{}
	}
	return Blank{kind: word, word: text}
}

// Hint shows a word, and accepts any text.
func Hint(text string) Blank { return Blank{word: text} }

// NumbersOf shows the numbers of the vehicles of g. It accepts any text, since sheets shorten them.
func NumbersOf(g *Group) Blank { return Blank{kind: vehicleNumbers, vehicles: g} }

// RanksOf shows the positions of the vehicles of g, and accepts any text.
func RanksOf(g *Group) Blank { return Blank{kind: vehicleRanks, vehicles: g} }

// in tells whether the remarks carry the mention.
func (m *Mention) in(r *Remarks) Truth {
	if !r.recorded {
		return Open(col.Remarks)
	}
	for w := m.Wording; w != nil; w = w.otherwise {
		blanks := m.Blanks
		if w.free {
			clear(blanks[:])
		}
		if matchLater(r.folded, 0, w.parts, blanks[:]) == matched {
			return Is(true)
		}
	}
	return Is(false)
}

type match uint8

const (
	mismatched match = iota
	matched
	// hopeless says that the rest fits nowhere further on, which keeps the search from backtracking.
	hopeless
)

// matchLater matches the parts at any place in text from at onwards.
func matchLater(text []byte, at int, parts []part, blanks []Blank) match {
	for ; at <= len(text); at++ {
		if result := matchHere(text, at, parts, blanks); result != mismatched {
			return result
		}
	}
	return hopeless
}

func matchHere(text []byte, at int, parts []part, blanks []Blank) match {
	if len(parts) == 0 {
		return matched
	}
	p, rest := &parts[0], text[at:]
	if !p.blank {
		if bytes.HasPrefix(rest, p.folded) {
			if result := matchHere(text, at+len(p.folded), parts[1:], blanks); result == matched || !p.optional {
				return result
			}
		}
		if p.optional {
			return matchHere(text, at, parts[1:], blanks)
		}
		return mismatched
	}
	switch b := &blanks[0]; b.kind {
	case word:
		if n := len(b.word); n <= len(rest) && strings.EqualFold(string(rest[:n]), b.word) {
			return matchHere(text, at+n, parts[1:], blanks[1:])
		}
		return mismatched
	case number:
		if n, digits := LeadingNumber(rest); digits > 0 && b.accepts(n) {
			return matchHere(text, at+digits, parts[1:], blanks[1:])
		}
		return mismatched
	default:
		return matchLater(text, at, parts[1:], blanks[1:])
	}
}

// accepts takes digits whose decimal sign, if they had one, was folded away.
func (b *Blank) accepts(digits int) bool {
	value := Amount(digits) * One
	if b.low <= value && value <= b.high {
		return true
	}
	return b.low > 0 && (value/10 == b.shown || value/100 == b.shown || value/1000 == b.shown)
}

// text writes the mention out for t, leaving "..." where the data do not say what goes in a blank.
func (m *Mention) text(t *train.Train) string {
	var out strings.Builder
	blanks := m.Blanks[:]
	for _, p := range m.Wording.parts {
		text := p.text
		if p.blank {
			if filled := blanks[0].text(t); filled != "" {
				text = filled
			}
			blanks = blanks[1:]
		}
		out.WriteString(text)
	}
	return out.String()
}

func (b *Blank) text(t *train.Train) string {
	switch b.kind {
	case number:
		return strings.Replace(b.shown.String(), ".", ",", 1)
	case vehicleNumbers, vehicleRanks:
		var names []string
		for _, i := range b.vehicles.members {
			name := t.Vehicles[i].ID
			if b.kind == vehicleRanks {
				name = strconv.Itoa(t.PositionOf(i))
			}
			if name == "" {
				return ""
			}
			names = append(names, name)
		}
		return strings.Join(names, ", ")
	default:
		return b.word
	}
}
