package causes

import "github.com/trainvet/trainvet/internal/roster"

// index finds the suspects that a train's values make it count for. It does not change once it is made.
type index struct {
	// maybe spares most values the map.
	maybe *[maybeBits / 64]uint64
	// byValue numbers the values, and suspects has those of each.
	byValue  map[uint64]int
	suspects [][]*suspect
}

const maybeBits = 1 << 20

func newIndex(suspects []*suspect) *index {
	x := &index{maybe: new([maybeBits / 64]uint64), byValue: map[uint64]int{}}
	for _, one := range suspects {
		x.maybe[one.hash%maybeBits/64] |= 1 << (one.hash % 64)
		n, met := x.byValue[one.key()]
		if !met {
			n = len(x.suspects)
			x.byValue[one.key()] = n
			x.suspects = append(x.suspects, nil)
		}
		x.suspects[n] = append(x.suspects[n], one)
	}
	return x
}

// hit is a value of a train that some suspect has: its number in the index, and its place in its column.
type hit struct{ value, place int }

// seeker looks one train after another up in an index.
type seeker struct {
	*index
	search *search
	hits   []hit
	// train counts them. last has, for each value, the last that had it, since a train may have it twice.
	train int64
	last  []int64
}

func (x *index) newSeeker(s *search) seeker {
	return seeker{index: x, search: s, last: make([]int64, len(x.suspects))}
}

// of lists each value once. The list is valid until the next call.
func (k *seeker) of(t *roster.Train) []hit {
	k.train++
	k.hits = k.hits[:0]
	maybe := k.maybe
	for column, hashes := range &t.Hashes {
		for place := range hashes.Len() {
			if hash := hashes.At(place); maybe[hash%maybeBits/64]&(1<<(hash%64)) != 0 {
				k.look(value{roster.Column(column), hash}, place)
			}
		}
	}
	for _, days := range windows {
		if k.search.inWindow(t, days) {
			k.look(value{recent, days}, 0)
		}
	}
	return k.hits
}

func (k *seeker) look(v value, place int) {
	if n, found := k.byValue[v.key()]; found && k.last[n] != k.train {
		k.last[n] = k.train
		k.hits = append(k.hits, hit{n, place})
	}
}
