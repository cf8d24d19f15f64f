package sweep

import "slices"

// spare is how many more a shortlist keeps than are wanted, in case some turn out to be pieces of scattered trains.
const spare = 6

// ranked is something of one train that a shortlist keeps.
type ranked[T any] interface {
	// before reports whether it is the more wanted.
	before(T) bool
	// order is the train's place in the input.
	order() int64
}

// shortlist keeps the first few of what it is offered, in whatever order that comes.
type shortlist[T ranked[T]] struct {
	wanted int
	kept   []T
	// cut is the first of those that were left out, or nil. Nothing is known of what follows it.
	cut *T
}

// takes reports whether add would keep an item. If it would not, the item has been accounted for.
func (s *shortlist[T]) takes(item T) bool {
	switch {
	case s.cut != nil && !item.before(*s.cut):
		return false
	case len(s.kept) == s.wanted+spare && !item.before(s.kept[len(s.kept)-1]):
		s.cut = new(item)
		return false
	}
	return true
}

// add keeps an item that takes accepted.
func (s *shortlist[T]) add(item T) {
	at := len(s.kept)
	for at > 0 && item.before(s.kept[at-1]) {
		at--
	}
	s.kept = slices.Insert(s.kept, at, item)
	if last := s.wanted + spare; len(s.kept) > last {
		s.cut = new(s.kept[last])
		s.kept = s.kept[:last]
	}
}

func (s *shortlist[T]) withdraw(orders map[int64]bool) {
	s.kept = slices.DeleteFunc(s.kept, func(item T) bool { return orders[item.order()] })
}

// whole reports whether first is sure, as it is unless too many were withdrawn.
func (s *shortlist[T]) whole() bool { return s.cut == nil || len(s.kept) >= s.wanted }

func (s *shortlist[T]) first() []T { return s.kept[:min(len(s.kept), s.wanted)] }
