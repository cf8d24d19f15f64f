package fr7a1

import (
	"strings"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/memo"
)

type row = consist.Row

// sheet is the brake sheet of one train after another.
type sheet struct {
	consist.Consist
	sums

	limits   *limits
	ceilings []ceiling
	codes    []*category
	tables   loadTables
	// lineSpeeds has the last few cells that were read, since each reading goes through a whole table.
	lineSpeeds memo.Map[speedCell, train.Measure]
	candidates
	// seekingHighest is set while the ceilings are read for the highest speed, not held against one.
	seekingHighest bool
	remarks        *rule.Remarks
}

// sums is all that is worked out afresh for each train.
type sums struct {
	category *category
	scope    rule.Scope
	// rung is the category whose braking the train needs. It is nil for specialised stock, which
	// has its own instructions, and when the category is not known.
	rung *category

	brakedP        rule.Truth
	longLocomotive bool
	// exceptional is a rescue or a diversion.
	exceptional bool
	// forBreakdown says that it is a breakdown train.
	forBreakdown bool

	restriction
	// speed is the highest that the driver was given, or else its ceiling. An exception that asks for a
	// lower speed goes by it, and a limit goes by recordedSpeed.
	speed rule.Quantity
	// workingFit is the speed of the slowest machine that hauls the train.
	workingFit rule.Quantity

	hauledMass, totalMass, length rule.Quantity
	hauledBraked, brakedMass      rule.Quantity
	percentage, required          rule.Quantity
	declared                      col.Set

	tally
	// loadD is filled in when a rule first asks for it.
	loadD *rule.Group
}

// Fill classifies the train and makes the sums of chapter 6.
func (s *sheet) Fill(t *train.Train, remarks *rule.Remarks) rule.Filled {
	s.sums = sums{category: unnamed}
	s.remarks = remarks
	if index, _ := consist.SplitCategory(t); index != "" {
		s.category = s.categoryNamed(index)
	}
	s.Read(t, s.category.is(pushPull|specialised|railcar|evolution))
	s.findBankers()
	s.exceptional = t.Rescue == train.Yes || t.Diverted == train.Yes

	s.weigh()
	s.setRegime()
	s.forBreakdown = s.isBreakdownTrain()
	s.readRestriction()
	s.setRung()
	s.setSpeed()
	s.countBrakes()
	s.percentage = s.Percentage(s.brakedMass.PercentOf(s.totalMass), &s.declared)
	s.required = rule.Lacking(col.Category)
	if s.rung != nil {
		s.required = s.requiredOf(s.rung)
	}

	return rule.Filled{Scope: s.scope, Occasions: s.occasions(), Figures: s.figures(), Defaults: s.defaults(), Declared: s.declared}
}

// defaults adds those on a wagon's distributors to the ones that the rulebooks share.
func (s *sheet) defaults() col.Set {
	set := s.Defaults()
	var isolated, mixed bool
	for i := 0; i < len(s.Rows) && (!isolated || !mixed); i++ {
		r := &s.Rows[i]
		isolated = isolated || !r.UnitsIsolated.Known()
		mixed = mixed || r.MixedSettings == 0 && isWagon(r)
	}
	consist.Note(&set, isolated, &col.UnitsIsolated)
	consist.Note(&set, mixed, &col.MixedSettings)
	return set
}

func (s *sheet) figures() rule.Figures {
	required := s.required
	if s.is(goods) && s.stopAndDrift() {
		required = required.Max(s.driftPercentage())
	}
	return rule.Figures{
		HauledMass: s.hauledMass, TotalMass: s.totalMass, Length: s.length, BrakedMass: s.brakedMass,
		BrakedPercentage: s.percentage.Floor(), RequiredPercentage: required,
	}
}

// weigh gives the masses of 1603 and 1604 and the length of 1611, and counts the vehicles.
func (s *sheet) weigh() {
	for i := range s.Rows {
		r := &s.Rows[i]
		if r.Tare.Known() && r.Load.Known() && r.Length.Known() {
			r.Weight = rule.Exactly(rule.AmountOf(r.Tare) + rule.AmountOf(r.Load))
			r.Span = rule.Exactly(rule.AmountOf(r.Length))
		} else {
			r.Weight = s.massOf(r)
			r.Span = s.lengthOf(r)
		}
		s.count(r)
		if !r.Fit.Known() && isWagon(r) {
			r.Fit = s.markedSpeed(r)
		}
	}
	s.listCandidates()
	s.workingFit = rule.Exactly(rule.Endless)
	for _, i := range s.Engines {
		if r := &s.Rows[i]; r.Leads() {
			s.workingFit = s.workingFit.Min(rule.Measured(r.Fit, col.MaxSpeed))
		}
	}
	totals := s.AddUp(rule.Quantity.Ceil)
	s.hauledMass = totals.HauledMass
	s.totalMass = totals.TotalMass
	s.length = totals.Length.Ceil()
	s.declared = totals.Declared
}

