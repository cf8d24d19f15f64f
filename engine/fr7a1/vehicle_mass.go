package fr7a1

import (
	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// massOf is the mass of 1601: the tare plus the load, which is a flat value when none was weighed.
func (s *sheet) massOf(r *row) rule.Quantity {
	if r.Load.Known() || r.Mass.Known() || r.Machine() {
		return consist.Weighed(r.Vehicle)
	}
	return rule.Measured(r.Tare, col.Tare.With(col.Mass)).Plus(s.loadOf(r))
}

func (s *sheet) loadOf(r *row) rule.Quantity {
	if r.Load.Known() && !r.Machine() {
		return rule.Exactly(rule.AmountOf(r.Load))
	}
	return s.unweighedLoad(r)
}

func (s *sheet) unweighedLoad(r *row) rule.Quantity {
	_, load, mass := r.Weights()
	switch {
	case load.Known():
		return rule.Exactly(rule.AmountOf(load))
	case mass.Known():
		return rule.Between(0, rule.AmountOf(mass), col.Load)
	case r.FlatLoad != 0:
		return s.flatLoad(r)
	}
	if counted, ok := s.countedLoad(r); ok {
		return counted
	}
	if s.Train.Military == train.Yes { // the note of 1601
		return rule.Measured(r.MaxLoad, col.Load.With(col.MaxLoad))
	}
	return rule.Lacking(col.Load)
}

func (s *sheet) flatLoad(r *row) rule.Quantity {
	switch l := s.limits; r.FlatLoad {
	case train.FirstClass:
		return l.LoadFirstClass.Get()
	case train.SecondClass:
		return l.LoadSecondClass.Get()
	case train.SecondClassLarge:
		return l.LoadSecondClassLarge.Get()
	case train.SleeperOrBar:
		return l.LoadSleeperOrBar.Get()
	case train.AmbulanceOrDormitory:
		return l.LoadAmbulanceOrDormitory.Get()
	case train.LuggageOrPost:
		return l.LoadLuggageOrPost.Get()
	case train.Parcels:
		return rule.Choose(consist.OnBogies(r), l.LoadParcelsBogies.Get(), l.LoadParcelsTwoAxles.Get())
	case train.SmallAnimalsOneDeck:
		return l.LoadSmallAnimalsOneDeck.Get()
	case train.SmallAnimalsTwoDecks:
		return l.LoadSmallAnimalsTwoDecks.Get()
	case train.RestaurantOrService:
	}
	return rule.Quantity{}
}

// countedLoad is the load of a car carrier or of a livestock wagon, counted by the piece.
func (s *sheet) countedLoad(r *row) (load rule.Quantity, counted bool) {
	for _, item := range [...]struct {
		pieces train.Measure
		each   *rule.Limit
	}{
		{r.Cars, &s.limits.LoadPerCar},
		{r.Caravans, &s.limits.LoadPerCaravan},
		{r.Motorcycles, &s.limits.LoadPerMotorcycle},
		{r.LargeAnimals, &s.limits.LoadPerLargeAnimal},
		{r.SmallAnimals, &s.limits.LoadPerSmallAnimal},
	} {
		counted = counted || item.pieces.Known()
		load.Add(rule.Count(item.pieces.Int()).Times(item.each.Get()))
	}
	return load, counted
}

// lengthOf is the length of 1611, which is a flat value only for a machine that bears none.
func (s *sheet) lengthOf(r *row) rule.Quantity {
	if !r.Length.Known() && r.LengthUninscribed == train.Yes && r.Machine() {
		return rule.Choose(rule.Is(r.Kind == train.Shunter), s.limits.FlatLengthShunter.Get(), s.limits.FlatLengthLocomotive.Get())
	}
	return rule.Measured(r.Length, col.Length)
}
