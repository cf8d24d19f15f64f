package column

import (
	"fmt"
	"strings"
)

// Tables sets the columns out in Markdown, for the manual.
func Tables() string {
	var out strings.Builder
	for i, group := range []struct {
		title   string
		columns []*Column
	}{
		{"The train", trainColumns}, {"A border crossing", crossingColumns}, {"The route", lineColumns},
		{"The vehicle", vehicleColumns}, {"The vehicle's brake", brakeColumns}, {"The vehicle's marks and load", traitColumns},
	} {
		if i > 0 {
			out.WriteString("\n")
		}
		fmt.Fprintf(&out, "### %s\n\n| column | values | meaning | assumed when empty |\n| --- | --- | --- | --- |\n", group.title)
		for _, c := range group.columns {
			names := "`" + strings.Join(append([]string{c.Name}, c.Aliases...), "`, or `") + "`"
			fmt.Fprintf(&out, "| %s | %s | %s | %s |\n", names, c.values(), c.Meaning, c.Default)
		}
	}
	return out.String()
}

func (c *Column) values() string {
	switch c.Type {
	case Text:
		return "text"
	case Date:
		return "date"
	case Flag:
		return "yes/no"
	case Choice:
		return "`" + strings.Join(c.Choices, "`, `") + "`"
	case Whole:
		return fmt.Sprintf("whole, %s to %s", c.Least, c.Most)
	default:
		return strings.TrimSpace(fmt.Sprintf("%s to %s %s", c.Least, c.Most, c.Unit))
	}
}
