package sweep_test

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/datasets/synthetic"
	"github.com/trainvet/trainvet/harness/sweep"
	"github.com/trainvet/trainvet/reports"
)

// stages notes the total of each stage of a sweep.
type stages []int64

func (s *stages) Begin(_ string, total int64) { *s = append(*s, total) }
func (*stages) Advance(int64)                 {}

// mended reports one reading, one of fewer parts than there are, and the judging of the scattered trains.
func (s stages) mended(parts int) bool { return len(s) == 3 && s[1] < int64(parts) }

func tableOf(t *testing.T, path string) (header []string, rows [][]string) {
	t.Helper()
	all, err := csv.NewReader(strings.NewReader(contents(t, path))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return all[0], all[1:]
}

// inFiles cuts rows into files wherever they fall, and so through trains.
func inFiles(t *testing.T, header []string, rows [][]string, files int) (folder string) {
	t.Helper()
	folder = t.TempDir()
	for i := range files {
		var text strings.Builder
		err := csv.NewWriter(&text).WriteAll(append([][]string{header}, rows[i*len(rows)/files:(i+1)*len(rows)/files]...))
		if err != nil || os.WriteFile(filepath.Join(folder, fmt.Sprintf("%02d.csv", i)), []byte(text.String()), 0o600) != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// disorder moves or repeats a few stretches of rows, and spoils a cell of some.
func disorder(random *rand.Rand, rows [][]string) [][]string {
	rows = slices.Clone(rows)
	for range 4 {
		from := random.IntN(len(rows) - 40)
		to := from + 1 + random.IntN(40)
		moved := slices.Clone(rows[from:to])
		if random.IntN(3) > 0 {
			rows = slices.Delete(rows, from, to)
		}
		if random.IntN(3) == 0 {
			moved[0] = slices.Clone(moved[0])
			moved[0][[]int{0, 1, 4, 5, len(moved[0]) - 1}[random.IntN(5)]] = []string{"", "X"}[random.IntN(2)]
		}
		rows = slices.Insert(rows, random.IntN(len(rows)+1), moved...)
	}
	return rows
}

func sameFiles(t *testing.T, got, want string) {
	t.Helper()
	for _, name := range []string{"record.json", "findings.parquet", "findings.csv", "entries.jsonl.gz", "rejected.csv", "unmatched.csv"} {
		a, _ := os.ReadFile(filepath.Join(got, name))
		b, _ := os.ReadFile(filepath.Join(want, name))
		if string(a) != string(b) {
			t.Errorf("%s differs", name)
		}
	}
	if left, _ := filepath.Glob(filepath.Join(got, ".*")); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestAMendedPassGivesWhatANewOneWould(t *testing.T) {
	const files, seeds = 40, 9
	path := writeHistory(t, "a.csv", synthetic.Options{Trains: 150, Seed: 5, AllFaulty: true, Events: true})
	_, baseline := sweepInto(t, 2, path)
	header, rows := tableOf(t, path)
	mended := 0
	for seed := range uint64(seeds) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 0))
			options := sweep.Options{Judging: sweep.Judging{Paths: []string{inFiles(t, header, disorder(random, rows), files)}}}
			options.Workers = 1 + random.IntN(4)
			options.Output.Formats = []string{"json", "parquet", "csv"}
			switch seed % 3 {
			case 0:
				options.Baseline = baseline
			case 1:
				options.Where = []string{"network=FR"}
			default:
				options.Input = datasets.Options{Events: []string{eventsOf(path)}}
			}
			var seen stages
			watched := options
			watched.Progress = &seen
			_, got := sweepWith(t, watched)
			counted, err := sweep.Run(t.Context(), options)
			if seen.mended(files) {
				mended++
			}
			sweep.NeverMend(t)
			_, want := sweepWith(t, options)
			sameFiles(t, got, want)
			if again, againErr := sweep.Run(t.Context(), options); err != nil || againErr != nil || !reflect.DeepEqual(counted, again) {
				t.Errorf("a sweep that only counts differs (%v, %v)", err, againErr)
			}
		})
	}
	if mended < seeds*2/3 {
		t.Errorf("only %d passes were mended", mended)
	}
}

const plainHeader = "train_id,date,network,category,position,kind,tare_t,load_t,declared_mass_t\n"

// plainTrain weighs the 190 t that it declares, and 140 t without its second wagon, which is its tail.
func plainTrain(id int) (head, tail string) {
	row := fmt.Sprintf("%d,2025-03-04,FR,MA100,%%s,190\n", id)
	return fmt.Sprintf(row+row, "1,locomotive,90,", "2,wagon,20,30"), fmt.Sprintf(row, "3,wagon,20,30")
}

// nights writes a file for each of some trains. The tails of the first few are in one more.
func nights(t *testing.T, trains, late int) (paths []string) {
	t.Helper()
	tails := ""
	for id := range trains {
		head, tail := plainTrain(id)
		if id < late {
			tails += tail
		} else {
			head += tail
		}
		paths = append(paths, save(t, "a.csv", plainHeader+head))
	}
	return append(paths, save(t, "late.csv", plainHeader+tails))
}

