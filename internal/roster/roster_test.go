package roster_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
)

// twoBlocks lists a train that fails and one that is rejected, and then in a second block the first again, passing.
func twoBlocks() ([]byte, *train.Train) {
	t := &train.Train{Key: train.Key{ID: "41", Date: train.NewDate(2025, 3, 4)}, Operator: "Acme"}
	t.Vehicles = []train.Vehicle{{Series: "BB"}, {ID: "1", Series: "Eanos"}, {ID: "2", Series: "Eanos"}}
	judged := &roster.Outcome{Open: roster.NewSet(100), Decided: roster.NewSet(10)}
	judged.Open.Add(70)
	judged.Decided.Add(3)
	var block roster.Block
	block.Add(t, judged, []roster.Rule{{Article: 3, Rule: 9}}, []int{3})
	block.Add(&train.Train{}, &roster.Outcome{State: roster.Rejected}, nil, nil)
	first := block.Take()
	block.Add(t, judged, nil, nil)
	return append(first, block.Take()...), t
}

func names(t *roster.Train, c roster.Column) (all []string) {
	for place := range t.Hashes[c].Len() {
		all = append(all, string(t.Name(c, place)))
	}
	return all
}

func TestTheLinesThatFollowAWithdrawnOneKeepTheirOutcome(t *testing.T) {
	decided := &roster.Outcome{Decided: roster.NewSet(10)}
	decided.Decided.Add(3)
	first := &train.Train{Key: train.Key{ID: "1", Date: train.NewDate(2025, 3, 4)}}
	second := &train.Train{Key: train.Key{ID: "2", Date: first.Date}, Operator: "Acme"}
	blockOf := func(trains ...*train.Train) []byte {
		var block roster.Block
		for _, one := range trains {
			block.Add(one, decided, []roster.Rule{{Rule: 3}}, nil)
		}
		return block.Take()
	}
	var left bytes.Buffer
	err := roster.Subtract(&left, bytes.NewReader(slices.Concat(blockOf(first), blockOf(first, second, first))), blockOf(first, first))
	if err != nil || !bytes.Equal(left.Bytes(), blockOf(second, first)) {
		t.Errorf("%v, leaving %x", err, left.Bytes())
	}
}

func TestARosterGivesBackWhatItWasGiven(t *testing.T) {
	stored, made := twoBlocks()
	var states []roster.State
	err := roster.Read(bytes.NewReader(stored), func(got *roster.Train) {
		states = append(states, got.State)
		if got.State != roster.Judged {
			return
		}
		if got.Key != roster.Key(&made.Key) || got.Day != made.Date || !got.Open.Has(70) || got.Open.Has(71) || !got.Decided.Has(3) ||
			!got.Hashes[roster.Operator].Has(roster.Operator.Hash("ACME")) || len(got.Hashes[roster.Line]) != 0 {
			t.Errorf("got %+v", got)
		}
		failing := slices.Equal(got.Failed, []roster.Rule{{Article: 3, Rule: 9}}) && slices.Equal(got.AtFault, []int{1}) &&
			slices.Equal(names(got, roster.Series), []string{"BB", "Eanos"}) && slices.Equal(names(got, roster.Vehicle), []string{"1", "2"})
		if failing != (len(states) == 1) {
			t.Errorf("train %d is %+v", len(states), got)
		}
	})
	if err != nil || !slices.Equal(states, []roster.State{roster.Judged, roster.Rejected, roster.Judged}) {
		t.Errorf("%v, %v", err, states)
	}
}

func FuzzADamagedRosterIsRefusedOrRead(f *testing.F) {
	stored, _ := twoBlocks()
	for cut := range stored {
		f.Add(stored[:cut])
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		trains := 0
		_ = roster.Read(bytes.NewReader(data), func(*roster.Train) { trains++ })
		if trains > len(data)/9 {
			t.Errorf("%d trains in %d bytes", trains, len(data))
		}
	})
}
