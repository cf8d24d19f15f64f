package scenario

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/reports/words"
)

func (w *world) figureIs(name, expected string) error {
	j, err := w.judgement()
	if err != nil {
		return err
	}
	f := &j.Figures
	var figure rule.Quantity
	switch name {
	case "hauled mass":
		figure = f.HauledMass
	case "total mass":
		figure = f.TotalMass
	case "length":
		figure = f.Length
	case "braked mass":
		figure = f.BrakedMass
	case "braked percentage":
		figure = f.BrakedPercentage
	default:
		figure = f.RequiredPercentage
	}
	return equal("its "+name, figure, expected)
}

func equal(what string, q rule.Quantity, expected string) error {
	wanted, isNumber := rule.ParseAmount(expected)
	if isNumber == q.Known() && (!isNumber || q.Low == wanted) {
		return nil
	}
	return fmt.Errorf("expected %s to be %s, but it is %s", what, expected, words.Quantity(q, ""))
}

func (w *world) calculation() (rule.Calculation, error) {
	j, err := w.judgement()
	if err != nil {
		return rule.Calculation{}, err
	}
	return j.Calculation(), nil
}

func (w *world) vehicleCounts(position int, name, expected string) error {
	c, err := w.calculation()
	if err != nil {
		return err
	}
	if position < 1 || position > len(c.Vehicles) {
		return fmt.Errorf("the train has no vehicle %d: count them from 1 at the head", position)
	}
	counted := c.Vehicles[position-1]
	figure := counted.BrakedMass
	switch name {
	case "mass":
		figure = counted.Mass
	case "length":
		figure = counted.Length
	}
	return equal(fmt.Sprintf("the %s of vehicle %d", name, position), figure, expected)
}

func (w *world) lineIs(label, expected string) error {
	c, err := w.calculation()
	if err != nil {
		return err
	}
	var labels []string
	for _, line := range slices.Concat(c.Sums, c.Form.Lines) {
		if !strings.HasPrefix(line.Label, label) {
			labels = append(labels, line.Label)
			continue
		}
		if line.Unit != "" {
			return equal("line "+line.Label, line.Value, expected)
		}
		if strings.Trim(expected, `"`) != line.Note {
			return fmt.Errorf("expected line %s to be %s, but it is %q", line.Label, expected, line.Note)
		}
		return nil
	}
	return fmt.Errorf("no line of the sheet begins with %q. Its lines are:\n  %s", label, strings.Join(labels, "\n  "))
}

func (w *world) highestSpeedIs(speed, article string) error {
	c, err := w.calculation()
	if err == nil && (c.Ceiling.Speed.String() != speed || article != "" && c.Ceiling.Article != article) {
		return fmt.Errorf("expected %s km/h, but found: %s", speed, words.Ceiling(c.Ceiling))
	}
	return err
}

func (w *world) highestCategoryIs(category string) error {
	c, err := w.calculation()
	if err == nil && cmp.Or(c.Ceiling.Category, "none") != category {
		return fmt.Errorf("expected the category %s, but found: %s", category, words.Ceiling(c.Ceiling))
	}
	return err
}
