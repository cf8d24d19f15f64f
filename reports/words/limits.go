package words

import (
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
)

// Limit writes a limit that is a number or a table of one row on one line, and a grid on one line for each row.
func Limit(l *rule.Limit) []string {
	switch {
	case len(l.Cells) > 0:
		lines := make([]string, len(l.Cells))
		for i, cells := range l.Cells {
			lines[i] = band(l.Rows, i) + " — " + tableRow(l, cells)
		}
		return lines
	case len(l.Values) > 0:
		return []string{tableRow(l, l.Values)}
	}
	return []string{English.Amount(l.Value, l.Unit, false)}
}

func tableRow(l *rule.Limit, values []rule.Amount) string {
	var cells []string
	for i, value := range values {
		if value.Real() {
			cells = append(cells, band(l.Columns, i)+": "+English.Amount(value, l.Unit, false))
		}
	}
	return strings.Join(cells, "; ")
}

func band(axis rule.Axis, i int) string {
	if !axis.UpTo[i].Real() && i > 0 {
		return "above " + English.Amount(axis.UpTo[i-1], axis.Unit, false)
	}
	return "up to " + English.Amount(axis.UpTo[i], axis.Unit, false)
}