func TestOnlyThePartsOfAScatteredTrainAreReadAgain(t *testing.T) {
	var seen stages
	summary, out := sweepWith(t, sweep.Options{Judging: sweep.Judging{Paths: nights(t, 20, 2)}, Progress: &seen})
	if len(seen) != 3 || seen[1] != 3 || summary.Trains.Judged != 20 || summary.Trains.Read != 20 || summary.Vehicles != 60 {
		t.Errorf("stages %v, for %+v", seen, summary.Trains)
	}
	if findings := contents(t, out, "findings.csv"); strings.Contains(findings, "1103.1") {
		t.Errorf("a train is accused of lacking the wagon that came late:\n%s", findings)
	}
}

// Without their tails, twelve trains seem further from their declared mass than the one that is truly at fault.
func TestTheWorstFindingOutlivesManyPiecesThatSeemedWorse(t *testing.T) {
	head, tail := plainTrain(99)
	paths := append(nights(t, 20, 12), save(t, "heavy.csv", plainHeader+strings.ReplaceAll(head+tail, ",190\n", ",205\n")))
	_, out := sweepInto(t, 2, paths...)
	stored, err := reports.Open(out)
	if err != nil {
		t.Fatal(err)
	}
	samples := slices.DeleteFunc(stored.Record.Samples, func(s reports.Sample) bool { return s.Article != "1103.1" })
	if len(samples) != 1 || samples[0].TrainID != "99" {
		t.Errorf("got %+v", samples)
	}
}

func TestAnEventMayNameAVehicleWhoseRowComesLate(t *testing.T) {
	events := save(t, "events.csv", "train_id,date,event,positions\n0,2025-03-04,stabling,3\n1,2025-03-04,stabling,4\n")
	summary, _ := sweepWith(t,
		sweep.Options{Judging: sweep.Judging{Paths: nights(t, 3, 2), Input: datasets.Options{Events: []string{events}}}})
	const want = `the event names vehicle 4, which is not among the 3 of train "1"`
	if notices := summary.Files.Notices; len(notices) != 1 || !strings.HasPrefix(notices[0].Text, want) {
		t.Errorf("got %+v", notices)
	}
}

func TestAColumnThatOnlyARejectedTrainFillsIsNotFilled(t *testing.T) {
	const header = "train_id,date,network,category,position,kind,length_m\n"
	summary, _ := sweepInto(t, 2, save(t, "a.csv", header+"1,2025-03-04,FR,MA100,1,locomotive,20\n"+
		"2,2025-03-04,FR,MA100,1,locomotive,\n2,2025-03-04,FR,MA100,2,wagon,\n1,2025-03-04,FR,MA100,2,boat,\n"))
	neverRecorded := slices.ContainsFunc(summary.Coverage.Limits, func(l reports.AuditLimit) bool { return l.Column == "length_m" })
	if summary.Trains.Rejected != 1 || !neverRecorded {
		t.Errorf("%+v, %+v", summary.Trains, summary.Coverage)
	}
}

// Train 2 is rejected for its first row, so its second uses no row of the register.
func TestTheRegisterIsUsedAlikeInAnyOrderAndInShards(t *testing.T) {
	judging := sweep.Judging{Paths: []string{save(t, "a.csv", "train_id,date,network,position,kind,series,tare_t\n"+
		"1,2025-03-04,FR,1,wagon,A,20\n2,2025-03-04,FR,1,wagon,B,x\n1,2025-03-04,FR,2,wagon,C,20\n2,2025-03-04,FR,2,wagon,D,20\n"+
		"3,2025-03-04,FR,1,wagon,E,20\n4,2025-03-04,FR,1,wagon,E,20\n")}}
	judging.Input.Vehicles = save(t, "register.csv", "series,length_m\nA,15\nB,15\nC,15\nD,15\n")
	summary, single := sweepWith(t, sweep.Options{Judging: judging})
	if notices := summary.Files.Notices; len(notices) != 1 || !slices.Equal(notices[0].Message.Values, []string{"2", "4", `"B", "D"`}) {
		t.Errorf("got %+v", notices)
	}
	var shards []*reports.Stored
	judging.Input.Shards = 3
	for judging.Input.Shard = range 3 {
		_, out := sweepWith(t, sweep.Options{Judging: judging})
		stored, err := reports.Open(out)
		if err != nil {
			t.Fatal(err)
		}
		shards = append(shards, stored)
	}
	merged := reports.Output{Path: t.TempDir(), Formats: []string{"json"}}
	if _, err := reports.Merge(t.Context(), shards, merged); err != nil {
		t.Fatal(err)
	}
	if contents(t, merged.Path, "summary.json") != contents(t, single, "summary.json") {
		t.Error("the merged summary is not the single run's")
	}
}
