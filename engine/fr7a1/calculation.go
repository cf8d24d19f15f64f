package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// Calculation sets out the sums of chapter 6, and the brake sheet of annex 1.
func (s *sheet) Calculation() rule.Calculation {
	sums := []rule.Sum{
		{Label: "Hauled mass, rounded up", Article: "1603", Value: s.hauledMass, Unit: rule.Tonnes},
		{Label: "Total mass", Article: "1604", Value: s.totalMass, Unit: rule.Tonnes, Note: s.standIn(col.DeclaredMass)},
		{Label: "Length, rounded up", Article: "1611", Value: s.length, Unit: rule.Metres, Note: s.standIn(col.DeclaredLength)},
		{Label: "Hauled braked mass", Article: "1605", Value: s.hauledBraked, Unit: rule.Tonnes},
		{Label: "Total braked mass", Article: "1606", Value: s.brakedMass, Unit: rule.Tonnes, Note: s.standIn(col.DeclaredBrakedMass)},
		{Label: "Braked percentage, rounded down", Article: "1402", Value: s.percentage.Floor(), Unit: rule.Percent},
	}
	if s.rung != nil {
		sums = append(sums, rule.Sum{
			Label: "Required percentage", Article: s.percentageArticle(), Value: s.figures().RequiredPercentage, Unit: rule.Percent,
			Note: "braking of " + s.rung.name,
		})
	}
	calculation := rule.Calculation{Vehicles: s.Counted(), Sums: sums, Ceiling: s.highest()}
	if s.sheetDue().Possible() {
		calculation.Form = rule.Form{Title: "Bulletin de freinage (annex 1)", Lines: s.formLines()}
	}
	return calculation
}

func (s *sheet) standIn(column col.Set) string {
	if s.declared.Has(column) {
		return "as declared"
	}
	return ""
}

func (s *sheet) percentageArticle() string {
	switch {
	case s.is(evolution):
		return "6103"
	case s.is(goodsG) && s.stopAndDrift():
		return "4402.2"
	case s.is(goodsG):
		return "4402.1"
	case s.is(passenger):
		return "2402"
	}
	return "3402"
}

func (s *sheet) formLines() []rule.Sum {
	lines := []rule.Sum{{Label: "Indice (ou code) de composition", Note: s.Train.Category}}
	section := func(title string, unit rule.Unit, value func(*row) rule.Quantity, total rule.Quantity) {
		for _, part := range []struct {
			label  string
			chosen func(*row) bool
		}{
			{"véhicules autres que machine", func(r *row) bool { return r.Hauled() && !r.Machine() }},
			{"machine de remorque", (*row).Leads},
			{"machine en véhicule", (*row).HauledMachine},
			{"machine de pousse", func(r *row) bool { return r.Acts == train.Banking }},
		} {
			lines = append(lines, rule.Sum{Label: title + ", " + part.label, Value: s.Sum(part.chosen, value), Unit: unit})
		}
		lines = append(lines, rule.Sum{Label: title + ", total", Value: total, Unit: unit})
	}
	section("Nombre", rule.Vehicles, func(*row) rule.Quantity { return rule.Count(1) }, s.Number(s.Last+1))
	section("Longueur", rule.Metres, consist.SpanOf, s.length)
	section("Masse", rule.Tonnes, consist.WeightOf, s.totalMass)
	lines = append(lines, s.neededLines()...)
	section("Masse freinée réalisée", rule.Tonnes, consist.BrakedOf, s.brakedMass)
	return lines
}

func (s *sheet) neededLines() []rule.Sum {
	needed := func(label string, mass rule.Quantity) rule.Sum {
		return rule.Sum{Label: "Masse freinée nécessaire, " + label, Value: mass, Unit: rule.Tonnes}
	}
	total := needed("total", s.totalMass.Share(s.figures().RequiredPercentage))
	if s.rung == nil || !s.rung.is(goods) || !s.stopAndDrift() {
		return []rule.Sum{needed("freinage forfaitaire", s.totalMass.Share(s.required)), total}
	}
	return []rule.Sum{
		needed("freinage d'arrêt", s.totalMass.Share(s.goodsPercentage(s.rung))),
		needed("freinage de dérive (FD)", s.totalMass.Share(s.driftPercentage())),
		needed("FD de la 2ème moitié du train", s.rearHalfNeeded()),
		total,
	}
}
