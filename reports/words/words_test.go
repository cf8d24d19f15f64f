package words_test

import (
	"testing"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/reports/words"
)

func TestARangeHasItsUnitOnce(t *testing.T) {
	span := rule.Between(rule.One*8/10, rule.One, col.Length)
	for unit, want := range map[rule.Unit]string{rule.Tonnes: "0.8 to 1 t", rule.Factor: "× 0.8 to 1"} {
		if got := words.English.Quantity(span, unit); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
