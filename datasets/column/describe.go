package column

import (
	"fmt"
	"strings"
)

// Group is some columns under a title, as the manual sets them out.
type Group struct {
	Title   string
	Columns []*Column
}

// Groups lists the columns of a composition, then those of an event, then those that only a file of lines has.
func Groups() []Group {
	return []Group{
		{"The train", trainColumns}, {"A border crossing", crossingColumns}, {"The route", lineColumns},
		{"The vehicle", vehicleColumns}, {"The vehicle's brake", brakeColumns}, {"The vehicle's marks and load", traitColumns},
		{"An event", eventColumns}, {"A section of a line", sectionColumns},
	}
}

// Values says what the column's cells hold.
func (c *Column) Values() string {
	switch c.Type {
	case Text:
		return "text"
	case Date:
		return "date"
	case Clock:
		return "time"
	case Flag:
		return "yes/no"
	case Choice:
		return "`" + strings.Join(c.Choices, "`, `") + "`"
	case List:
		return "any of `" + strings.Join(c.Choices, "`, `") + "`"
	case Whole:
		return fmt.Sprintf("whole, %s to %s", c.Least, c.Most)
	default:
		return strings.TrimSpace(fmt.Sprintf("%s to %s %s", c.Least, c.Most, c.Unit))
	}
}
