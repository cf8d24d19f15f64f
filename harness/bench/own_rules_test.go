//go:build linux || darwin

package bench

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

const example = "../../docs/examples/french-freight.feature"

// cpuOfSweep runs a whole sweep into run/, with the rules of some files.
func cpuOfSweep(b *testing.B, path string, rules ...string) (seconds float64) {
	args := []string{"sweep", path, "--workers", "2", "--out", "run"}
	for _, file := range rules {
		whole, err := filepath.Abs(file)
		if err != nil {
			b.Fatal(err)
		}
		args = append(args, "--rules", whole)
	}
	sweep := command("./trainvet", args...)
	if output, err := sweep.CombinedOutput(); sweep.ProcessState.ExitCode() != 1 {
		b.Fatalf("the sweep did not end on the planted faults (%v):\n%s", err, output)
	}
	return (sweep.ProcessState.UserTime() + sweep.ProcessState.SystemTime()).Seconds()
}

// localLimit is a rule for one category. Its values are its number, the category, its demand, and a cell that breaks it.
const localLimit = `
  @article-%[1]d
  Rule: limit
    @requirement
    Scenario: Local limit %[1]d
      Given a train whose category is "%[2]s"
      Then %[3]s

    Scenario Outline: Each verdict
      Given an <category> train on the FR network, made of:
        | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
        | locomotive | 90     | 20       | P     | 90            | 140           |
        | wagon      | 60     | 15       | P     | 60            | 120           |
      And vehicle 2 has %[4]s
      Then it <verdict> article %[1]d

      Examples:
        | category | verdict    |
        | %[2]s    | fails      |
        | V160     | is outside |

    Scenario: Within it
      Given an %[2]s train on the FR network, made of:
        | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
        | locomotive | 90     | 20       | P     | 90            | 140           |
        | wagon      | 60     | 15       | P     | 60            | 120           |
      Then it passes article %[1]d
`

// localLimits writes twenty rules of the commonest sort: five limits for each of four categories.
func localLimits(b *testing.B) (path string) {
	source := "@rulebook-local @builds-on-fr-7a1\nFeature: Local limits\n"
	n := 0
	for _, category := range []string{"MA100", "MA90", "ME100", "ME120"} {
		for _, limit := range [][2]string{
			{"its length must be at most 800 m", `length_m "900"`},
			{"its hauled mass must be at most 2400 t", `mass_t "2500"`},
			{"its braked percentage must be at least 47 %", `mass_t "900"`},
			{"every hauled vehicle must have max_speed_kmh at least 90", `max_speed_kmh "80"`},
			{`no hauled vehicle may have brake "none"`, `brake "none"`},
		} {
			n++
			source += fmt.Sprintf(localLimit, n, category, limit[0], limit[1])
		}
	}
	path = filepath.Join(folder, "local.feature")
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		b.Fatal(err)
	}
	return path
}

// BenchmarkOwnRules sweeps without and with twenty own rules in turn, and gives the median share of processor time that they add.
func BenchmarkOwnRules(b *testing.B) {
	path := freight.ready(b)
	b.Run("local-limits", func(b *testing.B) { measureRules(b, path, localLimits(b)) })
	b.Run("whole-vocabulary", func(b *testing.B) { measureRules(b, path, "testdata/twenty.feature") })
}

func measureRules(b *testing.B, path, rules string) {
	var plain, added []float64
	for b.Loop() {
		without := cpuOfSweep(b, path)
		plain = append(plain, without)
		added = append(added, 100*(cpuOfSweep(b, path, rules)/without-1))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(plain), "cpu-s")
	reportSpread(b, added, "added-%")
}

// BenchmarkOwnRulesBesideTheQuery holds the example of the manual to the trains that the peer names.
func BenchmarkOwnRulesBesideTheQuery(b *testing.B) {
	path := (&history{path: "small.parquet", generate: "--freight --trains 20000"}).ready(b)
	for b.Loop() {
		cpuOfSweep(b, path, example)
	}
	duckDB(b, string(read(b, "testdata/audit.sql")), path, "peer.parquet")
	var counts []struct{ Same, Undecided, Differing int }
	rows, _ := duckDB(b, string(read(b, "testdata/compare_own.sql")), path, "peer.parquet")
	if err := json.Unmarshal(rows, &counts); err != nil || counts[0].Same == 0 || counts[0].Differing > 0 {
		b.Fatalf("the own rules and the peer do not name the same trains (%v): %s", err, rows)
	}
	b.Logf("findings of the peer: %+v", counts[0])
}
