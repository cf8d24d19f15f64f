package column

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/trainvet/trainvet/engine/train"
)

// Parse reads a cell written as text. An error says what is wrong with it, and what to write instead.
func (c *Column) Parse(cell string) (Value, error) {
	cell = strings.TrimSpace(cell)
	if c.meansEmpty(cell) {
		return Value{}, nil
	}
	switch c.Type {
	case Text:
		return c.parseText(cell)
	case Date:
		return c.parseDate(cell)
	case Flag, Choice:
		return c.parseChoice(cell)
	default:
		return c.parseNumber(cell)
	}
}

// Verbatim reports whether each cell that is cut from some text is its own value, provided that it is
// longer than the words for a missing one. It spares a reader from parsing every vehicle's number.
func (c *Column) Verbatim(cells string) bool {
	if c.Type != Text || c.tidy != nil {
		return false
	}
	var outside uint64
	for ; len(cells) >= 8; cells = cells[8:] { // eight bytes at a time: one outside "0" to DEL sets a high bit
		word := binary.LittleEndian.Uint64([]byte(cells[:8]))
		outside |= word | (word - 0x3030303030303030)
	}
	for i := range len(cells) {
		outside |= uint64(cells[i] | (cells[i] - '0'))
	}
	return outside&0x8080808080808080 == 0
}

// meansEmpty knows what databases and data frames write for a missing value.
func (c *Column) meansEmpty(cell string) bool {
	switch cell {
	case "", "NULL", `\N`:
		return true
	case "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "<NA>":
		return c.Type != Text || c.tidy != nil
	}
	return false
}

func (c *Column) parseText(cell string) (Value, error) {
	if !printableASCII(cell) { // so that two ways of typing one text agree
		cell = strings.TrimSpace(invisibles.Replace(norm.NFC.String(strings.ToValidUTF8(cell, "\uFFFD"))))
	}
	if c.tidy == nil {
		return Value{Text: cell}, nil
	}
	tidy, err := c.tidy(cell)
	if err != nil {
		return Value{}, fmt.Errorf("%s %w", quote(cell), err)
	}
	return Value{Text: tidy}, nil
}

var invisibles = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u200b", "", "\uFEFF", "", "\x00", "")

func printableASCII(text string) bool {
	for i := range len(text) {
		if text[i]-' ' > '~'-' ' {
			return false
		}
	}
	return true
}

func (c *Column) parseChoice(cell string) (Value, error) {
	if i := slices.Index(c.Choices, cell); i >= 0 {
		return Value{Code: int32(i + 1)}, nil
	}
	code, ok := c.spellings[cell]
	if !ok && cell[0] != '-' { // folding would make a yes of -1
		code, ok = c.spellings[fold(cell)]
	}
	if !ok {
		return Value{}, fmt.Errorf("%s is not one of its values: write %s, or leave the cell empty", quote(cell), strings.Join(c.Choices, ", "))
	}
	return Value{Code: code}, nil
}

var (
	firstDay = train.NewDate(1950, time.January, 1)
	lastDay  = train.NewDate(2199, time.December, 31)
)

// ErrMonthFirst marks a date that casts doubt on all those beside it, since 03/04 would be misread.
var ErrMonthFirst = errors.New("has its month first, so the other dates cannot be trusted: write them as 2025-03-04")

// parseDate takes the day as it is written, whatever time or zone follows it.
func (c *Column) parseDate(cell string) (Value, error) {
	day := cell
	if i := strings.IndexAny(cell, "T "); i > 0 {
		day = cell[:i]
	}
	for _, layout := range [...]string{time.DateOnly, "2/1/2006", "2.1.2006", "2-1-2006", "2006/1/2", "2006-1-2", "20060102"} {
		if parsed, err := time.Parse(layout, day); err == nil {
			return c.FromDays(parsed.Unix() / (24 * 60 * 60))
		}
	}
	if _, err := time.Parse("1/2/2006", day); err == nil {
		return Value{}, fmt.Errorf("%s %w", quote(cell), ErrMonthFirst)
	}
	return Value{}, fmt.Errorf("%s is not a date: write it as 2025-03-04, or day first as 04/03/2025", quote(cell))
}

// FromDays reads a day counted from 1 January 1970.
func (c *Column) FromDays(days int64) (Value, error) {
	switch {
	case days < int64(firstDay.UnixDays()) || days > int64(lastDay.UnixDays()):
		return Value{}, fmt.Errorf("the date is not between %s and %s: correct it", firstDay, lastDay)
	case c.Type != Date:
		return c.Parse(train.UnixDate(int(days)).String())
	}
	return Value{Code: int32(train.UnixDate(int(days)))}, nil
}

// quote shows a cell in a message, cut short and with its control characters escaped.
func quote(cell string) string {
	if len(cell) > 60 {
		cell = strings.ToValidUTF8(cell[:60], "") + "…"
	}
	return strconv.Quote(cell)
}