// plainShunter reports a shunter other than a Y9000, which the text treats as a locomotive.
func plainShunter(r *row) bool {
	if r.Kind != train.Shunter {
		return false
	}
	if r.Series == "" || !strings.EqualFold(r.Series[:1], "Y") {
		return true
	}
	number := strings.TrimLeft(r.Series[1:], " -")
	return len(number) != 4 || number[0] != '9'
}

func tailOnly(r *row) bool { return r.TailOnly == train.Yes }

func consignment(r *row) bool { return r.Consignment >= train.ExceptionalConsignment }

// setRegime settles the braking regime (1401), and with it the scope of a goods train.
func (s *sheet) setRegime() {
	t := s.Train
	c := s.category
	regime, longLocomotive := consist.Regime(t, s.remarks)
	s.scope = c.scope
	// A long locomotive counts as braked P (1403.2), but a goods train said to be braked G has none.
	s.longLocomotive = longLocomotive && (regime != train.RegimeG || !c.is(goods))
	switch {
	case s.longLocomotive:
		s.brakedP = rule.Is(true)
	case regime != 0:
		s.brakedP = rule.Is(regime == train.RegimeP)
	case c == unnamed:
		s.brakedP = rule.Open(col.Category)
	case c.is(evolution):
		s.brakedP = s.evolutionBrakedP()
	default:
		s.brakedP = rule.Is(!c.is(goods))
	}
	switch {
	case c == unnamed:
		s.scope = possibleScope(t)
	case c.is(goods) && s.brakedP.Sure():
		s.scope = c.brakedP
	case c.is(passenger) && s.powered > 0 && s.machines+s.trailers == 0: // units that stand in for coaches (1103.3)
		s.scope = railcar
	case c.is(passenger) && s.trailers > 0 && s.specialisedCoaches == s.trailers: // 1201 c
		s.scope = specialised
	}
}

// setRung finds the category whose braking rules the train is held to.
func (s *sheet) setRung() {
	switch c := s.category; {
	case c == unnamed || s.is(specialised|railcar):
	case s.towsDamagedMachine():
		s.rung = catMA80 // 1809
	case s.breakdownTrain().Sure():
		s.rung = catME120 // 3401.5
	case c.is(hlp) && s.me120Series() && s.givenSpeed > rule.Amount(catME100.speed)*rule.One:
		s.rung = catME120 // 3401.3
	case c.is(light) || s.is(goodsP):
		s.rung = catME100 // 3401.3, 3401.4, 4401
	case c.is(evolution):
		s.rung = catMA80
		if s.brakedP.Sure() { // 6103
			s.rung = catME100
		}
	default:
		s.rung = c.rung()
	}
}

// is reports whether the train is surely in the scope.
func (s *sheet) is(scope rule.Scope) bool { return s.scope&^scope == 0 }

// has tells whether a tally is above zero.
func (s *sheet) has(n int) rule.Truth { return s.Known(n > 0) }

// assumed is has for a trait whose column defaults to "no", so that unlisted vehicles lack it too.
func assumed(n int) rule.Truth { return rule.Is(n > 0) }

func (s *sheet) stopAndDrift() bool { return s.Train.Line.Braking == train.StopAndDrift }

func (s *sheet) steep() bool { return s.Train.Line.Steep == train.Yes }

func (s *sheet) highSpeedLine() rule.Truth { return rule.Is(s.Train.Line.HighSpeed == train.Yes) }

func (s *sheet) fall() rule.Quantity { return rule.Measured(s.Train.Line.Fall, col.LineFall) }

func (s *sheet) rise() rule.Quantity { return rule.Measured(s.Train.Line.Rise, col.LineRise) }

// verySteep is the case of 3402's footnote. It is a kind of line, and a flat-rate line is taken not to be
// of it unless a gradient says so.
func (s *sheet) verySteep() rule.Truth {
	steep := s.fall().Max(s.rise()).Above(s.limits.ME100SteepGradient.Get())
	return steep.If(steep.Sure() || s.stopAndDrift())
}
