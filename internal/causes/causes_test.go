package causes

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/roster"
)

var (
	firstDay = train.NewDate(2025, 1, 1)
	articles = []Article{{Article: "1", Broken: []int{0}}, {Article: "2", Broken: []int{1}}}
)

// year makes ten trains a day. An operator has its own numbers and wagons. The first article fails with the given chance, and
// the second with one in fifty. Each train is a block, in as many legs as it is given.
func year(seed uint64, legs int, chance func(*train.Train) float64) (blocks [][]byte) {
	random := rand.New(rand.NewPCG(seed, 0))
	outcome := &roster.Outcome{Decided: roster.Set{3, 0, 0, 0, 0, 0, 0, 0}}
	for i := range 3650 {
		operator := random.IntN(6)
		t := &train.Train{Operator: fmt.Sprint("op", operator), Category: fmt.Sprint("c", random.IntN(4))}
		t.ID = fmt.Sprint(operator*100 + random.IntN(20))
		t.Date = firstDay + train.Date(i/10)
		for range 8 {
			t.Vehicles = append(t.Vehicles,
				train.Vehicle{ID: fmt.Sprint(operator*1000 + random.IntN(200)), Series: fmt.Sprint(random.IntN(9))})
		}
		var failed []roster.Rule
		for article, chance := range []float64{chance(t), 0.02} {
			if random.Float64() < chance {
				failed = append(failed, roster.Rule{Article: article})
			}
		}
		var block roster.Block
		for range legs {
			block.Add(t, outcome, failed, nil)
		}
		blocks = append(blocks, block.Take())
	}
	return blocks
}

func find(t *testing.T, blocks [][]byte) []Cause {
	t.Helper()
	stored := slices.Concat(blocks...)
	causes, err := Find(func(visitors ...func(*roster.Train)) error {
		return roster.Read(bytes.NewReader(stored), visitors...)
	}, articles, firstDay, firstDay+364)
	if err != nil {
		t.Fatal(err)
	}
	return causes
}

func names(causes []Cause) (all []string) {
	for _, c := range causes {
		all = append(all, c.Article+" "+c.Column+"="+c.Value)
	}
	return slices.Sorted(slices.Values(all))
}

func TestFaultsThatFallAtRandomHaveNoCause(t *testing.T) {
	for seed := range uint64(12) {
		chance := []float64{0.002, 0.05, 0.4}[seed%3]
		if got := find(t, year(seed, 1+int(seed/3), func(*train.Train) float64 { return chance })); len(got) > 0 {
			t.Errorf("seed %d: %+v", seed, got)
		}
	}
}

func planted(t *train.Train) float64 {
	switch {
	case slices.ContainsFunc(t.Vehicles, func(v train.Vehicle) bool { return v.ID == "3007" }):
		return 0.9
	case t.ID == "512":
		return 0.7
	case t.Operator == "op1":
		return 0.3
	}
	return 0.02
}

func TestEachPlantedCauseIsNamedAndNoneOfItsShadows(t *testing.T) {
	got := find(t, year(1, 1, planted))
	if want := []string{"1 operator=op1", "1 train_id=512", "1 vehicle_id=3007"}; !slices.Equal(names(got), want) {
		t.Fatalf("got %+v", got)
	}
	if others := float64(got[0].OthersFailed) / float64(got[0].OtherTrains); got[0].Value != "op1" || others < 0.01 || others > 0.03 {
		t.Errorf("the first is %+v", got[0])
	}
}

func TestARecentRiseIsNamedWithItsDays(t *testing.T) {
	got := find(t, year(2, 1, func(t *train.Train) float64 {
		if t.Date >= train.NewDate(2025, 12, 2) {
			return 0.2
		}
		return 0.02
	}))
	if !slices.Equal(names(got), []string{"1 date=2025-12-02/2025-12-31"}) || got[0].Trains != 300 {
		t.Errorf("got %+v", got)
	}
}

func TestTheCausesDoNotDependOnTheOrderOfTheTrainsEvenInLittleMemory(t *testing.T) {
	defer func(was int) { pairsKept = was }(pairsKept)
	pairsKept = 500
	blocks := year(1, 1, planted)
	want := find(t, blocks)
	slices.Reverse(blocks)
	if got := find(t, blocks); len(want) != 3 || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, and then %+v", want, got)
	}
}

// Of 8 cups, 4 are marked. Picking 4 gives 3 or more of those in (4×4 + 1) ways out of 70.
func TestFishersTest(t *testing.T) {
	if got := math.Exp(logFisher(rate{failed: 3, trains: 4}, rate{failed: 1, trains: 4})); math.Abs(got-17.0/70) > 1e-12 {
		t.Errorf("got %v", got)
	}
}
